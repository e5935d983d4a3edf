// Previews as the page holds them, made without a window.
import fs from 'node:fs';
import { cleanStretch, preview } from '../../electron/main/preview/jobs';
import type { Shown } from '../../renderer/stores/review/shown';
import type { Choice } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';

const options = defaultCleanOptions({ width: 60 });

export const SAMPLE = fs.readFileSync('assets/sample-capture.txt', 'utf8');

export function show(text: string, choices: readonly Choice[] = [], width = options.width): Shown {
  const capture = { bytes: Buffer.from(text), fingerprint: '' };
  const reply = preview(capture, { options: { ...options, choices, width }, count: false });
  if (reply.status !== 'previewed') throw new Error(reply.message);
  const lines = { sourceLines: reply.source!.split('\n'), outputLines: reply.output!.split('\n') };
  return { ...reply, ...JSON.parse(reply.lists), ...lines, id: 1, choices, isPartial: false };
}

export const cleanLines = async (lines: string[], choiceLists: Choice[][]) => cleanStretch(lines, options, choiceLists);
