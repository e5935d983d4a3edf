import { gapsFrom } from '../prose/gaps';
import { dangles, endsSentence, startsLowerCase } from '../prose/links';
import { markerOf } from '../prose/markers';
import type { Row } from '../prose/row';
import { firstWordColumns, hasSomeSmallWords, isFullOfSmallWords, isWordy } from '../prose/words';
import { byteSet, isAsciiLetter } from '../text/bytes';
import { holdsSentenceEnd } from './judge/line-breaks';
import { fillsScreen, HAND_SLACK, MAX_INDENT, SCREEN_WIDTH } from './section';

const WORD_ENDS = byteSet(',"\')0123456789');
/** A word, and no letter that names an item. */
const PLAIN_START = /^[("]?(?:[AaIi]|[A-Za-z][\w'/-]+)[.,;!?]*(?: |$)/;
/** Where the sentence must go on, a number or a file's name will do. */
const WORD_START = /^[("$]?\/?\w/;

/**
 * Whether the one blank line between `rows` and `next` lies inside a sentence: the text is double-spaced, or a terminal
 * put a line end of its own after a full line. Of `next`, only what wrapping leaves as it is counts, so that a second run
 * can be foreseen.
 *
 * @param isInRun the blank line before the last of `rows` was such a one
 */
export function runsAcrossBlank(rows: readonly Row[], next: Row, isInRun = false): boolean {
  const last = rows[rows.length - 1]!;
  const touchesEdge = last.width >= SCREEN_WIDTH - 1;
  const endsInWord = isAsciiLetter(last.lastByte) || WORD_ENDS[last.lastByte] || dangles(last);
  if (endsSentence(last) || !(endsInWord || (touchesEdge && isFullOfSmallWords(last)))) return false;
  const isSpaced =
    (isInRun || rows.length === 1 || (fillsScreen(last) && startsLowerCase(next))) &&
    last.width + firstWordColumns(next) >= SCREEN_WIDTH - HAND_SLACK;
  if (!(touchesEdge || isSpaced) || last.width > SCREEN_WIDTH + 1) return false;
  if (last.leader !== next.leader || next.isBlank || last.stretch || next.stretch) return false;
  const textStart = markerOf(last)?.textStart ?? last.start;
  if (next.column > last.columnAt(textStart) || next.column < last.column - MAX_INDENT) return false;
  if (!(isInRun || stopsInSentence(last, next)) || !isProse(last, textStart) || markerOf(next)) return false;
  return (touchesEdge && dangles(last) ? WORD_START : PLAIN_START).test(next.head());
}

/** A small letter says so only where the writer uses capitals as well. */
function stopsInSentence(last: Row, next: Row): boolean {
  if (!startsLowerCase(next)) return fillsScreen(last) && dangles(last);
  return dangles(last) || (last.line.upper > 0 && last.line.lower > 0);
}

const isProse = (row: Row, textStart: number): boolean =>
  isWordy(row) && (hasSomeSmallWords(row) || holdsSentenceEnd(row)) && gapsFrom(row, textStart).wideStops.length === 0;
