import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withReplacement } from '../../renderer/stores/review/hand-edits';
import type { Shown } from '../../renderer/stores/review/shown';
import { Layout, type Side } from '../../renderer/views/review/diff/layout';
import { readScreen } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { CLOCK, ERASED, FORUM, LENS, TABLE } from '../window/captures';
import { SAMPLE, show } from './previews';

const sources = fc.constantFrom(
  SAMPLE,
  FORUM,
  ERASED + TABLE + LENS.source,
  `${CLOCK.source}\x1b[2JOne\x1b[3;1HTwo\r\n`,
);
const edits = fc.record({
  place: fc.nat(),
  lines: fc.nat(4),
  text: fc.constantFrom([''], ['x'], ['', ''], ['one', 'two', 'three']),
});

function edited(shown: Shown, { place, lines, text }) {
  const line = place % shown.outputLines.length;
  const end = { line: Math.min(line + lines, shown.outputLines.length - 1), column: 0 };
  return withReplacement(shown, { start: { line, column: 0 }, end, text });
}

const rowsOf = (layout: Layout) => Array.from({ length: layout.rowCount }, (_, row) => row);
const textsOf = (layout: Layout, side: Side) => rowsOf(layout).map((row) => layout.textAt(side, row));
const screenOf = (source: string) => readScreen(Buffer.from(source), defaultCleanOptions());

test('each line of the source and of the output has one row, in order', () => {
  fc.assert(
    fc.property(sources, fc.array(edits, { maxLength: 4 }), fc.boolean(), (source, typed, isInline) => {
      const shown = typed.reduce(edited, show(source));
      const layout = new Layout(shown, isInline);
      const rowsWith = (side: Side, field: 'source' | 'output') =>
        rowsOf(layout).filter((row) => !layout.rowAt(side, row).isFiller && layout.rowAt(side, row)[field] >= 0);
      expect(rowsWith('left', 'source')).toEqual(shown.sourceLines.map((_, line) => layout.rowOf(line)));
      expect(rowsWith('right', 'output')).toEqual(shown.outputLines.map((_, line) => layout.rowOfOutputLine(line)));
      expect(rowsWith('right', 'output').map((row) => layout.textAt('right', row))).toEqual(shown.outputLines);
      if (!isInline)
        expect(rowsWith('left', 'source').map((row) => layout.textAt('left', row))).toEqual(shown.sourceLines);
    }),
    { seed: 18, numRuns: 100 },
  );
});

test('a changed line has the rows that it drew on the screen', () => {
  const source = 'Top\r\n\x1b[1mOne\x1b[2;1H\x1b[3;1HTwo\r\nEnd\r\n';
  expect(textsOf(new Layout(show(source), false, screenOf(source)), 'left')).toEqual(['Top', 'One', 'Two', 'End', '']);
});

test('the rows that two layouts are said to share are the same', () => {
  fc.assert(
    fc.property(sources, edits, edits, fc.boolean(), fc.boolean(), (source, first, second, isInline, isDrawn) => {
      const before = edited(show(source), first);
      const screen = isDrawn ? screenOf(source) : undefined;
      const [old, fresh] = [before, edited(before, second)].map((shown) => new Layout(shown, isInline, screen));
      const { head, tail } = fresh.endsSharedWith(old);
      for (const side of ['left', 'right'] as const) {
        const [was, is] = [textsOf(old, side), textsOf(fresh, side)];
        expect(is.slice(0, head)).toEqual(was.slice(0, head));
        expect(is.slice(is.length - tail)).toEqual(was.slice(was.length - tail));
      }
    }),
    { seed: 18, numRuns: 300 },
  );
});

test('the rows kept from folds are those of changes, doubts and choices, joined across short gaps', () => {
  fc.assert(
    fc.property(
      sources,
      fc.array(edits, { maxLength: 3 }),
      fc.nat(),
      fc.boolean(),
      (source, typed, place, isInline) => {
        const base = typed.reduce(edited, show(source));
        const start = place % base.sourceLines.length;
        const shown = { ...base, choices: [...base.choices, { action: 'keep', lines: { start, end: start + 1 } }] };
        const layout = new Layout(shown, isInline);
        const isUnchanged = (row: number) =>
          layout.rowAt('right', row).source >= 0 && layout.rowAt('right', row).output >= 0;
        const standsOut = (row: number) =>
          layout.rowAt('left', row).note || layout.isDoubtful[layout.rowAt('left', row).source];
        const expected = [];
        for (const row of rowsOf(layout).filter((each) => !isUnchanged(each) || standsOut(each))) {
          if (row - expected.at(-1)?.end < 3) expected.at(-1).end = row + 1;
          else expected.push({ start: row, end: row + 1 });
        }
        expect(layout.markedRows(3)).toEqual(expected);
      },
    ),
    { seed: 18, numRuns: 100 },
  );
});

test('a letter typed in one line leaves all other rows shared', () => {
  const before = show(FORUM);
  const line = before.outputLines.findIndex((text) => text.includes('$1,400'));
  const after = withReplacement(before, { start: { line, column: 0 }, end: { line, column: 0 }, text: ['x'] });
  const layout = new Layout(after, false);
  const row = layout.rowOfOutputLine(line);
  expect(layout.endsSharedWith(new Layout(before, false))).toEqual({ head: row, tail: layout.rowCount - row - 1 });
});
