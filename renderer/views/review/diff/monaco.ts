// Monaco, set up to show the engine's changes. Its own diff cannot follow re-wrapped text.
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/diffEditor/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/wordOperations/register';
import { LineRange as MonacoLines } from 'monaco-editor/editor/common/core/ranges/lineRange';
import { DetailedLineRangeMapping } from 'monaco-editor/editor/common/diff/rangeMapping';
import { MonospaceLineBreaksComputerFactory } from 'monaco-editor/editor/common/viewModel/monospaceLineBreaksComputer';
import { editor, Emitter, KeyCode, KeyMod } from 'monaco-editor/editor/editor.api';
import type { LineRange } from '../../../../shared/engine/options';

export const FONT = { fontFamily: "'Capture Mono', monospace", fontSize: 12, lineHeight: 15 };
export const SMALL_FONT = { ...FONT, fontSize: 11, lineHeight: 14 };

/** Monaco drops these whenever its options are updated without them. */
export const LABELS: editor.IDiffEditorConstructionOptions = {
  originalAriaLabel: 'Before',
  modifiedAriaLabel: 'After',
};

/** Models take that setting only under its full name, which Monaco's types lack. */
type Options = editor.IStandaloneDiffEditorConstructionOptions &
  editor.IGlobalEditorOptions & { 'bracketPairColorization.enabled': boolean };

const OPTIONS: Options = {
  ...FONT,
  readOnly: true,
  domReadOnly: true,
  editContext: false,
  // What is typed goes in as it is, in one place at a time.
  autoIndent: 'none',
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  autoSurround: 'never',
  trimAutoWhitespace: false,
  useTabStops: false,
  multiCursorLimit: 1,
  automaticLayout: true,
  ignoreTrimWhitespace: false,
  detectIndentation: false,
  tabSize: 8,
  matchBrackets: 'never',
  'bracketPairColorization.enabled': false,
  useInlineViewWhenSpaceIsLimited: false,
  // With this, Monaco draws no removed lines of its own inline; layout.ts puts them in the text.
  experimental: { useTrueInlineView: true },
  renderIndicators: false,
  renderGutterMenu: false,
  renderMarginRevertIcon: false,
  renderOverviewRuler: false,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  glyphMargin: false,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 16,
  renderLineHighlight: 'none',
  renderFinalNewline: 'on',
  renderWhitespace: 'selection',
  scrollBeyondLastLine: false,
  scrollBeyondLastColumn: 1,
  // Captures run to 80 columns, and the result usually to 75.
  splitViewDefaultRatio: 0.512,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  padding: { top: 6, bottom: 12 },
  guides: { indentation: false },
  unusualLineTerminators: 'off',
  contextmenu: false,
  copyWithSyntaxHighlighting: false,
  tabFocusMode: true,
  find: { addExtraSpaceOnTop: false },
  ...LABELS,
};

const changedRowsByModel = new WeakMap<editor.ITextModel, readonly LineRange[]>();

const changedRowsMoved = new Emitter<void>();

const diffProvider = {
  onDidChange: changedRowsMoved.event,
  async computeDiff(_original: editor.ITextModel, modified: editor.ITextModel) {
    const lines = ({ start, end }: LineRange): MonacoLines => new MonacoLines(start + 1, end + 1);
    const changedRows = changedRowsByModel.get(modified) ?? [];
    const changes = changedRows.map((rows) => new DetailedLineRangeMapping(lines(rows), lines(rows), []));
    return { changes, moves: [], identical: changes.length === 0, quitEarly: false };
  },
};

// No line is ever wrapped here, yet Monaco would read every one to find that out: half of its time on a large file.
MonospaceLineBreaksComputerFactory.prototype.createLineBreaksComputer = () => {
  const breaks: null[] = [];
  return { addRequest: () => void breaks.push(null), finalize: () => breaks };
};

/** Monaco measures its font once, so it must be there first. */
export async function loadEditorFont(): Promise<void> {
  await document.fonts.load(`${FONT.fontSize}px ${FONT.fontFamily}`);
}

export function createDiffEditor(container: HTMLElement): editor.IStandaloneDiffEditor {
  // Services can be replaced only in the first call to Monaco.
  const services = { diffProviderFactoryService: { createDiffProvider: () => diffProvider } };
  const diffEditor = editor.createDiffEditor(container, OPTIONS, services);
  // Monaco measures a size of type when it first meets it. Better now than while a file is waited for.
  for (const font of [SMALL_FONT, FONT]) diffEditor.updateOptions({ ...LABELS, ...font });
  // Replace would act on fillers and on the source's rows too.
  diffEditor.addCommand(KeyMod.CtrlCmd | KeyCode.KeyH, () => {});
  diffEditor.addCommand(KeyMod.CtrlCmd | KeyMod.Alt | KeyCode.KeyF, () => {});
  const dark = matchMedia('(prefers-color-scheme: dark)');
  applyTheme(dark.matches);
  dark.addEventListener('change', () => applyTheme(dark.matches));
  return diffEditor;
}

/** The rows are the same in the original that the model is shown with. */
export function setChangedRows(modified: editor.ITextModel, rows: readonly LineRange[]): void {
  changedRowsByModel.set(modified, rows);
  changedRowsMoved.fire();
}

export function createModel(text: string): editor.ITextModel {
  return editor.createModel(text, 'plaintext');
}

function applyTheme(isDark: boolean): void {
  const style = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff, which Monaco does not take everywhere.
  const token = (name: string): string => style.getPropertyValue(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const none = '#00000000';
  editor.defineTheme('cfwrap', {
    base: isDark ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [],
    colors: {
      focusBorder: token('--accent'),
      'editor.background': token('--surface'),
      'editor.foreground': token('--text'),
      'editorLineNumber.foreground': token('--text-muted'),
      'editorLineNumber.activeForeground': token('--text'),
      'editorWhitespace.foreground': `${token('--text-muted')}90`,
      'editorRuler.foreground': `${token('--accent')}40`,
      'scrollbarSlider.background': `${token('--text-muted')}50`,
      'editorWidget.background': token('--surface-raised'),
      'editorWidget.border': token('--border-strong'),
      'input.background': token('--surface'),
      'input.border': token('--border-strong'),
      'input.placeholderForeground': token('--text-muted'),
      errorForeground: token('--danger'),
      'diffEditor.border': token('--border'),

      'diffEditor.unchangedRegionBackground': token('--surface-sunken'),
      'diffEditor.unchangedRegionForeground': token('--text-muted'),
      'diffEditor.unchangedRegionShadow': none,
      // The decorations colour each change by its kind instead.
      'diffEditor.insertedLineBackground': none,
      'diffEditor.insertedTextBackground': none,
      'diffEditor.removedLineBackground': none,
      'diffEditor.removedTextBackground': none,
      'diffEditor.unchangedCodeBackground': none,
    },
  });
  editor.setTheme('cfwrap');
}
