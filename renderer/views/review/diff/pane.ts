import { editor, Range, type IPosition } from 'monaco-editor/editor/editor.api';
import type { LineRange } from '../../../../shared/engine/options';
import type { Place } from '../../../stores/review/cursor';
import { decorateRow } from './decorations';
import type { Layout, Row, Side } from './layout';

/** A row of the diff, and where it is in the window. */
export interface Spot {
  /** The source lines that it stands for. */
  lines: LineRange;
  /** The index of its change, or -1. */
  change: number;
  x: number;
  top: number;
  bottom: number;
}

const OWN_MOVE = 'cfwrap';

/** Whether a move of the text cursor was by key, pointer or search, going by the source that Monaco gives it. */
export function isUsersMove(source: string): boolean {
  return source !== OWN_MOVE && !source.startsWith('model');
}

/** A text cursor's place, in terms that outlast a new layout. */
interface Caret {
  source: number;
  rowsBelow: number;
  column: number;
}

/** One of the two editors, read and decorated through the layout on show. */
export class Pane {
  private readonly decorations: editor.IEditorDecorationsCollection;
  private numbered?: Layout;

  constructor(
    readonly side: Side,
    readonly editor: editor.IStandaloneCodeEditor,
  ) {
    this.decorations = editor.createDecorationsCollection();
  }

  rowAt(layout: Layout, lineNumber: number): Row {
    return layout.rowAt(this.side, lineNumber - 1);
  }

  numberRows(layout: Layout): void {
    this.numbered = layout;
    const isOff = this.side === 'right' && layout.shown.outcome.status === 'counted';
    this.editor.updateOptions({ lineNumbers: isOff ? 'off' : this.numberOf, glyphMargin: false });
  }

  /** Monaco then draws the numbers again too, since the decorations are never none. */
  decorate(layout: Layout, stop: number): void {
    const decorations: editor.IModelDeltaDecoration[] = [{ range: new Range(1, 1, 1, 1), options: {} }];
    if (layout.isInline && this.side === 'left') return void this.decorations.set(decorations);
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
    this.moveCursor({ lineNumber: layout.rowOf(source) + rowsBelow + 1, column });
  }

  moveCursor(position: IPosition): void {
    this.editor.setPosition(position, OWN_MOVE);
  }

  get hasSelection(): boolean {
    return this.editor.getSelection()?.isEmpty() === false;
  }

  /** In pixels from the top of the text. */
  topOf(layout: Layout, source: number): number {
    return this.editor.getTopForLineNumber(layout.rowOf(source) + 1);
  }

  spotAt(layout: Layout, x: number, y: number): Spot | undefined {
    const position = this.editor.getTargetAtClientPoint(x, y)?.position;
    const spot = position ? this.spotOf(layout, position) : undefined;
    // Below the last row, and on a fold, Monaco names the nearest one.
    return spot && spot.top - 1 <= y && y <= spot.bottom + 1 ? { ...spot, x } : undefined;
  }

  spotOfCursor(layout: Layout): Spot | undefined {
    const position = this.editor.getPosition();
    if (!position) return undefined;
    this.editor.revealPositionInCenterIfOutsideViewport(position, editor.ScrollType.Immediate);
    return this.spotOf(layout, position);
  }

  isInView(lineNumber: number): boolean {
    return this.editor
      .getVisibleRanges()
      .some((range) => range.startLineNumber <= lineNumber && lineNumber <= range.endLineNumber);
  }

  /** The source lines from the top of the view to its bottom, with those in folds. */
  linesInView(layout: Layout): LineRange {
    const ranges = this.editor.getVisibleRanges();
    const linesAt = (lineNumber = 1): LineRange => layout.linesOf(this.rowAt(layout, lineNumber));
    return { start: linesAt(ranges[0]?.startLineNumber).start, end: linesAt(ranges.at(-1)?.endLineNumber).end };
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

  /** The left gutter numbers the source's lines, and the right one the output's. Given a new function, Monaco redraws all. */
  private readonly numberOf = (lineNumber: number): string => {
    const row = this.rowAt(this.numbered!, lineNumber);
    const line = this.side === 'left' ? row.source : row.output;
    return row.isFiller || line < 0 ? '' : String(line + 1);
  };

  private spotOf(layout: Layout, position: IPosition): Spot | undefined {
    const place = this.editor.getScrolledVisiblePosition(position);
    if (!place) return undefined;
    const row = this.rowAt(layout, position.lineNumber);
    const { left, top } = this.editor.getContainerDomNode().getBoundingClientRect();
    return {
      lines: layout.linesOf(row),
      change: row.change,
      x: left + place.left,
      top: top + place.top,
      bottom: top + place.top + place.height,
    };
  }
}
