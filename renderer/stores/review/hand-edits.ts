// Turns typing in the result into a choice, which names source lines like any other.
import type { Choice } from '../../../shared/engine/options';
import { EDITED_BY_HAND, type Change } from '../../../shared/engine/report';
import { outputOf, overlap, sourceOf, splice, type Shown } from './shown';

/** In the output, both counted from 0. */
export interface Position {
  line: number;
  column: number;
}

export interface Replacement {
  start: Position;
  end: Position;
  /** At least one line. */
  text: readonly string[];
}

export function isHandEdit(change: Change | undefined): boolean {
  return change?.rule === EDITED_BY_HAND;
}

/**
 * The preview with the replacement made. The edit takes in every change that it touches, whole, and no other line,
 * so the bytes around it stay as they are.
 */
export function withReplacement(shown: Shown, { start, end, text }: Replacement): Shown {
  const { hunks, sourceLines, outputLines } = shown;
  const lineCount = sourceLines.length - 1;
  const lines = { start: sourceOf(hunks, start.line).start, end: sourceOf(hunks, end.line).end };
  // The empty row after the last line end is no line of the file. What is typed there belongs to the line before it.
  if (lines.start >= lineCount)
    lines.start = hunks.find(({ source }) => source.end === lineCount)?.source.start ?? lineCount - 1;

  const output = outputOf(hunks, lines);
  const typed = [...text];
  typed[0] = outputLines[start.line]!.slice(0, start.column) + typed[0];
  typed[typed.length - 1] += outputLines[end.line]!.slice(end.column);
  const result = outputLines.slice(output.start, start.line).concat(typed, outputLines.slice(end.line + 1, output.end));
  if (lines.end > lineCount) {
    lines.end = lineCount;
    if (result.at(-1) === '') result.pop();
  }

  const old = outputOf(hunks, lines);
  if (sameLines(result, outputLines.slice(old.start, old.end))) return shown;
  const others = shown.choices.filter((choice) => choice.action !== 'edit' || !overlap(choice.lines, lines));
  const edit: Choice = { action: 'edit', lines, text: result };
  const hunk = { source: { start: 0, end: lines.end - lines.start }, output: { start: 0, end: result.length } };
  const change: Change = { ...hunk, kind: 'wrap', rule: EDITED_BY_HAND, removed: [] };
  return splice(shown, lines, { lines: result, changes: [change], hunks: [hunk] }, [...others, edit]);
}

export function sameLines(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((line, index) => line === b[index]);
}
