import { COMMA } from '../text/bytes';
import { readsAsProse } from '../blocks/find-blocks';
import { FILLED_WIDTH, SCREEN_WIDTH } from '../blocks/section';
import type { CleanOptions, Service } from '../options';
import { dangles, endsSentence, Link, linkBetween, startsLowerCase } from '../prose/links';
import { markerOf } from '../prose/markers';
import type { Row } from '../prose/row';
import { countCommonWords, firstWordColumns } from '../prose/words';
import type { Edit, Line } from '../text/line';

/** A prompt, its banner and the blank lines round them, between two lines of text. */
export interface PageBreak {
  /** Undefined for a form feed or a cleared screen. */
  service: Service | undefined;
  /** Given to the blank lines that go. */
  edit: Edit;
  before: Line[];
  after: Line[];
  wasRubbedOut: boolean;
  hasBanner: boolean;
  hasBlankBeforeBanner: boolean;
  /** The last two lines of text above it, and the first below. */
  earlier: Line | undefined;
  above: Line | undefined;
  below: Line | undefined;
}

/** The blank lines that a service prints before and after its prompt. */
interface Frame {
  before: number;
  after: number;
}

const MAX_FRAME_BLANKS = 2;
const MIN_PROSE_WIDTH = FILLED_WIDTH / 2;
/** A line that wrapping ended reaches at least this share of the margin. */
const MIN_FILLED_SHARE = 0.7;
/** A line this near the margin is full. */
const FULL_SLACK = 6;

/** Tells the blank lines of a page break's frame from those of the text. */
export class Rejoiner {
  private readonly frames = new Map<string, Frame[]>();

  /** For each service, how many of its prompts had text after them on the line, and how many had none. */
  private readonly habits = new Map<Service, { withText: number; alone: number }>();

  private readonly judged = new WeakMap<PageBreak, [Row, Row] | undefined>();

  constructor(
    private readonly rowOf: (line: Line) => Row,
    private readonly options: CleanOptions,
  ) {}

  notePrompt(service: Service, hasText: boolean): void {
    const habit = this.habits.get(service) ?? { withText: 0, alone: 0 };
    habit[hasText ? 'withText' : 'alone']++;
    this.habits.set(service, habit);
  }

  /** A break in mid-sentence shows the bare frame, since none of its blank lines can be the text's. */
  learnFrom(pageBreak: PageBreak): void {
    const hasFrame = pageBreak.hasBanner || pageBreak.before.length + pageBreak.after.length > 0;
    if (!hasFrame || !this.isInMidSentence(pageBreak)) return;
    const frame = { before: pageBreak.before.length, after: pageBreak.after.length };
    const known = this.frames.get(kindOf(pageBreak)) ?? [];
    if (known.some(({ before, after }) => before === frame.before && after === frame.after)) return;
    known.push(frame);
    this.frames.set(
      kindOf(pageBreak),
      known.sort((a, b) => b.before + b.after - a.before - a.after),
    );
  }

  /** How many of the break's blank lines belong to the text. */
  blanksToKeep(pageBreak: PageBreak): number {
    const before = pageBreak.before.length;
    const after = pageBreak.after.length;
    if (before + after === 0 || this.isInMidSentence(pageBreak)) return 0;
    if (!pageBreak.service) return before + after;
    const frame = this.frames.get(kindOf(pageBreak))?.find((seen) => seen.before <= before && seen.after <= after) ?? {
      before: Number(pageBreak.hasBlankBeforeBanner),
      after: Number(pageBreak.hasBanner),
    };
    const spare = Math.max(before - frame.before, after - frame.after, 0);
    const rows = this.proseAround(pageBreak);
    if (!rows) return spare;

    const [above, below] = rows;
    const link = linkBetween(above, below);
    const isFull = this.isFull(pageBreak, above, below);
    const isIndented = below.column > above.column;
    if (spare > 0) return before <= 1 && after <= 1 && link !== Link.Closed && isFull && !isIndented ? 0 : spare;
    // The frame's own blank line may have hidden the end of a paragraph.
    return link === Link.Closed && (isIndented || !isFull) ? 1 : Number(link === Link.Open && isIndented && !isFull);
  }

  /** Where the text goes on right after the prompt, a prompt that is alone on its line stood on a blank one. */
  standsOnBlankLine(pageBreak: PageBreak): boolean {
    const { withText, alone } = this.habits.get(pageBreak.service!)!;
    if (pageBreak.hasBanner || !pageBreak.above || !pageBreak.below || (withText === 0 && !pageBreak.wasRubbedOut))
      return false;
    const [above, below] = this.proseAround(pageBreak) ?? [];
    if (!above || !below) return withText > alone;
    const isClosed = linkBetween(above, below) === Link.Closed;
    const isFull = this.isFull(pageBreak, above, below);
    if (withText > alone) return isClosed || !(isFull || this.isInMidSentence(pageBreak));
    return isClosed && !isFull && (pageBreak.earlier?.width ?? 0) >= MIN_PROSE_WIDTH;
  }

  private isInMidSentence(pageBreak: PageBreak): boolean {
    const blanks = Math.max(pageBreak.before.length, pageBreak.after.length);
    if (blanks > MAX_FRAME_BLANKS) return false;
    const [above, below] = this.proseAround(pageBreak) ?? [];
    if (!above || !below || !runsOn(above, below)) return false;
    const reach = above.width + firstWordColumns(below);
    return reach >= MIN_FILLED_SHARE * Math.min(SCREEN_WIDTH, this.wrapColumn(pageBreak));
  }

  private proseAround(pageBreak: PageBreak): [Row, Row] | undefined {
    if (!pageBreak.above || !pageBreak.below) return undefined;
    if (!this.judged.has(pageBreak)) {
      const rows: [Row, Row] = [this.rowOf(pageBreak.above), this.rowOf(pageBreak.below)];
      this.judged.set(pageBreak, areProse(...rows, this.options) ? rows : undefined);
    }
    return this.judged.get(pageBreak);
  }

  private isFull(pageBreak: PageBreak, above: Row, below: Row): boolean {
    const column = Math.max(this.wrapColumn(pageBreak), pageBreak.earlier ? MIN_PROSE_WIDTH : FILLED_WIDTH);
    return above.width + firstWordColumns(below) > column - FULL_SLACK;
  }

  private wrapColumn({ earlier, above, below }: PageBreak): number {
    return Math.max(earlier?.width ?? 0, above!.width, below!.width);
  }
}

function kindOf({ service, hasBanner, hasBlankBeforeBanner }: PageBreak): string {
  return `${service?.name} ${hasBanner} ${hasBlankBeforeBanner}`;
}

/** Whether two lines are running prose whose sentence plainly goes on from the one to the other. */
export const cutsSentence = (above: Row, below: Row, options: CleanOptions): boolean =>
  runsOn(above, below) && areProse(above, below, options);

function runsOn(above: Row, below: Row): boolean {
  if (above.width < MIN_PROSE_WIDTH || linkBetween(above, below) === Link.Closed) return false;
  if (above.lastByte === COMMA || dangles(above)) return above.width >= FILLED_WIDTH || startsLowerCase(below);
  return linkBetween(above, below) === Link.Flowing;
}

function areProse(above: Row, below: Row, options: CleanOptions): boolean {
  if (above.leader !== below.leader || markerOf(below)) return false;
  return (dangles(above) || !isBareEntry(below)) && readsAsProse([above, below], options);
}

/** Two words that neither end a sentence nor go on with one, as in a list of settings. */
const isBareEntry = (row: Row): boolean =>
  row.line.spaces === 1 && startsLowerCase(row) && !endsSentence(row) && countCommonWords(row, 1) === 0;
