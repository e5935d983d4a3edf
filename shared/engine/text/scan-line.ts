import {
  byteSet,
  COLON,
  CR,
  DEL,
  ESC,
  GREATER_THAN,
  HIGH_BIT,
  isAsciiLetter,
  isAsciiLower,
  isBlank,
  LF,
  nextTabStop,
  PERIOD,
  SPACE,
  TAB,
  UNDERSCORE,
} from './bytes';
import type { Charset } from './charset';
import {
  HAS_ANGLE,
  HAS_BOX_ART,
  HAS_CODES,
  HAS_COLON,
  HAS_DOTS,
  HAS_GAP,
  HAS_MARKS,
  HAS_ODD_CODES,
  Line,
  UNEVEN,
} from './line';
import { BOX_DRAWING, CASELESS, LOWER, UPPER, WIDTH_MASK } from './unicode';

// The hot loop adds up one weight a byte. Each of three counts has ten bits of the sum.
const COUNT_BITS = 10;
const MAX_COUNT = (1 << COUNT_BITS) - 1;
/** These bytes leave the hot loop. In prose there are only one or two to a line. */
const RARE = -1;

/** No more closing quotes and brackets than this stand between a sentence's stop and its gap. */
const MAX_CLOSER_BYTES = 16;

const STOPS = byteSet('.!?');
const CLOSERS = byteSet(')"\']*');
const SIGN_FLAGS = Uint16Array.from(byteSet('|={}\\_#$%@'), (isMark) => isMark * HAS_MARKS);
SIGN_FLAGS[COLON] = HAS_COLON;
SIGN_FLAGS[GREATER_THAN] = HAS_ANGLE;

const WEIGHTS = new Int32Array(256).fill(RARE);
for (let byte = SPACE; byte < DEL; byte++) {
  if (isAsciiLetter(byte)) WEIGHTS[byte] = isAsciiLower(byte) ? 1 : 1 << COUNT_BITS;
  else if (byte === SPACE) WEIGHTS[byte] = 1 << (2 * COUNT_BITS);
  else if (!STOPS[byte] && !SIGN_FLAGS[byte]) WEIGHTS[byte] = 0;
}
const SPACE_WEIGHT = WEIGHTS[SPACE]!;

/**
 * Reads and measures the line that starts at `start`, in one pass. It ends before LF, before CR LF, before a lone CR
 * if `crEndsLine`, or at `limit`. The caller sets `next` and `lineEnd`.
 */
export function scanLine(
  bytes: Uint8Array,
  start: number,
  limit: number,
  source: number,
  charset: Charset,
  crEndsLine = false,
): Line {
  const line = new Line(bytes, start, source);
  let at = start;
  let column = 0;
  for (; at < limit && isBlank(bytes[at]!); at++) column = bytes[at] === TAB ? nextTabStop(column) : column + 1;
  line.textStart = at;
  line.indent = column;

  while (at < limit) {
    const runLimit = limit - at > MAX_COUNT ? at + MAX_COUNT : limit;
    const runEnd = passPlainRun(line, at, runLimit);
    column += runEnd - at;
    at = runEnd;
    if (at === runLimit) {
      if (at < limit) line.noteSpacing(at, at + 1);
      continue;
    }

    const byte = bytes[at]!;
    if (byte === LF || (byte === CR && (crEndsLine || bytes[at + 1] === LF))) break;
    if (STOPS[byte]) {
      const next = passSentenceEnd(line, at + 1, limit);
      column += next - at;
      at = next;
    } else {
      column = passRareCharacter(line, at, column, charset);
      at += byte < HIGH_BIT ? 1 : charset.lengthAt(bytes, at);
    }
  }

  line.end = at;
  while (at > line.textStart && isBlank(bytes[at - 1]!)) at--;
  line.textEnd = at;
  line.width = at === line.end ? column : charset.columnAfter(bytes, line.textStart, at, line.indent);
  line.spaces -= column - line.width;
  return line;
}

/** The hot loop. It is a function of its own because V8 optimises a small one within the first few pages of text. */
function passPlainRun(line: Line, start: number, limit: number): number {
  const { bytes } = line;
  const weights = WEIGHTS;
  let at = start;
  let sum = 0;
  let repeated = 0;
  for (let previous = 0; at < limit; at++) {
    const weight = weights[bytes[at]!]!;
    if (weight === RARE) break;
    sum = (sum + weight) | 0;
    repeated |= weight & previous;
    previous = weight;
  }
  line.lower += sum & MAX_COUNT;
  line.upper += (sum >> COUNT_BITS) & MAX_COUNT;
  line.spaces += sum >> (2 * COUNT_BITS);
  if (repeated & SPACE_WEIGHT) {
    line.flags |= HAS_GAP;
    line.noteSpacing(start, at);
  }
  return at;
}

/** Passes the closing quotes and the first space after a stop, so that a second space does not count as a gap. */
function passSentenceEnd(line: Line, from: number, limit: number): number {
  const { bytes } = line;
  if (bytes[from - 2] === PERIOD || bytes[from - 3] === PERIOD) line.flags |= HAS_DOTS;
  let at = from;
  while (at < limit && CLOSERS[bytes[at]!]) at++;
  if (at === limit || bytes[at] !== SPACE) return at;
  line.noteSpacing(at, at + 2);
  line.spaces++;
  return at + 1;
}

/** Notes the character at `at` and returns the column after it. */
function passRareCharacter(line: Line, at: number, column: number, charset: Charset): number {
  const byte = line.bytes[at]!;
  if (byte === TAB) {
    line.flags |= HAS_GAP | UNEVEN;
    line.noteSpacing(at, at + 1);
    line.spaces += nextTabStop(column) - column;
    return nextTabStop(column);
  }
  if (byte < SPACE || byte === DEL) {
    line.flags |= byte === ESC ? HAS_CODES : HAS_CODES | HAS_ODD_CODES;
    return column;
  }
  if (byte < HIGH_BIT) {
    line.flags |= SIGN_FLAGS[byte]!;
    if (byte === UNDERSCORE) line.noteSpacing(at, at + MAX_CLOSER_BYTES);
    return column + 1;
  }
  const traits = charset.traitsAt(line.bytes, at);
  const width = traits & WIDTH_MASK;
  if (traits & (LOWER | CASELESS)) line.lower += width;
  else if (traits & UPPER) line.upper += width;
  else if (traits & BOX_DRAWING) line.flags |= HAS_BOX_ART;
  else line.noteSpacing(at, at + MAX_CLOSER_BYTES);
  line.flags |= UNEVEN;
  return column + width;
}
