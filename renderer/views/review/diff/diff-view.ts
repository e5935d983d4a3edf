import { editor, KeyCode, type IKeyboardEvent } from 'monaco-editor/editor/editor.api';
import type { ScreenRow } from '../../../../shared/engine/document';
import type { LineRange } from '../../../../shared/engine/options';
import type { Place } from '../../../stores/review/cursor';
import type { Replacement } from '../../../stores/review/hand-edits';
import type { Shown } from '../../../stores/review/shown';
import { spelledColumns } from '../../../control-codes';
import { keystrokeOf } from './keystrokes';
import { Layout } from './layout';
import { createDiffEditor, FONT, LABELS, SMALL_FONT } from './monaco';
import { isUsersMove, Pane, type Spot } from './pane';
import { rememberPlace } from './place';
import { patchStage, replaceStage, type Staged } from './stage';

export interface Look {
  isInline: boolean;
  fold: boolean;
  screen?: readonly ScreenRow[];
}

export interface EditorOptions {
  ruler: number | undefined;
  smallType: boolean;
  showsBlanks: boolean;
  isEditable: boolean;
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
  /** In source lines. */
  onView(lines: LineRange): void;
  /** Lines have moved up or down: by a new layout, a fold or the size of the view. */
  onRowsMoved(): void;
  /** Returns the preview with the typing in it, or the same one if it is refused. */
  onType(shown: Shown, replacements: readonly Replacement[]): Shown;
  onTypeInSource(): void;
}

/** A line that is brought into view has at least this many rows in view below it. */
const ROWS_AHEAD = 6;

/** The Monaco diff editor, told in source lines and changes what to show. */
export class DiffView {
  readonly element: HTMLElement = document.createElement('div');
  private readonly diff = createDiffEditor(this.element);
  private readonly left = new Pane('left', this.diff.getOriginalEditor());
  private readonly right = new Pane('right', this.diff.getModifiedEditor());
  private readonly panes = [this.left, this.right];
  private focused = this.left;
  private staged?: Staged;
  /** While the view changes its own text, the editors' events are not the user's. */
  private isUpdating = false;
  private options?: EditorOptions;
  private stop = -1;
  private hasPlace = false;
  private updates: Promise<void> = Promise.resolve();
  private latest?: object;

  constructor(private readonly listeners: Listeners) {
    this.element.className = 'diff-editor';
    for (const pane of this.panes) {
      pane.editor.onDidScrollChange(() => this.decorate(pane));
      pane.editor.onDidLayoutChange(() => this.decorate(pane));
      pane.editor.onDidChangeHiddenAreas(() => queueMicrotask(() => this.decorate(pane)));
      pane.editor.onDidFocusEditorText(() => (this.focused = pane));
      pane.editor.onDidChangeCursorSelection(({ source }) => isUsersMove(source) && this.reportPlace(pane));
    }
    const right = this.right.editor;
    // Monaco opens a fold far enough only for the right editor's cursor, so that one follows the left.
    this.left.editor.onDidChangeCursorPosition(({ position: { lineNumber }, source }) => {
      if (this.layout && !source.startsWith('model')) this.right.moveCursor({ lineNumber, column: 1 });
    });
    right.onDidScrollChange(({ scrollLeftChanged, scrollHeightChanged }) => {
      this.reportView();
      if (scrollLeftChanged) this.reportGeometry();
      if (scrollHeightChanged) listeners.onRowsMoved();
    });
    right.onDidLayoutChange(() => this.reportGeometry());
    right.onDidChangeModelContent(({ changes }) => this.takeTyping(changes));
    right.onKeyDown((event) => this.guardDeletion(event));
    for (const type of ['copy', 'cut'] as const) this.element.addEventListener(type, (event) => this.copy(event));
  }

  /** A new preview of the same file keeps the source line at the top, and the text cursor, where they are. */
  show(shown: Shown, look: Look): Promise<void> {
    const turn = (this.latest = {});
    const update = this.updates.then(() => (turn === this.latest ? this.update(shown, look) : undefined));
    this.updates = update.catch(() => {});
    return update;
  }

  /** Marks the current change or long line. */
  setStop(stop: number): void {
    this.stop = stop;
    for (const pane of this.panes) this.decorate(pane);
  }

  setOptions(options: EditorOptions): void {
    this.options = options;
    this.diff.updateOptions({
      ...LABELS,
      ...(options.smallType ? SMALL_FONT : FONT),
      rulers: options.ruler ? [options.ruler] : [],
      renderWhitespace: options.showsBlanks ? 'all' : 'selection',
      readOnly: !options.isEditable,
    });
    this.refresh();
  }

  /** Returns the index of the change on that line, or -1; undefined if the cursor was not moved. */
  async reveal(line: number, ifHidden = false): Promise<number | undefined> {
    await this.updates;
    const { layout } = this;
    if (!layout) return undefined;
    const pane = layout.isInline ? this.right : this.left;
    const lineNumber = layout.rowOf(line) + 1;
    if (ifHidden && pane.isInView(lineNumber)) return undefined;
    // Moving the cursor there opens a fold.
    pane.moveCursor({ lineNumber, column: 1 });
    const isInView = pane.isInView(lineNumber) && pane.isInView(Math.min(lineNumber + ROWS_AHEAD, layout.rowCount));
    if (!isInView) pane.editor.revealLineNearTop(lineNumber, editor.ScrollType.Immediate);
    this.hasPlace = true;
    return pane.rowAt(layout, lineNumber).change;
  }

  find(): void {
    this.focus();
    this.active.editor.trigger('menu', 'actions.find', null);
  }

  focus(): void {
    this.active.editor.focus();
  }

  /** The row at a point of the window, gutter included. */
  spotAt(x: number, y: number): Spot | undefined {
    return this.layout && this.paneAt(x).spotAt(this.layout, x, y);
  }

  spotOfCursor(): Spot | undefined {
    return this.layout && this.active.spotOfCursor(this.layout);
  }

  /** Moves the cursor to a right-click, unless that is inside the selection. */
  pointAt(x: number, y: number): void {
    const pane = this.paneAt(x);
    const position = pane.editor.getTargetAtClientPoint(x, y)?.position;
    if (position && !pane.editor.getSelection()?.containsPosition(position)) pane.moveCursor(position);
    pane.editor.focus();
    this.reportPlace(pane);
  }

  /** How far down the scrollbar's track a source line lies, from 0 to 1. */
  depthOf(line: number): number {
    return this.staged ? this.right.topOf(this.staged.layout, line) / this.right.editor.getScrollHeight() : 0;
  }

  scrollToDepth(depth: number): void {
    const { editor } = this.right;
    editor.setScrollTop(depth * editor.getScrollHeight() - editor.getLayoutInfo().height / 2);
  }

  /** Undefined while the editors hold something else. */
  private get layout(): Layout | undefined {
    return this.isUpdating ? undefined : this.staged?.layout;
  }

  private get active(): Pane {
    return this.staged?.layout.isInline ? this.right : this.focused;
  }

  private async update(shown: Shown, { isInline, fold, screen }: Look): Promise<void> {
    const old = this.staged;
    if (
      old?.layout.shown === shown &&
      old.layout.isInline === isInline &&
      old.layout.screen === screen &&
      old.fold === fold
    )
      return;
    const layout = new Layout(shown, isInline, screen);
    const restore =
      old?.layout.shown.id === shown.id ? rememberPlace(old.layout, this.left, this.right, this.active) : undefined;
    const hadFocus = this.focused.editor.hasTextFocus();
    this.hasPlace &&= restore !== undefined;

    this.isUpdating = true;
    try {
      const patched = old && patchStage(old, layout, fold);
      if (!patched) this.diff.updateOptions({ ...LABELS, readOnly: true });
      this.staged = patched ?? (await replaceStage(this.diff, old, layout, fold));
      if (patched) await patched.viewModel.waitForDiff();
      else if (this.options) this.setOptions(this.options);
      // A selection has served its turn once a choice is made, but must outlast the engine's confirming one.
      const keepsSelection = patched && shown.choices === old.layout.shown.choices && this.active.hasSelection;
      restore?.(layout, this.hasPlace && !keepsSelection);
    } finally {
      this.isUpdating = false;
    }
    if (hadFocus) this.focus();
    this.refresh();
    const place = this.hasPlace && this.active.place(layout);
    if (place) this.listeners.onPlace({ ...place, change: -1 });
  }

  private takeTyping(changes: readonly editor.IModelContentChange[]): void {
    const { staged, layout } = this;
    if (!staged || !layout) return;
    const { startLineNumber: lineNumber, startColumn: column } = changes.at(-1)!.range;
    const typed = { start: lineNumber - 1, end: changes[0]!.range.endLineNumber };
    const keystrokes = changes.flatMap((change) => keystrokeOf(change, layout) ?? []);
    if (keystrokes.length === 0 && layout.isInline) this.listeners.onTypeInSource();
    const shown = keystrokes.length > 0 ? this.listeners.onType(layout.shown, keystrokes) : layout.shown;

    // At once, since the next key must find the rows that it names. What was refused is taken out again.
    const next = new Layout(shown, layout.isInline, layout.screen);
    this.isUpdating = true;
    this.staged = patchStage(staged, next, staged.fold, typed);
    const caret = shown === layout.shown ? undefined : keystrokes.at(-1)!.caret;
    const position = caret
      ? {
          lineNumber: next.rowOfOutputLine(caret.line) + 1,
          column: spelledColumns(shown.outputLines[caret.line] ?? '')(caret.column) + 1,
        }
      : { lineNumber, column };
    if (!this.right.editor.getPosition()?.equals(position)) this.right.moveCursor(position);
    this.right.editor.revealPosition(position, editor.ScrollType.Immediate);
    this.isUpdating = false;
    this.refresh();
    this.reportPlace(this.right);
  }

  /** On a row that is not the output's, these keys would reach into the lines around it. */
  private guardDeletion(event: IKeyboardEvent): void {
    const selection = this.right.editor.getSelection();
    if (!this.layout || !selection?.isEmpty() || ![KeyCode.Backspace, KeyCode.Delete].includes(event.keyCode)) return;
    if (!this.right.editor.hasTextFocus() || this.right.rowAt(this.layout, selection.startLineNumber).output >= 0)
      return;
    event.preventDefault();
    event.stopPropagation();
    if (this.layout.isInline) this.listeners.onTypeInSource();
  }

  private refresh(): void {
    const { layout } = this;
    if (!layout) return;
    for (const pane of this.panes) {
      pane.numberRows(layout);
      pane.decorate(layout, this.stop);
    }
    this.reportGeometry();
    this.reportView();
    this.listeners.onRowsMoved();
  }

  private decorate(pane: Pane): void {
    if (this.layout) pane.decorate(this.layout, this.stop);
  }

  private paneAt(x: number): Pane {
    const isLeft = x < this.right.editor.getContainerDomNode().getBoundingClientRect().left;
    return isLeft ? this.left : this.right;
  }

  private copy({ clipboardData }: ClipboardEvent): void {
    const text = this.layout && this.focused.editor.hasTextFocus() ? this.focused.selectedText(this.layout) : undefined;
    if (text !== undefined) clipboardData?.setData('text/plain', text);
  }

  private reportPlace(pane: Pane): void {
    const place = this.layout && pane.place(this.layout);
    if (!place) return;
    this.hasPlace = true;
    this.listeners.onPlace(place);
  }

  private reportView(): void {
    if (this.layout) this.listeners.onView(this.right.linesInView(this.layout));
  }

  private reportGeometry(): void {
    const { editor: right } = this.right;
    const { width, contentLeft } = right.getLayoutInfo();
    const paneLeft = this.element.clientWidth - width;
    this.listeners.onGeometry({
      paneLeft,
      textLeft: paneLeft + contentLeft,
      scrollLeft: right.getScrollLeft(),
      columnWidth: right.getOption(editor.EditorOption.fontInfo).typicalHalfwidthCharacterWidth,
    });
  }
}
