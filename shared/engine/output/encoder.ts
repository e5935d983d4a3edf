import { byteOrderMark } from '../decode/detect-encoding';
import { LINE_END_WRITTEN, pushLineEnd } from '../decode/line-ends';
import type { Reader } from '../decode/reader';
import { codePageToUtf8, withoutStrays } from '../decode/transcoders';
import { CaptureError } from '../report';
import { ByteBuffer, HIGH_BIT } from '../text/bytes';
import { Charset } from '../text/charset';
import type { Typist } from './line-writer';

const UTF8 = new Charset();

/** The last stage: writes the text in the encoding that it was read in, or in UTF-8. */
export class Encoder {
  /** Writing UTF-8 has changed some bytes. */
  converted = false;
  private hasBegun = false;
  private offset = 0;
  /** The parts of the text to come that are in UTF-8 already. */
  private readonly typed: { start: number; end: number }[] = [];

  constructor(
    private readonly reader: Reader,
    private readonly toUtf8: boolean,
    private readonly write: (bytes: Uint8Array) => void,
  ) {}

  encode(text: Uint8Array): void {
    const { bom, encoding, transcoder } = this.reader;
    const converts = this.toUtf8 && encoding.form !== 'utf-8';
    if (bom && !this.hasBegun && !converts) this.write(byteOrderMark(encoding));
    this.hasBegun = true;
    this.converted ||= converts && encoding.form !== 'single-byte' && encoding.form !== 'multi-byte';
    this.converted ||= converts && text.some((byte) => byte >= HIGH_BIT);
    this.offset += text.length;
    if (text.length === 0) return;
    if (!converts) this.write(transcoder?.fromUtf8(text) ?? text);
    else if (encoding.upperHalf) this.convert(text, this.offset - text.length);
    else this.write(withoutStrays(text));
  }

  end(): void {
    if (this.reader.trailer.length > 0) this.write(this.reader.trailer.slice());
  }

  readonly type: Typist = ({ lines, text }, offset) => {
    const { charset, transcoder, encoding, lineEnds } = this.reader;
    const out = new ByteBuffer();
    const lineEnd = LINE_END_WRITTEN[lineEnds];
    for (const line of text) {
      const fits = (character: string): boolean =>
        !!charset.encode(character) && transcoder?.canWrite?.(character) !== false;
      const misfit = this.toUtf8 ? undefined : Array.from(line).find((character) => !fits(character));
      if (misfit !== undefined) {
        const cause = `The edit at line ${lines.start + 1} holds "${misfit}", which ${encoding.name} lacks.`;
        throw new CaptureError('unencodable', `${cause} Take it out, or convert the file to UTF-8.`);
      }
      out.append((this.toUtf8 ? UTF8 : charset).encode(line)!);
      pushLineEnd(out, lineEnd);
    }
    if (this.toUtf8) this.typed.push({ start: offset, end: offset + out.length });
    return { bytes: out.view(), lineEnd };
  };

  private convert(text: Uint8Array, offset: number): void {
    const { typed, reader } = this;
    let at = 0;
    while (typed[0] && typed[0].start < offset + text.length) {
      const { start, end } = typed.shift()!;
      this.write(codePageToUtf8(text.subarray(at, start - offset), reader.charset));
      this.write(text.slice(start - offset, (at = end - offset)));
    }
    this.write(codePageToUtf8(text.subarray(at), reader.charset));
  }
}
