import { describe, expect, test } from 'vitest';
import { clean, createCleaner, readScreen } from '../../shared/engine';
import { createChain } from '../../shared/engine/chain';
import { defaultCleanOptions } from '../../shared/settings';
import { expectGuarantees, latin1 } from './guarantees';

const raw = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));
const optionsOf = (overrides = {}) => defaultCleanOptions({ noWrap: true, ...overrides });
const cleaned = (text: string, overrides = {}) => clean(raw(text), optionsOf(overrides));

function expectShown(_: string, input: string, output: string, overrides = {}) {
  expect(latin1(cleaned(`first\n${input}`, overrides).output)).toBe(`first\n${output}`);
  expectGuarantees(raw(`first\n${input}`), optionsOf(overrides));
}
const shows = (name: string, input: string, output: string) => expectShown(name, input, output);

describe('a CR', () => {
  test.each([
    [
      'between two sentences',
      'The first of the lines\ris followed by a second.\n',
      'The first of the lines\nis followed by a second.\n',
    ],
    ['after a blank', 'the tide was out. \rSo we walked.\n', 'the tide was out.\nSo we walked.\n'],
    ['twice', 'Heading\r\rText\n', 'Heading\n\nText\n'],
    ['before an indent beyond the text', 'From:\r          The Keeper\n', 'From:\n          The Keeper\n'],
    ['between the items of a menu', '1. Mail\r2. Files\n', '1. Mail\n2. Files\n'],
    ['between readings', 'depth 4.1\rdepth 4.3\n', 'depth 4.1\ndepth 4.3\n'],
    [
      'after a percentage in prose',
      'fares rose by 5% in the spring and\rfell again\n',
      'fares rose by 5% in the spring and\nfell again\n',
    ],
    ['round one blank', 'some words here\r \rmore\n', 'some words here\nmore\n'],
  ])('ends a line %s', shows);

  test.each([
    ['an erase code', 'Waiting for carrier\r\x1b[KOnline\n', 'Online\n'],
    ['a wipe', 'Waiting\r       \rOnline\n', 'Online\n'],
    ['a wipe too short for its prompt', 'Hit a key for the next page:\r                  \rOnline\n', 'Online\n'],
    ['a prompt', 'More [Y,n,=]? \rab\n', 'ab\n'],
    ['a counter', 'block 9\rblock 10\n', 'block 10\n'],
    ['a bar', '[==    ] 30%\r[====  ] 60%\rdone        \n', 'done\n'],
    ['a meter', 'copying the file: 50% done\rcopying the file: all done\n', 'copying the file: all done\n'],
    ['growing dots', 'Dialling.\rDialling..\n', 'Dialling..\n'],
    ['a clock', '10:00:01 idle\r10:00:02 idle\n', '10:00:02 idle\n'],
  ])('overwrites after %s', shows);

  test.each([
    ['underscores', 'Chapter one\r___________\n', 'Chapter one\n'],
    ['underscores struck first', ' ______\r-E 100\n', '-E 100\n'],
    ['the same letters', 'A bold word\r  bold\n', 'A bold word\n'],
    ['a change bar', 'New text\r            |\n', 'New text    |\n'],
  ])('overprints with %s', shows);
});

test.each([
  ['underline after the letter', 'a\b_b\b_\n', 'ab\n'],
  ['underline of a whole word', '___\b\b\bone\n', 'one\n'],
  ['an underscore in a retyped name', 'old.log\b\b\b\b_log\n', 'old_log\n'],
  [
    'a bar in a window that has been widened',
    `\x1b[8;24;40t${[10, 55, 100].map((done) => `unpacking the crate ${'.'.repeat(30)} ${done}%`).join('\r')}\n`,
    `unpacking the crate ${'.'.repeat(30)} 100%\n`,
  ],
  ['an accent', "cafe\b'\n", 'cafe\n'],
  ['ESC as line noise', 'one \x1bword\n', 'one word\n'],
  ['a status line on one row', '\x1b[24;1H\x1b[2Kone\n\x1b[24;1Htwo\n', '\n\none\ntwo\n'],
  ['a huge cursor-forward', 'a\x1b[999999999Cb\n', `a${' '.repeat(78)}b\n`],
  ['a long line, which is never folded', `\x1b[2K${'word '.repeat(40)}x\by\n`, `${'word '.repeat(40)}y\n`],
  ['moves down, which part words', 'a\x1bEb\vc\x1b[Ed\n', 'a\nb\nc\nd\n'],
  ['a cursor-forward at the margin', `\x1b[8;24;40t${'a'.repeat(39)}\x1b[5Cb\n`, `${'a'.repeat(39)}b\n`],
  ['noise between two bytes that would make a character', 'caf\x82 \xd1\x03\xa5\n', 'caf\x82 \xd1 \xa5\n'],
  ['a repeat', '-\x1b[4b\n', '-----\n'],
  ['a blank inside a sequence', '\x1b[2 qa\x1b[0;40 Db\n', 'ab\n'],
  ['music', 'a\x1b[MBT90O2CDE\x0eb\n', 'ab\n'],
  ['telnet', '\xff\xfd\x03\xff\xfa\x18\x01\xff\xf0a\nb\xff\xf9c\n', 'a\nbc\n'],
  ['the same bytes as letters', '\xff\xfe item\n', '\xff\xfe item\n'],
  ['line drawing in ASCII', '\x1b(0lqk\nx x\x1b(B ok\n', '+-+\n| | ok\n'],
  ['line drawing by Shift Out', '\x1b)0\x0eqq\x0fqq\n', '--qq\n'],
  ['line drawing in a code page', '\x82\x1b(0lqk\x1b(B\n', '\x82\xda\xc4\xbf\n'],
  ['line drawing that is never ended', '\x1b(0qq\nthese are words\nnext\n', '--\nthese are words\nnext\n'],
  ['a stamp before a wipe', '[09:15:00] ab\b\bcd\r\x1b[Kef\n', '[09:15:00] ef\n'],
  ['a stamped redraw', '[09:15:00] a 1%\n[09:15:01] \x1b[Aa 2%\n', '[09:15:01] a 2%\n'],
  ['art that counts on the margin', `\x1b[31m${'\xdb'.repeat(80)}\xdc\xdc\n`, `${'\xdb'.repeat(80)}\n\xdc\xdc\n`],
  ['a form', 'Name:\nTown:\n\x1b[2;7HAda\x1b[3;7HHull\n', 'Name: Ada\nTown: Hull\n'],
])('%s', shows);

test('a line that scrolls out of a region is kept, above the screen', () => {
  expect(latin1(cleaned('head\n\x1b[2;3r\x1b[2Hone\ntwo\nsix').output)).toBe('one\nhead\ntwo\nsix');
});

test.each(['=~=~=~= PuTTY log 2020.01.02 03:04:05 =~=~=~=', 'Script started on Thu Jan  2 03:04:05 2020'])(
  'the cursor cannot reach the header %s',
  (header) => {
    expect(latin1(cleaned(`${header}\nls\x1b[A\r\x1b[Kpwd\n`).output)).toBe(`${header}\npwd\n`);
  },
);

test('a display taller than the usual screen is redrawn whole', () => {
  const frame = (state: number) => Array.from({ length: 40 }, (_, job) => `\x1b[2Kjob ${job}: ${state}%\n`).join('');
  shows('', `${frame(1)}\x1b[40A${frame(2)}`, frame(2).replaceAll('\x1b[2K', ''));
});

describe('words that the cursor comes back to', () => {
  const OLD = 'We sail at dawn on Friday\n';

  test.each([
    [
      'a cursor key typed into a message',
      `${OLD}\x1b[2A\nBring your own oilskins\n`,
      `${OLD}Bring your own oilskins\n`,
    ],
    ['a cursor key that lands inside a word', `${OLD}\x1b[A\x1b[3Cxx\n`, `${OLD}xx\n`],
    ['a home whose clear was lost', `${'ahoy\n'.repeat(30)}\x1b[HMenu\n`, `${'ahoy\n'.repeat(30)}Menu\n`],
    ['an erase from a guessed row', `${OLD}\x1b[2H\x1b[JMenu\n`, `${OLD}Menu\n`],
  ])('stay after %s', shows);

  test('go by an erase code, and are reported and a doubt', () => {
    const { output, changes, doubts } = cleaned(`one\n${OLD}\x1b[A\x1b[2Kshown\n`);
    expect(latin1(output)).toBe('one\nshown\n');
    expect(changes).toEqual([
      {
        kind: 'codes',
        rule: 'Erased text',
        source: { start: 1, end: 3 },
        output: { start: 1, end: 2 },
        removed: [OLD.trim()],
      },
    ]);
    expect(doubts).toEqual([
      { line: 3, kind: 'erased', message: 'Terminal codes erased "We sail at dawn on Friday".' },
    ]);
  });

  test('are no doubt once the change is rejected', () => {
    const choices = [{ action: 'reject', kind: 'codes', lines: { start: 1, end: 3 } }];
    expect(cleaned(`one\n${OLD}\x1b[A\x1b[2Kshown\n`, { choices }).doubts).toEqual([]);
  });

  test.each([
    ['a prompt', 'Press any key to go on:\r\x1b[Kshown\n'],
    ['a correction', `we sail at dawn${'\b \b'.repeat(15)}never\n`],
    ['a redraw', 'fetching the tide tables 10%\r\x1b[Kready\n'],
  ])('are no doubt as %s', (_, text) => {
    expect(cleaned(text).doubts).toEqual([]);
  });
});

describe('the alternate screen', () => {
  const SESSION = '$ edit\n\x1b[?1049h\x1b[2J\x1b[2Hold line\x1b[2Hnew line\x1b[2J\x1b[?1049l$ exit\n';

  test('goes, as a change and a doubt', () => {
    const { output, changes, doubts } = cleaned(SESSION);
    expect(latin1(output)).toBe('$ edit\n$ exit\n');
    expect(changes).toMatchObject([{ rule: 'Full-screen program', removed: ['old line', 'new line'] }]);
    expect(doubts).toMatchObject([{ line: 2, kind: 'screen' }]);
  });

  test('is one doubt however often a program leaves it in one line', () => {
    expect(cleaned(`${'\x1b[?1049h\x1b[Hsome words\x1b[?1049l'.repeat(3)}\n`).doubts).toHaveLength(1);
  });

  test('is kept on request as it last stood', () => {
    expectShown('', SESSION, '$ edit\nnew line\n$ exit\n', { keepScreens: true });
    expect(cleaned(SESSION, { keepScreens: true }).doubts).toEqual([]);
  });

  test('is kept if the capture ends on it', () => shows('', '\x1b[?1049hone\ntwo\n', 'one\ntwo\n'));
});

describe('codes that lost their ESC', () => {
  test.each([
    ['colours', '[1;33mTo: [36mAll[0m\n[32mA [5m] pole, ESC[1m.\n', 'To: All\nA [5m] pole, ESC[1m.\n'],
    ['positions', '[1;1H[2J123 News\n[H[JMenu\n[2;3HMail[2;9HFiles\n', '123 News\nMenu\n  Mail  Files\n'],
  ])('go in a file that is full of them: %s', shows);

  test('are reported as removed', () => {
    expect(cleaned('[1;33mTo: [36mAll [32m[0m\n').changes).toMatchObject([
      { rule: 'Codes that lost their ESC', removed: ['[1;33mTo', '[36mAll', '[32m', '[0m'] },
    ]);
  });

  test.each([
    'puts("\\33[31mR\\33[32mG\\33[34mB\\33[0m");\n',
    'Use \\e[31m, \\e[32m, \\e[33m or \\e[0m.\n',
    'A stray [1;33mcode.\n',
    'mov al,[046C] [2A] [16A] [6B]\n',
  ])('stay in %j', (text) => shows('', text, text));
});

test('colours travel with the rows', () => {
  const red = { foreground: 1, bold: true };
  expect(readScreen(raw('a\x1b[1;31mb\nc\x1b[0md\x1b[A\x1b[38;5;200;44me\n'), optionsOf())).toEqual([
    {
      source: 0,
      text: 'abe',
      colours: [
        { start: 1, end: 2, pen: red },
        { start: 2, end: 3, pen: { foreground: 200, background: 4 } },
      ],
    },
    { source: 0, text: 'cd', colours: [{ start: 0, end: 1, pen: red }] },
  ]);
});

test.each([
  ['a redraw', '', '\x1b[A\x1b[2Kfetching part 5%\n'],
  ['lines above a status line', '\x1b[1;23r\x1b7\x1b[24Hbar\x1b8', 'unpacking a crate\n'],
  ['a full-screen program', '\x1b[?1049h', '\x1b[Hone more frame\n'],
])('%s without end is handed on as it goes', (_, opening, line) => {
  const input = raw(`first\n${opening}${line.repeat(40_000)}`);
  let done = 0;
  const chain = createChain(optionsOf(), () => ({ take: ({ sourceEnd }) => (done = sourceEnd), end: () => {} }));
  chain.push(input);
  expect(done).toBeGreaterThan(10_000);
  chain.end();
  expect(done).toBe(40_001);
});

test('lines that show nothing do not pile up in the later stages', () => {
  let done = 0;
  const cleaner = createCleaner(defaultCleanOptions(), {
    write: () => {},
    change: ({ source }) => (done = source.end),
  });
  cleaner.push(raw(`first${'\n'.repeat(600_000)}`));
  expect(done).toBeGreaterThan(400_000);
});

test.each([
  ['the screen', '', Array.from({ length: 9000 }, (_, row) => `row${row}\n`).join('')],
  ['the alternate screen', '\x1b[?1049h', ''],
])('one line may scroll %s without end', (_, opening, shown) => {
  const rows = Array.from({ length: 9000 }, (_, row) => `row${row}\x1bE`).join('');
  shows('', `${opening}${rows}\x1b[?1049llast\nnext\n`, `${shown}last\nnext\n`);
});
