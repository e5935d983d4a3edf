import { editor } from 'monaco-editor/editor/editor.api';
import type { LineRange } from '../../../../shared/engine/options';

import type { Shown } from '../../../stores/review/preview';
import { spellOut } from './control-codes';
import { decorateRow } from './decorations';
import { FOLD, rangesBetweenFolds } from './folds';
import { Layout, type Row } from './layout';
import { createDiffEditor, createModel, FONT, LABELS, SMALL_FONT } from './monaco';

export interface Look {
  isInline: boolean;
  fold: boolean;
}

/** Where the text cursor is, in the terms of the review. */
export interface Place {
  lines: LineRange;
  hasSelection: boolean;
  /** The index of the change there, or -1. */
  change: number;
}

/** Where the right editor's columns are, in pixels from the left of the view. */
export interface Geometry {
  paneLeft: number;
  textLeft: number;
  scrollLeft: number;
  columnWidth: number;
}

interface Listeners {
  onPlace(place: Place): void;
  onGeometry(geometry: Geometry): void;
}

interface Showing {
  shown: Shown;
  layout: Layout;
  viewModel: editor.IDiffEditorViewModel;
}

/** Showing this many characters takes long enough to be done in steps. */
const LARGE_TEXT = 2_000_000;

/** The Monaco diff editor, told in source lines and changes what to show. */
export class DiffView {
  readonly element: HTMLElement = document.createElement('div');
  private readonly diff = createDiffEditor(this.element);
  private readonly left = this.diff.getOriginalEditor();
  private readonly right = this.diff.getModifiedEditor();
  private readonly decorations = new Map(
    [this.left, this.right].map((side) => [side, side.createDecorationsCollection()]),
  );
  private focused = this.left;
  private showing?: Showing;
  private stop = -1;
  private updates: Promise<void> = Promise.resolve();
  private latest?: Shown;

  constructor(private readonly listeners: Listeners) {
    this.element.className = 'diff-editor';
    for (const side of [this.left, this.right]) {
      side.onDidScrollChange(() => this.decorate(side));
      side.onDidLayoutChange(() => this.decorate(side));
      side.onDidChangeHiddenAreas(() => queueMicrotask(() => this.decorate(side)));
      side.onDidFocusEditorText(() => (this.focused = side));
      side.onDidChangeCursorSelection(({ source }) => source !== 'model' && source !== 'api' && this.reportPlace(side));
    }
    // Monaco opens a fold far enough only for the right editor's cursor, so that one follows the left.
    this.left.onDidChangeCursorPosition(({ position, source }) => {
      if (source !== 'model') this.right.setPosition({ lineNumber: position.lineNumber, column: 1 });
    });
    this.right.onDidScrollChange(({ scrollLeftChanged }) => scrollLeftChanged && this.reportGeometry());
    this.right.onDidLayoutChange(() => this.reportGeometry());
    this.element.addEventListener('copy', (event) => this.copyWithoutFillers(event));
  }

  /** A new preview of the same file keeps the source line at the top where it is. */
  show(shown: Shown, look: Look): Promise<void> {
    this.latest = shown;
    const update = this.updates.then(() => (shown === this.latest ? this.replace(shown, look) : undefined));
    this.updates = update.catch(() => {});
    return update;
  }

  /** Marks the current change or long line. */
  setStop(stop: number): void {
    this.stop = stop;
    this.decorate(this.left);
    this.decorate(this.right);
  }

  setColumns(ruler: number | undefined, smallType: boolean): void {
    this.diff.updateOptions({ ...LABELS, ...(smallType ? SMALL_FONT : FONT), rulers: ruler ? [ruler] : [] });
    this.numberRows();
    this.reportGeometry();
  }

  async reveal(line: number): Promise<void> {
    await this.updates;
    if (!this.showing) return;
    const { layout } = this.showing;
    const side = layout.isInline ? this.right : this.left;
    const lineNumber = layout.rowOf(line) + 1;
    // Moving the cursor there opens a fold.
    side.setPosition({ lineNumber, column: 1 });
    side.revealLineNearTop(lineNumber, editor.ScrollType.Immediate);
    this.listeners.onPlace({ lines: { start: line, end: line + 1 }, hasSelection: false, change: -1 });
  }

  find(): void {
    const side = this.showing?.layout.isInline ? this.right : this.focused;
    side.focus();
    side.trigger('menu', 'actions.find', null);
  }

  /** Moves the cursor to a right-click, unless that is inside the selection. */
  pointAt(x: number, y: number): void {
    const side = x < this.right.getContainerDomNode().getBoundingClientRect().left ? this.left : this.right;
    const position = side.getTargetAtClientPoint(x, y)?.position;
    if (position && !side.getSelection()?.containsPosition(position)) side.setPosition(position);
    side.focus();
    this.reportPlace(side);
  }

  private async replace(shown: Shown, { isInline, fold }: Look): Promise<void> {
    const old = this.showing;
    const anchor = old?.shown.id === shown.id ? this.topOfView(old.layout) : undefined;

    // Emptied first, or Monaco would lay out the old text with the new options.
    const hadFocus = this.focused.hasTextFocus();
    this.showing = undefined;
    this.diff.setModel(null);
    old?.viewModel.dispose();
    old?.viewModel.model.modified.dispose();
    old?.viewModel.model.original.dispose();

    const letInputThrough = (): Promise<void> | undefined =>
      shown.source.length > LARGE_TEXT ? new Promise((resolve) => setTimeout(resolve)) : undefined;
    await letInputThrough();
    const outputLines = shown.output?.split('\n') ?? shown.sourceLines;
    const layout = new Layout({ ...shown, outputLines }, isInline);
    await letInputThrough();
    const original = createModel(spellOut(layout.text('left')));
    const modified = createModel(
      spellOut(layout.text('right')),
      rangesBetweenFolds(layout.markedRows, layout.rowCount),
    );
    await letInputThrough();

    this.diff.updateOptions({
      ...LABELS,
      renderSideBySide: !isInline,
      hideUnchangedRegions: { ...FOLD, enabled: fold },
    });
    const viewModel = this.diff.createViewModel({ original, modified });
    await viewModel.waitForDiff();
    this.diff.setModel(viewModel);
    this.showing = { shown, layout, viewModel };

    this.numberRows();
    if (anchor) this.right.setScrollTop(this.topOfLine(layout, anchor.line) - anchor.offset);
    if (hadFocus) (isInline ? this.right : this.focused).focus();
    this.setStop(this.stop);
    this.reportGeometry();
  }

  private topOfLine(layout: Layout, line: number): number {
    return this.right.getTopForLineNumber(layout.rowOf(line) + 1);
  }

  private topOfView(layout: Layout): { line: number; offset: number } | undefined {
    const scrollTop = this.right.getScrollTop();
    const top = layout.rowAt('left', (this.right.getVisibleRanges()[0]?.startLineNumber ?? 1) - 1);
    const line = layout.linesOf(top).start;
    return scrollTop > 0 ? { line, offset: this.topOfLine(layout, line) - scrollTop } : undefined;
  }

  /** The left gutter numbers the source's lines, and the right one the output's. */
  private numberRows(): void {
    const numberOf = (side: editor.ICodeEditor, line: 'source' | 'output') => (lineNumber: number) => {
      const row = this.showing && this.rowAt(side, this.showing.layout, lineNumber);
      return row && !row.isFiller && row[line] >= 0 ? String(row[line] + 1) : '';
    };
    const hasOutput = this.showing?.shown.output !== undefined;
    this.left.updateOptions({ lineNumbers: numberOf(this.left, 'source'), glyphMargin: false });
    this.right.updateOptions({ lineNumbers: hasOutput ? numberOf(this.right, 'output') : 'off' });
  }

  private rowAt(side: editor.ICodeEditor, layout: Layout, lineNumber: number): Row {
    return layout.rowAt(side === this.left ? 'left' : 'right', lineNumber - 1);
  }

  private copyWithoutFillers({ clipboardData }: ClipboardEvent): void {
    const side = this.focused;
    const selection = side.getSelection();
    if (!this.showing || !side.hasTextFocus() || !selection || selection.isEmpty()) return;
    const { layout } = this.showing;
    const rows = side
      .getModel()!
      .getValueInRange(selection)
      .split(/(?<=\n)/);
    const real = rows.filter((_, at) => !this.rowAt(side, layout, selection.startLineNumber + at).isFiller);
    clipboardData?.setData('text/plain', real.join(''));
  }

  private decorate(side: editor.IStandaloneCodeEditor): void {
    if (!this.showing) return;
    const { layout } = this.showing;
    if (layout.isInline && side === this.left) return this.decorations.get(side)!.clear();
    const decorations: editor.IModelDeltaDecoration[] = [];
    const lineCount = side.getModel()?.getLineCount() ?? 0;
    for (const { startLineNumber, endLineNumber } of side.getVisibleRanges()) {
      // One more at each end, for the rows that are partly in view.
      for (let line = Math.max(startLineNumber - 1, 1); line <= Math.min(endLineNumber + 1, lineCount); line++) {
        decorations.push(...decorateRow(line, this.rowAt(side, layout, line), layout, this.stop));
      }
    }
    this.decorations.get(side)!.set(decorations);
  }

  private reportPlace(side: editor.ICodeEditor): void {
    const selection = side.getSelection();
    if (!this.showing || !selection) return;
    const { layout } = this.showing;
    const { startLineNumber, endLineNumber, endColumn } = selection;
    // A selection that ends at the start of a line does not take that line.
    const lastLine = endColumn === 1 && endLineNumber > startLineNumber ? endLineNumber - 1 : endLineNumber;
    const firstRow = this.rowAt(side, layout, startLineNumber);
    const [first, last] = [layout.linesOf(firstRow), layout.linesOf(this.rowAt(side, layout, lastLine))];
    const lines = { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) };
    this.listeners.onPlace({ lines, hasSelection: !selection.isEmpty(), change: firstRow.change });
  }

  private reportGeometry(): void {
    const { width, contentLeft } = this.right.getLayoutInfo();
    const paneLeft = this.element.clientWidth - width;
    this.listeners.onGeometry({
      paneLeft,
      textLeft: paneLeft + contentLeft,
      scrollLeft: this.right.getScrollLeft(),
      columnWidth: this.right.getOption(editor.EditorOption.fontInfo).typicalHalfwidthCharacterWidth,
    });
  }
}
