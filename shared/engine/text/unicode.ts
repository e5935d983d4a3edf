import { eastAsianWidth } from 'get-east-asian-width';
import { type ByteBuffer, HIGH_BIT } from './bytes';

export const REPLACEMENT_CHARACTER = 0xfffd;
/** Beyond this, a character takes a pair of surrogates in UTF-16. */
export const LAST_SINGLE_UNIT = 0xffff;
const FIRST_LETTER_BEYOND_ASCII = 0xaa;
export const SOFT_HYPHEN = 0xad;

/** The low two bits of a character's traits hold its width in columns. */
export const WIDTH_MASK = 3;
export const LOWER = 4;
export const UPPER = 8;
/** A letter of a script without case, or a combining mark. */
export const CASELESS = 16;
export const LETTER = LOWER | UPPER | CASELESS;
/** Chinese or Japanese: written without spaces between words. */
export const UNSPACED = 32;
export const BOX_DRAWING = 64;
const KNOWN = 128;

const cachedTraits = new Uint8Array(LAST_SINGLE_UNIT + 1);

/** Width and kind of a character, as the flags above. */
export function traitsOf(codePoint: number): number {
  if (codePoint > LAST_SINGLE_UNIT) return findTraits(codePoint);
  return (cachedTraits[codePoint] ||= findTraits(codePoint));
}

function findTraits(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  const hasCase = character.toUpperCase() !== character.toLowerCase();
  if (hasCase) return KNOWN | eastAsianWidth(codePoint) | (character === character.toLowerCase() ? LOWER : UPPER);
  if (codePoint < FIRST_LETTER_BEYOND_ASCII) return KNOWN | 1;
  if (codePoint >= 0x2500 && codePoint <= 0x259f) return KNOWN | 1 | BOX_DRAWING;
  if (codePoint !== SOFT_HYPHEN && /[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) return KNOWN | CASELESS;
  const letter = /[\p{L}\p{Mc}]/u.test(character) ? CASELESS : 0;
  return KNOWN | eastAsianWidth(codePoint) | letter | (isUnspaced(codePoint) ? UNSPACED : 0);
}

function isUnspaced(codePoint: number): boolean {
  return (
    (codePoint >= 0x3001 && codePoint <= 0x30ff) ||
    (codePoint >= 0x3400 && codePoint <= 0x9fff) ||
    (codePoint >= 0xf900 && codePoint <= 0xfaff) ||
    (codePoint >= 0xff01 && codePoint <= 0xff9f) ||
    (codePoint >= 0x20000 && codePoint <= 0x3ffff)
  );
}

export const isContinuationByte = (byte: number | undefined): boolean => (byte! & 0xc0) === 0x80;

/** The length of the UTF-8 sequence at `at`; 1 for ASCII and for a byte that starts none. */
export function utf8Length(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0xc2 || lead > 0xf4 || !isContinuationByte(bytes[at + 1])) return 1;
  if (lead < 0xe0) return 2;
  const second = bytes[at + 1]!;
  if (!isContinuationByte(bytes[at + 2])) return 1;
  if (lead < 0xf0) return lead === 0xe0 && second < 0xa0 ? 1 : 3;
  const inRange = lead === 0xf0 ? second >= 0x90 : lead < 0xf4 || second < 0x90;
  return inRange && isContinuationByte(bytes[at + 3]) ? 4 : 1;
}

export function utf8CodePoint(bytes: Uint8Array, at: number, length: number): number {
  const lead = bytes[at]!;
  if (length === 1) return lead < HIGH_BIT ? lead : REPLACEMENT_CHARACTER;
  let codePoint = lead & (0xff >> (length + 1));
  for (let i = 1; i < length; i++) codePoint = (codePoint << 6) | (bytes[at + i]! & 0x3f);
  return codePoint;
}

/** Also writes a lone surrogate, so that damaged UTF-16 survives the trip. */
export function pushUtf8(out: ByteBuffer, codePoint: number): void {
  if (codePoint < HIGH_BIT) return out.push(codePoint);
  const length = codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  out.push(((0xf00 >> length) & 0xff) | (codePoint >> (6 * (length - 1))));
  for (let shift = 6 * (length - 2); shift >= 0; shift -= 6) out.push(0x80 | ((codePoint >> shift) & 0x3f));
}

export const highSurrogateOf = (codePoint: number): number => 0xd7c0 + (codePoint >> 10);
export const lowSurrogateOf = (codePoint: number): number => 0xdc00 + (codePoint & 0x3ff);
export const codePointOfPair = (high: number, low: number): number => ((high - 0xd7c0) << 10) | (low & 0x3ff);
export const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit < 0xdc00;
export const isLowSurrogate = (unit: number): boolean => unit >= 0xdc00 && unit < 0xe000;
