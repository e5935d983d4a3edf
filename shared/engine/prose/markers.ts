import {
  byteSet,
  COLON,
  hasAsciiAt,
  HASH,
  HIGH_BIT,
  HYPHEN,
  isAsciiLetter,
  isAsciiUpper,
  isBlank,
  isDigit,
  SMALL_O,
  SPACE,
} from '../text/bytes';
import type { Charset } from '../text/charset';
import type { Marker, Row } from './row';

/** What can stand second to fifth in a marker, besides digits. Few words have any of them so early. */
const MARKER_SIGNS = byteSet('.):]');
const BULLET_BYTES = byteSet('-*+=#');
const ROMAN_DIGITS = byteSet('ivxIVX');
const LONGEST_SIGN_OFFSET = 5;
const MAX_MARKER_BYTES = 24;

const MARKERS: [Marker['kind'], RegExp][] = [
  ['input', /^\d{1,4}:(?:[ \t]+|(?=[A-Za-z]))/],
  ['bullet', /^(?:[-*+o•·∙°■▪◦►»√–—]|\*\*|--?>|==?>|\[[ xX*]])[ \t]+/],
  [
    'number',
    /^(?:(?:\(\d\d?|\d{1,3})(?:\.?\)|\.)|\[\d{1,3}]|\d{1,3}]|#\d{1,3}[.:)]|\d{1,2}(?:\.\d{1,2})+\.|\d{1,2}(?: -|\/))[ \t]+(?:Q:[ \t]+)?/,
  ],
  ['letter', /^(?:\(?(?:[A-Za-z]|[ivx]{2,4}|[IVX]{2,4})[.)]|\[[A-Za-z]]|[A-Z] -|[QA]:)[ \t]+/],
];

/** The bullet or number at the start of the text, if text follows it. */
export function markerAt(bytes: Uint8Array, start: number, end: number, charset: Charset): Marker | undefined {
  if (!mayBeMarker(bytes, start, end)) return undefined;
  const head = charset.decode(bytes, start, Math.min(end, start + MAX_MARKER_BYTES));
  for (const [kind, pattern] of MARKERS) {
    const length = pattern.exec(head)?.[0].length;
    if (length && length < head.length) return { kind, textStart: charset.offsetAfter(bytes, start, length) };
  }
  return undefined;
}

export const markerOf = (row: Row): Marker | undefined => markerAt(row.bytes, row.start, row.end, row.charset);

function mayBeMarker(bytes: Uint8Array, start: number, end: number): boolean {
  const first = bytes[start]!;
  const second = bytes[start + 1]!;
  if (isAsciiLetter(first)) {
    if (isBlank(second)) return first === SMALL_O || (second === SPACE && bytes[start + 2] === HYPHEN);
    if (MARKER_SIGNS[second]) return true;
    if (!ROMAN_DIGITS[first] || !ROMAN_DIGITS[second]) return false;
  } else if (isDigit(first) || first >= HIGH_BIT || BULLET_BYTES[first]) return true;
  const limit = Math.min(end, start + LONGEST_SIGN_OFFSET + 1);
  for (let at = start + 1; at < limit; at++) if (MARKER_SIGNS[bytes[at]!]) return true;
  return false;
}

const MAX_LABEL_BYTES = 28;
const MAX_LABEL_WORDS = 3;
const LABEL_MARKS = byteSet('-#./_');

/** Where the colon stands in a text such as `Subject: Hello` or `Title   : Hello`; -1 in any other. */
export function labelEnd(bytes: Uint8Array, start: number, end: number): number {
  // Mailers write this one label in small letters.
  if (!isAsciiUpper(bytes[start]!) && bytes[start] !== HASH && !hasAsciiAt(bytes, start, 'cc:')) return -1;
  const limit = Math.min(end, start + MAX_LABEL_BYTES);
  let words = 1;
  for (let at = start + 1; at < limit; at++) {
    const byte = bytes[at]!;
    if (byte === COLON) return at + 1 === end || isBlank(bytes[at + 1]!) ? at : -1;
    if (isBlank(byte)) continue;
    if (!isAsciiLetter(byte) && !isDigit(byte) && !LABEL_MARKS[byte]) break;
    if (isBlank(bytes[at - 1]!) && ++words > MAX_LABEL_WORDS) break;
  }
  return -1;
}
