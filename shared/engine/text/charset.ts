import { ByteBuffer, HIGH_BIT, nextTabStop, TAB } from './bytes';
import { asciiOf, UNITS_PER_CALL } from './latin1';
import {
  highSurrogateOf,
  LAST_SINGLE_UNIT,
  lowSurrogateOf,
  isContinuationByte,
  pushUtf8,
  traitsOf,
  utf8CodePoint,
  utf8Length,
  WIDTH_MASK,
} from './unicode';

/**
 * What the bytes of a line mean. The engine never turns the text into strings and back: it moves bytes, in UTF-8 or in
 * a single-byte code page, and asks here what they stand for. So every byte value survives, line noise included.
 */
export class Charset {
  /** @param upperHalf the characters of bytes 0x80 to 0xFF; without it the text is UTF-8. */
  constructor(private upperHalf?: string) {}

  /** Text that has been plain ASCII so far may turn out to use a code page. */
  adopt(upperHalf: string | undefined): void {
    this.upperHalf = upperHalf;
  }

  get isUtf8(): boolean {
    return this.upperHalf === undefined;
  }

  lengthAt(bytes: Uint8Array, at: number): number {
    return this.upperHalf === undefined ? utf8Length(bytes, at) : 1;
  }

  codePointAt(bytes: Uint8Array, at: number): number {
    const byte = bytes[at]!;
    if (byte < HIGH_BIT) return byte;
    if (this.upperHalf !== undefined) return this.upperHalf.charCodeAt(byte - HIGH_BIT);
    return utf8CodePoint(bytes, at, utf8Length(bytes, at));
  }

  traitsAt(bytes: Uint8Array, at: number): number {
    return traitsOf(this.codePointAt(bytes, at));
  }

  /** Where the character that ends at `end` starts. */
  startBefore(bytes: Uint8Array, end: number): number {
    if (this.upperHalf !== undefined) return end - 1;
    let start = end - 1;
    while (start > end - 4 && start > 0 && isContinuationByte(bytes[start])) start--;
    return utf8Length(bytes, start) === end - start ? start : end - 1;
  }

  /** The column reached by showing `start` to `end` from `column`. */
  columnAfter(bytes: Uint8Array, start: number, end: number, column = 0): number {
    for (let at = start; at < end;) {
      const byte = bytes[at]!;
      if (byte < HIGH_BIT) {
        column = byte === TAB ? nextTabStop(column) : column + 1;
        at++;
      } else {
        column += this.traitsAt(bytes, at) & WIDTH_MASK;
        at += this.lengthAt(bytes, at);
      }
    }
    return column;
  }

  decode(bytes: Uint8Array, start: number, end: number): string {
    return asciiOf(bytes, start, end) ?? this.decodeBeyondAscii(bytes, start, end);
  }

  private decodeBeyondAscii(bytes: Uint8Array, start: number, end: number): string {
    let text = '';
    for (let at = start; at < end;) {
      const units: number[] = [];
      while (at < end && units.length < UNITS_PER_CALL) {
        const codePoint = this.codePointAt(bytes, at);
        if (codePoint > LAST_SINGLE_UNIT) units.push(highSurrogateOf(codePoint), lowSurrogateOf(codePoint));
        else units.push(codePoint);
        at += codePoint < HIGH_BIT ? 1 : this.lengthAt(bytes, at);
      }
      text += String.fromCharCode.apply(null, units);
    }
    return text;
  }

  /** The byte offset that lies `units` string positions after `start`. */
  offsetAfter(bytes: Uint8Array, start: number, units: number): number {
    let at = start;
    for (let passed = 0; passed < units;) {
      const length = this.lengthAt(bytes, at);
      passed += length === 4 ? 2 : 1;
      at += length;
    }
    return at;
  }

  /** Undefined if the code page lacks one of the characters. */
  encode(text: string): Uint8Array | undefined {
    const out = new ByteBuffer(text.length + 4);
    for (const character of text) {
      const codePoint = character.codePointAt(0)!;
      if (codePoint < HIGH_BIT || this.upperHalf === undefined) pushUtf8(out, codePoint);
      else if (this.upperHalf.includes(character)) out.push(HIGH_BIT + this.upperHalf.indexOf(character));
      else return undefined;
    }
    return out.view();
  }
}
