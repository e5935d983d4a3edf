// Bytes as a string of one unit each, for regular expressions that must not depend on the encoding.

/** `String.fromCharCode` takes its input as arguments, which must fit the stack. */
const UNITS_PER_CALL = 8192;

export function latin1Of(bytes: Uint8Array, start = 0, end = bytes.length): string {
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
