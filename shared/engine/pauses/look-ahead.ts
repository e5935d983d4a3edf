import type { Line } from '../text/line';

/** What lies further on than this has no say in a decision. It is some twenty screens. */
const LOOK_AHEAD_LINES = 500;
const LOOK_AHEAD_BYTES = 4 << 20;

interface Waiting<Question> {
  question: Question;
  /** The line that raised it, and those up to the next question. */
  lines: Line[];
  dueAtLine: number;
  dueAtByte: number;
}

/**
 * Holds back a line that raises a question until a fixed stretch of text has followed it, so that the answer is the
 * same wherever in a file it lies. While there is no question, lines pass straight through.
 */
export class LookAhead<Question> {
  private readonly waiting: Waiting<Question>[] = [];
  private lineCount = 0;
  private byteCount = 0;

  constructor(private readonly release: (line: Line, question?: Question, following?: Line) => void) {}

  push(line: Line, question?: Question): void {
    const { waiting } = this;
    if (question === undefined && waiting.length === 0) return this.release(line);
    this.lineCount++;
    this.byteCount += line.end - line.start;
    if (question === undefined) waiting[waiting.length - 1]!.lines.push(line);
    else {
      const dueAtLine = this.lineCount + LOOK_AHEAD_LINES;
      waiting.push({ question, lines: [line], dueAtLine, dueAtByte: this.byteCount + LOOK_AHEAD_BYTES });
    }
    while (waiting.length > 0 && (waiting[0]!.dueAtLine <= this.lineCount || waiting[0]!.dueAtByte <= this.byteCount))
      this.releaseFirst();
  }

  end(): void {
    while (this.waiting.length > 0) this.releaseFirst();
  }

  private releaseFirst(): void {
    const { question, lines } = this.waiting.shift()!;
    for (let at = 0; at < lines.length; at++) {
      this.release(lines[at]!, at === 0 ? question : undefined, lines[at + 1] ?? this.waiting[0]?.lines[0]);
    }
  }
}
