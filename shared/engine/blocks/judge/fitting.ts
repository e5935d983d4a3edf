import { gapsOf } from '../../prose/gaps';
import { dangles, endsSentence, startsLowerCase } from '../../prose/links';
import { markerOf } from '../../prose/markers';
import type { Row } from '../../prose/row';
import { firstWordColumns } from '../../prose/words';
import { HYPHEN, isAsciiLetter, isDigit, SEMICOLON } from '../../text/bytes';
import { HAS_GAP } from '../../text/line';
import { HAND_SLACK, MAX_INDENT, type Section } from '../section';
import { startsWithCapital } from '../signs/verse';
import { holdsSentenceEnd } from './line-breaks';

/**
 * Whether the rows fit the width, and may be lines that their writer ended: of verse, a list or an address. Filling them
 * gains too little for the risk. Two wrapped paragraphs with no blank line between them look so too, and a second run
 * must not join them.
 */
export function fitsAndIsUnsure(section: Section, from: number, to: number): boolean {
  const { rows, options } = section;
  const last = rows[to - 1]!;
  if (to - from === 1)
    return !!last.sign || !endsSentence(last) || last.marker?.kind === 'term' || gapsOf(last).wideStops.length > 0;
  let widest = 0;
  let cells = 0;
  let hasPadding = false;
  let runsOn = false;
  for (let at = from; at < to; at++) {
    const row = rows[at]!;
    if (row.width + row.line.end - row.line.textEnd > options.width) return false;
    widest = Math.max(widest, row.width);
    if (row.sign?.kind === 'table') cells++;
    hasPadding ||= isPadded(row);
    runsOn ||= at > from && isMidPhrase(rows[at - 1]!, row);
  }
  const first = rows[from]!;
  if (cells * 3 >= to - from || (!first.marker && last.column > first.column + MAX_INDENT)) return true;
  if (hasPadding) return !runsOn;
  if (!endsSentence(last)) {
    const below = section.neighbour(to - 1, 1);
    if (!startsLowerCase(last) || endsSentence(rows[to - 2]!) || (below && startsLowerCase(below))) return true;
    if (!first.marker && !startsWithCapital(first) && !rows.slice(from, to).some(holdsSentenceEnd)) return true;
  }
  const roomAbove = (at: number, margin: number): number => margin - rows[at - 1]!.width - firstWordColumns(rows[at]!);
  const endsEarly = (at: number): boolean => roomAbove(at + 1, widest) >= HAND_SLACK;
  if (first.leader === 0 && endsEarly(from)) return true;
  // A second wrapper leaves short rows too, but only under full ones. Verse seldom ends a sentence within a row.
  let isRagged = false;
  for (let at = from + 1; at < to - 1 && !isRagged; at++) isRagged = endsEarly(at) && endsEarly(at - 1);
  if (isRagged && !rows.slice(from, to).some(holdsSentenceEnd)) return true;

  let wouldMove = false;
  for (let at = from + 1; at < to; at++) {
    if (roomAbove(at, options.width) < 0) continue;
    if (isMidPhrase(rows[at - 1]!, rows[at]!)) return false;
    wouldMove = true;
  }
  return wouldMove;
}

/** Padding is to be taken out, even if no break moves. */
const isPadded = (row: Row): boolean => !!(row.line.flags & HAS_GAP) && !row.sign && gapsOf(row).stops.length > 0;

/** No writer would choose to break here. */
function isMidPhrase(above: Row, row: Row): boolean {
  const { lastByte } = above;
  if (startsLowerCase(row)) return !endsSentence(above) && lastByte !== SEMICOLON;
  return isAsciiLetter(lastByte) || isDigit(lastByte) || lastByte === HYPHEN;
}

/** Whether wrapping the single row would only put its last word on a line of its own, in the middle of a sentence. */
export function leavesStub(section: Section, at: number): boolean {
  const row = section.rows[at]!;
  if (endsSentence(row) || row.width > section.options.width + HAND_SLACK / 2) return false;
  const below = section.rowAt(at + 1);
  const { next } = section;
  // A quote may stop anywhere.
  if (row.leader !== 0 && !below && next?.leader !== row.leader && !(next && startsLowerCase(next))) return false;
  // A sentence may lead up to an example or a list that is set off.
  if (!below && next && (next.column > row.column || markerOf(next))) return false;
  if (!below) return dangles(row) || (!!next && startsLowerCase(next));
  return (
    !below.marker &&
    (dangles(row) || startsLowerCase(below) || (below.column > row.column && below.column < MAX_INDENT))
  );
}
