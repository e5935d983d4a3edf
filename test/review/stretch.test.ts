import { expect, test } from 'vitest';
import { excerpt, type Shown, widen } from '../../renderer/stores/review/shown';
import { redoInView, redoStretch } from '../../renderer/stores/review/stretch';
import type { Choice, LineRange } from '../../shared/engine/options';
import { cleanLines, SAMPLE, show } from './previews';

const TEXT = `${SAMPLE}\n`.repeat(12);
const essence = (shown?: Shown) => shown && { lines: shown.outputLines, changes: shown.changes, hunks: shown.hunks };

test('each change rejected, kept, wrapped or edited in its stretch, and taken back, gives what the whole gives', async () => {
  const whole = show(TEXT);
  const middle = whole.changes.length >> 1;
  for (const { kind, source: lines } of [
    whole.changes[0]!,
    ...whole.changes.slice(middle, middle + 9),
    whole.changes.at(-1)!,
  ]) {
    const hunk = whole.hunks.find(({ source }) => source.end >= lines.end)!;
    for (const choice of [
      { action: 'reject', kind, lines },
      { action: 'keep', lines },
      { action: 'wrap', lines },
      { action: 'edit', lines: hunk.source, text: ['By hand'] },
    ] satisfies Choice[]) {
      const patched = await redoStretch(whole, [choice], cleanLines);
      expect(essence(patched), JSON.stringify(choice)).toEqual(essence(show(TEXT, [choice])));
      expect(essence(await redoStretch(patched!, [], cleanLines))).toEqual(essence(whole));
    }
  }
});

test('a choice for the whole file is left to a run over the whole', async () => {
  expect(await redoStretch(show(TEXT), [{ action: 'reject', kind: 'wrap' }], cleanLines)).toBeUndefined();
});

test('a stretch that does not give what is on show is not believed', async () => {
  const whole = show(TEXT);
  const { source: lines, output } = whole.changes[0]!;
  const judgedOtherwise = { ...whole, outputLines: whole.outputLines.with(output.start, 'Something else') };
  expect(await redoStretch(judgedOtherwise, [{ action: 'keep', lines }], cleanLines)).toBeUndefined();
});

test('a new option is applied to the lines in view, with their choices, and to none far from them', async () => {
  const text = TEXT.repeat(3);
  const { changes } = show(text);
  const choices: Choice[] = [{ action: 'keep', lines: changes[changes.length >> 1]!.source }];
  const [old, fresh] = [show(text, choices, 40), show(text, choices)];
  const inView = { start: choices[0]!.lines!.start - 20, end: choices[0]!.lines!.end + 40 };
  const mixed = (await redoInView(old, inView, cleanLines))!;
  const part = (shown: Shown, lines: LineRange) =>
    excerpt({ ...shown, lines: shown.outputLines }, widen(old.hunks, widen(fresh.hunks, lines)));
  expect(part(mixed, inView)).toEqual(part(fresh, inView));
  expect(part(mixed, inView)).not.toEqual(part(old, inView));
  expect(part(mixed, { start: 0, end: 100 })).toEqual(part(old, { start: 0, end: 100 }));
});
