import type { ColourRun } from '../document';
import type { Charset } from './charset';
import type { Line } from './line';

/** The colours of a line, by the positions in its text. */
export function coloursOf({ bytes, start, end, colours = [] }: Line, charset: Charset): ColourRun[] {
  const runs: ColourRun[] = [];
  let offset = start;
  let position = 0;
  const positionOf = (next: number): number => (position += charset.decode(bytes, offset, (offset = next)).length);
  for (const run of colours) {
    if (run.end <= start || run.start >= end) continue;
    runs.push({ start: positionOf(Math.max(start, run.start)), end: positionOf(Math.min(end, run.end)), pen: run.pen });
  }
  return runs;
}
