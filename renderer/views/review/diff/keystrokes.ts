// Says what an edit of the right editor's rows means for the output. Fillers and the source's rows are no part of that.
import type { editor } from 'monaco-editor/editor/editor.api';
import type { Position, Replacement } from '../../../stores/review/hand-edits';
import { plainColumn } from '../../../control-codes';
import type { Layout } from './layout';

export interface Keystroke extends Replacement {
  /** Where the text cursor belongs afterwards. */
  caret: Position;
}

/** Undefined if it would change nothing but rows of the source. */
export function keystrokeOf({ range, text }: editor.IModelContentChange, layout: Layout): Keystroke | undefined {
  const { outputLines } = layout.shown;
  const isOutput = (lineNumber: number): boolean => layout.rowAt('right', lineNumber - 1).output >= 0;
  const positionOf = (lineNumber: number, column: number, edge: 'start' | 'end'): Position => {
    const line = layout.outputFrom(lineNumber - 1);
    return { line, column: isOutput(lineNumber) ? plainColumn(outputLines[line]!, column - 1, edge) : 0 };
  };
  const isCaret = range.startLineNumber === range.endLineNumber && range.startColumn === range.endColumn;
  const start = positionOf(range.startLineNumber, range.startColumn, 'start');
  const end = isCaret ? start : positionOf(range.endLineNumber, range.endColumn, 'end');
  const lines = text.split(/\r\n|\r|\n/);
  if (isOutput(range.startLineNumber) || end.line > start.line || end.column > 0) return keystroke(start, end, lines);

  // Backspace at the start of a line joins it to the line before, whatever rows lie between them.
  if (
    text === '' &&
    isOutput(range.endLineNumber) &&
    range.endLineNumber === range.startLineNumber + 1 &&
    start.line > 0
  ) {
    return keystroke({ line: start.line - 1, column: outputLines[start.line - 1]!.length }, end, lines);
  }
  if (text === '' || layout.isInline) return undefined;
  // A filler that is typed on becomes a line.
  return { ...keystroke(start, end, lines), text: lines.at(-1) === '' ? lines : [...lines, ''] };
}

function keystroke(start: Position, end: Position, text: readonly string[]): Keystroke {
  const column = text.at(-1)!.length + (text.length === 1 ? start.column : 0);
  return { start, end, text, caret: { line: start.line + text.length - 1, column } };
}
