// How one row looks. Only the rows in view are decorated, so a large file costs no more than a small one.
import { Range, type editor } from 'monaco-editor/editor/editor.api';
import type { Change } from '../../../../shared/engine/report';
import { holds, type Shown } from '../../../stores/review/shown';
import { spacingOf, toneOf } from '../naming';
import { codeSpans, spelledColumns, type Span } from '../../../control-codes';
import type { Layout, Row } from './layout';
import { changedBlanks, mendedHyphen, obeyedCodes, removedText } from './marks';
import { classOfPen } from './pens';

/** Monaco draws no more of a line than this. */
const DRAWN_CHARACTERS = 10_000;
/** Of a change's result, this many lines near a row are searched for what the row lost. */
const NEARBY_LINES = 60;

/** `lineNumber` is Monaco's, and `stop` the index of the current change or long line. */
export function decorateRow(
  lineNumber: number,
  row: Row,
  layout: Layout,
  stop: number,
): editor.IModelDeltaDecoration[] {
  const { changes, longLines } = layout.shown;
  const text = layout.textOf(row).slice(0, DRAWN_CHARACTERS);
  const spelled = spelledColumns(text);
  const decorations: editor.IModelDeltaDecoration[] = [];
  const add = (options: editor.IModelDecorationOptions, { start, end }: Span = { start: 0, end: 0 }): void =>
    void decorations.push({ range: new Range(lineNumber, spelled(start) + 1, lineNumber, spelled(end) + 1), options });
  const paint = (inlineClassName: string, spans: readonly Span[]): void =>
    spans.filter(({ start, end }) => start < end).forEach((span) => add({ inlineClassName }, span));
  const shade = (name: string): void =>
    add({ isWholeLine: true, className: row.screen ? 'line-screen' : name, marginClassName: name });
  const mark = (linesDecorationsClassName: string): void => add({ linesDecorationsClassName });

  if (row.isFiller) {
    add({ isWholeLine: true, className: 'line-filler' });
    return decorations;
  }

  const change = changes[row.change];
  if (change) {
    const side = row.output < 0 ? 'before' : 'after';
    shade(`line-${side} kind-${toneOf(change)}`);
    mark(`sign sign-${side} kind-${toneOf(change)}`);
    if (!row.screen) for (const [name, spans] of marksIn(text, row, change, layout.shown)) paint(name, spans);
  } else if (row.note) {
    shade(`line-${row.note}`);
    mark(`sign sign-${row.note}`);
  } else if (row.screen) shade('');

  if (row.screen) {
    paint('pen', [{ start: 0, end: text.length }]);
    for (const run of row.screen.colours ?? []) paint(classOfPen(run.pen), [run]);
  }
  if (layout.isDoubtful[row.source]) {
    add({ lineNumberClassName: 'doubt-number' });
    paint('doubt-text', [{ start: text.length - text.trimStart().length, end: text.trimEnd().length }]);
  }

  const current = changes[stop];
  const isCurrent = row.source >= 0 ? holds(current?.source, row.source) : holds(current?.output, row.output);
  if (isCurrent || longLines[stop]?.line === row.source) mark('current-stop');

  paint('control-code', codeSpans(text));
  return decorations;
}

/** What a change did inside one of its lines, as spans for each class of DiffPane.css. */
function marksIn(text: string, row: Row, change: Change, shown: Shown): [string, Span[]][] {
  const { source, output } = change;
  const isBefore = row.output < 0;
  if (toneOf(change) === 'edit') return [];
  if (spacingOf(change, shown)) {
    const offset = output.start - source.start;
    const other = isBefore ? shown.outputLines[row.source + offset] : shown.sourceLines[row.output - offset];
    return [[isBefore ? 'blanks-cut' : 'blanks-added', changedBlanks(text, other ?? '')]];
  }
  if (!isBefore) return [];

  const near = Math.max(
    output.start,
    Math.min(output.start + row.source - source.start, output.end) - NEARBY_LINES / 2,
  );
  const result = shown.outputLines.slice(near, Math.min(near + NEARBY_LINES, output.end)).join('\n');
  if (change.kind === 'wrap')
    return [['struck hyphen-cut', mendedHyphen(text, shown.sourceLines[row.source + 1] ?? '', result)]];
  const codes = obeyedCodes(text, result);
  return [
    // The control code that starts each has a look of its own.
    ['obeyed', codes.map(({ start, end }) => ({ start: text[start] === '[' ? start : start + 1, end }))],
    ['struck', removedText(text, codes, change.removed)],
  ];
}
