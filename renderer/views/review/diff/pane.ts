import type { editor } from 'monaco-editor/editor/editor.api';
import type { Place } from '../../../stores/review/cursor';
import { decorateRow } from './decorations';
import type { Layout, Row, Side } from './layout';

/** A text cursor's place, in terms that outlast a new layout. */
export interface Caret {
  source: number;
  rowsBelow: number;
  column: number;
}

/** One of the two editors, read and decorated through the layout on show. */
export class Pane {
  private readonly decorations: editor.IEditorDecorationsCollection;

  constructor(
    readonly side: Side,
    readonly editor: editor.IStandaloneCodeEditor,
  ) {
    this.decorations = editor.createDecorationsCollection();
  }

  rowAt(layout: Layout, lineNumber: number): Row {
    return layout.rowAt(this.side, lineNumber - 1);
  }

  /** The left gutter numbers the source's lines, and the right one the output's. */
  numberRows(layout: Layout): void {
    const lineNumbers = (lineNumber: number): string => {
      const row = this.rowAt(layout, lineNumber);
      const line = this.side === 'left' ? row.source : row.output;
      return row.isFiller || line < 0 ? '' : String(line + 1);
    };
    const isOff = this.side === 'right' && layout.shown.outcome.status === 'counted';
    this.editor.updateOptions({ lineNumbers: isOff ? 'off' : lineNumbers, glyphMargin: false });
  }

  decorate(layout: Layout, stop: number): void {
    if (layout.isInline && this.side === 'left') return this.decorations.clear();
    const decorations: editor.IModelDeltaDecoration[] = [];
    const lineCount = this.editor.getModel()?.getLineCount() ?? 0;
    for (const { startLineNumber, endLineNumber } of this.editor.getVisibleRanges()) {
      // One more at each end, for the rows that are partly in view.
      for (let line = Math.max(startLineNumber - 1, 1); line <= Math.min(endLineNumber + 1, lineCount); line++) {
        decorations.push(...decorateRow(line, this.rowAt(layout, line), layout, stop));
      }
    }
    this.decorations.set(decorations);
  }

  place(layout: Layout): Place | undefined {
    const selection = this.editor.getSelection();
    if (!selection) return undefined;
    const { startLineNumber, endLineNumber, endColumn } = selection;
    // A selection that ends at the start of a line does not take that line.
    const lastLine = endColumn === 1 && endLineNumber > startLineNumber ? endLineNumber - 1 : endLineNumber;
    const firstRow = this.rowAt(layout, startLineNumber);
    const [first, last] = [layout.linesOf(firstRow), layout.linesOf(this.rowAt(layout, lastLine))];
    const lines = { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) };
    return { lines, hasSelection: !selection.isEmpty(), change: firstRow.change };
  }

  caret(layout: Layout): Caret {
    const { lineNumber = 1, column = 1 } = this.editor.getPosition() ?? {};
    const source = layout.linesOf(this.rowAt(layout, lineNumber)).start;
    return { source, rowsBelow: lineNumber - 1 - layout.rowOf(source), column };
  }

  setCaret(layout: Layout, { source, rowsBelow, column }: Caret): void {
    this.editor.setPosition({ lineNumber: layout.rowOf(source) + rowsBelow + 1, column });
  }

  isInView(lineNumber: number): boolean {
    return this.editor
      .getVisibleRanges()
      .some((range) => range.startLineNumber <= lineNumber && lineNumber <= range.endLineNumber);
  }

  /** The selected text without the fillers. */
  selectedText(layout: Layout): string | undefined {
    const selection = this.editor.getSelection();
    if (!selection || selection.isEmpty()) return undefined;
    const rows = this.editor
      .getModel()!
      .getValueInRange(selection)
      .split(/(?<=\n)/);
    return rows.filter((_, at) => !this.rowAt(layout, selection.startLineNumber + at).isFiller).join('');
  }
}
