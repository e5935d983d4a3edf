import { describe, expect, test } from 'vitest';
import { clean } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, expectGuarantees, textOf } from './guarantees';

const run = (text: string, stripPages: boolean) =>
  clean(bytesOf(text), defaultCleanOptions({ stripPages, noWrap: true }));
const wordsOf = (text: string) => text.split(/\s+/).filter(Boolean);
const name = (number: number) => 'abcdefghijklmnopqrstuvwxyz'[number % 26] + 'xyz'[Math.floor(number / 26)];

const body = (page: number, rows: number) =>
  Array.from({ length: rows }, (_, row) => `Lock ${name(page)}${name(row)} was oiled.\n`).join('');

/** Five pages, each as `layOut` frames it. */
const printed = (layOut: (text: string, page: number) => string, rows = 50) =>
  [1, 2, 3, 4, 5].map((page) => layOut(body(page, rows), page)).join('');

describe('heads and feet are noticed, and go on request', () => {
  test.each([
    ['a named number', (text, page) => `Canal Guide          Page ${page}\n\n${text}\n\n`],
    ['a bare number on pages of one length', (text, page) => `${text}\n\n                - ${page} -\n\n\n`],
    ['a bare number before a form feed', (text, page) => `${text}${'\n'.repeat(3 * page)}           ${page}\n\f\n`],
    [
      'a foot, and a head without a number',
      (text, page) =>
        `${page > 1 ? 'MEMO 7     Canal Guide     May 1991\n' : ''}\n${text}\nKeeper       [Page ${page}]\n\f\n`,
    ],
    ['an underlined head', (text, page) => `\fCanal Guide          ${page}\n----------------------\n\n${text}\n`],
    [
      'a title that changes',
      (text, page) => `\f${['Locks', 'Weirs and sluices'][page >> 2].padEnd(30)}Page ${page}\n\n${text}\n`,
    ],
    ['a chapter and a page', (text, page) => `${text}\n            3-${page}\n\f\n`],
  ])('%s', (_, layOut) => {
    const input = printed(layOut);
    const kept = run(input, false);
    expect(kept.hasRunningHeads).toBe(true);
    expect(wordsOf(textOf(kept.output))).toEqual(wordsOf(input));
    expect(wordsOf(textOf(run(input, true).output))).toEqual(wordsOf(printed((text) => text)));
    expectGuarantees(bytesOf(input), defaultCleanOptions({ stripPages: true }));
  });
});

test('a sentence that a page cut is mended, and a paragraph break stays one', () => {
  const above = 'The keeper walks the towpath every morning, and he looks at each of the\n';
  const foot = (page: number) => `\n\n\n      Page ${page}\n\n\n\f\n\n`;
  const input = `${body(1, 20)}\n${above}${foot(1)}gates in turn.\n\n${body(2, 20)}${foot(2)}${body(3, 20)}${foot(3)}`;
  expect(textOf(run(input, true).output)).toBe(
    `${body(1, 20)}\n${above}gates in turn.\n\n${body(2, 20)}\n${body(3, 20)}`,
  );
});

test("a table's repeated headings stay once", () => {
  const output = textOf(
    run(
      printed((text) => `\fName      Size      Date\n\n${text}\n`),
      true,
    ).output,
  );
  expect(output.match(/Name/g)).toHaveLength(1);
});

describe('what counts up or repeats in the text itself stays', () => {
  test.each([
    ['chapters', (text, page) => `\fChapter ${page}\n\n${text}\n`, 50],
    ['numbered sections', (text, page) => `\f2.${page}    ${'Lock '.repeat(page)}\n\n${text}\n`, 50],
    ['messages', (text, page) => `\fMsg #    ${page}\n\n${text}\n`, 50],
    ['stanzas', (text, page) => `      ${page}\n\n${text}\n`, 12],
    ['contents', (text, page) => `\fLocks . . . . . . . .   ${page}\n\n${text}\n`, 50],
    ['a sentence', (text, page) => `${text}\nAll of this is told at length on page ${page}\n\n`, 50],
    ['a refrain', (text) => `\fand the water runs down to the sea\n\n${text}\n`, 50],
  ])('%s', (_, layOut, rows) => {
    const input = printed(layOut, rows);
    const { output, hasRunningHeads } = run(input, true);
    expect(wordsOf(textOf(output))).toEqual(wordsOf(input));
    expect(hasRunningHeads).toBe(false);
  });
});
