// The shapes of the options that the page may send.
import * as v from 'valibot';
import type { CleanOptions } from '../../../shared/engine/options';
import type { SaveOptions } from '../../../shared/ipc/run';
import { SETTINGS } from '../../../shared/settings';
import { findService } from '../../../shared/settings/services';
import { SHIPPED_SERVICES } from '../../../shared/settings/shipped-services';
import { wholeNumber } from './basic';
import { serviceSchema } from './settings';

/** Shipped rules run on a regex engine that a bad pattern can hang, so the page can only name such a service. */
const service = v.union([
  v.pipe(
    v.object({ name: v.picklist(SHIPPED_SERVICES.map(({ name }) => name)), shipped: v.literal(true) }),
    v.transform(({ name }) => findService(SHIPPED_SERVICES, name)!),
  ),
  serviceSchema,
]);

export const cleanOptionsSchema: v.GenericSchema<unknown, CleanOptions> = v.object({
  width: v.pipe(wholeNumber, v.minValue(SETTINGS.width.min), v.maxValue(SETTINGS.width.max)),
  minWrapStartLength: wholeNumber,
  maxAdjacentBlankLines: wholeNumber,
  minHangingIndent: wholeNumber,
  twoSpaces: v.boolean(),
  oneSpaceWords: v.array(v.string()),
  leaders: v.array(v.string()),
  programStartChars: v.string(),
  programEndChars: v.string(),
  fortranNumbers: v.boolean(),
  fortranComments: v.boolean(),
  services: v.array(service),
  service: v.string(),
  justify: v.boolean(),
  unwrap: v.boolean(),
  noWrap: v.boolean(),
  chop: v.boolean(),
  keepCodes: v.boolean(),
  keepScreens: v.boolean(),
  stripPages: v.boolean(),
  keepHyphens: v.boolean(),
  terminalLog: v.boolean(),
  wrapLogs: v.boolean(),
  asText: v.boolean(),
  encoding: v.optional(v.string()),
  toUtf8: v.boolean(),
});

export const saveOptionsSchema: v.GenericSchema<unknown, SaveOptions> = v.object({
  options: cleanOptionsSchema,
  backup: v.boolean(),
  keepDate: v.boolean(),
});

export const filtersSchema = v.object({ pattern: v.string(), recursive: v.boolean(), since: v.string() });
