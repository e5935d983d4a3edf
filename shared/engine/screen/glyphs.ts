// A glyph is the bytes of one character as a string, one unit a byte, so that even a damaged one survives.
import { HIGH_BIT, TAB } from '../text/bytes';
import type { Charset } from '../text/charset';
import { bytesOfLatin1, latin1Of } from '../text/latin1';
import { BOX_DRAWING, WIDTH_MASK } from '../text/unicode';

export const BLANK = ' ';
/** The second column of a wide character. */
export const RIGHT_HALF = '';
/** A tab among the glyphs to be written, which moves the cursor and erases nothing. */
export const TAB_GLYPH = '\t';

/** A glyph for each column of a text that holds no codes. A combining mark joins the one before it. */
export function glyphsOf(bytes: Uint8Array, start: number, end: number, charset: Charset): string[] {
  const glyphs: string[] = [];
  for (let at = start; at < end;) {
    const byte = bytes[at]!;
    if (byte < HIGH_BIT) {
      glyphs.push(byte === TAB ? TAB_GLYPH : String.fromCharCode(byte));
      at++;
      continue;
    }
    const next = Math.min(end, at + charset.lengthAt(bytes, at));
    const width = charset.traitsAt(bytes, at) & WIDTH_MASK;
    const glyph = latin1Of(bytes, at, next);
    const last = glyphs.length - (glyphs.at(-1) === RIGHT_HALF ? 2 : 1);
    if (width === 0 && last >= 0 && glyphs[last] !== TAB_GLYPH) glyphs[last] += glyph;
    else glyphs.push(glyph);
    if (width === 2) glyphs.push(RIGHT_HALF);
    at = next;
  }
  return glyphs;
}

export function textOfGlyphs(glyphs: string, charset: Charset): string {
  return /[\x80-\xff]/.test(glyphs) ? charset.decode(bytesOfLatin1(glyphs), 0, glyphs.length) : glyphs;
}

export const isBoxGlyph = (glyph: string, charset: Charset): boolean =>
  glyph >= '\x80' && (charset.traitsAt(bytesOfLatin1(glyph), 0) & BOX_DRAWING) !== 0;

const DRAWN_BY = '`afgjklmnopqrstuvwxyz{|}~';
const DRAWINGS = '◆▒°±┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';
const IN_ASCII = "*#'#+++++-----++++|<>*!L.";

/** These letters draw nothing, so text that holds one is words: the switch to lines was noise, or its end was lost. */
export const readsAsWords = (glyphs: readonly string[]): boolean => glyphs.some((glyph) => /^[b-ehi]$/.test(glyph));

/** A glyph of the DEC line-drawing set: in ASCII for a text that is, or whose code page lacks it. */
export function lineDrawing(glyph: string, charset: Charset, isAscii: boolean): string {
  const at = glyph.length === 1 ? DRAWN_BY.indexOf(glyph) : -1;
  if (at < 0) return glyph;
  const bytes = isAscii ? undefined : charset.encode(DRAWINGS[at]!);
  return bytes ? latin1Of(bytes) : IN_ASCII[at]!;
}
