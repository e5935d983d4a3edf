import type { Row } from '../prose/row';
import { OwnWords, Rank, rankOf } from '../prose/vocabulary';
import { WordSet, wordEnd } from '../prose/words';
import { concatBytes, HIGH_BIT, HYPHEN, isAsciiLetter, isDigit } from '../text/bytes';
import type { Charset } from '../text/charset';
import { LETTER, SOFT_HYPHEN, UNSPACED } from '../text/unicode';

/** What takes the place of a line break. */
export const enum Join {
  Space,
  Nothing,
  /** Nothing, and the hyphen before it goes too. */
  Mend,
}

/** After a hyphen, these show that the word's second half comes later: `pre- and post-war`. */
const CONJUNCTIONS = new WordSet('and or nor to und oder bis');
/** With these a hyphen can make another word: `re-sign`, `co-op`. */
const TELLING_PREFIXES = ['re', 'co'];
const UNICODE_HYPHEN = '\u2010'.charCodeAt(0);
const MAX_HALF_BYTES = 40;

export function isLetterAt(bytes: Uint8Array, at: number, charset: Charset): boolean {
  return bytes[at]! < HIGH_BIT ? isAsciiLetter(bytes[at]!) : (charset.traitsAt(bytes, at) & LETTER) !== 0;
}

/**
 * Tells how text that ends at `end` of `before` meets text that starts at `start` of `after`, when a line break between
 * them is taken out. Joining and breaking both ask here, so that each undoes the other.
 */
export class Joins {
  readonly ownWords = new OwnWords();

  constructor(
    private readonly charset: Charset,
    private readonly keepsHyphens: boolean,
  ) {}

  /** @param place the row after the break. Without one, the answer is `Mend` wherever some file could make it so. */
  between(before: Uint8Array, end: number, after: Uint8Array, start: number, afterEnd: number, place?: Row): Join {
    const { charset } = this;
    const last = before[end - 1]!;
    if (last !== HYPHEN && last < HIGH_BIT) return Join.Space;
    const hyphenAt = charset.startBefore(before, end);
    const mark = charset.codePointAt(before, hyphenAt);
    if (mark !== HYPHEN && mark !== SOFT_HYPHEN && mark !== UNICODE_HYPHEN) {
      const isUnspaced = charset.traitsAt(before, hyphenAt) & charset.traitsAt(after, start) & UNSPACED;
      return isUnspaced ? Join.Nothing : Join.Space;
    }
    if (hyphenAt === 0 || !this.isInWord(before, charset.startBefore(before, hyphenAt))) return Join.Space;
    if (!this.isInWord(after, start)) return Join.Space;
    if (
      !this.keepsHyphens &&
      (mark === SOFT_HYPHEN || this.isSplitWord(before, hyphenAt, after, start, afterEnd, place))
    )
      return Join.Mend;
    const waits = CONJUNCTIONS.has(after, start, wordEnd(after, start, Math.min(afterEnd, start + MAX_HALF_BYTES)));
    return waits && mark !== SOFT_HYPHEN ? Join.Space : Join.Nothing;
  }

  private isInWord(bytes: Uint8Array, at: number): boolean {
    return isDigit(bytes[at]!) || isLetterAt(bytes, at, this.charset);
  }

  /** A typist or a formatter split one word here, as against a compound that has the hyphen anyway. */
  private isSplitWord(
    before: Uint8Array,
    end: number,
    after: Uint8Array,
    start: number,
    limit: number,
    place?: Row,
  ): boolean {
    const { charset } = this;
    let from = end;
    while (from > Math.max(0, end - MAX_HALF_BYTES) && isLetterAt(before, charset.startBefore(before, from), charset))
      from = charset.startBefore(before, from);
    let to = start;
    while (to < Math.min(limit, start + MAX_HALF_BYTES) && isLetterAt(after, to, charset))
      to += charset.lengthAt(after, to);
    const head = charset.decode(before, from, end);
    const tail = charset.decode(after, start, to);
    // `x-ray`, `anti-Soviet`, `IBM-compatible`.
    if (head.length < 2 || tail.length < 2 || isInCapitals(head) !== isInCapitals(tail)) return false;
    if (!isInCapitals(tail) && tail !== tail.toLowerCase()) return false;

    const first = head.toLowerCase();
    const second = tail.toLowerCase();
    const rank = rankOf(first + second);
    const areWords = rankOf(first) !== Rank.Unknown && rankOf(second) !== Rank.Unknown;
    if (areWords === (rank === Rank.Unknown)) return !areWords;
    if (!areWords && CONJUNCTIONS.has(after, start, to)) return false;
    if (!place) return true;

    const isUsed = (...between: number[]): boolean =>
      this.ownWords.has(
        concatBytes([before.subarray(from, end), Uint8Array.from(between), after.subarray(start, to)]),
        place,
      );
    if (!areWords) return isUsed();
    const isInChain = before[from - 1] === HYPHEN || (to < limit && after[to] === HYPHEN);
    if (isInChain || isUsed(HYPHEN)) return false;
    return rank >= (TELLING_PREFIXES.includes(first) ? Rank.Everyday : Rank.Usual) || isUsed();
  }
}

const isInCapitals = (word: string): boolean => word !== word.toLowerCase() && word === word.toUpperCase();
