import type { TextFormat } from '../report';
import { ByteBuffer, HIGH_BIT, LF, NO_BYTES } from '../text/bytes';
import { Charset } from '../text/charset';
import { HAS_ODD_CODES, type Line, UNEVEN } from '../text/line';
import { refuseBinaryData, refuseKnownFormats } from './binary';
import { byteOrderMark, detectEncoding, guessFromHighBytes } from './detect-encoding';
import { ASCII, type Encoding, encodingNamed, WORDSTAR } from './encodings';
import { type Guess, guessOf } from './guess';
import { detectLineEnds, LINE_END_WRITTEN, type LineEndStyle } from './line-ends';
import { LineSplitter } from './line-splitter';
import { MAX_SAUCE_LENGTH, sauceStart } from './sauce';
import { tidyLine } from './tidy-line';
import { type Transcoder, transcoderFor } from './transcoders';

/** The input is judged in blocks of this size, whatever the caller's chunks, so that they cannot affect the result. */
const BLOCK_LENGTH = 256 * 1024;
/** A block is cleaned in batches of this size, so that its lines are done with while still cheap to collect. */
const BATCH_LENGTH = 64 * 1024;

/** What the user or an earlier reading already says about the input. */
export interface Known {
  encoding?: string;
  format?: TextFormat;
  asText?: boolean;
  toUtf8?: boolean;
  /** It cannot affect the result. Tests shrink it, to prove that. */
  batchLength?: number;
}

export interface Listener {
  /** Sees each block, as the engine's bytes, before its lines come. */
  block?(bytes: Uint8Array): void;
  take(line: Line): void;
  /** Called after the lines of each batch. */
  pause?(): void;
}

/** The first stage: chunks of bytes in, measured lines out. */
export class Reader {
  readonly charset = new Charset();
  encoding: Encoding = ASCII;
  /** How sure a code page that nobody named is, and the first line that it matters to. */
  guess: Guess = 'sure';
  guessedLine: number | undefined;
  bom = false;
  lineEnds: LineEndStyle = 'lf';
  hasMixedLineEnds = false;
  transcoder: Transcoder | undefined;
  /** The SAUCE record, once the input has ended. */
  trailer = NO_BYTES;

  private readonly pending = new ByteBuffer(0);
  private splitter: LineSplitter | undefined;
  private usualEnd = 0;
  /** The block being read, until it has been checked for binary data. */
  private unchecked: { block: Uint8Array; isWhole: boolean } | undefined;

  constructor(
    private readonly known: Known,
    private readonly listener: Listener,
  ) {
    if (known.encoding !== undefined) encodingNamed(known.encoding);
  }

  get format(): TextFormat {
    return { encoding: this.encoding.name, bom: this.bom, lineEnd: this.lineEnds };
  }

  push(chunk: Uint8Array): void {
    const { pending } = this;
    // The end of the input is held back, since it may be a SAUCE record.
    const full = BLOCK_LENGTH + MAX_SAUCE_LENGTH;
    for (let at = 0; at < chunk.length;) {
      const end = Math.min(chunk.length, at + full - pending.length);
      pending.append(chunk, at, end);
      at = end;
      if (pending.length < full) break;
      this.readBlock(pending.bytes.subarray(0, BLOCK_LENGTH), false);
      pending.bytes.copyWithin(0, BLOCK_LENGTH, full);
      pending.length = MAX_SAUCE_LENGTH;
    }
  }

  end(): void {
    const rest = this.pending.view();
    const textEnd = sauceStart(rest);
    this.trailer = rest.subarray(textEnd);
    this.readBlock(rest.subarray(0, textEnd), true);
  }

  private get refusesBinary(): boolean {
    return !this.known.format && !this.known.asText;
  }

  private readBlock(raw: Uint8Array, isLast: boolean): void {
    const isFirst = !this.splitter;
    const body = isFirst ? this.readHead(raw) : this.noteEncoding(raw);
    const block = this.transcoder?.toUtf8(body, isLast) ?? body;
    if (!this.splitter) {
      this.lineEnds = this.known.format?.lineEnd ?? detectLineEnds(block);
      this.usualEnd = LINE_END_WRITTEN[this.lineEnds];
      this.splitter = new LineSplitter(this.lineEnds, this.charset, (line) => this.take(line));
    }
    this.unchecked = this.refusesBinary ? { block, isWhole: isFirst } : undefined;
    // Binary data may hold no line end at all.
    if (!block.includes(LF)) this.checkForBinary();
    this.listener.block?.(block);
    const { batchLength = BATCH_LENGTH } = this.known;
    for (let at = 0; at < block.length || at === 0; at += batchLength) {
      this.splitter.split(block.subarray(at, at + batchLength), isLast && at + batchLength >= block.length);
      if (!isLast || at + batchLength < block.length) this.listener.pause?.();
    }
  }

  private take(line: Line): void {
    if (line.flags & HAS_ODD_CODES) this.checkForBinary();
    if (line.lineEnd !== this.usualEnd && line.lineEnd && this.lineEnds !== 'lfcr') this.hasMixedLineEnds = true;
    if (this.guess !== 'sure' && this.guessedLine === undefined && line.flags & UNEVEN) {
      if (line.bytes.subarray(line.start, line.end).some((byte) => byte >= HIGH_BIT)) this.guessedLine = line.source;
    }
    this.listener.take(tidyLine(line, this.lineEnds, this.charset, this.encoding === WORDSTAR));
  }

  private checkForBinary(): void {
    if (this.unchecked) refuseBinaryData(this.unchecked.block, this.unchecked.isWhole);
    this.unchecked = undefined;
  }

  private readHead(head: Uint8Array): Uint8Array {
    if (this.refusesBinary) refuseKnownFormats(head);
    const { encoding, bom } = detectEncoding(head, this.known.format?.encoding ?? this.known.encoding);
    this.adopt(encoding, head);
    this.bom = bom;
    // Its shift codes can be written in several ways, so the text is taken out of them only if it need not go back.
    this.transcoder = encoding.form === 'shifted' && !this.known.toUtf8 ? undefined : transcoderFor(encoding);
    return bom ? head.subarray(byteOrderMark(encoding).length) : head;
  }

  private noteEncoding(block: Uint8Array): Uint8Array {
    if (this.encoding === ASCII) this.adopt(guessFromHighBytes(block), block);
    return block;
  }

  private adopt(encoding: Encoding, sample: Uint8Array): void {
    const isNamed = this.known.format || (this.known.encoding !== undefined && this.known.encoding !== ASCII.name);
    this.guess = isNamed ? 'sure' : guessOf(encoding, sample);
    this.encoding = encoding;
    this.charset.adopt(encoding.upperHalf);
  }
}
