import type { CleanOptions } from '../options';
import { finalStop, isLowerCaseAt } from '../prose/links';
import { WordSet, wordStart } from '../prose/words';
import {
  byteSet,
  CLOSING_PARENTHESIS,
  OPENING_PARENTHESIS,
  HIGH_BIT,
  isAsciiLetter,
  isAsciiLower,
  isAsciiUpper,
  isDigit,
  PERIOD,
} from '../text/bytes';
import type { Charset } from '../text/charset';

/** A word that ends a sentence ends in one of these, or in a byte beyond ASCII. */
export const MAY_END_SENTENCE: Uint8Array = byteSet('.!?)\'"').fill(1, HIGH_BIT);

const OPENERS = byteSet('("\'[');
const MAX_ABBREVIATION_BYTES = 32;

/** With a period, these are abbreviations in any case of letters. */
const ABBREVIATIONS = new WordSet(
  'mr mrs ms dr etc messrs mme mlle prof st jr sr capt cmdr cdr lt lieut sgt cpl pvt adm gov supt mt ft ave blvd rd ' +
    'hwy co corp inc ltd bros mfg dept univ assn vs cf viz approx esp incl ie eg proc',
);
/** These are words too, so they take one capital. */
const TITLES = new WordSet('col gen maj rev hon sen rep pres fr ens so pt');
/** These stand before a number. */
const BEFORE_NUMBERS = new WordSet(
  'no nos vol p pp pg ch chap sec secs fig figs ver rev ext apt max ca tel jan feb mar apr jun jul aug sep sept oct nov dec',
);

/** Tells where a sentence ends, for the two spaces that follow it. */
export class Sentences {
  /** Those of `[OneSpaceList]` that the built-in ones lack. */
  private readonly ownWords: Set<string>;

  constructor(
    options: CleanOptions,
    private readonly charset: Charset,
  ) {
    const isBuiltIn = (word: string): boolean =>
      /^[a-z]+\.$/.test(word) && ABBREVIATIONS.has(charset.encode(word)!, 0, word.length - 1);
    this.ownWords = new Set(options.oneSpaceWords.map((word) => word.toLowerCase()).filter((word) => !isBuiltIn(word)));
  }

  /** Whether one ends at `end` of `text`, given the word that starts at `nextStart` of `next`. */
  endsAt(text: Uint8Array, end: number, next: Uint8Array, nextStart: number, nextEnd: number): boolean {
    const stop = finalStop(text, 0, end, this.charset);
    if (stop < 0 || text[stop]! >= HIGH_BIT) return false;
    const isPeriod = text[stop] === PERIOD;
    // `approx. right`, and `"What?" he said`.
    if ((isPeriod || stop < end - 1) && isLowerCaseAt(next, nextStart, nextEnd, this.charset)) return false;
    if (isPeriod && isLoneDot(next, nextStart, nextEnd)) return false;
    let start = wordStart(text, Math.max(0, stop - MAX_ABBREVIATION_BYTES), stop);
    if (!isPeriod && isAside(text, start, end)) return false;
    while (start < stop && OPENERS[text[start]!]) start++;
    if (isPeriod && (isInitials(text, start, stop + 1) || isAbbreviation(text, start, stop, next[nextStart]!)))
      return false;
    return this.ownWords.size === 0 || !this.ownWords.has(this.charset.decode(text, start, stop + 1).toLowerCase());
  }
}

/** As in `. . .` */
function isLoneDot(text: Uint8Array, at: number, end: number): boolean {
  return text[at] === PERIOD && (at + 1 === end || (text[at + 1] !== PERIOD && !isAsciiLetter(text[at + 1]!)));
}

/** One word in brackets that only questions what stands before it: `(sp?)`, `(1987?)`, `(!)`. */
function isAside(text: Uint8Array, start: number, end: number): boolean {
  return (
    text[start] === OPENING_PARENTHESIS && text[end - 1] === CLOSING_PARENTHESIS && !isAsciiUpper(text[start + 1]!)
  );
}

function isAbbreviation(text: Uint8Array, start: number, end: number, nextByte: number): boolean {
  if (ABBREVIATIONS.has(text, start, end) || (isDigit(nextByte) && BEFORE_NUMBERS.has(text, start, end))) return true;
  return isAsciiUpper(text[start]!) && isAsciiLower(text[start + 1]!) && TITLES.has(text, start, end);
}

/** `J.`, `J.R.R.`, and dotted short forms such as `e.g.` */
function isInitials(text: Uint8Array, start: number, end: number): boolean {
  if (end - start === 2) return isAsciiUpper(text[start]!);
  for (let at = start; at < end; at += 2) if (!isAsciiLetter(text[at]!) || text[at + 1] !== PERIOD) return false;
  return true;
}
