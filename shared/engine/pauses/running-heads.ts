import type { StageContext } from '../stage';
import type { Charset } from '../text/charset';
import { BREAKS_PAGE, type Edit, IS_REMOVED, type Line, textOf } from '../text/line';
import { LookAhead } from './look-ahead';
import { type Edge, NEIGHBOURS, PageEdges } from './page-edges';
import { pageNumberOn } from './page-numbers';

const RULE = 'Running head';
const MARGIN: Edit = { kind: 'pause', rule: RULE, removed: [] };
/** The blank end of a page is no longer. */
const MAX_MARGIN_LINES = 200;

/** Notices the heads, feet and page numbers of a printed document, and with `stripPages` takes them out. */
export class RunningHeads {
  private readonly charset: Charset;
  private readonly edges: PageEdges;
  private readonly held: LookAhead<true> | undefined;
  /** The last lines of text, by their count modulo `NEIGHBOURS`, and whether a gap lay above each. */
  private readonly lines = new Array<Line | undefined>(NEIGHBOURS).fill(undefined);
  private readonly gaps = new Uint8Array(NEIGHBOURS);
  private count = 0;
  private isApart = true;
  /** The count of the first line of text after the last form feed. */
  private fedAt = -Infinity;
  /** Edges that wait for the lines after them. */
  private readonly open: Edge[] = [];
  /** The blank and removed lines since the last text that stays. */
  private margin: Line[] = [];
  private hasHeadInMargin = false;
  private hasText = false;

  constructor(
    { options, charset }: StageContext,
    private readonly handOn: (line: Line) => void,
  ) {
    this.charset = charset;
    this.edges = new PageEdges(charset);
    this.held = options.stripPages ? new LookAhead((line) => this.strip(line)) : undefined;
  }

  get wereFound(): boolean {
    return this.edges.hasHeads;
  }

  take(line: Line): void {
    const counts = !(line.flags & IS_REMOVED) || line.flags & BREAKS_PAGE;
    if (counts && (this.held || !this.edges.hasHeads)) this.watch(line);
    if (this.held) this.held.push(line, true);
    else this.handOn(line);
  }

  end(): void {
    this.endParagraph();
    for (const edge of this.open.splice(0)) this.edges.add(edge);
    this.held?.end();
    this.endMargin(false);
  }

  private watch(line: Line): void {
    const isBlank = line.isBlank || (line.flags & IS_REMOVED) !== 0;
    if (isBlank || line.flags & BREAKS_PAGE) this.endParagraph();
    if (line.flags & BREAKS_PAGE && this.fedAt !== this.count) this.feed(line);
    if (isBlank) return;

    const { isApart, open } = this;
    if (open.length > 0) {
      for (const { after } of open) after.push({ line, isApart });
      while (open[0]?.after.length === NEIGHBOURS) this.edges.add(open.shift()!);
    }
    const slot = this.count++ % NEIGHBOURS;
    this.lines[slot] = line;
    this.gaps[slot] = Number(isApart);
    this.isApart = false;
    if (isApart) this.lookForNumber();
  }

  /** A head or a foot has a blank line on at least one side. */
  private endParagraph(): void {
    if (!this.isApart && !this.gaps[(this.count - 1) % NEIGHBOURS]) this.lookForNumber();
    this.isApart = true;
  }

  private lookForNumber(): void {
    const line = this.lines[(this.count - 1) % NEIGHBOURS]!;
    const number = pageNumberOn(line, this.charset);
    if (!number) return;
    const isFed = this.count - this.fedAt < NEIGHBOURS || this.count === 1;
    const before = this.lastLines().slice(1);
    this.open.push({
      source: line.source,
      numbered: { line, number },
      isFed,
      before,
      after: [],
      run: 1,
      isSure: false,
    });
  }

  private feed({ source }: Line): void {
    this.fedAt = this.count;
    for (const edge of this.open) if (edge.after.length < NEIGHBOURS - 1) edge.isFed = true;
    this.open.push({ source, isFed: true, before: this.lastLines(), after: [], run: 1, isSure: true });
  }

  /** The nearest first. */
  private lastLines(): Edge['before'] {
    return Array.from({ length: Math.min(this.count, NEIGHBOURS) }, (_, back) => {
      const slot = (this.count - 1 - back) % NEIGHBOURS;
      return { line: this.lines[slot]!, isApart: this.gaps[slot] === 1 };
    });
  }

  private strip(line: Line): void {
    if (!(line.flags & IS_REMOVED) && this.edges.heads.has(line)) {
      line.remove({ ...MARGIN, removed: [textOf(line, this.charset).trimEnd()] });
      this.hasHeadInMargin = true;
    }
    if (line.flags & IS_REMOVED || line.isBlank) {
      if (this.margin.push(line) >= MAX_MARGIN_LINES) this.endMargin(false);
      return;
    }
    this.endMargin(this.hasText);
    this.hasText = true;
    this.handOn(line);
  }

  /** Of two pages' margins one blank line stays, as a page break, which goes too where it cuts a sentence. */
  private endMargin(liesInText: boolean): void {
    if (this.margin.length === 0) return;
    const blanks = this.hasHeadInMargin ? this.margin.filter(({ flags }) => !(flags & IS_REMOVED)) : [];
    if (liesInText && blanks.length > 0) blanks.shift()!.flags |= BREAKS_PAGE;
    for (const blank of blanks) blank.remove(MARGIN);
    for (const line of this.margin.splice(0)) this.handOn(line);
    this.hasHeadInMargin = false;
  }
}
