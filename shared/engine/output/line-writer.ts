import { pushLineEnd } from '../decode/line-ends';
import { ByteBuffer, NO_BYTES } from '../text/bytes';
import { IS_REMOVED, type Line } from '../text/line';
import type { Filled } from '../wrap/filler';
import type { ChangeLog } from './change-log';
import type { Review } from './review';

/** Puts the output together, and logs each difference from the input as it does, so that the two cannot disagree. */
export class LineWriter {
  private readonly out = new ByteBuffer();
  private lineCount = 0;
  private lastRestored = -1;
  /** Untouched lines that follow each other are copied in one go. */
  private run = NO_BYTES;
  private runStart = 0;
  private runEnd = 0;

  constructor(
    private readonly log: ChangeLog,
    private readonly review: Review,
  ) {}

  write(line: Line): void {
    if (!line.edit) return this.copy(line);
    if (this.review.restores(line)) {
      if (line.source > this.lastRestored) this.copy(line.original ?? line);
      this.lastRestored = line.source;
      return;
    }
    const start = this.lineCount;
    if (!(line.flags & IS_REMOVED)) {
      this.flushRun();
      this.out.append(line.bytes, line.start, line.end);
      pushLineEnd(this.out, line.lineEnd);
      // Without text or a line end, the last line is no line.
      if (line.lineEnd || line.end > line.start) this.lineCount++;
    }
    this.log.noteEdit(line, start, this.lineCount);
  }

  /** Writes a paragraph in place of the lines from `from` up to `to`, of which some may have been removed. */
  writeWrapped(rule: string, filled: Filled, lines: readonly Line[], from: number, to: number): void {
    const output = { start: this.lineCount, end: (this.lineCount += filled.lineCount) };
    this.flushRun();
    this.out.append(filled.bytes, filled.start, filled.end);
    this.log.noteWrap(rule, { start: lines[from]!.source, end: lines[to - 1]!.source + 1 }, output);
    for (let at = from; at < to; at++) {
      if (lines[at]!.edit) this.log.noteEdit(lines[at]!, output.start, output.end, output);
    }
  }

  get hasText(): boolean {
    return this.lineCount > 0;
  }

  /** All that was written since the last call. */
  take(): Uint8Array {
    this.flushRun();
    const bytes = this.out.bytes.slice(0, this.out.length);
    this.out.length = 0;
    return bytes;
  }

  private copy({ bytes, start, next }: Line): void {
    if (bytes !== this.run || start !== this.runEnd) {
      this.flushRun();
      this.run = bytes;
      this.runStart = start;
    }
    this.runEnd = next;
    this.lineCount++;
  }

  private flushRun(): void {
    this.out.append(this.run, this.runStart, this.runEnd);
    this.runStart = this.runEnd;
  }
}
