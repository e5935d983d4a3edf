import { dangles, endsSentence, Link, linkBetween, startsLowerCase } from '../prose/links';
import type { Row } from '../prose/row';
import {
  firstWordColumns,
  hasSomeSmallWords,
  isCommonWord,
  isFullOfSmallWords,
  isWordy,
  wordEnd,
} from '../prose/words';
import { byteSet, isAsciiLetter } from '../text/bytes';
import { isSoftBreak } from './judge/line-breaks';
import { FILLED_WIDTH, fillsScreen, isExact, MAX_INDENT, MAX_MARGIN, SCREEN_WIDTH, type Section } from './section';

/** The rows that wrapping made out of one text. */
export interface Extent {
  from: number;
  to: number;
  /** A later row, which shows the margin; undefined if there is none. */
  restRow: Row | undefined;
}

/** A tail is the word or two that a second, slightly narrower wrapper pushed off a full row. */
const MAX_TAIL_COLUMNS = 24;
/** Mail programs wrap within this many columns of a screen's width. */
const MAILER_LEEWAY = 10;

/** Later rows may hang under the word that one of these is glued to. */
const GLUED_BULLETS = byteSet('*-');
const ESCAPED_FROM = /^>[Ff]rom /;

/** In text without blank lines, the usual indent is looked for this many rows away. */
const INDENT_REACH = 12;

const enum Fit {
  None,
  /** It takes a sentence that runs on to believe it. */
  Shifted,
  Exact,
}

export function extentFrom(section: Section, from: number): Extent {
  const { rows } = section;
  let restRow: Row | undefined;
  let to = from + 1;
  for (; to < rows.length && !rows[to]!.isBlank && !isExact(rows[to]); to++) {
    const row = rows[to]!;
    const model = restRow ?? rows[from]!;
    if (row.leader !== model.leader) {
      if (isUnquotedTail(section, to) || isEscapedFrom(section, to)) continue;
      if (to > from + 1 || !continuesHalfMarkedQuote(section, to)) break;
    } else if (rows[to - 1]!.leader === row.leader) {
      const isTail = row.column !== model.column && isStrayTail(section, to, model);
      const fit = isTail ? Fit.Exact : restRow ? fitOfLater(row, restRow) : fitOfSecond(section, to);
      if (fit === Fit.None || startsNext(section, from, to) || !isSoftBreak(section, from, to, fit === Fit.Shifted))
        break;
      if (isTail) continue;
    }
    restRow ??= row;
  }
  return { from, to, restRow };
}

function fitOfLater(row: Row, restRow: Row): Fit {
  const offset = Math.abs(row.column - restRow.column);
  return offset === 0 ? Fit.Exact : offset === 1 ? Fit.Shifted : Fit.None;
}

function fitOfSecond(section: Section, at: number): Fit {
  const first = section.rows[at - 1]!;
  const { column } = section.rows[at]!;
  const { marker } = first;
  const textColumn = marker ? first.columnAt(marker.textStart) : first.column;
  if (column === textColumn || (marker?.kind === 'term' && column > first.column)) return Fit.Exact;
  if (column === first.column + 1 && hasGluedBullet(first) && isFilled(first)) return Fit.Exact;
  if (column < first.column - MAX_INDENT)
    return runsOnFromDeepIndent(first, section.rows[at]!) ? Fit.Shifted : Fit.None;
  if (marker?.kind === 'input') return isFilled(first) && !section.rows[at]!.marker ? Fit.Shifted : Fit.None;
  const hangs = column > first.column && !endsSentence(first) && section.neighbour(at, 1)?.column === column;
  if (hangs && isFilled(first) && section.isRunInto(at + 1)) return Fit.Exact;
  if (column > textColumn + MAX_INDENT) return isFilled(first) ? Fit.Shifted : Fit.None;
  if (marker) return column >= first.column - 1 && column <= textColumn + 2 ? Fit.Exact : Fit.Shifted;
  // A command is set off by its indent from the sentence under it.
  return column < first.column && (!startsLowerCase(first) || endsSentence(first) || hasSomeSmallWords(first))
    ? Fit.Exact
    : Fit.Shifted;
}

const runsOnFromDeepIndent = (first: Row, second: Row): boolean =>
  first.column <= MAX_MARGIN && fillsScreen(first) && isFullOfSmallWords(first) && startsLowerCase(second);

const hasGluedBullet = ({ bytes, start }: Row): boolean =>
  GLUED_BULLETS[bytes[start]!] === 1 && isAsciiLetter(bytes[start + 1]!);

const isFilled = (row: Row): boolean => row.width >= FILLED_WIDTH && isWordy(row);

/** The row is the first one of the next paragraph, whose later rows stand further left or hang under it. */
function startsNext(section: Section, from: number, at: number): boolean {
  const row = section.rows[at]!;
  if (linkBetween(section.rows[at - 1]!, row) !== Link.Closed) return false;
  const below = section.neighbour(at, 1);
  if (at - 1 === from && row.column > 0 && section.rows[from]!.column === row.column && isUsualIndent(section, at))
    return below?.column !== row.column || endsSentence(row);
  if (!below || below.column === row.column || below.column === row.column + 1 || below.marker) return false;
  return linkBetween(row, below) === Link.Flowing && !isStrayTail(section, at + 1, row);
}

/** Other paragraphs of the file start at the row's column, and go on further left. */
function isUsualIndent({ rows, profile: { indent } }: Section, at: number): boolean {
  const { column, leader } = rows[at]!;
  if (leader !== 0) return false;
  if (column === indent?.first && column > indent.rest) return true;
  for (let i = Math.max(1, at - INDENT_REACH); i < Math.min(rows.length - 1, at + INDENT_REACH); i++) {
    const opens = rows[i]!.column === column && rows[i + 1]!.column < column && endsSentence(rows[i - 1]!);
    if (opens && isFilled(rows[i]!) && linkBetween(rows[i]!, rows[i + 1]!) === Link.Flowing) return true;
  }
  return false;
}

/** Some Fido readers put the leader on a quote's first row only. */
function continuesHalfMarkedQuote(section: Section, at: number): boolean {
  const first = section.rows[at - 1]!;
  const row = section.rows[at]!;
  if (row.leader !== 0 || row.column > first.column || section.neighbour(at - 1, -1)) return false;
  if (section.rowAt(at + 1)?.leader === first.leader || !startsLowerCase(row) || endsSentence(first)) return false;
  return first.width + firstWordColumns(row) >= Math.max(row.width, Math.min(section.options.width, FILLED_WIDTH));
}

const fitsAsTail = (head: Row, tail: Row): boolean => tail.length <= MAX_TAIL_COLUMNS && head.width >= FILLED_WIDTH;

/** A wrapper that knew nothing of margins put the tail of a long row at the left edge. */
function isStrayTail(section: Section, at: number, marginRow: Row): boolean {
  const head = section.rows[at - 1]!;
  const row = section.rows[at]!;
  if (row.column > 0 || !fitsAsTail(head, row) || linkBetween(head, row) === Link.Closed) return false;
  const below = section.neighbour(at, 1);
  if (!below) return section.rowAt(at - 2)?.column === marginRow.column && startsLowerCase(row);
  return below.column === marginRow.column && startsLowerCase(below);
}

/**
 * A wrapper that knew nothing of leaders put the tail of a quoted row on a line without them. To join a reply to the
 * quote would put words in another's mouth, so the sentence must run into the row, and the leader come back under it.
 */
function isUnquotedTail(section: Section, at: number): boolean {
  const head = section.rows[at - 1]!;
  const tail = section.rows[at]!;
  const below = section.rowAt(at + 1);
  if (below?.leader !== head.leader || !fitsAsTail(head, tail) || !lacksInnerLeader(tail, head)) return false;
  if (head.width + firstWordColumns(tail) < SCREEN_WIDTH - MAILER_LEEWAY) return false;
  if (head.width + tail.length >= SCREEN_WIDTH + MAILER_LEEWAY && !(dangles(head) && dangles(tail))) return false;
  if (linkBetween(head, tail) !== Link.Flowing || !isWordy(head) || startsWithFragment(tail)) return false;
  return endsSentence(tail) ? !startsLowerCase(below) : linkBetween(tail, below) === Link.Flowing;
}

/** A mailbox puts `>` before a line that starts with "From", in the middle of a sentence too. */
function isEscapedFrom(section: Section, at: number): boolean {
  const above = section.rows[at - 1]!;
  const row = section.rows[at]!;
  if (above.leader !== 0 || !isFilled(above) || endsSentence(above)) return false;
  if (!ESCAPED_FROM.test(row.charset.decode(row.bytes, row.line.start, row.end))) return false;
  const below = section.rowAt(at + 1);
  return (
    !below || (below.leader === 0 && below.column === 0 && isFilled(row) && linkBetween(row, below) !== Link.Closed)
  );
}

/** Some wrappers cut in the middle of a word, and joining would leave a space there. */
function startsWithFragment({ bytes, start, end }: Row): boolean {
  const firstEnd = wordEnd(bytes, start, end);
  return firstEnd - start <= 2 && !isCommonWord(bytes, start, firstEnd);
}

/** The tail's leader, if it has one, is what later replies put before both rows. */
function lacksInnerLeader(tail: Row, head: Row): boolean {
  if (head.leader === 0 || tail.column >= head.column) return false;
  for (let i = 0; i < tail.start - tail.line.start; i++)
    if (tail.bytes[tail.line.start + i] !== head.bytes[head.line.start + i]) return false;
  return true;
}
