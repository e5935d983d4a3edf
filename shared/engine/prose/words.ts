import { byteSet, CAPITAL_A, HIGH_BIT, isAsciiLetter, isAsciiLower, isBlank } from '../text/bytes';
import { bytesOfLatin1 } from '../text/latin1';
import { UNSPACED } from '../text/unicode';
import type { Row } from './row';

/** Words of up to six ASCII letters fit a small integer, so they are looked up without making a string. */
const MAX_KEY_LETTERS = 6;

/** A number for a short word, whatever its case; 0 for anything else. */
export function wordKey(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > MAX_KEY_LETTERS) return 0;
  let key = 0;
  for (let at = start; at < end; at++) {
    if (!isAsciiLetter(bytes[at]!)) return 0;
    key = (key << 5) | (bytes[at]! & 31);
  }
  return key;
}

const SLOT_BITS = 10;
const LAST_SLOT = (1 << SLOT_BITS) - 1;
/** The golden ratio's share of 2 ** 32, which spreads like keys far apart. */
const SPREAD = 0x9e3779b1;

/** A few hundred short words. It is asked of most words of a text, and is several times faster at that than a Set. */
export class WordSet {
  private readonly slots = new Int32Array(LAST_SLOT + 1);

  constructor(words: string) {
    for (const word of words.split(' ')) {
      const key = wordKey(bytesOfLatin1(word), 0, word.length);
      this.slots[this.slotOf(key)] = key;
    }
  }

  has(bytes: Uint8Array, start: number, end: number): boolean {
    const key = wordKey(bytes, start, end);
    return key !== 0 && this.slots[this.slotOf(key)] === key;
  }

  private slotOf(key: number): number {
    let slot = Math.imul(key, SPREAD) >>> (32 - SLOT_BITS);
    while (this.slots[slot] !== 0 && this.slots[slot] !== key) slot = (slot + 1) & LAST_SLOT;
    return slot;
  }
}

const DANGLING =
  'the a an of and or but to in for with from by as at that which is are was were be has have will would my your his ' +
  'their our its if than into who when der die das den dem und mit von im ein eine le la les des du et un une el los ' +
  'del de en que il di het een van och';

/** A sentence hardly ever ends on one of these. */
const DANGLING_WORDS = new WordSet(DANGLING);

/** Prose is full of these; tables, listings and logs are not. */
const COMMON_WORDS = new WordSet(
  `${DANGLING} i you he she it we they me him her us them this these those there here not can could should may do does ` +
    'did had been so on out about what how why just very some any more also only then now one like get know ich sie es ' +
    'ist nicht auf zu je vous est pas pour por con para che non per dat niet att',
);

const WORD_ENDINGS = byteSet('.,;:!?)"\'');

export function wordEnd(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && !isBlank(bytes[at]!)) at++;
  return at;
}

export function wordStart(bytes: Uint8Array, start: number, end: number): number {
  let at = end;
  while (at > start && !isBlank(bytes[at - 1]!)) at--;
  return at;
}

export function endsOnDanglingWord({ bytes, start, end }: Row): boolean {
  const last = wordStart(bytes, Math.max(start, end - MAX_KEY_LETTERS - 1), end);
  // A capital A after small letters names something: "plan A".
  const isName = end - last === 1 && bytes[last] === CAPITAL_A && isAsciiLower(bytes[last - 2]!);
  return !isName && DANGLING_WORDS.has(bytes, last, end);
}

export function isCommonWord(bytes: Uint8Array, start: number, end: number): boolean {
  while (end > start && WORD_ENDINGS[bytes[end - 1]!]) end--;
  return COMMON_WORDS.has(bytes, start, end);
}

/** Counts the common words in a row, up to `enough`. */
export function countCommonWords({ bytes, start, end }: Row, enough = Infinity): number {
  let count = 0;
  for (let at = start; at < end && count < enough; at++) {
    const next = wordEnd(bytes, at, end);
    if (next > at && isCommonWord(bytes, at, next)) count++;
    at = next;
  }
  return count;
}

/** No title or entry of a list has so many in one row. */
const SMALL_WORDS_OF_A_SENTENCE = 6;

export const isFullOfSmallWords = (row: Row): boolean =>
  countCommonWords(row, SMALL_WORDS_OF_A_SENTENCE) === SMALL_WORDS_OF_A_SENTENCE;

/** Fewer than make it full of them, but more than a title or an entry mostly has. */
export const hasSomeSmallWords = (row: Row): boolean => countCommonWords(row, 3) === 3;

/** The columns that a wrapper would have needed to put the row's first word on the line above, its space included. */
export function firstWordColumns({ bytes, start, end, charset }: Row): number {
  if (bytes[start]! >= HIGH_BIT && charset.traitsAt(bytes, start) & UNSPACED) return 2;
  return charset.columnAfter(bytes, start, wordEnd(bytes, start, Math.min(end, start + 256)), 1);
}

/** Mostly letters and spaces, as running text is. */
export const isWordy = (row: Row, share = 0.75): boolean => row.wordColumns >= row.length * share;
