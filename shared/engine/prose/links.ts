import { byteSet, COLON, HIGH_BIT, HYPHEN, isAsciiLetter, isAsciiLower } from '../text/bytes';
import type { Charset } from '../text/charset';
import { LOWER } from '../text/unicode';
import type { Row } from './row';
import { endsOnDanglingWord } from './words';

/** What the words on both sides of a line break say about it. */
export const enum Link {
  /** A sentence ends, and the next line starts afresh. */
  Closed,
  /** They say nothing either way. */
  Open,
  /** The sentence runs on. */
  Flowing,
}

const OPENERS = byteSet('("\'[*_<`');
const CLOSERS = byteSet(')"\']*_');
const STOPS = byteSet('.!?');
const EYES = byteSet(':;');
const MOUTHS = byteSet(')(');
const WIDE_CLOSERS = '”’»」』）';
const MAX_CLOSER_BYTES = 12;
const WIDE_STOPS = '…。！？';

/** Where the `.`, `!` or `?` stands that ends the text, closing quotes and brackets aside; -1 without one. */
export function finalStop(bytes: Uint8Array, start: number, end: number, charset: Charset): number {
  for (let at = end; at > start && at > end - MAX_CLOSER_BYTES;) {
    const byte = bytes[at - 1]!;
    if (byte < HIGH_BIT) {
      if (STOPS[byte]) return at - 1;
      if (!CLOSERS[byte]) return -1;
      at--;
    } else {
      at = charset.startBefore(bytes, at);
      const character = String.fromCodePoint(charset.codePointAt(bytes, at));
      if (WIDE_STOPS.includes(character)) return at;
      if (!WIDE_CLOSERS.includes(character)) return -1;
    }
  }
  return -1;
}

const enum Ending {
  Unknown,
  Stop,
  Colon,
  Dangling,
  Other,
}

function findEnding(row: Row): Ending {
  const { bytes, start, end, charset, lastByte } = row;
  if (lastByte === COLON || (lastByte === HYPHEN && end - start > 2 && bytes[end - 2] === COLON)) return Ending.Colon;
  if (!isAsciiLetter(lastByte) && (finalStop(bytes, start, end, charset) >= 0 || isSmiley(row))) return Ending.Stop;
  const isSplit = lastByte === HYPHEN && end - start > 1 && isAsciiLetter(bytes[end - 2]!);
  return isSplit || endsOnDanglingWord(row) ? Ending.Dangling : Ending.Other;
}

/** Just `:-)` or one of its kin, which may be the last word of the row above. */
export function isSmiley({ bytes, start, end }: Row): boolean {
  const hasNose = bytes[start + 1] === HYPHEN;
  return end - start === (hasNose ? 3 : 2) && EYES[bytes[start]!] === 1 && MOUTHS[bytes[end - 1]!] === 1;
}

const endingOf = (row: Row): Ending => (row.ending ||= findEnding(row));

export const hasFinalStop = (row: Row): boolean => !isAsciiLetter(row.lastByte) && endingOf(row) === Ending.Stop;

export const endsSentence = (row: Row): boolean => !isAsciiLetter(row.lastByte) && endingOf(row) <= Ending.Colon;

/** The row cannot be the last of a text: it stops on a word such as `the`, or in the middle of one. */
export const dangles = (row: Row): boolean => endingOf(row) === Ending.Dangling;

export function isLowerCaseAt(bytes: Uint8Array, start: number, end: number, charset: Charset): boolean {
  const at = OPENERS[bytes[start]!] && start + 1 < end ? start + 1 : start;
  return bytes[at]! < HIGH_BIT ? isAsciiLower(bytes[at]!) : (charset.traitsAt(bytes, at) & LOWER) !== 0;
}

export const startsLowerCase = (row: Row): boolean => isLowerCaseAt(row.bytes, row.start, row.end, row.charset);

export function linkBetween(above: Row, below: Row): Link {
  const lowerCase = startsLowerCase(below);
  if (endsSentence(above)) return lowerCase ? Link.Open : Link.Closed;
  return lowerCase || dangles(above) ? Link.Flowing : Link.Open;
}
