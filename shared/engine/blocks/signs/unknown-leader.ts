import { dangles, endsSentence, isLowerCaseAt } from '../../prose/links';
import type { Row } from '../../prose/row';
import { isCommonWord, wordEnd } from '../../prose/words';
import { byteSet, DOUBLE_QUOTE, HIGH_BIT, HYPHEN, isAsciiLetter, isAsciiUpper } from '../../text/bytes';
import {
  FILLED_WIDTH,
  type Recogniser,
  REPEATS_START,
  SCREEN_WIDTH,
  sign,
  STARTS_ODDLY,
  STRONG,
  WEAK,
} from '../section';
import { markWithFolds } from './fields';

const UNKNOWN_LEADER = sign('layout', 'Its lines start with the same marks');
const MAY_BE_LEADER = sign('layout', 'Its lines start with the same word', STRONG);
const ODD_START = sign('layout', 'It starts with marks that may be a leader', WEAK);
const CHANGED_LINES = sign('fragile', 'It is part of a patch');
const CHAT = sign('log', 'It is a line of a chat');

/** Quotes, brackets, emphasis and dots start lines of prose by chance. These marks, and `--`, seldom start two. */
const LEADER_STARTS = byteSet(')]}>&%;:!=+~^@|\\-*<[(.#$/_').fill(1, HIGH_BIT);
const LEADER = /^(?:[-*<[(.#$/_]{0,3}[)\]}>&%;:!=+~^@|\\]|--(?!-)|\u00a0)/;
const LIST_LINKS = / (?:and|or)$/;
const NICKNAME = /^<[^\s>]+> /;

function leaderOf(row: Row | undefined): string | undefined {
  if (!row || row.marker || !LEADER_STARTS[row.firstByte]) return undefined;
  // No-break spaces make a margin, or in a text that was never wrapped the indent of a first line.
  return row.firstByte >= HIGH_BIT && row.width > SCREEN_WIDTH ? undefined : LEADER.exec(row.head())?.[0];
}

/** Rows under a leader that is not in `[ParLeaders]`. Wrapping them would strew its marks among the words. */
export const unknownLeader: Recogniser = {
  needs: STARTS_ODDLY,
  look(section, at, row) {
    if (row.firstByte !== HYPHEN && leaderOf(row) && !section.isRunInto(at)) section.mark(ODD_START, at);
    const below = section.rowAt(at + 1);
    if (!below || !LEADER_STARTS[row.firstByte] || !LEADER_STARTS[below.firstByte]) return;
    if (NICKNAME.test(row.head()) && NICKNAME.test(below.head())) return section.mark(CHAT, at, at + 2);
    if (row.firstByte === HYPHEN && !row.marker && leaderOf(below) === '+') section.mark(CHANGED_LINES, at, at + 2);
    const leader = leaderOf(row);
    // Dashes before whole sentences make a list.
    if (!leader || leader !== leaderOf(below) || (leader === '--' && endsSentence(row))) return;
    markWithFolds(section, at, UNKNOWN_LEADER);
    markWithFolds(section, at + 1, UNKNOWN_LEADER);
  },
};

/** Where a sentence runs on from one bullet to the next, the mark is a comment's, on every row of the stack. */
export const bulletAsLeader: Recogniser = {
  needs: STARTS_ODDLY,
  look(section, at, row) {
    const isInStack = (other: Row | undefined): other is Row =>
      other?.firstByte === row.firstByte && other.column === row.column;
    const below = section.neighbour(at, 1);
    if (row.marker?.kind !== 'bullet' || row.sign === UNKNOWN_LEADER || !isInStack(below) || !below.marker) return;
    if (!dangles(row) || !isLowerCaseAt(below.bytes, below.marker.textStart, below.end, below.charset)) return;
    if (row.width < FILLED_WIDTH || LIST_LINKS.test(row.head())) return;
    let [from, to] = [at, at + 2];
    while (isInStack(section.neighbour(from, -1))) from--;
    while (isInStack(section.neighbour(to - 1, 1))) to++;
    section.mark(UNKNOWN_LEADER, from, to);
  },
};

const MAX_KEYWORD_BYTES = 4;
const GLUED_LEADERS = byteSet('*#');

/**
 * Three rows that start with one mark or short word, such as a writer's initials or a command. A small word may do so by
 * chance: it takes a fourth row, or a capital and the word after it.
 */
export const repeatedWord: Recogniser = {
  needs: REPEATS_START,
  look(section, at, { bytes, start, end, marker }) {
    if (!marker && GLUED_LEADERS[bytes[start]!] && isAsciiLetter(bytes[start + 1]!) && !endsSentence(section.rows[at]!))
      return section.mark(UNKNOWN_LEADER, at, at + 3);
    let length = wordEnd(bytes, start, end) - start;
    if (marker || length > MAX_KEYWORD_BYTES || bytes[start] === DOUBLE_QUOTE) return;
    let to = at + 3;
    if (isCommonWord(bytes, start, start + length)) {
      if (!isAsciiUpper(bytes[start]!)) to++;
      else if (endsSentence(section.rows[at]!) || section.isRunInto(at)) return;
      else length = wordEnd(bytes, start + length + 1, end) - start;
    }
    const [first, ...others] = section.rows.slice(at, to).map((row) => row.head(length + 1));
    if (section.rowAt(to - 1) && others.every((word) => word === first)) section.mark(MAY_BE_LEADER, at, to);
  },
};
