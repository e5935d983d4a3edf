import { hasLongRow, type Paragraph } from '../blocks/section';
import { pushLineEnd } from '../decode/line-ends';
import type { CleanOptions } from '../options';
import type { Row } from '../prose/row';
import type { StageContext } from '../stage';
import { ByteBuffer, CR, LF, SPACE } from '../text/bytes';
import type { Charset } from '../text/charset';
import { type Line, UNEVEN } from '../text/line';
import { scanLine } from '../text/scan-line';
import { joinWords } from './join-words';
import { appendJustified } from './justify';
import { Joins } from './joins';
import { LineBreaker } from './line-breaker';
import { Sentences } from './sentences';
import type { StructureGuard } from './structure-guard';

/** A paragraph's new lines, with their line ends. */
export interface Filled {
  bytes: Uint8Array;
  start: number;
  end: number;
  lineCount: number;
  /** Every line but the last is as full as it can be, and none is padded. */
  isGreedy: boolean;
  /** One of the lines reads as a prompt. */
  holdsPrompt: boolean;
}

/** Under a prefix that leaves less than this share of the width, a paragraph would read worse than it did. */
const MIN_ROOM_SHARE = 0.2;

/** Fills paragraphs to the width. What it returns stays valid until the next `begin`. */
export class Filler {
  private readonly words = new ByteBuffer();
  private readonly out = new ByteBuffer();
  private readonly sentences: Sentences | undefined;
  private readonly joins: Joins;
  private readonly breaker: LineBreaker;
  private readonly options: CleanOptions;
  private readonly charset: Charset;

  constructor(
    private readonly context: StageContext,
    private readonly guard: StructureGuard,
  ) {
    const { options, charset } = context;
    this.options = options;
    this.charset = charset;
    this.sentences = options.twoSpaces ? new Sentences(options, charset) : undefined;
    this.joins = new Joins(charset, options.keepHyphens);
    this.breaker = new LineBreaker(guard, this.joins, charset, options.chop);
  }

  /** Starts on a section, which is among `surroundings`. */
  begin(surroundings: readonly (readonly Row[])[]): void {
    this.out.length = 0;
    this.joins.ownWords.sections = surroundings;
  }

  /** The paragraph's words on one line. */
  textOf(rows: readonly Row[], paragraph: Paragraph): string {
    joinWords(rows, paragraph, this.joins, undefined, this.words);
    return this.charset.decode(this.words.bytes, 0, this.words.length);
  }

  /** Whether the paragraph is to be wrapped at all. */
  wants(rows: readonly Row[], { from, to, when, textStart, restColumn }: Paragraph): boolean {
    const { width, unwrap } = this.options;
    if (when === 'never') return false;
    if (unwrap && to - from > 1) return true;
    if (!unwrap && width - Math.max(restColumn, rows[from]!.columnAt(textStart)) < width * MIN_ROOM_SHARE) return false;
    if (when === 'too-wide') return rows.slice(from, to).some((row) => row.width > width);
    return when === 'always' || hasLongRow(rows, from, to, this.options);
  }

  /** @param narrowing how many columns short of the width the lines are to break */
  fill(rows: readonly Row[], paragraph: Paragraph, narrowing = 0): Filled {
    const { words, out, breaker, options } = this;
    const { from, to, textStart, restRow, restPrefixEnd, restColumn } = paragraph;
    const first = rows[from]!;
    joinWords(rows, paragraph, this.joins, this.sentences, words);
    let flags = 0;
    for (let at = from; at < to; at++) flags |= rows[at]!.line.flags;
    const isEven = !(flags & UNEVEN);
    breaker.begin(words.bytes, words.length, isEven || !this.charset.isUtf8);

    const start = out.length;
    const lineEnd = first.line.lineEnd || this.context.lineEnd();
    const restPadding = restPrefixEnd === restRow.start ? restColumn - restRow.column : restColumn;
    let column = first.columnAt(textStart);
    let holdsPrompt = false;
    let lineCount = 0;
    for (let at = 0; at < words.length; column = restColumn) {
      const lineStart = out.length;
      if (lineCount++ === 0) out.append(first.bytes, first.line.start, textStart);
      else if (restColumn > 0) {
        out.append(restRow.bytes, restRow.line.start, restPrefixEnd);
        out.pushSpaces(restPadding);
      }
      const end = options.unwrap
        ? words.length
        : breaker.breakAfter(at, Math.max(1, options.width - narrowing - column));
      if (options.justify && end < words.length) {
        const extra =
          options.width - (isEven ? column + end - at : this.charset.columnAfter(words.bytes, at, end, column));
        appendJustified(out, words.bytes, at, end, extra, lineCount % 2 === 0);
      } else out.append(words.bytes, at, end);
      holdsPrompt ||= this.guard.isPrompt(out.bytes, lineStart, out.length);
      pushLineEnd(out, end < words.length ? lineEnd : rows[to - 1]!.line.lineEnd);
      at = breaker.startAfter(end);
    }
    const isGreedy = breaker.wasGreedy && !options.justify;
    return { bytes: out.bytes, start, end: out.length, lineCount, isGreedy, holdsPrompt };
  }

  /** The new lines, measured as if they had been read. */
  linesOf({ bytes, start, end, lineCount }: Filled): Line[] {
    const lines: Line[] = [];
    for (let at = start; lines.length < lineCount;) {
      const line = scanLine(bytes, at, end, -1, this.charset, true);
      at = line.end + (bytes[line.end] === CR && bytes[line.end + 1] === LF ? 2 : 1);
      line.lineEnd = this.context.lineEnd();
      lines.push(line);
    }
    return lines;
  }
}

/** Whether filling left the paragraph's text as it was. */
export function isUnchanged(
  rows: readonly Row[],
  { from, to }: Paragraph,
  { bytes, start, end, lineCount }: Filled,
): boolean {
  if (lineCount !== to - from) return false;
  let at = start;
  for (let index = from; index < to; index++) {
    const { line } = rows[index]!;
    // Nearly always, a line that has changed ends elsewhere.
    if (index < to - 1 && bytes[at + line.end - line.start]! >= SPACE) return false;
    for (let i = line.start; i < line.end; i++) if (at === end || bytes[at++] !== line.bytes[i]) return false;
    if (at < end && bytes[at] !== CR && bytes[at] !== LF) return false;
    while (at < end && (bytes[at] === CR || bytes[at] === LF)) at++;
  }
  return true;
}
