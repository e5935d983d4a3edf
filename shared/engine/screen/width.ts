// A capture does not say how wide its screen was, but line editors give it away.
import { CR, SPACE } from '../text/bytes';
import { isAlike, showsProgress } from '../text/redraws';
import type { Ahead } from './evidence';
import { USUAL_WIDTH } from './size';

const MIN_WIDTH = 40;
const WIDE_TERMINAL = 132;
const SHELL_PROMPT = /^(?:\(\S+\) )?(?:\[?\S+@\S+(?: \S+)?|\S*[:~]\S*|\w*sh-[\d.]+)[$#%>] |^\$ /;

const isRound = (width: number): boolean => width >= MIN_WIDTH && (width % 10 === 0 || width === WIDE_TERMINAL);

interface Cursor {
  /** The text of its row, which is not yet wrapped. */
  row: string;
  column: number;
  ahead: Ahead;
  isEditing: boolean;
}

/**
 * By the CR at `at`. A line editor writes one character past the margin, and returns to write the next row. zsh and
 * fish follow a mark with blanks that fill just one row, and return twice.
 */
export function widthByReturn(bytes: Uint8Array, at: number, cursor: Cursor): number | undefined {
  const { row, column, ahead, isEditing } = cursor;
  let blanks = 0;
  while (blanks < column && bytes[at - 1 - blanks] === SPACE) blanks++;
  if (blanks >= MIN_WIDTH && blanks < column && bytes[at - 1 - blanks] !== CR)
    return ahead.returns && /^\S? $/u.test(ahead.text) ? blanks + 1 : undefined;

  const width = column - 1;
  if (width < MIN_WIDTH || (bytes[at - 1] !== SPACE && bytes[at - 1] !== bytes[at + 1])) return undefined;
  if (!(isEditing || SHELL_PROMPT.test(row)) || ahead.text.startsWith(row.slice(0, 4))) return undefined;
  return width === USUAL_WIDTH || !(ahead.movesFirst || ahead.erases) ? width : undefined;
}

/**
 * By a move up from the end of a long row, which must then have wrapped. The editor mostly goes on to the start of the
 * command, and the number of its backspaces says from which column.
 */
export function widthByMoveUp(row: string, column: number, rows: number, backspaces: number): number | undefined {
  const commandStart = row.search(/(?<=[$#%>] )/);
  const width = (column - backspaces - commandStart) / rows;
  const isImpossible = column - rows * USUAL_WIDTH - backspaces < commandStart || column > (rows + 1) * USUAL_WIDTH;
  const isKnown = commandStart > 0 && backspaces > 0 && Number.isInteger(width) && width >= MIN_WIDTH;
  if (isKnown && (isRound(width) || isImpossible)) return width;
  return column > USUAL_WIDTH ? USUAL_WIDTH : undefined;
}

/** After a CR, a wrapped line is written again from its start. So it had not wrapped: the window has been widened. */
export function redrawsWholeLine(lineStart: string, { text }: Ahead): boolean {
  return text.length >= lineStart.length && showsProgress(text) && isAlike(lineStart, text);
}

/** By a move back to where a hint after the cursor began, named by its column on the screen. */
export function widthByHint(hintColumn: number, screenColumn: number): number | undefined {
  return screenColumn > 0 && isRound(hintColumn - screenColumn) ? hintColumn - screenColumn : undefined;
}
