import type { Found, Paragraph } from '../blocks/section';
import type { Block, Prose } from '../document';
import type { HandEdit } from '../output/review';
import type { Leaders } from '../prose/leaders';
import type { Row } from '../prose/row';
import { coloursOf } from '../text/colours';
import { type Line, textOf } from '../text/line';

export type Description = Pick<Found, 'kind' | 'certainty' | 'reason'>;

/** What stands in the output because the reviewer rejected a change, and is no block as it is. */
export const KEPT_BY_CHOICE: Description = { kind: 'layout', certainty: 1, reason: () => 'It is kept by choice' };

/** Finds the blocks of a text that stands by itself. */
export type BlockFinder = (text: readonly string[]) => Block[];

/** Makes the document of the lines as they are written. */
export class DocumentWriter {
  private blanks = 0;
  private open: { block: Block; of: Description; isColoured: boolean } | undefined;

  constructor(
    private readonly onBlock: (block: Block) => void,
    private readonly leaders: Leaders,
    private readonly blocksOf: BlockFinder,
  ) {}

  /** A line that is written as it is. Those of one description that follow each other make one block. */
  addLine(line: Line, of: Description): void {
    if (line.isBlank) {
      this.flush();
      this.blanks++;
      return;
    }
    const { charset } = this.leaders;
    if (this.open?.of !== of) {
      this.flush();
      this.open = { block: { ...this.blockOf(of, line, line), colours: [] }, of, isColoured: false };
    }
    const { block } = this.open;
    block.source.end = Math.max(block.source.end, line.sourceEnd);
    block.lines.push(textOf(line, charset));
    block.colours!.push(line.colours ? coloursOf(line, charset) : []);
    this.open.isColoured ||= block.colours!.at(-1)!.length > 0;
  }

  addTyped({ lines, text }: HandEdit): void {
    this.flush();
    let next = 0;
    for (const block of this.blocksOf(text)) {
      this.onBlock({ ...block, source: { ...lines }, blanksBefore: this.blanks + block.blanksBefore });
      this.blanks = 0;
      next = block.source.end;
    }
    this.blanks += text.length - next;
  }

  /** @param lines its lines as they are written, wrapped or not */
  addParagraph(rows: readonly Row[], paragraph: Paragraph, lines: readonly Line[], text: string): void {
    this.flush();
    const first = rows[paragraph.from]!;
    const block = this.blockOf(paragraph, first.line, rows[paragraph.to - 1]!.line);
    block.lines = lines.map((line) => textOf(line, first.charset));
    this.onBlock({ ...block, prose: this.proseOf(first, paragraph, text) });
  }

  flush(): void {
    if (!this.open) return;
    const { block, isColoured } = this.open;
    if (!isColoured) delete block.colours;
    this.open = undefined;
    this.onBlock(block);
  }

  private blockOf({ kind, certainty, reason }: Description, first: Line, last: Line): Block {
    const source = { start: first.source, end: last.sourceEnd };
    const blanksBefore = this.blanks;
    this.blanks = 0;
    return { kind, source, reason: reason(), certainty, blanksBefore, lines: [] };
  }

  private proseOf({ bytes, line, start, column, charset }: Row, { textStart }: Paragraph, text: string): Prose {
    const leaders = this.leaders.split(bytes, line.textStart, start);
    const afterLeader = charset.decode(bytes, line.textStart, start).trimEnd().length + line.indent + 1;
    const indent = leaders.length > 0 ? Math.max(0, column - afterLeader) : column;
    return { leaders, marker: charset.decode(bytes, start, textStart).trimEnd(), indent, text };
  }
}
