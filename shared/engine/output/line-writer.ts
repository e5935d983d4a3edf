import { pushLineEnd } from '../decode/line-ends';
import type { LineRange } from '../options';
import { type Change, EDITED_BY_HAND } from '../report';
import { ByteBuffer, NO_BYTES } from '../text/bytes';
import { CRLF_END, type Edit, IS_REMOVED, type Line, NO_END } from '../text/line';
import type { ChangeLog, Extent } from './change-log';
import type { HandEdit, Review } from './review';

/** A paragraph's new lines, with their line ends. */
interface Wrapped {
  bytes: Uint8Array;
  start: number;
  end: number;
  lineCount: number;
}

/** Turns lines that were typed by hand into bytes, to be written at an offset of the output. */
export type Typist = (edit: HandEdit, offset: number) => { bytes: Uint8Array; lineEnd: number };

/** Puts the output together, and logs each difference from the input as it does, so that the two cannot disagree. */
export class LineWriter {
  private readonly out = new ByteBuffer();
  private lineCount = 0;
  /** The bytes written so far, those of `run` included. */
  private outputLength = 0;
  /** The last lines of the input that were dealt with: the number of the next, and where they lie. */
  private nextSource = 0;
  private sourceStart = 0;
  private sourceEnd = 0;
  private lastEdit: Edit | undefined;
  private lastLineEnd = -1;
  private lastRestored = -1;
  /** Untouched lines that follow each other are copied in one go. */
  private run = NO_BYTES;
  private runStart = 0;
  private runEnd = 0;
  /** A hand edit whose lines are still being passed over. */
  private replacing: { change: Change; extent: Extent } | undefined;

  constructor(
    private readonly log: ChangeLog,
    private readonly review: Review,
    private readonly typist: Typist,
  ) {}

  /** The output before this offset is final, and all its changes are logged. */
  get settledLength(): number {
    return this.log.settledOutput ?? this.replacing?.extent.outputStart ?? this.outputLength;
  }

  write(line: Line): void {
    if (this.review.hasEdits && this.passesEdited(line)) return;
    this.advance(line);
    if (!line.edit) return this.copy(line);
    if (this.review.restores(line)) {
      if (line.source > this.lastRestored) this.copy(line.original ?? line);
      this.lastRestored = line.source;
      return;
    }
    const [start, outputStart] = [this.lineCount, this.outputLength];
    if (!(line.flags & IS_REMOVED)) {
      this.append(line.bytes, line.start, line.end, line.lineEnd);
      // Without text or a line end, the last line is no line.
      if (line.lineEnd || line.end > line.start) this.lineCount++;
    }
    this.noteEdit(line, { start, end: this.lineCount }, outputStart);
  }

  /** Writes a paragraph in place of the lines from `from` up to `to`, of which some may have been removed. */
  writeWrapped(rule: string, filled: Wrapped, lines: readonly Line[], from: number, to: number): void {
    const first = lines[from]!;
    if (this.review.hasEdits) this.passesEdited(first);
    const output = { start: this.lineCount, end: (this.lineCount += filled.lineCount) };
    const outputStart = this.outputLength;
    this.append(filled.bytes, filled.start, filled.end, NO_END);
    this.lastLineEnd = lines[to - 1]!.lineEnd;
    const source = { start: first.source, end: lines[to - 1]!.sourceEnd };
    const paragraph: Change = { kind: 'wrap', rule, source, output, removed: [] };
    this.advance(first);
    this.log.note(paragraph, this.extentFrom(outputStart));
    for (let at = from; at < to; at++) {
      const line = lines[at]!;
      this.advance(line);
      if (line.edit) this.noteEdit(line, { ...output }, outputStart, paragraph);
    }
    this.log.extendTo(this.sourceEnd);
  }

  /** All that was written since the last call. It is valid until more is. */
  take(): Uint8Array {
    this.flushRun();
    const bytes = this.out.view();
    this.out.length = 0;
    return bytes;
  }

  end(): void {
    this.endReplacing();
    for (const edit of this.review.editsAtEnd()) this.type(edit);
    this.endReplacing();
    this.log.close();
  }

  private advance(line: Line): void {
    if (line.source < this.nextSource) return;
    const { start, next } = line.original ?? line;
    this.nextSource = line.sourceEnd;
    this.sourceStart = this.sourceEnd;
    this.sourceEnd += next - start;
  }

  private extentFrom(outputStart: number): Extent {
    return { sourceStart: this.sourceStart, sourceEnd: this.sourceEnd, outputStart, outputEnd: this.outputLength };
  }

  private noteEdit(line: Line, output: LineRange, outputStart: number, paragraph?: Change): void {
    const edit = line.edit!;
    const removed = [...(line.erased ?? []), ...(edit === this.lastEdit ? [] : edit.removed)];
    this.lastEdit = edit;
    const source = { start: line.source, end: line.sourceEnd };
    this.log.note(
      { kind: edit.kind, rule: edit.rule, source, output, removed },
      this.extentFrom(outputStart),
      paragraph,
    );
  }

  /** Writes what was typed before the line or in its place. True if the line itself is replaced. */
  private passesEdited(line: Line): boolean {
    if (this.replacing && line.source >= Math.max(this.nextSource, this.replacing.change.source.end))
      this.endReplacing();
    for (const edit of this.review.editsBefore(line)) this.type(edit, line);
    if (!this.review.isReplaced(line)) {
      this.endReplacing();
      return false;
    }
    this.advance(line);
    const { change, extent } = this.replacing!;
    change.source.end = Math.max(change.source.end, line.sourceEnd);
    extent.sourceEnd = this.sourceEnd;
    // A file that had no line end after its last line gets none.
    if (!(line.original ?? line).lineEnd && line.sourceEnd === line.source + 1) this.dropLineEnd(extent);
    return true;
  }

  private type(edit: HandEdit, before?: Line): void {
    this.endReplacing();
    const outputStart = this.outputLength;
    const { bytes, lineEnd } = this.typist(edit, outputStart);
    if (this.lastLineEnd === NO_END && bytes.length > 0) this.append(NO_BYTES, 0, 0, lineEnd);
    this.append(bytes, 0, bytes.length, NO_END);
    this.lastLineEnd = lineEnd;
    const start = Math.min(edit.lines.start, before?.source ?? this.nextSource);
    const output = { start: this.lineCount, end: (this.lineCount += edit.text.length) };
    const source = { start, end: before ? edit.lines.end : start };
    this.replacing = {
      change: { kind: 'wrap', rule: EDITED_BY_HAND, source, output, removed: [] },
      extent: { ...this.extentFrom(outputStart), sourceStart: this.sourceEnd },
    };
  }

  private dropLineEnd(extent: Extent): void {
    const length = Math.min(
      this.lastLineEnd === CRLF_END ? 2 : 1,
      this.out.length,
      extent.outputEnd - extent.outputStart,
    );
    this.out.length -= length;
    extent.outputEnd = this.outputLength -= length;
    this.lastLineEnd = NO_END;
  }

  private endReplacing(): void {
    if (!this.replacing) return;
    this.log.close();
    this.log.note(this.replacing.change, this.replacing.extent);
    this.log.close();
    this.replacing = undefined;
  }

  private append(bytes: Uint8Array, start: number, end: number, lineEnd: number): void {
    const { out } = this;
    this.flushRun();
    const { length } = out;
    out.append(bytes, start, end);
    pushLineEnd(out, lineEnd);
    this.outputLength += out.length - length;
    this.lastLineEnd = lineEnd;
  }

  private copy({ bytes, start, next, source, sourceEnd, lineEnd }: Line): void {
    this.log.close();
    if (bytes !== this.run || start !== this.runEnd) {
      this.flushRun();
      this.run = bytes;
      this.runStart = start;
    }
    this.runEnd = next;
    this.outputLength += next - start;
    this.lineCount += sourceEnd - source;
    this.lastLineEnd = lineEnd;
  }

  private flushRun(): void {
    if (this.runStart < this.runEnd) this.out.append(this.run, this.runStart, this.runEnd);
    this.runStart = this.runEnd;
  }
}
