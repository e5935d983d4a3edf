import { HIGH_BIT, SPACE } from '../text/bytes';
import { HIGH_CR, HIGH_LF } from '../text/controls';
import { utf8Length } from '../text/unicode';
import { ASCII, type Encoding, WORDSTAR } from './encodings';

/** A guess is `likely` if nothing speaks against it, and `foreign` if the text does. */
export type Guess = 'sure' | 'likely' | 'foreign';

/** The bytes that CP437's boxes and shadings are mostly drawn with. */
const USUAL_ART =
  '\xb0\xb1\xb2\xb3\xb4\xb6\xb9\xba\xbb\xbc\xbf\xc0\xc2\xc3\xc4\xc7\xc8\xc9\xcc\xcd\xd9\xda\xdb\xdc\xdd\xde\xdf\xf9\xfa\xfe';
const IS_ART = Uint8Array.from({ length: 256 }, (_, byte) => Number(USUAL_ART.includes(String.fromCharCode(byte))));
const SAMPLE_BYTES = 32 * 1024;
const FOREIGN_STRETCH = 8;
/** So many box characters in a row make sense in no other code page. */
const SURE_ART_RUN = 8;

/** How far a detected encoding can be trusted. */
export function guessOf(encoding: Encoding, sample: Uint8Array): Guess {
  if (encoding === ASCII || encoding === WORDSTAR) return 'sure';
  if (encoding.form !== 'single-byte' && encoding.form !== 'utf-8') return 'sure';
  if (holdsForeignWords(sample)) return 'foreign';
  return encoding.form === 'utf-8' || !needsCodePage(sample, encoding) ? 'sure' : 'likely';
}

function needsCodePage(bytes: Uint8Array, { name }: Encoding): boolean {
  let holdsLetters = false;
  for (let at = 0, run = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    run = IS_ART[byte] ? run + 1 : 0;
    if (run === SURE_ART_RUN && name === 'cp437') return false;
    holdsLetters ||=
      byte >= HIGH_BIT && !((byte === HIGH_LF || byte === HIGH_CR) && Math.min(bytes[at - 1]!, bytes[at + 1]!) < SPACE);
  }
  return holdsLetters;
}

/** Words full of different bytes beyond ASCII, which neither UTF-8 nor a western code page explains: Cyrillic, say, or Japanese. */
function holdsForeignWords(bytes: Uint8Array): boolean {
  const isUnusual = (byte: number): boolean => byte >= HIGH_BIT && !IS_ART[byte];
  for (let at = 0; at < Math.min(bytes.length, SAMPLE_BYTES); at++) {
    if (bytes[at]! < HIGH_BIT) continue;
    const length = utf8Length(bytes, at);
    at += length - 1;
    if (length > 1 || !isUnusual(bytes[at]!)) continue;
    const different = [...new Set(bytes.subarray(at, at + FOREIGN_STRETCH))].filter((byte) => byte >= HIGH_BIT);
    if (different.length >= 6 && different.filter(isUnusual).length >= 4) return true;
  }
  return false;
}
