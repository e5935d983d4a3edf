import { ByteBuffer, concatBytes, ESC, HIGH_BIT, LF, NO_BYTES, SPACE } from '../text/bytes';
import { latin1Of } from '../text/latin1';
import { ATARI_LINE_END } from './old-formats';
import type { Charset } from '../text/charset';
import { platformDecoder } from '../text/platform';
import {
  codePointOfPair,
  highSurrogateOf,
  isHighSurrogate,
  isLowSurrogate,
  LAST_SINGLE_UNIT,
  lowSurrogateOf,
  pushUtf8,
  REPLACEMENT_CHARACTER,
  utf8CodePoint,
  utf8Length,
} from '../text/unicode';
import type { Encoding } from './encodings';

/** Carries an encoding that the engine cannot work in to UTF-8 and back, without loss. */
export interface Transcoder {
  toUtf8(chunk: Uint8Array, isLast: boolean): Uint8Array;
  /** `bytes` must hold whole characters. */
  fromUtf8(bytes: Uint8Array): Uint8Array;
  /** Whether it has a spelling for a character that the input may not have held. Left out if it has one for all. */
  canWrite?(character: string): boolean;
}

/** A byte that forms no character travels as two bytes that UTF-8 never uses together. */
const STRAY_LEAD = 0xf8;
const LOW_SIX_BITS = 0x3f;
/** Where the characters of two bytes lie, in Shift_JIS and its kin. */
const FIRST_BYTE_PAIR = 0x8140;
const LAST_BYTE_PAIR = 0xfefe;

function pushStray(out: ByteBuffer, byte: number): void {
  out.push(STRAY_LEAD | (byte >> 6));
  out.push(HIGH_BIT | (byte & LOW_SIX_BITS));
}

function convertUtf8(
  bytes: Uint8Array,
  pushCharacter: (out: ByteBuffer, codePoint: number) => void,
  pushStrayByte: (out: ByteBuffer, byte: number) => void = (out, byte) => out.push(byte),
): Uint8Array {
  const out = new ByteBuffer(bytes.length * 2);
  for (let at = 0; at < bytes.length;) {
    const isStray = bytes[at]! >= STRAY_LEAD;
    const length = isStray ? 2 : utf8Length(bytes, at);
    if (isStray) pushStrayByte(out, ((bytes[at]! & 3) << 6) | (bytes[at + 1]! & LOW_SIX_BITS));
    else pushCharacter(out, utf8CodePoint(bytes, at, length));
    at += length;
  }
  return out.view();
}

/** Makes a transcoder's reading side from a function that reads one character and returns its length. */
function characterReader(read: (bytes: Uint8Array, at: number, out: ByteBuffer) => number): Transcoder['toUtf8'] {
  const longestCharacter = 4;
  let unread = NO_BYTES;
  return (chunk, isLast) => {
    const bytes = concatBytes([unread, chunk]);
    const out = new ByteBuffer(bytes.length + 8);
    const end = isLast ? bytes.length : bytes.length - longestCharacter;
    let at = 0;
    while (at < end) at += read(bytes, at, out);
    unread = bytes.subarray(at);
    return out.view();
  };
}

function utf16(bigEndian: boolean): Transcoder {
  const high = bigEndian ? 0 : 1;
  const unitAt = (bytes: Uint8Array, at: number): number => (bytes[at + high]! << 8) | bytes[at + 1 - high]!;
  const pushUnit = (out: ByteBuffer, unit: number): void => {
    out.push(bigEndian ? unit >> 8 : unit & 0xff);
    out.push(bigEndian ? unit & 0xff : unit >> 8);
  };
  return {
    toUtf8: characterReader((bytes, at, out) => {
      if (at + 1 === bytes.length) {
        pushStray(out, bytes[at]!);
        return 1;
      }
      const unit = unitAt(bytes, at);
      const isPair = isHighSurrogate(unit) && at + 4 <= bytes.length && isLowSurrogate(unitAt(bytes, at + 2));
      pushUtf8(out, isPair ? codePointOfPair(unit, unitAt(bytes, at + 2)) : unit);
      return isPair ? 4 : 2;
    }),
    fromUtf8: (bytes) =>
      convertUtf8(bytes, (out, codePoint) => {
        if (codePoint > LAST_SINGLE_UNIT) pushUnit(out, highSurrogateOf(codePoint));
        pushUnit(out, codePoint > LAST_SINGLE_UNIT ? lowSurrogateOf(codePoint) : codePoint);
      }),
  };
}

/**
 * Shift_JIS and its kin. The output holds only characters of the input, so the way back is the record of what was
 * read. That also keeps a character with two spellings as it was: the second one travels as stray bytes.
 */
function multiByte(name: string): Transcoder {
  const decoder = platformDecoder(name);
  const codePoints = new Map<number, number | undefined>();
  const spellings = new Map<number, Uint8Array>();

  const learn = (spelling: Uint8Array): number | undefined => {
    const [character, ...others] = decoder.decode(spelling);
    const codePoint = character?.codePointAt(0) ?? REPLACEMENT_CHARACTER;
    if (others.length > 0 || codePoint === REPLACEMENT_CHARACTER || codePoint < HIGH_BIT) return undefined;
    if (spellings.has(codePoint)) return undefined;
    spellings.set(codePoint, spelling.slice());
    return codePoint;
  };

  return {
    toUtf8: characterReader((bytes, at, out) => {
      let key = bytes[at]!;
      if (key < HIGH_BIT) {
        out.push(key);
        return 1;
      }
      for (let length = 1; length <= 4 && at + length <= bytes.length; key = key * 256 + bytes[at + length++]!) {
        if (!codePoints.has(key)) codePoints.set(key, learn(bytes.subarray(at, at + length)));
        const codePoint = codePoints.get(key);
        if (codePoint === undefined) continue;
        pushUtf8(out, codePoint);
        return length;
      }
      pushStray(out, bytes[at]!);
      return 1;
    }),
    fromUtf8: (bytes) =>
      convertUtf8(bytes, (out, codePoint) =>
        codePoint < HIGH_BIT ? out.push(codePoint) : out.append(spellings.get(codePoint)!),
      ),
    canWrite(character) {
      const codePoint = character.codePointAt(0)!;
      for (
        let key = FIRST_BYTE_PAIR;
        key <= LAST_BYTE_PAIR && codePoint >= HIGH_BIT && !spellings.has(codePoint);
        key++
      ) {
        const spelling = Uint8Array.of(key >> 8, key & 0xff);
        if (decoder.decode(spelling) === character) codePoints.set(key, learn(spelling));
      }
      return codePoint < HIGH_BIT || spellings.has(codePoint);
    },
  };
}

/** ISO-2022-JP is EUC-JP without the high bits, between shift codes. It is only ever read. */
function shifted(): Transcoder {
  const decoder = platformDecoder('euc-jp');
  let isShifted = false;
  return {
    toUtf8: characterReader((bytes, at, out) => {
      const code = bytes[at] === ESC ? latin1Of(bytes, at + 1, Math.min(bytes.length, at + 3)) : '';
      if (['$B', '$@', '(B', '(J'].includes(code)) {
        isShifted = code.startsWith('$');
        return 3;
      }
      isShifted &&= bytes[at]! > SPACE && bytes[at + 1]! > SPACE;
      if (!isShifted) pushUtf8(out, bytes[at]!);
      else
        pushUtf8(out, decoder.decode(Uint8Array.of(bytes[at]! | HIGH_BIT, bytes[at + 1]! | HIGH_BIT)).codePointAt(0)!);
      return isShifted ? 2 : 1;
    }),
    fromUtf8: (bytes) => bytes,
  };
}

/** Atari's line end and LF change places, which is its own reverse. */
const swapLineEnds = (bytes: Uint8Array): Uint8Array =>
  bytes.map((byte) => (byte === ATARI_LINE_END ? LF : byte === LF ? ATARI_LINE_END : byte));

export function transcoderFor(encoding: Encoding): Transcoder | undefined {
  if (encoding.form === 'atari') return { toUtf8: swapLineEnds, fromUtf8: swapLineEnds };
  if (encoding.form === 'shifted') return shifted();
  if (encoding.form === 'multi-byte') return multiByte(encoding.name);
  if (encoding.form === 'utf-16le' || encoding.form === 'utf-16be') return utf16(encoding.form === 'utf-16be');
  return undefined;
}

/** Turns a transcoder's UTF-8 into the real thing, in which a stray byte has no spelling. */
export function withoutStrays(bytes: Uint8Array): Uint8Array {
  return convertUtf8(
    bytes,
    (out, codePoint) =>
      pushUtf8(out, isHighSurrogate(codePoint) || isLowSurrogate(codePoint) ? REPLACEMENT_CHARACTER : codePoint),
    (out) => pushUtf8(out, REPLACEMENT_CHARACTER),
  );
}

export function codePageToUtf8(bytes: Uint8Array, charset: Charset): Uint8Array {
  const out = new ByteBuffer(bytes.length + 1024);
  for (let at = 0; at < bytes.length; at++) pushUtf8(out, charset.codePointAt(bytes, at));
  return out.view();
}
