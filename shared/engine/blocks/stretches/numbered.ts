import { wordAtColumn } from '../../prose/gaps';
import type { Row } from '../../prose/row';
import { isDigit } from '../../text/bytes';
import { sign } from '../section';

const NUMBERED = sign('numbered', 'Each line starts with the next number');

/** A list's number has a mark after it, and is wrapped as an item. A line's own number has none, or an odd one. */
const LINE_NUMBER = /^\d{1,6}(?:$|[ \t]+(?![ \t]*-[ \t])|[>|$@]|-(?=[A-Za-z"]))/;
/** Programs in BASIC count in fives or tens. */
const STEPS = [1, 5, 10];
/** Once a count runs, it takes in this many rows without the next number, such as the overflow of a long line. */
const MAX_STRAY_ROWS = 3;
/** A long count may skip a few numbers, where lines were deleted. */
const MIN_LONG_COUNT = 100;
const MAX_SKIP = 10;
const MAX_NUMBER_BYTES = 12;

/** Follows running line numbers, as a board's line editor or a bill has them, across blank lines too. */
export class NumberedLines {
  /** The last row with a number, and the rows since. */
  private rows: Row[] = [];
  private number = 0;
  private isRunning = false;

  /** Marks the row, and those since the number before it, if it has the next number. */
  note(row: Row): void {
    const { rows } = this;
    if (!isDigit(row.firstByte)) return rows.length > 0 ? this.noteStray(row) : undefined;
    const head = row.head(MAX_NUMBER_BYTES);
    const number = parseInt(head);
    const step = number - this.number;
    const isNext =
      rows.length > 0 &&
      ((this.isRunning && step > 0 && step <= MAX_SKIP && number >= MIN_LONG_COUNT) ||
        (STEPS.includes(step) && number % step === 0));
    if (!LINE_NUMBER.test(head) && !(isNext && this.isRunning))
      return rows.length > 0 ? this.noteStray(row) : undefined;
    if (isNext) for (const one of [...rows, row]) one.stretch ??= NUMBERED;
    this.rows = [row];
    this.number = number;
    this.isRunning = isNext;
  }

  private noteStray(row: Row): void {
    const { rows } = this;
    const last = rows[0]!;
    // Text that hangs from a number makes it a list's.
    const hangs = rows.length === 1 && row.column > last.column && wordAtColumn(last, row.column) > 0;
    if (hangs && last.stretch === NUMBERED) last.stretch = undefined;
    if (this.isRunning && !hangs && rows.length <= MAX_STRAY_ROWS) rows.push(row);
    else this.rows = [];
  }
}
