/** The part of a stream of bytes that is still needed, by offsets into the whole stream. */
export class Tape {
  bytes = new Uint8Array(0);
  words = new DataView(this.bytes.buffer);
  /** The offset of `bytes[0]`. */
  base = 0;
  end = 0;
  private released = 0;

  append(more: Uint8Array): void {
    if (this.end - this.base + more.length > this.bytes.length) {
      const kept = this.view(this.released, this.end);
      const length = kept.length + more.length;
      if (length > this.bytes.length / 2) this.words = new DataView((this.bytes = new Uint8Array(2 * length)).buffer);
      this.bytes.set(kept);
      this.base = this.released;
    }
    this.bytes.set(more, this.end - this.base);
    this.end += more.length;
  }

  view(start: number, end: number): Uint8Array {
    return this.bytes.subarray(start - this.base, end - this.base);
  }

  /** Overwrites the first `text` from `start` on with blanks, and returns where it ends. Without one, returns the end. */
  blankOut(text: string, start: number): number {
    const { bytes, base } = this;
    for (let at = start - base; at + text.length <= this.end - base; at++) {
      let length = 0;
      while (length < text.length && bytes[at + length] === text.charCodeAt(length)) length++;
      if (length < text.length) continue;
      bytes.fill(BLANK!, at, at + length);
      return base + at + length;
    }
    return this.end;
  }

  /** Gives up the bytes before `end`, and returns those that it had not yet. */
  release(end: number): Uint8Array {
    return this.view(this.released, (this.released = end));
  }
}

/** For how many bytes two tapes agree, up to `limit`. */
export function commonLength(a: Tape, aStart: number, b: Tape, bStart: number, limit: number): number {
  const i = (aStart - a.base) | 0;
  const j = (bStart - b.base) | 0;
  let length = 0;
  while (length + 4 <= limit && a.words.getInt32(i + length, true) === b.words.getInt32(j + length, true)) length += 4;
  while (length < limit && a.bytes[i + length] === b.bytes[j + length]) length++;
  return length;
}

const SEPARATES = Uint8Array.from({ length: 256 }, (_, byte) => Number(' \t\r\n>'.includes(String.fromCharCode(byte))));
const [BLANK, ESCAPE, BRACKET, DIGIT_ZERO, SEMICOLON, SETS_COLOUR] = Array.from(' \x1b[0;m', (sign) =>
  sign.charCodeAt(0),
);

/**
 * The quick proof that nearly every passage passes: the same bytes, but for colour codes, and for blanks, line ends and
 * quote marks that stand between the same two bytes on both sides.
 */
export function hasSameWords(a: Tape, i: number, iEnd: number, b: Tape, j: number, jEnd: number): boolean {
  for (let isInGap = true; ;) {
    const length = commonLength(a, i, b, j, Math.min(iEnd - i, jEnd - j));
    i += length;
    j += length;
    if (length > 0) isInGap = SEPARATES[a.bytes[i - 1 - a.base]!] === 1;
    const afterColour = passColour(a, i, iEnd);
    if (afterColour > i) {
      i = afterColour;
      continue;
    }
    const iNext = passGap(a, i, iEnd);
    const jNext = passGap(b, j, jEnd);
    if (iNext === iEnd && jNext === jEnd) return true;
    if (iNext === i && jNext === j) return false;
    if (!isInGap && (iNext === i || jNext === j) && passGap(b, j, jEnd) < jEnd) return false;
    i = iNext;
    j = jNext;
    isInGap = true;
  }
}

function passGap({ bytes, base }: Tape, at: number, end: number): number {
  while (at < end && SEPARATES[bytes[at - base]!]) at++;
  return at;
}

function passColour({ bytes, base }: Tape, start: number, end: number): number {
  if (bytes[start - base] !== ESCAPE || bytes[start + 1 - base] !== BRACKET) return start;
  let at = start + 2;
  while (at < end && bytes[at - base]! >= DIGIT_ZERO! && bytes[at - base]! <= SEMICOLON!) at++;
  return at < end && bytes[at - base] === SETS_COLOUR ? at + 1 : start;
}
