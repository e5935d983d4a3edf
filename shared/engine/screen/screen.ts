import type { Pen } from '../document';
import { nextTabStop } from '../text/bytes';
import type { Charset } from '../text/charset';
import { BLANK, isBoxGlyph, RIGHT_HALF, TAB_GLYPH } from './glyphs';
import type { Page } from './page';
import { Row } from './row';
import { MAX_HEIGHT, MAX_WIDTH, type Size, USUAL_HEIGHT, USUAL_WIDTH } from './size';

/** A cursor on a page, which does what a terminal's does. It knows no syntax, and judges nothing. */
export class Screen {
  column = 0;
  /** The cursor's row and the screen's first, as the page numbers them. */
  y = 0;
  top = 0;
  /** The rows above this one were cleared away, and cannot be reached again. */
  floor = 0;
  height = USUAL_HEIGHT;
  /** What goes now goes for a known reason. */
  isExplained = false;
  private regionTop = 0;
  private regionBottom = Infinity;
  private saved: { y: number; column: number } | undefined;

  constructor(
    readonly page: Page,
    private readonly size: Size,
    private readonly charset: Charset,
  ) {}

  /** The cursor's row. */
  get row(): Row {
    this.y = this.page.reach(this.y);
    return this.page.row(this.y);
  }

  /** Rows at its top stay while the rest scroll. */
  get hasHeader(): boolean {
    return this.regionTop > 0;
  }

  private get bottom(): number {
    return this.top + Math.min(this.regionBottom, this.height - 1);
  }

  /** Makes room for rows that pass by it, with nothing under them. */
  pass(count: number): void {
    this.page.base = this.y += count;
    if (this.y > this.bottom) this.top += this.y - this.bottom;
  }

  write(glyphs: readonly string[], pen: Pen | undefined): void {
    const { width } = this.size;
    let { row } = this;
    // All that will be covered is recorded first, so that no record holds half of the new text.
    const reach = glyphs.includes(TAB_GLYPH) ? glyphs.length * 8 : glyphs.length;
    if (this.covers(row, glyphs)) this.page.note(this.y, this.isExplained);
    for (let y = this.y + 1; width > 0 && this.column + reach >= (y - this.y) * (width - 1) && this.page.peek(y); y++)
      this.page.note(y, this.isExplained);
    for (let at = 0; at < glyphs.length; at++) {
      const glyph = glyphs[at]!;
      if (glyph === TAB_GLYPH) {
        this.column = nextTabStop(this.column);
        continue;
      }
      // A row that is already longer was written before the width was known.
      const hasMargin = width > 0 && row.cells.length <= width;
      if (hasMargin && this.column + Number(glyphs[at + 1] === RIGHT_HALF) >= width) row = this.wrap('text');
      else if (this.column === USUAL_WIDTH && width === 0 && this.isPicture(row)) row = this.wrap('picture');
      row.put(this.column++, glyph, pen);
    }
  }

  /** Whether writing would change fresh text. */
  private covers(row: Row, glyphs: readonly string[]): boolean {
    if (this.column >= row.freshTo) return false;
    let { column } = this;
    for (const glyph of glyphs) {
      if (glyph === TAB_GLYPH) column = nextTabStop(column);
      else if (row.cells[column++] !== glyph && row.holdsFresh(column - 1, column)) return true;
    }
    return false;
  }

  /** ANSI art counts on the wrap at the margin of a PC's screen, and has no line end after a full row. */
  private isPicture(row: Row): boolean {
    if (this.charset.isUtf8) return false;
    return row.wrap === 'picture' || row.cells.filter((glyph) => isBoxGlyph(glyph, this.charset)).length > 1;
  }

  private wrap(kind: Row['wrap']): Row {
    const { row: above } = this;
    while (above.cells.length < Math.min(this.column, this.size.width)) above.cells.push(BLANK);
    this.column = 0;
    this.index();
    this.row.wrap = kind;
    return this.row;
  }

  /** The margin has shown itself, so the cursor's row was wrapped there. */
  learnWidth(width: number): void {
    this.size.width = width;
    const { column } = this;
    const rest = this.row.fold(width);
    for (const row of rest) {
      this.index();
      this.page.remove(this.y, true);
      this.page.insert(this.y, row);
    }
    this.column = Math.max(0, column - rest.length * width);
  }

  /** The first row of the line that the cursor is in. */
  get lineStart(): string {
    let { y } = this;
    while (this.page.peek(y)?.wrap === 'text' && this.page.peek(y - 1)) y--;
    return this.page.peek(y)?.slice() ?? '';
  }

  /** The margin is not where it was, so the cursor's line is one row again. */
  forgetWidth(): void {
    const { page } = this;
    this.size.width = 0;
    while (this.row.wrap === 'text' && page.peek(this.y - 1)) {
      this.row.wrap = 'none';
      const rest = page.take(this.y--);
      this.column += this.row.cells.length;
      this.row.append(rest);
    }
    this.top = Math.min(this.top, this.y);
  }

  /** The screen is at least this tall, and so has held more of the earlier rows than it seemed to. */
  learnHeight(height: number): void {
    if (height <= this.height || height > MAX_HEIGHT) return;
    this.top = Math.max(this.floor, this.top - (height - this.height));
    this.height = height;
  }

  toColumn(column: number): void {
    const { width } = this.size;
    const edge = width || (column < MAX_WIDTH ? MAX_WIDTH : Math.max(USUAL_WIDTH, this.column + 2));
    this.column = Math.max(0, Math.min(column, edge - 1));
  }

  back(count: number): void {
    this.leaveMargin();
    this.column = Math.max(0, this.column - count);
  }

  /** To a row of the screen, from 0. */
  toRow(row: number): void {
    // One row more than the usual is how a program leaves the cursor under its display.
    if (row > USUAL_HEIGHT) this.learnHeight(row + 1);
    this.leaveMargin();
    this.y = this.top + Math.min(row, this.height - 1);
  }

  up(count: number): void {
    const isInRegion = this.regionTop > 0 && this.y >= this.top + this.regionTop;
    if (!isInRegion && this.y - count >= this.floor) this.learnHeight(this.height + this.top - (this.y - count));
    this.leaveMargin();
    this.y = Math.max(this.y - count, this.top + (isInRegion ? this.regionTop : 0));
  }

  down(count: number): void {
    this.leaveMargin();
    this.y = Math.min(this.y + count, this.y <= this.bottom ? this.bottom : this.top + this.height - 1);
  }

  /** One row down, scrolling at the bottom. */
  index(): void {
    this.leaveMargin();
    if (this.y === this.bottom) this.scrollOneUp();
    else if (++this.y === this.top + this.height) this.top++;
  }

  reverseIndex(): void {
    if (this.y === this.top + this.regionTop) this.insertRows(this.y, 1);
    else this.up(1);
  }

  /** The row that leaves the region is kept above the screen, even where a terminal would drop it. */
  scrollUp(count: number): void {
    for (let left = Math.min(count, this.height); left > 0; left--) this.scrollOneUp();
  }

  private scrollOneUp(): void {
    const { page } = this;
    const below = this.bottom + 1;
    if (this.regionTop > 0 && page.reach(this.top) === this.top)
      page.insert(this.top, page.take(this.top + this.regionTop));
    if (page.peek(page.reach(below))) page.insert(page.reach(below), new Row());
    this.top++;
    this.y++;
  }

  scrollDown(count: number): void {
    this.insertRows(this.top + this.regionTop, count);
  }

  insertRows(y: number, count: number): void {
    for (let left = this.rowsFrom(y, count); left > 0; left--) {
      this.page.remove(this.bottom, this.isExplained);
      this.page.insert(y, new Row());
    }
  }

  deleteRows(y: number, count: number): void {
    for (let left = this.rowsFrom(y, count); left > 0; left--) {
      this.page.remove(y, this.isExplained);
      this.page.insert(this.bottom, new Row());
    }
  }

  private rowsFrom(y: number, count: number): number {
    return y < this.top + this.regionTop || this.page.reach(y) > y ? 0 : Math.min(count, this.bottom - y + 1);
  }

  /** Rows from 0, the last included. */
  setRegion(top: number, bottom: number): void {
    this.learnHeight(bottom + 1);
    if (top >= Math.min(bottom, this.height - 1)) return;
    this.regionTop = top;
    this.regionBottom = bottom;
    this.y = this.top;
    this.column = 0;
  }

  erase(y: number, from: number, to: number): void {
    const row = this.page.reach(y) === y ? this.page.peek(y) : undefined;
    if (!row) return;
    if (row.holdsFresh(from, to)) this.page.note(y, this.isExplained);
    row.erase(from, to);
    // A shell pads output that lacks a line end beyond the margin, and then starts its prompt there.
    const above = this.page.peek(y - 1);
    if (from === 0 && above && above.length < above.cells.length - 1) this.page.unwrap(y);
  }

  /** Moves the text from the cursor on, to the right or the left. */
  shift(count: number): void {
    const { row, column, size } = this;
    if (column >= row.length && count > 0) return;
    this.page.note(this.y, this.isExplained);
    row.shift(column, count);
    if (size.width > 0) row.erase(size.width, Infinity);
  }

  save(): void {
    this.saved = { y: this.y, column: this.column };
  }

  /** Back to the text that the cursor stood in, even if that has scrolled since: that is what its sender meant. */
  restore(): void {
    if (!this.saved) return;
    this.y = Math.min(Math.max(this.saved.y, this.top), this.top + this.height - 1);
    this.column = this.saved.column;
  }

  /** Starts an empty screen under all that has been shown. */
  newPage(): void {
    const { page } = this;
    this.floor = this.top = this.y = Math.max(page.end, this.floor, Math.min(this.y, page.base));
    this.column = 0;
    page.truncate(this.y);
  }

  /** After the last column is written, the cursor waits on it. */
  leaveMargin(): void {
    if (this.size.width > 0) this.column = Math.min(this.column, this.size.width - 1);
  }
}
