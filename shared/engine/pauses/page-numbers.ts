import { isDigit, SPACE } from '../text/bytes';
import type { Charset } from '../text/charset';
import { HAS_GAP, type Line, textOf } from '../text/line';
import { hasLetters } from './cues';
import { readsAsSentence } from './wording';

/** No printer's line is wider. */
export const MAX_HEAD_WIDTH = 136;
const SHORT_HEAD = 16;
/** A page's number lies within this many bytes of an end of its line: "Page 3 of 12]". */
const REACH = 4;

const NUMBER = String.raw`(?:[A-Z\d]{1,2} ?[-.] ?)?(\d{1,4})`;
const AFTER_THE_WORD = new RegExp(String.raw`\b(?:page|pg|seite|p[aá]gina)\W{0,2}\s*${NUMBER}\b`, 'i');
const ALONE = new RegExp(String.raw`^[-[(<= ]*${NUMBER}[-\])>= ]*$`);
const BESIDE_A_TITLE = [
  new RegExp(String.raw`(?:\s\s|\t| [/|] )[-[(<= ]*${NUMBER}[-\])>= ]*$`),
  /^[-[( ]*(\d{1,4})[-\] ]*(?:\s\s|\t)/,
  new RegExp(String.raw`\s\s- ?${NUMBER} ?-\s\s`),
];
/** Messages and chapters are counted through as well, and so are the entries of tables and of contents. */
const COUNTS_SOMETHING_ELSE =
  /(?:\b(?:msg|message|article|item|number|no|chapter|part|section)\W{0,8}|[#:]\s*)\d+\W*$|\. ?\. ?\.|(?:\S(?:\s{3}|\t\t).*){3}/i;

export interface PageNumber {
  value: number;
  /** The line says "Page". */
  isNamed: boolean;
  hasTitle: boolean;
  /** The line with its numbers and spacing left out. */
  wording: string;
}

/** The number of the page, if the line could be a head or a foot that holds it. */
export function pageNumberOn(line: Line, charset: Charset): PageNumber | undefined {
  if (line.width > MAX_HEAD_WIDTH || !mayHoldOne(line)) return undefined;
  const text = textOf(line, charset).trim();
  const named = AFTER_THE_WORD.exec(text);
  const alone = ALONE.exec(text);
  let match = named ?? alone;
  for (const place of BESIDE_A_TITLE) match ??= place.exec(text);
  if (!match || readsAsSentence(text) || (!named && COUNTS_SOMETHING_ELSE.test(text))) return undefined;
  const wording = text.replace(/\d+/g, '0').replace(/\s+/g, ' ');
  return { value: Number(match[1]), isNamed: named !== null, hasTitle: !alone && /\p{L}{3}/u.test(text), wording };
}

function mayHoldOne({ bytes, textStart, textEnd, flags, width, indent }: Line): boolean {
  const isSpread = (flags & HAS_GAP) !== 0 || width - indent <= SHORT_HEAD;
  for (let at = textEnd - 1; at >= textEnd - REACH && at >= textStart; at--) {
    if (isDigit(bytes[at]!)) return isSpread || saysPage(bytes, Math.max(textStart, at - SHORT_HEAD), at);
  }
  if (hasLetters(bytes, textStart, 'page ')) return true;
  if (!isSpread) return false;
  if (isDigit(bytes[textStart]!) || isDigit(bytes[textStart + 2]!)) return true;
  // In the middle, it has a title at each side.
  const middle = (textStart + textEnd) >> 1;
  for (let at = Math.max(textStart, middle - SHORT_HEAD); at < Math.min(textEnd, middle + SHORT_HEAD); at++) {
    if (isDigit(bytes[at]!)) return bytes[at - 1] === SPACE && bytes[at - 2] !== SPACE;
  }
  return false;
}

function saysPage(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (hasLetters(bytes, at, 'page')) return true;
  return false;
}
