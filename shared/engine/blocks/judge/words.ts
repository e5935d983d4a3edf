import type { Row } from '../../prose/row';
import { isCommonWord } from '../../prose/words';
import { byteSet, HIGH_BIT, isAsciiLetter, isAsciiUpper, isBlank, isDigit, PERIOD } from '../../text/bytes';

/** What a text is like shows within this many words. */
const SAMPLE_WORDS = 40;
const EDGE_MARKS = byteSet('.,;:!?()"\'`*_[]-');
const INNER_MARKS = byteSet("'-.,/");
const MAX_INNER_MARKS = 2;
const STOPS = byteSet('.!?');

/** How many of the first words are of each sort. */
export class Words {
  all = 0;
  /** Made of letters, with the punctuation of a sentence round them. */
  plain = 0;
  small = 0;
  capitalised = 0;
  /** Options, paths, operators and names from a program: neither plain words nor numbers. */
  odd = 0;
  /** Those that end a sentence, before the last. */
  stops = 0;

  constructor(rows: readonly Row[], from: number, to: number, enough = SAMPLE_WORDS) {
    for (let index = from; index < to && this.all < enough; index++) {
      const { bytes, start, end, marker } = rows[index]!;
      let at = (index === from && marker?.textStart) || start;
      while (at < end && this.all < enough) {
        const wordStart = at;
        while (at < end && isAsciiLetter(bytes[at]!)) at++;
        const lettersEnd = at;
        while (at < end && !isBlank(bytes[at]!)) at++;
        this.count(bytes, wordStart, lettersEnd, at, end);
        if (STOPS[bytes[at - 1]!] && (at < end || index < to - 1) && isAsciiLetter(bytes[at - 3]!)) this.stops++;
        while (at < end && isBlank(bytes[at]!)) at++;
      }
    }
  }

  private count(bytes: Uint8Array, wordStart: number, lettersEnd: number, wordEnd: number, rowEnd: number): void {
    let start = wordStart;
    let end = wordEnd;
    while (start < end && EDGE_MARKS[bytes[start]!]) start++;
    while (end > start && EDGE_MARKS[bytes[end - 1]!]) end--;
    if (start === end) return;
    this.all++;
    // The letters of a title that is spaced out are no words.
    if (wordEnd - wordStart === 1 && wordEnd + 2 < rowEnd && isBlank(bytes[wordEnd + 2]!)) return;
    let digits = 0;
    let marks = 0;
    for (let at = Math.max(start, lettersEnd); at < end; at++) {
      const byte = bytes[at]!;
      if (isAsciiLetter(byte) || byte >= HIGH_BIT) continue;
      if (isDigit(byte)) digits++;
      else if (byte !== PERIOD || bytes[at - 1] !== PERIOD) marks += INNER_MARKS[byte] ? 1 : Infinity;
    }
    if (marks > MAX_INNER_MARKS) this.odd++;
    else if (digits === 0) {
      this.plain++;
      if (isCommonWord(bytes, start, end) && end - start > 1) this.small++;
      else if (isAsciiUpper(bytes[start]!) && !isAsciiUpper(bytes[end - 1]!)) this.capitalised++;
    }
  }
}
