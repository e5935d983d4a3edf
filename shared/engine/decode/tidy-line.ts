// What belongs to the way a line was stored, and not to its text: padding, odd line ends, and WordStar's high bits.
import { CR, CTRL_Z, HIGH_BIT, HYPHEN, NUL, SPACE } from '../text/bytes';
import type { Charset } from '../text/charset';
import { HIGH_CR, HIGH_LF } from '../text/controls';
import { CR_END, CRLF_END, type Edit, HAS_CODES, LF_END, type Line, NO_END, UNEVEN } from '../text/line';
import { scanLine } from '../text/scan-line';
import type { LineEndStyle } from './line-ends';

const tidied = (rule: string): Edit => ({ kind: 'codes', rule, removed: [] });
const LINE_END = tidied('Line end');
const PADDING = tidied('Padding at the end');
const HIGH_BITS = tidied("WordStar's high bits");
/** WordStar's mark for a hyphen that it put at a line end itself. */
const SOFT_HYPHEN = 0x1f;

/** The line, or a tidied one in its place. */
export function tidyLine(read: Line, style: LineEndStyle, charset: Charset, isWordStar: boolean): Line {
  let line = read;
  const isPadded = line.next - line.end > (line.lineEnd === CRLF_END ? 2 : 1);
  if (isWordStar && line.flags & UNEVEN) line = withoutHighBits(line, charset);
  if (line.flags & HAS_CODES || line.bytes[line.end - 1] === HIGH_CR) line = withoutPadding(line, style, charset);
  const lineEnd = style === 'cr' && line.lineEnd ? CR_END : style === 'lfcr' && isPadded ? CRLF_END : line.lineEnd;
  if (!isPadded && lineEnd === line.lineEnd) return line;
  line.edit ??= LINE_END;
  line.lineEnd = lineEnd;
  return line;
}

/** Takes spare CRs and NULs off the end of a line, and Ctrl-Zs off the end of the last one. */
function withoutPadding(line: Line, style: LineEndStyle, charset: Charset): Line {
  const { bytes, start } = line;
  const isLast = line.lineEnd === NO_END;
  const isSoftReturn = endsInSoftReturn(line, style, charset);
  let end = line.end - Number(isSoftReturn);
  while (end > start && (bytes[end - 1] === NUL || bytes[end - 1] === (isLast ? CTRL_Z : CR))) end--;
  if (end === line.end) return line;
  const edit = isLast ? PADDING : (line.edit ?? LINE_END);
  const tidy = scanLine(bytes, start, end, line.source, charset).replace(line, edit);
  if (tidy.lineEnd === LF_END && (isSoftReturn || bytes.subarray(end, line.end).includes(CR))) tidy.lineEnd = CRLF_END;
  if (isLast && end === start) tidy.remove(edit);
  return tidy;
}

/** In CP437 the same byte is a letter, but not before a bare LF in a file of CR LFs. */
function endsInSoftReturn({ bytes, start, end, lineEnd }: Line, style: LineEndStyle, charset: Charset): boolean {
  if (lineEnd !== LF_END || end === start || bytes[end - 1] !== HIGH_CR) return false;
  if (charset.startBefore(bytes, end) < end - 1) return false;
  return style === 'crlf';
}

function withoutHighBits(line: Line, charset: Charset): Line {
  const text = line.bytes.subarray(line.start, line.end);
  if (!text.some((byte) => byte >= HIGH_BIT)) return line;
  const plain = text.map((byte, at) => {
    if (byte === HIGH_LF) return (text[at - 1]! & ~HIGH_BIT) === CR ? byte : SPACE;
    return (byte & ~HIGH_BIT) === SOFT_HYPHEN && text[at + 1] === HIGH_CR ? HYPHEN : byte & ~HIGH_BIT;
  });
  return scanLine(plain, 0, plain.length, line.source, charset).replace(line, HIGH_BITS);
}
