import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync, brotliCompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { clean, createCleaner, MAX_LINE_BYTES } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { latin1 } from './guarantees';
import { seededRandom } from './random';

const raw = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));
const cleaned = (input: Uint8Array, overrides = {}) => clean(input, defaultCleanOptions(overrides));
const cleanRaw = (text: string) => latin1(cleaned(raw(text)).output);
const REFUSED = expect.objectContaining({ code: 'binary' });
const random = seededRandom(1);
const garbage = (length: number) => latin1(Uint8Array.from({ length }, () => random.between(0, 255)));
const text = 'A line of plain text.\r\n'.repeat(20_000);

test.each([
  ['random bytes', garbage(2000)],
  ['zeros', '\0'.repeat(5000)],
  ['a DOS program', `MZ\x90\0\x03\0\0\0\x04\0\0\0${'This program cannot be run.\r\n'.repeat(3)}`],
  ['a PDF', '%PDF-1.4\nplain enough\n'],
  ['UTF-32', `\xff\xfe\0\0${[...'Some text\n'].map((letter) => `${letter}\0\0\0`).join('')}`],
  ['a download inside a capture', text + garbage(60_000) + text],
])('%s is refused', (_, input) => {
  expect(() => cleaned(raw(input))).toThrow(REFUSED);
});

test('a burst of line noise is not', () => {
  expect(cleanRaw(`${text}${garbage(300)}\r\nNO CARRIER\r\n`).endsWith('NO CARRIER\r\n')).toBe(true);
});

test('a line over the limit is refused while it streams in', () => {
  const cleaner = createCleaner(defaultCleanOptions(), { write: () => {} });
  const megabyte = new Uint8Array(1024 * 1024).fill(0x61);
  const pushTooMuch = () => {
    for (let pushed = 0; pushed <= MAX_LINE_BYTES + megabyte.length; pushed += megabyte.length) cleaner.push(megabyte);
  };
  expect(pushTooMuch).toThrow(/longer than 64 MB/);
});

const NOTE = 'The tide turns at noon, so be on the quay by eleven.\r\n';

test.each([
  ['padding', `${NOTE}${'\0'.repeat(3000)}`, 0],
  ['padding after a few words', `Hello.${'\0'.repeat(122)}`, 0],
  ['filler between words', `${NOTE}Wait${'\x01'.repeat(200)}here\r\n`, 1],
  ['a binary header', `${garbage(100)}\0\0\r\n${NOTE.repeat(3)}`, 1],
  ['a junk tail', `${NOTE.repeat(8)}${garbage(400)}`, 1],
  ['colour codes of a board', '\x031Red \x032green \x033blue\r\n'.repeat(50) + NOTE, 0],
])('a text with %s is cleaned', (_, input, doubtCount) => {
  const { output, doubts } = cleaned(raw(input), { noWrap: true });
  expect(latin1(output)).toContain(input.includes(NOTE) ? NOTE : 'Hello.');
  expect(latin1(output)).not.toMatch(/[\0-\b\x0e-\x1f]/);
  expect(doubts.filter(({ kind }) => kind === 'binary')).toHaveLength(doubtCount);
});

test('binary bytes erase nothing and glue nothing, and their doubt names the line', () => {
  const { output, doubts } = cleaned(raw(`${NOTE}north\x01\x02\0south\b\b\b\x1b[2K\x03\x04east\r\n`), { noWrap: true });
  expect(latin1(output)).toBe(`${NOTE}north south east\r\n`);
  expect(doubts).toMatchObject([{ line: 2, kind: 'binary' }]);
});

test('anything can be cleaned on request', () => {
  expect(latin1(cleaned(raw('%PDF-1.4\n--More--\nwords\n'), { asText: true }).output)).toBe('%PDF-1.4\nwords\n');
});

/** Some of the files that every checkout has after an install. */
function realFiles(folder: string, name: RegExp) {
  const all = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => name.test(file));
  expect(all.length).toBeGreaterThan(0);
  return all
    .sort()
    .filter((_, at) => at % Math.ceil(all.length / 12) === 0)
    .map((file) => join(folder, file));
}

const head = (path: string) => readFileSync(path).subarray(0, 100_000);

test('real programs, pictures, fonts and archives are refused', () => {
  const files = [
    process.execPath,
    ...realFiles('docs', /\.png$/),
    ...realFiles('node_modules/@fontsource', /\.woff2?$/),
    ...realFiles('node_modules/monaco-editor/esm', /\.ttf$/),
    ...['/bin/sh', '/etc/localtime', '/lib/terminfo/x/xterm'].filter((path) => existsSync(path)),
  ];
  for (const path of files) expect(() => cleaned(head(path)), path).toThrow(REFUSED);
  const manual = readFileSync('README.md');
  const tar = execFileSync('tar', ['cf', '-', 'README.md', 'LICENSE']);
  for (const archive of [gzipSync(manual), brotliCompressSync(manual), tar])
    expect(() => cleaned(archive)).toThrow(REFUSED);
});

test('real texts are not', () => {
  const files = [...realFiles('node_modules/playwright-core', /\.(?:txt|md|json)$/), ...realFiles('docs', /\.md$/)];
  for (const path of files) expect(() => cleaned(head(path)), path).not.toThrow();
});
