import type { Charset } from '../text/charset';
import { textOfGlyphs } from './glyphs';
import { Row } from './row';
import type { Scrollback } from './scrollback';
import { Stretch } from './stretch';

/** An erasure records this many columns on each side of the fresh text: the whole of any usual row. */
const NOTED_MARGIN = 256;

/** The rows that are being drawn, by numbers that do not change as the screen scrolls. */
export class Page {
  stretch = new Stretch();
  /** The number of the stretch's first row. */
  base = 0;
  /** The input line that is being played. */
  source = 0;

  /** @param scrollback holds the rows above the stretch; the alternate screen has none */
  constructor(
    private readonly charset: Charset,
    private readonly scrollback?: Scrollback,
  ) {}

  /** The number of the row after the last that shows anything. */
  get end(): number {
    return this.base + this.stretch.rows.findLastIndex((row) => !row.isBlank) + 1;
  }

  /** The row, if it is being drawn. */
  peek(y: number): Row | undefined {
    return this.stretch.rows[y - this.base];
  }

  /** Brings the rows from `y` on back from the scrollback. Returns `y`, or the first row that is within reach. */
  reach(y: number): number {
    while (y < this.base) {
      const earlier = this.scrollback?.pop();
      if (!earlier) return this.base;
      this.base -= earlier.rows.length;
      earlier.absorb(this.stretch);
      this.stretch = earlier;
    }
    return y;
  }

  /** Row `y`, which must be within reach. */
  row(y: number): Row {
    const { rows } = this.stretch;
    while (rows.length <= y - this.base) rows.push(new Row());
    return rows[y - this.base]!;
  }

  insert(y: number, ...rows: Row[]): void {
    if (y > this.base) this.row(y - 1);
    this.unwrap(y);
    this.stretch.rows.splice(y - this.base, 0, ...rows);
  }

  /** Takes a row out, to be put elsewhere. */
  take(y: number): Row {
    const row = this.row(y);
    this.unwrap(y);
    this.unwrap(y + 1);
    this.stretch.rows.splice(y - this.base, 1);
    return row;
  }

  remove(y: number, isExplained: boolean): void {
    this.note(y, isExplained);
    this.stretch.discard(this.take(y), this.source, this.charset);
  }

  /** Drops the rows from `y` on, which are blank. */
  truncate(y: number): void {
    for (const row of this.stretch.rows.splice(y - this.base)) this.stretch.discard(row, this.source, this.charset);
  }

  /** Records what a row shows, before that is changed. A word may run on into the rows that it wrapped to. */
  note(y: number, isExplained: boolean): void {
    const row = this.peek(y);
    if (!row?.isFresh) return;
    let from = y;
    while (this.peek(from)!.wrap !== 'none' && this.peek(from - 1)?.isFresh) from--;
    let glyphs = '';
    for (let at = from, part = this.peek(at); part?.isFresh && (at === from || part.wrap !== 'none');) {
      glyphs += part.slice(part.freshFrom - NOTED_MARGIN, part.freshTo + NOTED_MARGIN);
      part.freshFrom = Infinity;
      part.freshTo = 0;
      part = this.peek(++at);
    }
    const text = textOfGlyphs(glyphs, this.charset).trimEnd();
    if (text !== '') row.erasures.push({ text, source: this.source, isExplained });
  }

  /** A row no longer goes on from the one above, which may part a word. */
  unwrap(y: number): void {
    const row = this.peek(y);
    if (!row || row.wrap === 'none') return;
    this.note(y, true);
    row.wrap = 'none';
  }

  /** Ends the stretch above row `y`, and returns it. The rows from there on begin the next. */
  split(y: number): Stretch {
    const done = this.stretch;
    if (y > this.base) this.row(y - 1);
    this.stretch = new Stretch();
    this.stretch.rows = done.rows.splice(y - this.base);
    this.base = y;
    return done;
  }
}
