import type { Pen } from '../document';
import type { Line } from '../text/line';
import { BLANK, RIGHT_HALF } from './glyphs';

/** Shifting or blanking reaches no further than any real terminal's row, which keeps the cost linear. */
const MAX_REACH = 1024;

/** What a row showed before some of it was overwritten. */
export interface Erasure {
  text: string;
  /** The line of the input that did it. */
  source: number;
  /** It was a prompt, a correction or a redraw. */
  isExplained: boolean;
}

/** One row of the screen. Until the screen's width is known, it is as long as its text. */
export class Row {
  cells: string[] = [];
  /** For each cell, if the caller wants colours. */
  pens: (Pen | undefined)[] = [];
  /** It goes on from the row above: as one line with it, or as the next row of a picture. */
  wrap: 'none' | 'text' | 'picture' = 'none';
  breaksPage = false;
  /** A logger's time stamp, which was never on the screen. */
  stamp = '';
  /** The finished line that it was made from, as long as nothing has changed it. */
  line: Line | undefined;
  /** The line of the input that last wrote on it. */
  writtenBy = -1;
  erasures: Erasure[] = [];
  /** The columns that hold text which no erasure has recorded yet. */
  freshFrom = Infinity;
  freshTo = 0;

  /** The columns up to its last character. */
  get length(): number {
    const { cells } = this;
    let length = cells.length;
    for (const least = Math.max(0, length - MAX_REACH); length > least && cells[length - 1] === BLANK;) length--;
    return length;
  }

  get isBlank(): boolean {
    return this.length === 0 && this.stamp === '';
  }

  get isFresh(): boolean {
    return this.freshFrom < this.freshTo;
  }

  /** The glyphs of some columns. */
  slice(from = 0, to = MAX_REACH): string {
    return this.cells.slice(Math.max(0, from), to).join('');
  }

  /** Whether any of these columns shows fresh text. */
  holdsFresh(from: number, to: number): boolean {
    const end = Math.min(to, this.freshTo, this.cells.length);
    for (let at = Math.max(from, this.freshFrom); at < end; at++) if (this.cells[at] !== BLANK) return true;
    return false;
  }

  put(column: number, glyph: string, pen: Pen | undefined): void {
    const { cells } = this;
    while (cells.length < column) cells.push(BLANK);
    if (glyph !== RIGHT_HALF) this.breakWideCharacterAt(column);
    if (cells[column + 1] === RIGHT_HALF) cells[column + 1] = BLANK;
    cells[column] = glyph;
    if (pen || column < this.pens.length) this.pens[column] = pen;
    this.line = undefined;
    if (glyph !== BLANK) this.freshen(column, column + 1);
  }

  erase(from: number, to: number): void {
    if (from >= this.cells.length) return;
    this.breakWideCharacterAt(from);
    this.breakWideCharacterAt(to);
    this.line = undefined;
    if (to >= this.cells.length) {
      this.cells.length = from;
      this.pens.length = Math.min(from, this.pens.length);
    } else {
      this.cells.fill(BLANK, Math.max(from, to - MAX_REACH), to);
      this.pens.fill(undefined, Math.max(from, to - MAX_REACH), to);
    }
  }

  /** Moves the cells from `column` on: to the right, or with a negative count to the left. */
  shift(column: number, count: number): void {
    if (column >= this.cells.length || this.cells.length - column > MAX_REACH) return;
    this.breakWideCharacterAt(column);
    if (count < 0) this.breakWideCharacterAt(column - count);
    const added = { length: Math.min(MAX_REACH, Math.max(0, count)) };
    this.cells.splice(column, Math.max(0, -count), ...Array.from(added, () => BLANK));
    if (column < this.pens.length) this.pens.splice(column, Math.max(0, -count), ...Array.from(added, () => undefined));
    this.line = undefined;
  }

  /** Cuts off all beyond `width` columns, and returns it as the rows that a terminal would have wrapped it to. */
  fold(width: number): Row[] {
    const { cells, pens } = this;
    const endFrom = (start: number): number => start + width - Number(cells[start + width] === RIGHT_HALF);
    const rest: Row[] = [];
    if (cells.length <= width) return rest;
    for (let start = endFrom(0); start < cells.length; start = endFrom(start)) {
      const row = new Row();
      row.cells = cells.slice(start, endFrom(start));
      row.pens = pens.slice(start, endFrom(start));
      row.wrap = 'text';
      row.freshen(0, width);
      rest.push(row);
    }
    this.erase(endFrom(0), Infinity);
    this.freshen(0, width);
    return rest;
  }

  /** Takes back a row that was wrapped off it. */
  append(rest: Row): void {
    const { length } = this.cells;
    rest.cells.forEach((glyph, column) => this.put(length + column, glyph, rest.pens[column]));
    this.erasures.push(...rest.erasures);
  }

  freshen(from: number, to: number): void {
    this.freshFrom = Math.min(this.freshFrom, from);
    this.freshTo = Math.max(this.freshTo, to);
  }

  private breakWideCharacterAt(column: number): void {
    if (this.cells[column] === RIGHT_HALF) this.cells.fill(BLANK, Math.max(0, column - 1), column + 1);
  }
}
