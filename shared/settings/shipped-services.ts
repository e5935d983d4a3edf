import type { Service } from '../engine/options';
import { BUILT_IN_SERVICES_INI } from './builtin-services';
import { IniDocument } from './ini-document';
import { readDocument } from './read';

export const SHIPPED_SERVICES: readonly Service[] = readDocument(
  new IniDocument(BUILT_IN_SERVICES_INI),
  [],
).settings.profiles.map((service) => ({ ...service, shipped: true, builtIn: true }));
