import { expect, test } from 'vitest';
import { plainColumn, spelledColumns, type Span } from '../../renderer/control-codes';
import { changedBlanks, mendedHyphen, obeyedCodes, removedText } from '../../renderer/views/review/diff/marks';

const pieces = (line: string, spans: Span[]) => spans.map(({ start, end }) => line.slice(start, end));

test('codes are marked whole, and one without its Escape only if it went', () => {
  const line = '\x1b[1;33mNews[0m, see [1m\x07';
  expect(pieces(line, obeyedCodes(line, 'News, see [1m'))).toEqual(['\x1b[1;33m', '[0m', '\x07']);
});

test('a prompt is found through its colours, and Backspace takes its letter', () => {
  const line = '\x1b[1mMore \x1b[33m(Y/n)?\x1b[0m Typx\bo';
  expect(pieces(line, removedText(line, obeyedCodes(line, ''), ['More (Y/n)? ']))).toEqual([
    'x',
    'More \x1b[33m(Y/n)?',
  ]);
});

test('a hyphen is marked only if the word lost it', () => {
  expect(mendedHyphen('some informa-', '  tion here', 'some information here')).toEqual([{ start: 12, end: 13 }]);
  expect(mendedHyphen('a well-', 'known fact', 'a well-known fact')).toEqual([]);
});

test('only the blanks that differ are marked', () => {
  expect(changedBlanks('One. Two three  ', 'One.  Two three')).toEqual([
    { start: 4, end: 5 },
    { start: 14, end: 16 },
  ]);
});

test('columns go to and from a line whose codes are spelled out', () => {
  const line = 'a\x1bb\x85c';
  expect([0, 1, 2, 3, 4, 5].map(spelledColumns(line))).toEqual([0, 1, 3, 4, 8, 9]);
  expect([0, 1, 2, 3, 4, 6, 8, 9].map((column) => plainColumn(line, column, 'start'))).toEqual([
    0, 1, 1, 2, 3, 3, 4, 5,
  ]);
  expect(plainColumn(line, 2, 'end')).toBe(2);
});
