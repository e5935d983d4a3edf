import { CaptureError } from '../report';
import { concatBytes, CR, LF, NUL } from '../text/bytes';
import type { Charset } from '../text/charset';
import { CR_END, CRLF_END, LF_END, type Line, NO_END } from '../text/line';
import { scanLine } from '../text/scan-line';
import type { LineEndStyle } from './line-ends';

export const MAX_LINE_BYTES: number = 64 * 1024 * 1024;

/** Cuts pieces of the input into measured lines. A line's end takes in the padding after it. */
export class LineSplitter {
  private unfinished: Uint8Array[] = [];
  private unfinishedLength = 0;
  private count = 0;
  private readonly crEndsLine: boolean;

  constructor(
    private readonly style: LineEndStyle,
    private readonly charset: Charset,
    private readonly onLine: (line: Line) => void,
  ) {
    this.crEndsLine = style === 'cr';
  }

  /** The piece is copied, since lines outlive it. */
  split(piece: Uint8Array, isLast: boolean): void {
    if (!isLast && !piece.includes(LF) && !(this.crEndsLine && piece.includes(CR))) {
      this.unfinished.push(piece.slice());
      return refuseLongLine((this.unfinishedLength += piece.length));
    }
    const bytes = concatBytes([...this.unfinished, piece]);
    let at = 0;
    while (at < bytes.length) {
      const line = scanLine(bytes, at, bytes.length, this.count, this.charset, this.crEndsLine);
      refuseLongLine(line.end - line.start);
      this.readLineEnd(line);
      // A line end at the edge of the piece may go on in the next one.
      if (line.next === bytes.length && !isLast) break;
      at = line.next;
      this.count++;
      this.onLine(line);
    }
    this.unfinished = [bytes.subarray(at)];
    this.unfinishedLength = bytes.length - at;
  }

  private readLineEnd(line: Line): void {
    const { bytes } = line;
    let at = line.end;
    if (at === bytes.length) line.lineEnd = NO_END;
    else if (bytes[at] === LF) line.lineEnd = LF_END;
    else line.lineEnd = bytes[at + 1] === LF ? CRLF_END : CR_END;
    at += line.lineEnd === NO_END ? 0 : line.lineEnd === CRLF_END ? 2 : 1;
    while (at < bytes.length && (bytes[at] === NUL || (bytes[at] === CR && this.style === 'lfcr'))) at++;
    line.next = at;
  }
}

function refuseLongLine(length: number): void {
  if (length <= MAX_LINE_BYTES) return;
  const limit = `${MAX_LINE_BYTES / 1024 / 1024} MB`;
  throw new CaptureError(
    'line-too-long',
    `One line is longer than ${limit}, which is the limit. Break it into shorter lines first.`,
  );
}
