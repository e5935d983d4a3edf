import { describe, expect, test } from 'vitest';
import { clean, createLineCounter, EDITED_BY_HAND, hunksOf } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, cleanText, latin1, textOf } from './guarantees';

const LINES = [
  'The ferry leaves the harbour at six, and anyone who misses it has to',
  '--More--',
  'wait on the quay until the morning.',
  '',
  '',
  '',
  '\x1b[1mName     Size\x1b[0m',
  'Tides    48211',
];
const INPUT = `${LINES.join('\n')}\n`;
const range = (start: number, end: number) => ({ start, end });
const linesWith = (...choices) => cleanText(INPUT, { width: 50, choices }).split('\n').slice(0, -1);

test('each change says what it is, where, and by which rule', () => {
  const { changes, counts, services } = clean(bytesOf(INPUT), defaultCleanOptions({ width: 50 }));
  expect(changes).toEqual([
    { kind: 'wrap', rule: 'Plain paragraph', source: range(0, 3), output: range(0, 3), removed: [] },
    { kind: 'pause', rule: 'Unix Pattern1', source: range(1, 2), output: range(0, 3), removed: ['--More--'] },
    { kind: 'blanks', rule: 'MaxAdjacentBlankLines', source: range(5, 6), output: range(5, 5), removed: [] },
    { kind: 'codes', rule: 'Terminal codes', source: range(6, 7), output: range(5, 6), removed: [] },
  ]);
  expect(hunksOf(changes).map(({ source }) => source)).toEqual([range(0, 3), range(5, 6), range(6, 7)]);
  expect([counts, services]).toEqual([{ pause: 1, codes: 1, wrap: 1, blanks: 1 }, ['Unix']]);
});

test('rejecting a wrap still removes the pause in it', () => {
  expect(linesWith({ action: 'reject', kind: 'wrap', lines: range(0, 3) }).slice(0, 3)).toEqual([
    LINES[0],
    LINES[2],
    '',
  ]);
});

test('rejecting a pause wraps the text on each side of it', () => {
  expect(linesWith({ action: 'reject', kind: 'pause' }).slice(0, 4)).toEqual([
    'The ferry leaves the harbour at six, and anyone',
    'who misses it has to',
    '--More--',
    'wait on the quay until the morning.',
  ]);
});

test('kept lines stay byte for byte', () => {
  expect(linesWith({ action: 'keep', lines: range(3, 8) }).slice(3)).toEqual(LINES.slice(3));
});

test('lines can be wrapped by choice, and the later choice wins', () => {
  const wrap = { action: 'wrap', lines: range(6, 8) };
  expect(linesWith(wrap).at(-1)).toBe('Name Size Tides 48211');
  expect(linesWith({ action: 'reject', kind: 'wrap', lines: range(6, 8) }, wrap).at(-1)).toBe('Name Size Tides 48211');
  expect(linesWith(wrap, { action: 'keep', lines: range(6, 8) }).slice(-2)).toEqual(LINES.slice(-2));
});

test('long lines are counted as a terminal shows them', () => {
  const found = [];
  const counter = createLineCounter(defaultCleanOptions({ width: 13 }), (line, width) => found.push([line, width]));
  counter.push(bytesOf(INPUT));
  expect(counter.end()).toMatchObject({ longLines: 3, longest: 68 });
  expect(found).toEqual([
    [0, 68],
    [2, 35],
    [7, 14],
  ]);
});

describe('lines typed by hand', () => {
  const edit = (start: number, end: number, ...text: string[]) => ({ action: 'edit', lines: range(start, end), text });
  const edited = (input: Uint8Array, overrides = {}) => clean(input, defaultCleanOptions(overrides));

  test('are one change, and leave the lines round them as they would be', () => {
    const { output, changes } = edited(bytesOf(INPUT), {
      width: 50,
      choices: [edit(7, 8, 'Tides    1', 'Winds    2')],
    });
    expect(textOf(output)).toBe([...linesWith().slice(0, -1), 'Tides    1', 'Winds    2', ''].join('\n'));
    expect(changes.at(-1)).toEqual({
      kind: 'wrap',
      rule: EDITED_BY_HAND,
      source: range(7, 8),
      output: range(6, 8),
      removed: [],
    });
  });

  test.each([
    ['replace a paragraph', 'a\r\nb\r\nc\r\n', [edit(0, 2, 'x')], 'x\r\nc\r\n'],
    ['delete lines', 'a\nb\nc\n', [edit(1, 2)], 'a\nc\n'],
    ['go in between two', 'a\nb\n', [edit(1, 1, 'x')], 'a\nx\nb\n'],
    ['follow the last', 'a\nb', [edit(2, 2, 'x')], 'a\nb\nx\n'],
    ['keep the lack of a last line end', 'a\nb', [edit(1, 2, 'x')], 'a\nx'],
    ['stand side by side', 'a\nb\nc\n', [edit(1, 2, 'y'), edit(0, 1, 'x')], 'x\ny\nc\n'],
    ['win over other choices', 'a\n\x1b[1mb\n', [edit(1, 2, 'x'), { action: 'keep', lines: range(0, 2) }], 'a\nx\n'],
    ['replace all the lines that drew a row', 'a\nb 1%\n\x1b[A\x1b[Kb 2%\nc\n', [edit(1, 3, 'x')], 'a\nx\nc\n'],
  ])('%s', (_, input, choices, output) => {
    expect(cleanText(input, { choices })).toBe(output);
  });

  test('are written in the encoding of the file, or refused', () => {
    const input = Uint8Array.from(Buffer.from('caf\x82\nend\n', 'latin1'));
    expect(latin1(edited(input, { choices: [edit(1, 2, 'é')] }).output)).toBe('caf\x82\n\x82\n');
    expect(() => edited(input, { choices: [edit(1, 2, '5 €')] })).toThrow(/line 2 holds "€", which cp437 lacks/);
    expect(textOf(edited(input, { choices: [edit(0, 0, '5 €')], toUtf8: true }).output)).toBe('5 €\ncafé\nend\n');
    expect(latin1(edited(bytesOf('a\n'), { choices: [edit(0, 1, '日')], encoding: 'sjis' }).output)).toBe('\x93\xfa\n');
  });
});
