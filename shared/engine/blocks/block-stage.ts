import type { LineRange } from '../options';
import type { Leaders } from '../prose/leaders';
import { Link, linkBetween } from '../prose/links';
import { Row, type Sign } from '../prose/row';
import type { LineStage, StageContext } from '../stage';
import { type Edit, IS_REMOVED, type Line } from '../text/line';
import { runsAcrossBlank } from './double-spacing';
import { findBlocks } from './find-blocks';
import { type Clue, LOOK_AHEAD, Profiler } from './profile';
import { FILLED_WIDTH, type Found, hasLongRow, Section } from './section';
import { FragileText } from './stretches/fragile';
import { NumberedLines } from './stretches/numbered';

/** A section with its blocks, and all its lines: the blank ones before it and the removed ones too. */
export interface Passage {
  lines: readonly Line[];
  section: Section;
  /** Empty where neither wrapping nor the document needs them. */
  blocks: readonly Found[];
  /** The rows of the sections round it, its own included. */
  surroundings: readonly (readonly Row[])[];
}

const CUT: Edit = { kind: 'blanks', rule: 'MaxAdjacentBlankLines', removed: [] };
const CLOSED_UP: Edit = { kind: 'blanks', rule: 'Blank line inside a sentence', removed: [] };

/** To bound memory, a text without blank lines is cut: from this many lines on where no paragraph runs across. */
const SECTION_LIMIT = 1 << 13;
/** Beyond this it is cut anywhere, and the look-ahead is cut short. */
const MAX_HELD_BYTES = 1 << 23;
/** What a line costs apart from its text, so that empty and removed ones count too. */
const LINE_OVERHEAD = 200;

interface Held {
  lines: Line[];
  rows: Row[];
  size: number;
}

/** The fourth stage: cuts runs of blank lines, gathers the lines between them into sections, and finds their blocks. */
export class BlockStage implements LineStage {
  private readonly findsBlocks: boolean;
  private readonly fragile: FragileText;
  private readonly numbered = new NumberedLines();
  private readonly profiler: Profiler;
  private open: Held = { lines: [], rows: [], size: 0 };
  private blanks = 0;
  private lastSource = -1;
  private readonly ahead: Held[] = [];
  private readonly clues: Clue[] = [];
  private heldBytes = 0;
  private readonly surroundings: Row[][] = [];

  /** @param forced the lines that the reviewer chose to wrap */
  constructor(
    private readonly context: StageContext,
    private readonly leaders: Leaders,
    private readonly forced: readonly LineRange[],
    private readonly next: { take(passage: Passage): void; end(): void },
  ) {
    this.findsBlocks = !context.options.noWrap || !!context.onBlock;
    this.fragile = new FragileText(context.charset);
    this.profiler = new Profiler(context.options);
  }

  take(line: Line): void {
    if (this.open.size >= MAX_HELD_BYTES) this.close();
    if (!(line.flags & IS_REMOVED)) {
      const stretch = this.fragile.signOf(line);
      if (line.isBlank) {
        if (this.open.rows.length > 0 || !this.findsBlocks) this.close();
        if (++this.blanks > this.context.options.maxAdjacentBlankLines && !stretch) line.remove(CUT);
      } else {
        this.blanks = 0;
        if (this.findsBlocks) this.addRow(line, stretch);
      }
    }
    this.open.lines.push(line);
    const { start, next } = line.original ?? line;
    this.open.size += LINE_OVERHEAD + (line.source === this.lastSource ? line.end - line.start : next - start);
    this.lastSource = line.source;
  }

  end(): void {
    this.close();
    while (this.ahead.length > 0) this.release();
    this.next.end();
  }

  private addRow(line: Line, stretch: Sign | undefined): void {
    const row = new Row(line, this.leaders);
    row.stretch = stretch;
    this.numbered.note(row);
    if (this.open.rows.length >= SECTION_LIMIT && mayCutBetween(this.open.rows.at(-1)!, row)) this.close();
    this.open.rows.push(row);
  }

  /** Rows too short to be wrapped are judged only for the document's sake. */
  private needsBlocks(rows: readonly Row[]): boolean {
    const { options, onBlock } = this.context;
    return !!onBlock || options.unwrap || this.forced.length > 0 || hasLongRow(rows, 0, rows.length, options);
  }

  private close(): void {
    const { open, ahead } = this;
    ahead.push(open);
    this.clues.push(this.profiler.clueOf(open.rows));
    this.surroundings.push(open.rows);
    this.heldBytes += open.size;
    this.open = { lines: [], rows: [], size: 0 };
    while (ahead.length > LOOK_AHEAD || this.heldBytes > MAX_HELD_BYTES) this.release();
  }

  /** Takes in the sections that only double spacing parts from this one. Returns the row after a single blank line. */
  private closeUp(held: Held): Row | undefined {
    const { ahead, surroundings } = this;
    for (let isInRun = false; ; isInRun = true) {
      const blank = ahead[0] && held.rows.length > 0 ? onlyBlankOf(ahead[0]) : undefined;
      const next = blank && ahead[0]!.rows[0];
      if (!next || !runsAcrossBlank(held.rows, next, isInRun)) return next;
      blank.remove(CLOSED_UP);
      surroundings.splice(-ahead.length, 1);
      this.clues.splice(1, 1);
      const { lines, rows, size } = ahead.shift()!;
      for (const line of lines) held.lines.push(line);
      for (const row of rows) held.rows.push(row);
      held.size += size;
    }
  }

  private release(): void {
    const { profiler, surroundings, ahead } = this;
    const held = ahead.shift()!;
    const profile = profiler.next(held.rows, this.clues);
    const next = this.context.options.noWrap ? undefined : this.closeUp(held);
    const { lines, rows, size } = held;
    const section = new Section(rows, this.context.options, profile, next);
    const blocks = this.needsBlocks(rows) ? findBlocks(section, this.forced) : [];
    this.next.take({ lines, section, blocks, surroundings });
    profiler.learnFrom(rows, blocks);
    this.clues.shift();
    const keptBehind = this.heldBytes > MAX_HELD_BYTES ? 0 : LOOK_AHEAD;
    while (surroundings.length > ahead.length + keptBehind) surroundings.shift();
    this.heldBytes -= size;
  }
}

/** The blank line before a section, if it has just one. */
function onlyBlankOf({ lines }: Held): Line | undefined {
  let blank: Line | undefined;
  for (const line of lines) {
    if (line.flags & IS_REMOVED) continue;
    if (!line.isBlank) break;
    if (blank) return undefined;
    blank = line;
  }
  return blank;
}

function mayCutBetween(above: Row, row: Row): boolean {
  if (above.stretch && row.stretch) return true;
  const isClosed = linkBetween(above, row) === Link.Closed;
  return isClosed && (above.width < FILLED_WIDTH / 2 || (row.column > above.column && !above.marker));
}
