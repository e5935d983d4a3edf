import { endsSentence, startsLowerCase } from '../../prose/links';
import type { Row } from '../../prose/row';
import { firstWordColumns } from '../../prose/words';
import { HAS_GAP } from '../../text/line';
import { HAND_SLACK, type Section } from '../section';

/** Whether the rows fit the width, and hold a break that may be the writer's. Wrapping gains too little to risk that. */
export function fitsWithUnsureBreak(section: Section, from: number, to: number): boolean {
  const { rows, options } = section;
  let widest = 0;
  for (let at = from; at < to; at++) {
    const { width, line } = rows[at]!;
    // Padding is to be taken out, whatever the breaks.
    if (width + line.end - line.textEnd > options.width || line.flags & HAS_GAP) return false;
    widest = Math.max(widest, width);
  }
  const first = rows[from]!;
  const below = section.neighbour(to - 1, 1);
  if (below && !endsSentence(rows[to - 1]!) && startsLowerCase(below)) return true;
  if (first.leader === 0 && roomAbove(rows, from + 1, widest) >= HAND_SLACK) return true;

  // So looks a line of its own above a paragraph that has been wrapped, which a second run must not join to it.
  if (to - from < 3 || !endsSentence(first) || roomAbove(rows, from + 1, options.width) < 0) return false;
  for (let at = from + 2; at < to; at++) if (roomAbove(rows, at, options.width) >= 0) return false;
  return true;
}

/** The columns that the row above would have to spare with this row's first word on it. */
const roomAbove = (rows: readonly Row[], at: number, margin: number): number =>
  margin - rows[at - 1]!.width - firstWordColumns(rows[at]!);
