export const NUL = 0x00;
export const BEL = 0x07;
export const BACKSPACE = 0x08;
export const TAB = 0x09;
export const LF = 0x0a;
export const FORM_FEED = 0x0c;
export const CR = 0x0d;
export const CTRL_Z = 0x1a;
export const ESC = 0x1b;
export const SPACE = 0x20;
export const EXCLAMATION_MARK = 0x21;
export const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
export const OPENING_PARENTHESIS = 0x28;
export const CLOSING_PARENTHESIS = 0x29;
export const COMMA = 0x2c;
export const HYPHEN = 0x2d;
export const PERIOD = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const GREATER_THAN = 0x3e;
export const CAPITAL_A = 0x41;
const CAPITAL_Z = 0x5a;
export const BRACKET = 0x5b;
export const CLOSING_BRACKET = 0x5d;
export const UNDERSCORE = 0x5f;
const SMALL_A = 0x61;
export const SMALL_O = 0x6f;
const SMALL_Z = 0x7a;
export const BAR = 0x7c;
export const DEL = 0x7f;
/** Set in each byte beyond ASCII, and so also the first of them. */
export const HIGH_BIT = 0x80;
/** All that sets a small ASCII letter apart from its capital. */
export const LOWER_CASE_BIT = 0x20;

export const NO_BYTES: Uint8Array = new Uint8Array(0);

export const isBlank = (byte: number): boolean => byte === SPACE || byte === TAB;
export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;
export const isAsciiLower = (byte: number): boolean => byte >= SMALL_A && byte <= SMALL_Z;
export const isAsciiUpper = (byte: number): boolean => byte >= CAPITAL_A && byte <= CAPITAL_Z;
export const isAsciiLetter = (byte: number): boolean => isAsciiLower(byte | LOWER_CASE_BIT);
export const nextTabStop = (column: number): number => column + 8 - (column % 8);

/** A lookup table that holds 1 for each ASCII character of `characters`. */
export function byteSet(characters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (let i = 0; i < characters.length; i++)
    if (characters.charCodeAt(i) < HIGH_BIT) set[characters.charCodeAt(i)] = 1;
  return set;
}

export function hasAsciiAt(bytes: Uint8Array, at: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[at + i] !== text.charCodeAt(i)) return false;
  return true;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Up to these lengths, copying by bytes and then by words is faster than making a subarray. */
const MAX_BYTE_COPY = 12;
const MAX_WORD_COPY = 256;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The whole words of four bytes. Before V8 has optimised a loop, it reads these twice as fast as a DataView. */
export function wordsOf(bytes: Uint8Array): Int32Array {
  const { buffer, byteOffset } = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  return new Int32Array(buffer, byteOffset, bytes.length >> 2);
}

/** A growing byte array. Growth leaves the old array intact, so ranges handed out earlier stay valid. */
export class ByteBuffer {
  bytes: Uint8Array;
  length = 0;
  private words: DataView;
  /** Lines come from one array for long stretches, so its view is kept. */
  private lastSource: Uint8Array;
  private lastSourceWords: DataView;

  constructor(capacity = 4096) {
    this.lastSource = this.bytes = new Uint8Array(capacity);
    this.lastSourceWords = this.words = viewOf(this.bytes);
  }

  /** Makes room for `extra` more bytes, and returns the array to write them to. */
  reserve(extra: number): Uint8Array {
    if (this.length + extra > this.bytes.length) this.grow(this.length + extra);
    return this.bytes;
  }

  push(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  pushSpaces(count: number): void {
    const bytes = this.reserve(count);
    for (let i = 0; i < count; i++) bytes[this.length++] = SPACE;
  }

  append(source: Uint8Array, start = 0, end = source.length): void {
    const bytes = this.reserve(end - start);
    let from = start;
    let to = this.length;
    this.length += end - start;
    if (end - start > MAX_BYTE_COPY) {
      if (end - start > MAX_WORD_COPY) return bytes.set(source.subarray(start, end), to);
      if (source !== this.lastSource) this.lastSourceWords = viewOf((this.lastSource = source));
      const { words, lastSourceWords } = this;
      for (; from + 4 <= end; from += 4, to += 4) words.setInt32(to, lastSourceWords.getInt32(from, true), true);
    }
    while (from < end) bytes[to++] = source[from++]!;
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  private grow(capacity: number): void {
    const grown = new Uint8Array(Math.max(capacity, this.bytes.length * 2));
    grown.set(this.view());
    this.bytes = grown;
    this.words = viewOf(grown);
  }
}
