import { countWhile } from '../count-while';
import type { Row } from './row';
import { isAsciiLetter, LOWER_CASE_BIT } from '../text/bytes';
import { EVERYDAY_WORDS, RARE_WORDS, USUAL_WORDS } from './word-list';

export const enum Rank {
  Unknown,
  Rare,
  Usual,
  Everyday,
}

/** How well English knows a word in small letters. */
export function rankOf(word: string): Rank {
  if (isListed(EVERYDAY_WORDS, word)) return Rank.Everyday;
  if (isListed(USUAL_WORDS, word)) return Rank.Usual;
  return isListed(RARE_WORDS, word) ? Rank.Rare : Rank.Unknown;
}

/** Whether the two make a word together, and not one each. */
export function areHalves(head: string, tail: string): boolean {
  const isWord = (letters: string): boolean =>
    /^[ai]$/i.test(letters) || rankOf(letters.toLowerCase()) !== Rank.Unknown;
  return isWord(head + tail) && !(isWord(head) && isWord(tail));
}

/** A binary search in the list as it is, which spares building a set of sixty thousand words. */
function isListed(list: string, word: string): boolean {
  let low = 1;
  let high = list.length;
  while (low < high) {
    const start = list.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
    const end = list.indexOf('\n', start);
    const found = list.slice(start, end);
    if (found === word) return true;
    if (found < word) low = end + 1;
    else high = start;
  }
  return false;
}

/** A search takes in this many rows on each side, and this much of each. */
const REACH = 600;
const MAX_SEARCHED_BYTES = 1024;

/** The words of the file near the place that is being wrapped. */
export class OwnWords {
  /** The sections round that place. */
  sections: readonly (readonly Row[])[] = [];

  /** Whether a word starts so within a row near `place`. The case of ASCII letters does not count. */
  has(word: Uint8Array, place: Row): boolean {
    const { source } = place.line;
    for (const rows of this.sections) {
      for (let at = firstFrom(rows, source - REACH); at < rows.length && rows[at]!.line.source < source + REACH; at++)
        if (holds(rows[at]!, word)) return true;
    }
    return false;
  }
}

function firstFrom(rows: readonly Row[], source: number): number {
  return countWhile(rows, ({ line }) => line.source < source);
}

function holds({ bytes, start, end }: Row, word: Uint8Array): boolean {
  const first = word[0]! | LOWER_CASE_BIT;
  for (let at = start; at + word.length <= Math.min(end, start + MAX_SEARCHED_BYTES); at++) {
    if ((bytes[at]! | LOWER_CASE_BIT) !== first || (at > start && isAsciiLetter(bytes[at - 1]!))) continue;
    let same = 1;
    while (same < word.length && (bytes[at + same]! | LOWER_CASE_BIT) === (word[same]! | LOWER_CASE_BIT)) same++;
    if (same === word.length) return true;
  }
  return false;
}
