// How one row looks. Only the rows in view are decorated, so a large file costs no more than a small one.
import { Range, type editor } from 'monaco-editor/editor/editor.api';
import type { LineRange } from '../../../../shared/engine/options';
import { spelledRanges, spellOut } from './control-codes';
import type { Layout, Row } from './layout';

/** Monaco draws no more of a line than this. */
const DRAWN_CHARACTERS = 10_000;

function holds(range: LineRange | undefined, line: number): boolean {
  return range !== undefined && range.start <= line && line < range.end;
}

/** `lineNumber` is Monaco's, and `stop` the index of the current change or long line. */
export function decorateRow(
  lineNumber: number,
  row: Row,
  layout: Layout,
  stop: number,
): editor.IModelDeltaDecoration[] {
  const { changes, longLines } = layout.content;
  const text = layout.textOf(row).slice(0, DRAWN_CHARACTERS);
  const decorations: editor.IModelDeltaDecoration[] = [];
  const add = (start: number, end: number, options: editor.IModelDecorationOptions): void =>
    void decorations.push({ range: new Range(lineNumber, start + 1, lineNumber, end + 1), options });
  const shade = (className: string): void => add(0, 0, { isWholeLine: true, className, marginClassName: className });
  const mark = (linesDecorationsClassName: string): void => add(0, 0, { linesDecorationsClassName });

  if (row.isFiller) {
    add(0, 0, { isWholeLine: true, className: 'line-filler' });
    return decorations;
  }

  const change = changes[row.change];
  if (change) {
    const side = row.output < 0 ? 'before' : 'after';
    shade(`line-${side} kind-${change.kind}`);
    mark(`sign sign-${side} kind-${change.kind}`);
    const visible = spellOut(text);
    const removed = side === 'before' ? change.removed.map((each) => spellOut(each.trim())) : [];
    const struck = removed.find((each) => each !== '' && visible.includes(each));
    if (struck) add(visible.indexOf(struck), visible.indexOf(struck) + struck.length, { inlineClassName: 'struck' });
  } else if (row.note) {
    shade(`line-${row.note}`);
    mark(`sign sign-${row.note}`);
  }

  const current = changes[stop];
  const isCurrent = row.source >= 0 ? holds(current?.source, row.source) : holds(current?.output, row.output);
  if (isCurrent || longLines[stop]?.line === row.source) mark('current-stop');

  for (const { start, end } of spelledRanges(text)) add(start, end, { inlineClassName: 'control-code' });
  return decorations;
}
