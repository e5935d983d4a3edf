// The shape of what the reviewer decided for one file.
import * as v from 'valibot';
import type { Choice } from '../../../shared/engine/options';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import { wholeNumber } from './basic';

const lines = v.object({ start: wholeNumber, end: wholeNumber });

export const choiceSchema: v.GenericSchema<Choice> = v.variant('action', [
  v.object({
    action: v.literal('reject'),
    kind: v.picklist(['pause', 'codes', 'wrap', 'blanks']),
    lines: v.optional(lines),
  }),
  v.object({ action: v.picklist(['keep', 'wrap']), lines }),
  v.object({ action: v.literal('edit'), lines, text: v.array(v.string()) }),
]);

export const reviewedFileSchema: v.GenericSchema<ReviewedFile> = v.object({
  id: wholeNumber,
  encoding: v.optional(v.string()),
  choices: v.optional(v.array(choiceSchema)),
  fingerprint: v.optional(v.string()),
});
