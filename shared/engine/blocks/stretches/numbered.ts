import type { Row } from '../../prose/row';
import { isDigit } from '../../text/bytes';
import { sign } from '../section';

const NUMBERED = sign('numbered', 'Each line starts with the next number');

/** A list's number has a mark after it, and is wrapped as an item. A line's own number has none, or an odd one. */
const LINE_NUMBER = /^(\d{1,6})(?:$|[ \t]+(?![ \t]*-[ \t])|[>|]|-(?=[A-Za-z"]))/;
/** Programs in BASIC count in fives or tens. */
const STEPS = [1, 5, 10];
/** Once a count runs, it survives this many rows without a number, such as the overflow of a long line. */
const MAX_UNNUMBERED = 3;

/** Follows running line numbers, as a board's line editor or a bill has them, across blank lines too. */
export class NumberedLines {
  private last: Row | undefined;
  private lastNumber = 0;
  private unnumbered = 0;

  /** Marks the row, and the one before it, if it has the next number. */
  note(row: Row): void {
    const match = isDigit(row.firstByte) ? LINE_NUMBER.exec(row.head(12)) : null;
    const { last } = this;
    if (!match) {
      if (last?.stretch !== NUMBERED || ++this.unnumbered > MAX_UNNUMBERED) this.last = undefined;
      return;
    }
    const number = Number(match[1]);
    const step = number - this.lastNumber;
    if (last && STEPS.includes(step) && number % step === 0) for (const one of [last, row]) one.stretch ??= NUMBERED;
    this.last = row;
    this.lastNumber = number;
    this.unnumbered = 0;
  }
}
