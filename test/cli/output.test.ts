import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BINARY, CLEANED, isLinux, isWindows, MESSY, messyFiles, numberedFiles, Sandbox } from './sandbox';

const CONTROL_CODE = /[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]/;

test('the report names every file: results on standard output, the rest on standard error', () => {
  const box = new Sandbox({ 'a.txt': MESSY, 'b.txt': CLEANED, 'c.zip': MESSY });
  expect(box.run(['gone.txt', '*.*'])).toMatchObject({
    status: 3,
    stdout: 'cleaned   a.txt: 1 prompt removed, 1 paragraph wrapped; backup a.bak\nunchanged b.txt\n',
    stderr:
      'skipped   c.zip: ZIP files are listed under [Exclude].\n' +
      'failed    gone.txt: No file matches this name.\n' +
      '4 files: 1 cleaned, 1 unchanged, 1 skipped, 1 failed.\n',
  });
});

test('--json keeps the shape that scripts rely on', () => {
  const box = new Sandbox({ 'a.txt': MESSY, 'c.zip': MESSY });
  expect(box.json(['/C', 'a.txt']).files).toEqual([
    { path: box.path('a.txt'), status: 'counted', longLines: 2, longest: 93 },
  ]);
  expect(box.json(['*.*', 'gone.txt'])).toEqual({
    status: 3,
    version: 1,
    action: 'clean',
    stopped: false,
    totals: { changed: 1, unchanged: 0, counted: 0, skipped: 1, failed: 1 },
    filesWithDoubts: 0,
    warnings: [],
    files: [
      {
        path: box.path('a.txt'),
        status: 'changed',
        backup: box.path('a.bak'),
        encoding: 'ascii',
        bom: false,
        lineEnd: 'lf',
        changes: { pause: 1, codes: 0, wrap: 1, blanks: 0 },
        services: ['CompuServe'],
        notices: [],
        doubts: [],
      },
      { path: box.path('c.zip'), status: 'skipped', reason: 'excluded', message: expect.any(String) },
      { path: box.path('gone.txt'), status: 'failed', reason: 'not-found', message: expect.any(String) },
    ],
  });
});

test.skipIf(isWindows)('control codes in names never reach the terminal', () => {
  const name = 'a\x1b[2J\x9b\u202e\r.txt';
  const box = new Sandbox(messyFiles(name, `${name}.zip`));
  for (const args of [['--check'], ['/C'], ['--diff'], ['--json', '--check'], [`-${name}`], ['/P', `${name}x`]]) {
    const { stdout, stderr } = box.run([...args, '*.*'], { input: 'd\n\x1b\ny\n' });
    expect(stdout + stderr).toContain('[2J');
    expect(stdout + stderr).not.toMatch(CONTROL_CODE);
  }
  expect(box.json(['*.txt']).files[0].path).toBe(box.path(name));
});

test('a named file that cannot be printed is a failure, so that no script takes nothing for its text', () => {
  const box = new Sandbox({ 'a.txt': MESSY, 'b.txt': BINARY, 'c.zip': MESSY });
  expect(box.run(['--stdout', 'b.txt'])).toMatchObject({ status: 3, stdout: '' });
  expect(box.run(['--stdout', 'c.zip'])).toMatchObject({ status: 3, stdout: '' });
  expect(box.run(['-'], { input: BINARY })).toMatchObject({ status: 3, stdout: '' });
  expect(box.run(['--stdout', '*.*'])).toMatchObject({ status: 0, stdout: CLEANED });
});

describe.skipIf(isWindows)('pipes', () => {
  test('a reader that has had enough ends the printing quietly, even of endless input', () => {
    const { stdout, stderr } = new Sandbox().shell(
      'yes $\'A line.\\n\' 2>&- | cfwrap - | head -n 1; echo "${PIPESTATUS[1]}"',
    );
    expect({ stdout, stderr }).toEqual({ stdout: 'A line.\n0\n', stderr: '' });
  });

  test('a run goes on saving when nobody reads its report', async () => {
    const box = new Sandbox(numberedFiles(100));
    const run = box.start(['.']);
    run.child.stdout.destroy();
    run.child.stderr.destroy();
    expect(await run.status).toBe(0);
    expect(fs.readdirSync(box.folder)).toHaveLength(200);
  });

  test('a slow reader gets every byte', () => {
    const box = new Sandbox({ 'a.txt': Array(5000).fill(MESSY).join('\n') });
    expect(box.shell('cfwrap - < a.txt | (sleep 0.3; cat)').stdout).toBe(Array(5000).fill(CLEANED).join('\n'));
  });

  test.runIf(isLinux)('output that cannot be written is a failure', () => {
    const box = new Sandbox(messyFiles('a.txt'));
    const { status, stderr } = box.shell('cfwrap --stdout a.txt > /dev/full');
    expect({ status, stderr }).toEqual({ status: 3, stderr: expect.stringContaining('The disk is full') });
  });
});

describe.skipIf(isWindows)('patch turns the file into the result with what --diff prints', () => {
  const TEXT = ['Début', MESSY, 'One\nTwo\nThree\nFour\nFive\nSix\nSeven\n\n\n\n', 'x\x1b[1my\n', MESSY].join('\n\n');

  test.each([
    ['LF', TEXT, []],
    ['CRLF', TEXT.replaceAll('\n', '\r\n'), []],
    ['CR', TEXT.replaceAll('\n', '\r'), []],
    ['LF CR', TEXT.replaceAll('\n', '\n\r'), []],
    ['mixed line ends', TEXT.replace(/\n/g, (_, at) => ['\r\n', '\n', '\r\n', '\r', '\r\r\n'][at % 5]), []],
    ['lone CRs among CRLFs', `One\rTwo\rThree\r\n\r\n${TEXT.replaceAll('\n', '\r\n')}`, []],
    ['no last line end', TEXT.trimEnd(), []],
    ['Ctrl-Z padding', `${TEXT}\x1a\x1a`, []],
    ['a byte-order mark', `\ufeff${MESSY}`, []],
    ['Windows-1252', Buffer.from(TEXT, 'latin1'), []],
    ['a conversion', Buffer.from(TEXT, 'latin1'), ['--to-utf8']],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le'), []],
    ['nothing but a prompt', 'Press <CR> for more !\n', []],
  ])('%s', (_, text, args) => {
    const box = new Sandbox({ 'a.txt': text });
    const result = box.run([...args, '--stdout', 'a.txt']).bytes;
    expect(box.exec('patch', ['-p0', '--binary'], { input: box.run([...args, '--diff', 'a.txt']).bytes }).status).toBe(
      0,
    );
    expect(fs.readFileSync(box.path('a.txt'))).toEqual(result);
  });

  test('several files with awkward names', () => {
    const names = ['café "x".txt', 'old/two words.txt', 'tab\t.txt'];
    const box = new Sandbox(messyFiles(...names));
    expect(box.shell('cfwrap --diff /S . > ../all.diff && patch -p0 < ../all.diff').status).toBe(0);
    expect(box.cleaned()).toEqual(names);
  });
});

describe('limits', () => {
  test('a line over 64 MB is refused', () => {
    const box = new Sandbox({ 'a.txt': Buffer.alloc(65 * 2 ** 20, 'word ') });
    expect(box.json(['a.txt']).files).toMatchObject([
      { reason: 'too-large', message: expect.stringContaining('64 MB') },
    ]);
    expect(fs.readdirSync(box.folder)).toEqual(['a.txt']);
    expect(fs.statSync(box.path('a.txt')).size).toBe(65 * 2 ** 20);
  });

  test('a file over 50 MB has no diff, and is cleaned as a stream', () => {
    const paragraphs = (text: string) => Buffer.from(`${`${text}\n`.repeat(260_000)}The end.\n`);
    const box = new Sandbox({ 'a.txt': paragraphs(MESSY) });
    expect(box.run(['--diff', 'a.txt'])).toMatchObject({ status: 3, stderr: expect.stringContaining('50 MB') });
    // A heap that could not hold the file.
    expect(box.run(['a.txt'], { env: { NODE_OPTIONS: '--max-old-space-size=40' } }).status).toBe(0);
    expect(fs.readFileSync(box.path('a.txt')).equals(paragraphs(CLEANED))).toBe(true);
    expect(fs.readFileSync(box.path('a.bak')).equals(paragraphs(MESSY))).toBe(true);
  });
});
