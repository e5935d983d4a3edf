import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differingLines } from '../../electron/main/run/differing-lines';

const spans = (before: string, after: string) =>
  differingLines([...before], [...after]).map(
    ({ source, output }) => `${before.slice(source.start, source.end)}>${after.slice(output.start, output.end)}`,
  );

test('only the lines that differ are in hunks', () => {
  expect(spans('abcdefg', 'aXcdYYg')).toEqual(['b>X', 'ef>YY']);
  expect(spans('abc', 'abc')).toEqual([]);
  expect(spans('aXbXc', 'abc')).toEqual(['X>', 'X>']);
});

test('a text that repeats itself is still followed', () => {
  expect(spans('pq-pq-pq', 'P-P-P')).toEqual(['pq>P', 'pq>P', 'pq>P']);
  expect(spans('ab cd', 'X Y')).toEqual(['ab>X', 'cd>Y']);
});

test('the hunks turn the one text into the other', () => {
  const text = fc.array(fc.constantFrom('', 'a', 'b', 'c', 'd', 'e', 'f'), { maxLength: 30 });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const patched = [...before];
      for (const { source, output } of differingLines(before, after).reverse()) {
        patched.splice(source.start, source.end - source.start, ...after.slice(output.start, output.end));
      }
      expect(patched).toEqual(after);
    }),
    { seed: 15, numRuns: 500 },
  );
});
