// Bytes as a string of one unit each, for regular expressions that must not depend on the encoding.
import { HIGH_BIT } from './bytes';
import { platformDecoder } from './platform';

/** `String.fromCharCode` takes its input as arguments, which must fit the stack. */
export const UNITS_PER_CALL = 8192;
/** Up to this length, a call of the decoder costs more than the bytes do. */
const MAX_SHORT_TEXT = 40;
/** An array for each such length, since arguments are taken from one several times faster than from bytes. */
const UNITS = Array.from({ length: MAX_SHORT_TEXT + 1 }, (_, length) => Array.from({ length }, () => 0));
const ASCII_DECODER = platformDecoder('utf-8');

/** The text, unless it holds a byte beyond ASCII. */
export function asciiOf(bytes: Uint8Array, start: number, limit: number): string | undefined {
  const end = Math.min(limit, bytes.length);
  if (end <= start) return '';
  let seen = 0;
  if (end - start > MAX_SHORT_TEXT) {
    for (let at = start; at < end; at++) seen |= bytes[at]!;
    return seen < HIGH_BIT ? ASCII_DECODER.decode(bytes.subarray(start, end)) : undefined;
  }
  const units = UNITS[end - start]!;
  for (let at = start; at < end; at++) seen |= units[at - start] = bytes[at]!;
  return seen < HIGH_BIT ? String.fromCharCode.apply(null, units) : undefined;
}

export function latin1Of(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const ascii = asciiOf(bytes, start, end);
  if (ascii !== undefined) return ascii;
  let text = '';
  for (let at = start; at < end; at += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, Math.min(end, at + UNITS_PER_CALL)));
  }
  return text;
}

export function bytesOfLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
