import { clean, hunksOf } from '../../../shared/engine';
import type { Choice, CleanOptions, LineRange } from '../../../shared/engine/options';
import { fingerprintOf } from '../../files/fingerprint';

/** The choices of `options` as they apply to the cleaned text, and that text's fingerprint. */
export function carryChoices(bytes: Uint8Array, options: CleanOptions): { fingerprint: string; choices: Choice[] } {
  const { output, changes } = clean(bytes, options);
  const hunks = hunksOf(changes);

  /** Where the edge above a source line lies in the output. Inside a hunk, it moves out to that side of the hunk. */
  const edge = (line: number, side: keyof LineRange): number => {
    // Lines that were inserted at an edge count as within the range.
    const hunk = hunks.findLast(({ source }) => source.start < line || (side === 'end' && source.end === line));
    if (!hunk) return line;
    return line < hunk.source.end ? hunk.output[side] : line - hunk.source.end + hunk.output.end;
  };
  const choices = (options.choices ?? []).flatMap((choice): Choice[] => {
    if (!choice.lines) return [choice];
    const lines = { start: edge(choice.lines.start, 'start'), end: edge(choice.lines.end, 'end') };
    if (lines.end <= lines.start) return [];
    // What was typed is in the text now, and has only to be left alone.
    return [choice.action === 'edit' ? { action: 'keep', lines } : { ...choice, lines }];
  });
  return { fingerprint: fingerprintOf(output), choices };
}
