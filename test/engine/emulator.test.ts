// The screen against a real terminal emulator.
import { readdirSync, readFileSync } from 'node:fs';
import { Terminal } from '@xterm/headless';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clean } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { cleanText, expectGuarantees, textOf } from './guarantees';

const RECORDINGS = 'test/fixtures/recordings';

async function emulatorRows(input: string | Uint8Array, cols: number, rows: number) {
  const terminal = new Terminal({ cols, rows, allowProposedApi: true, scrollOnEraseInDisplay: true });
  await new Promise<void>((done) => terminal.write(input, done));
  const { active } = terminal.buffer;
  const shown = Array.from({ length: active.length }, (_, y) => active.getLine(y).translateToString(true).trimEnd());
  terminal.dispose();
  return shown.filter(Boolean);
}

/** The text as the same terminal would show it, so that rows which it wrapped compare equal to one line. */
const rowsOf = (text: string, cols: number, rows: number) => emulatorRows(text.replace(/\r?\n/g, '\r\n'), cols, rows);

// Each is a few commands typed into the program that it is named for, at the size that its name gives.
test.each(readdirSync(RECORDINGS))('%s comes out as it was seen', async (name) => {
  const [cols, rows] = /(\d+)x(\d+)/.exec(name).slice(1).map(Number);
  const input = readFileSync(`${RECORDINGS}/${name}`);
  const { output, doubts } = clean(input, defaultCleanOptions({ service: 'None' }));
  expect(await rowsOf(textOf(output), cols, rows)).toEqual(await emulatorRows(input, cols, rows));
  expect(doubts.filter(({ kind }) => kind === 'erased')).toEqual([]);
  expect(doubts.some(({ kind }) => kind === 'screen')).toBe(input.includes('\x1b[?1049h'));
  expectGuarantees(input, defaultCleanOptions());
});

test.each(readdirSync(RECORDINGS).filter((name) => /sh-/.test(name)))('in %s, a long command is one line', (name) => {
  const text = textOf(clean(readFileSync(`${RECORDINGS}/${name}`), defaultCleanOptions()).output);
  expect(text).toMatch(
    /[$>] echo all north north-east east south-east south south-west west north-west and round again to/,
  );
});

const count = fc.integer({ min: 0, max: 12 });
const sequence = (finals: string) =>
  fc.tuple(count, fc.constantFrom(...finals)).map(([n, final]) => `\x1b[${n}${final}`);
const IN_ROW = [
  { weight: 6, arbitrary: fc.stringMatching(/^[a-zA-Z0-9 .é]{1,12}$/) },
  fc.constantFrom('\b', '\r', '\x07', '\x11', '\x13', '漢', '\x1b[0;1;33m', '\x1b[?25l', '\x1b]2;title\x07', '\x1b(B'),
  fc.constantFrom('\x1b[K', '\x1b[1K', '\x1b[2K', '\x1b[C', '\x1b[D'),
  sequence('CDGXP@'),
];
const ON_SCREEN = [
  ...IN_ROW,
  sequence('ABEFdLM'),
  fc.tuple(count, count).map(([row, column]) => `\x1b[${row};${column + 2}H`),
  fc.constantFrom('\r\n', '\x1bD', '\x1bE', '\x1bM', '\x1b7', '\x1b8', '\x1b[4h', '\x1b[4l', '\x1b[2C\x1b[J'),
];
const SCROLLING = [
  ...IN_ROW,
  {
    weight: 3,
    arbitrary: fc.constantFrom('\r\n', '\r\n'.repeat(9), '\r\n\x1b[A', '\r\n\x1b7\x1b[24;1H\x1b[Kbar\x1b8'),
  },
];

test.each([
  ['within a row', '', IN_ROW, 16],
  ['across the screen', '\x1b7', ON_SCREEN, 14],
  ['while it scrolls above a status line', '\x1b[1;23r', SCROLLING, 60],
])('seeded codes %s', async (_, opening, pieces, maxLength) => {
  const property = fc.asyncProperty(fc.array(fc.oneof(...pieces), { maxLength, size: 'max' }), async (parts) => {
    // A line editor is at work, so that every code is meant.
    const input = `\x1b[?2004h\x1b[8;24;40t${opening}${parts.join('')}`;
    const cleaned = cleanText(`\x1b[m\r\n\x1b[A${input}`, { noWrap: true, service: 'None', encoding: 'utf-8' });
    expect(await rowsOf(cleaned, 40, 24)).toEqual(await emulatorRows(input, 40, 24));
  });
  await fc.assert(property, { seed: 437, numRuns: 250 });
});
