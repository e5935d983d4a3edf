import { concatBytes, NO_BYTES } from '../text/bytes';
import { Charset } from '../text/charset';
import { byteOrderMark, detectEncoding } from './detect-encoding';
import { encodingNamed } from './encodings';
import { transcoderFor } from './transcoders';

/** Reads a small text, such as an INI file, in the encoding that it is found or said to have. */
export function decodeText(bytes: Uint8Array, named?: string): { text: string; encoding: string; bom: boolean } {
  const { encoding, bom } = detectEncoding(bytes, named);
  const body = bytes.subarray(bom ? byteOrderMark(encoding).length : 0);
  const plain = transcoderFor(encoding)?.toUtf8(body, true) ?? body;
  return { text: new Charset(encoding.upperHalf).decode(plain, 0, plain.length), encoding: encoding.name, bom };
}

/** The reverse of `decodeText` for the encodings that it detects. Undefined if a character does not fit. */
export function encodeText(text: string, format: { encoding: string; bom: boolean }): Uint8Array | undefined {
  const encoding = encodingNamed(format.encoding);
  const plain =
    encoding.form === 'multi-byte' || encoding.form === 'shifted'
      ? undefined
      : new Charset(encoding.upperHalf).encode(text);
  if (!plain) return undefined;
  const body = transcoderFor(encoding)?.fromUtf8(plain) ?? plain;
  return concatBytes([format.bom ? byteOrderMark(encoding) : NO_BYTES, body]);
}
