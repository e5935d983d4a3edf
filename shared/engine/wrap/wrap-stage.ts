import type { Passage } from '../blocks/block-stage';
import { isParagraph, type Paragraph } from '../blocks/section';
import { quoted } from '../output/doubt-log';
import type { LineWriter } from '../output/line-writer';
import type { Review } from '../output/review';
import type { Row } from '../prose/row';
import type { StageContext } from '../stage';
import { IS_REMOVED, type Line } from '../text/line';
import { type Description, type DocumentWriter, KEPT_BY_CHOICE } from './document-writer';
import { type Filled, type Filler, isUnchanged } from './filler';
import type { Planner } from './planner';

/** The fifth stage: writes each passage with its paragraphs wrapped, and the document beside it. */
export class WrapStage {
  private lines: readonly Line[] = [];
  private rows: readonly Row[] = [];
  /** The next of `lines` to write. */
  private at = 0;
  private lastRestored: Line | undefined;

  constructor(
    private readonly context: StageContext,
    private readonly planner: Planner,
    private readonly filler: Filler,
    private readonly writer: LineWriter,
    private readonly review: Review,
    private readonly document: DocumentWriter | undefined,
  ) {}

  take({ lines, section, blocks, surroundings }: Passage): void {
    const { rows } = section;
    this.lines = lines;
    this.rows = rows;
    this.at = 0;
    this.filler.begin(surroundings);
    const wraps = this.context.options.noWrap ? [] : this.planner.plan(section, blocks);
    let next = 0;
    for (const block of blocks) {
      this.writeUpTo(lines.indexOf(rows[block.from]!.line, this.at), KEPT_BY_CHOICE);
      const end = lines.indexOf(rows[block.to - 1]!.line, this.at) + 1;
      const filled = wraps[next]?.paragraph === block ? wraps[next++]!.filled : undefined;
      if (!isParagraph(block)) this.writeUpTo(end, block);
      else if (this.isContested(end)) this.writeAroundRejections(block, filled !== undefined, end);
      else this.writeParagraph(block, filled, end);
    }
    this.writeUpTo(lines.length, KEPT_BY_CHOICE);
  }

  end(): void {
    for (const edit of this.review.editsAtEnd()) this.document?.addTyped(edit);
    this.document?.flush();
  }

  private writeUpTo(end: number, description: Description | undefined): void {
    const { lines, writer, document } = this;
    for (; this.at < end; this.at++) {
      const line = lines[this.at]!;
      writer.write(line);
      if (document && description) this.describe(line, description, document);
    }
  }

  private describe(line: Line, description: Description, document: DocumentWriter): void {
    for (const edit of this.review.editsBefore(line)) document.addTyped(edit);
    if (this.review.isReplaced(line)) return;
    if (!this.review.restores(line)) return line.flags & IS_REMOVED ? undefined : document.addLine(line, description);
    const original = line.original ?? line;
    if (original.source !== this.lastRestored?.source) document.addLine(original, description);
    this.lastRestored = original;
  }

  private writeParagraph(paragraph: Paragraph, filled: Filled | undefined, end: number): void {
    const { rows, filler, document } = this;
    if (document) {
      const lines = filled ? filler.linesOf(filled) : rows.slice(paragraph.from, paragraph.to).map(({ line }) => line);
      document.addParagraph(rows, paragraph, lines, filler.textOf(rows, paragraph));
    }
    if (!filled) return this.writeUpTo(end, undefined);
    this.writer.writeWrapped(paragraph.rule, filled, this.lines, this.at, end);
    this.at = end;
    paragraph.wrappedLines = filled.lineCount;
    if (!paragraph.isCloseCall) return;
    const first = rows[paragraph.from]!;
    const message = `The lines from ${quoted(first.head())} were re-wrapped, but may be layout. ${paragraph.reason()}.`;
    this.context.doubts.note('close-call', first.line.source, message);
  }

  private isContested(end: number): boolean {
    const { review } = this;
    return review.rejectsAnything && !this.lines.slice(this.at, end).every((line) => review.allowsWrapping(line));
  }

  /** Wraps each stretch of a paragraph that lies between lines which the reviewer wants left alone. */
  private writeAroundRejections(paragraph: Paragraph, wraps: boolean, to: number): void {
    const { lines, rows, review } = this;
    for (let row = paragraph.from; this.at < to;) {
      const line = lines[this.at]!;
      if (line.flags & IS_REMOVED || !review.allowsWrapping(line)) {
        this.writeUpTo(this.at + 1, KEPT_BY_CHOICE);
        if (line === rows[row]?.line) row++;
        continue;
      }
      const part = {
        ...paragraph,
        from: row,
        textStart: row === paragraph.from ? paragraph.textStart : rows[row]!.start,
      };
      let end = this.at;
      for (let next = end; next < to && review.allowsWrapping(lines[next]!); next++) {
        if (lines[next] !== rows[row]?.line) continue;
        end = next + 1;
        part.to = ++row;
      }
      const filled = wraps ? this.filler.fill(rows, part) : undefined;
      this.writeParagraph(part, filled && !isUnchanged(rows, part, filled) ? filled : undefined, end);
    }
  }
}
