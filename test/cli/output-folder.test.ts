import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BINARY, CLEANED, cleanedForm, isWindows, MESSY, messyFiles, numberedFiles, Sandbox } from './sandbox';

const OUT = ['--out', '../out'];
const MANIFEST = '.cfwrap-written';

/** The output folder's files, but for its own list. */
function results(box: Sandbox, folder = '../out/') {
  const files = Object.entries(box.contents(folder)).map(([name, text]) => [name.slice(folder.length), text]);
  return Object.fromEntries(files.filter(([name]) => name !== MANIFEST));
}

test('it gets every text file at its path below the named folder, and the originals are only read', () => {
  const box = new Sandbox({ 'old/a.txt': MESSY, 'old/deep/b.txt': CLEANED, 'old/c.dat': BINARY, 'old/empty': '' });
  fs.chmodSync(box.path('old/a.txt'), 0o444);
  const before = box.contents();
  const { status, files } = box.json(['/S', 'old', ...OUT]);
  expect(status).toBe(0);
  expect(files).toMatchObject([
    { status: 'changed', output: box.path('../out/a.txt') },
    { reason: 'binary' },
    { status: 'unchanged', output: box.path('../out/empty') },
    { status: 'unchanged', output: box.path('../out/deep/b.txt') },
  ]);
  expect(results(box)).toEqual({ 'a.txt': CLEANED, 'deep/b.txt': CLEANED, empty: '' });
  expect(box.contents()).toEqual(before);
});

test.each([
  [['old/1994/a.cap'], ['a.cap']],
  [['old/199?/*.cap'], ['1994/a.cap', '1995/a.cap']],
  [
    ['/S', 'old/*.cap'],
    ['1994/a.cap', '1995/a.cap'],
  ],
  [
    ['/S', 'a.cap'],
    ['old/1994/a.cap', 'old/1995/a.cap'],
  ],
  [
    ['/S', 'OLD'],
    ['1994/a.cap', '1995/a.cap'],
  ],
])('%j gives %j', (names, written) => {
  const box = new Sandbox(messyFiles('old/1994/a.cap', 'old/1995/a.cap'));
  expect(box.run([...names, ...OUT]).status).toBe(0);
  expect(Object.keys(results(box))).toEqual(written);
});

test('a second run replaces only what the first wrote and nobody has edited, even after a move', () => {
  const box = new Sandbox({ ...messyFiles('edited.txt', 'ours.txt', 'theirs.txt'), '../first/theirs.txt': 'Mine.' });
  expect(box.outcomes(['.', '--out', '../first'])).toMatchObject({ 'theirs.txt': 'name-taken' });
  fs.renameSync(box.path('../first'), box.path('../out'));
  box.write('../out/edited.txt', 'Edited.');
  const { status, stderr } = box.run(['/U', '.', ...OUT]);
  expect(status).toBe(3);
  expect(stderr).toMatch(/edited\.txt has been edited since[^]*did not write .*theirs\.txt/);
  expect(results(box)).toEqual({
    'edited.txt': 'Edited.',
    'ours.txt': box.run(['/U', '--stdout', 'ours.txt']).stdout,
    'theirs.txt': 'Mine.',
  });
});

test('a result that is there already is not touched, and there is then nothing more to undo', () => {
  const box = new Sandbox(messyFiles('a.txt'));
  box.run(['.', ...OUT]);
  const { ino } = fs.statSync(box.path('../out/a.txt'));
  expect(box.run(['.', ...OUT]).status).toBe(0);
  expect(fs.statSync(box.path('../out/a.txt')).ino).toBe(ino);
  expect(fs.readdirSync(box.history)).toHaveLength(1);
});

test('of two sources for one name the second fails, in every run', () => {
  const box = new Sandbox({ 'bin/a.txt': BINARY, 'one/a.txt': MESSY, 'two/a.txt': 'Other.\n' });
  for (let run = 0; run < 2; run++) {
    expect(box.outcomes(['bin', 'one', 'two', ...OUT])).toEqual({
      'bin/a.txt': 'binary',
      'one/a.txt': 'changed',
      'two/a.txt': 'name-taken',
    });
    expect(results(box)).toEqual({ 'a.txt': CLEANED });
  }
});

test('it is never read as input', () => {
  const box = new Sandbox(messyFiles('a.txt'));
  box.run(['/S', '.', '--out', 'clean']);
  expect(box.outcomes(['/S', '.', '--out', 'clean'])).toEqual({ 'a.txt': 'changed', clean: 'output-folder' });
  expect(box.outcomes(['a.txt', 'clean/a.txt', '--out', 'clean'])).toMatchObject({ 'clean/a.txt': 'output-folder' });
  expect(results(box, 'clean/')).toEqual({ 'a.txt': CLEANED });
});

describe('a folder that will not do is refused before anything is written', () => {
  test.each([
    [['.', '--out', '.'], 'the files to clean are in it'],
    [['a.txt', '--out', '..'], 'the files to clean are in it'],
    [['.', '--out', 'a.txt'], 'is a file'],
    [['.', '--out', 'a.txt/below'], 'is a file'],
    [['-', ...OUT], 'standard input'],
    [['.', '--check', ...OUT], 'cannot be used together'],
    [['.', '--format', 'html'], 'never replaces an original'],
    [['.', '--format', 'pdf', ...OUT], 'Choose from: text, html, markdown'],
  ])('%j', (args, message) => {
    const box = new Sandbox(messyFiles('a.txt'));
    expect(box.run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(box.contents('../')).toEqual({ '../files/a.txt': MESSY });
  });

  test.skipIf(isWindows)('a read-only one, once for all files', () => {
    const box = new Sandbox(messyFiles('a.txt', 'b.txt'));
    fs.mkdirSync(box.path('../out'), 0o555);
    expect(box.run(['.', ...OUT])).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/^.*out .*read-only.*\n$/),
    });
    expect(results(box)).toEqual({});
  });

  test("a newer release's", () => {
    const box = new Sandbox({ 'a.txt': MESSY, [`../out/${MANIFEST}`]: '{"version":2}' });
    expect(box.run(['.', ...OUT])).toMatchObject({ status: 3, stderr: expect.stringContaining('A newer cfwrap') });
    expect(results(box)).toEqual({});
  });
});

test.skipIf(isWindows)('no link in it leads a result to an original', () => {
  const box = new Sandbox(messyFiles('a.txt', 'sub/b.txt'));
  fs.mkdirSync(box.path('../out'));
  fs.symlinkSync(box.path('a.txt'), box.path('../out/a.txt'));
  fs.symlinkSync(box.path('sub'), box.path('../out/sub'));
  expect(box.outcomes(['/S', '.', ...OUT])).toEqual({ 'a.txt': 'name-taken', 'sub/b.txt': 'name-taken' });
  expect(box.contents()).toEqual(messyFiles('a.txt', 'sub/b.txt'));
});

test('a file where a folder must go fails the files below it', () => {
  const box = new Sandbox({ ...messyFiles('sub/b.txt'), '../out/sub': 'Mine.' });
  expect(box.outcomes(['/S', '.', ...OUT])).toEqual({ 'sub/b.txt': 'name-taken' });
  expect(results(box)).toEqual({ sub: 'Mine.' });
});

test('when it fills up, only whole files are left, and the next run finishes the job', () => {
  const box = new Sandbox(messyFiles('a.txt', 'sub/b.txt'));
  const sabotage = [{ call: 'writeSync', on: 'sub.\\.cfwrap', fail: 'ENOSPC' }];
  expect(box.outcomes(['/S', '.', ...OUT], { sabotage })).toEqual({ 'a.txt': 'changed', 'sub/b.txt': 'disk-full' });
  expect(fs.readdirSync(box.path('../out')).sort()).toEqual([MANIFEST, 'a.txt']);
  expect(box.run(['/S', '.', ...OUT]).status).toBe(0);
  expect(results(box)).toEqual({ 'a.txt': CLEANED, 'sub/b.txt': CLEANED });
});

test('a damaged list costs only the right to replace', () => {
  const box = new Sandbox(messyFiles('a.txt'));
  box.run(['.', ...OUT]);
  box.write(`../out/${MANIFEST}`, '\0\0{"na');
  box.write('b.txt', MESSY);
  expect(box.outcomes(['/U', '.', ...OUT])).toEqual({ 'a.txt': 'name-taken', 'b.txt': 'changed' });
  expect(results(box)['a.txt']).toBe(CLEANED);
});

test.skipIf(isWindows)('what a run wrote before it was killed, at any step, is still known as its own', () => {
  const originals = numberedFiles(2);
  const wanted = Object.fromEntries(Object.entries(originals).map(([name, text]) => [name, cleanedForm(text)]));
  let nth = 0;
  for (let killed = true; killed;) {
    const box = new Sandbox(originals);
    const sabotage = [{ call: 'any', on: '/out', nth: ++nth, signal: 'SIGKILL' }];
    killed = box.run(['/U', '.', ...OUT], { sabotage }).signal !== null;
    expect(box.run(['.', ...OUT]).status).toBe(0);
    expect(results(box)).toEqual(wanted);
  }
  expect(nth).toBeGreaterThan(6);
});

test.skipIf(isWindows)('a result is as private as its source, and can have its date', () => {
  const box = new Sandbox(messyFiles('a.txt'));
  fs.chmodSync(box.path('a.txt'), 0o400);
  fs.utimesSync(box.path('a.txt'), 1e9, 1e9);
  box.run(['.', '--keep-date', ...OUT]);
  const { mode, mtimeMs } = fs.statSync(box.path('../out/a.txt'));
  expect([mode & 0o777, Math.round(mtimeMs)]).toEqual([0o600, 1e12]);
});

describe('undo', () => {
  test('takes away the results, and the folders that the run made', () => {
    const box = new Sandbox(messyFiles('a.txt', 'sub/b.txt'));
    box.run(['/S', '.', ...OUT]);
    expect(box.run(['--undo'])).toMatchObject({ status: 0, stderr: expect.stringContaining('2 results removed.') });
    expect(fs.readdirSync(box.root).sort()).toEqual(['files', 'home']);
    expect(box.contents()).toEqual(messyFiles('a.txt', 'sub/b.txt'));
  });

  test('leaves a folder that was there, and a result that has been edited', () => {
    const box = new Sandbox(messyFiles('a.txt', 'b.txt'));
    fs.mkdirSync(box.path('../out'));
    box.run(['a.txt', ...OUT]);
    box.run(['--undo']);
    expect(fs.readdirSync(box.path('../out'))).toEqual([]);
    box.run(['.', ...OUT]);
    box.write('../out/a.txt', 'Edited.');
    expect(box.json(['--undo']).files).toMatchObject([{ reason: 'changed-on-disk' }, { removed: true }]);
    expect(results(box)).toEqual({ 'a.txt': 'Edited.' });
  });

  test('cannot bring back a result that was replaced, and says so; the undo of its first run removes it', () => {
    const box = new Sandbox(messyFiles('a.txt'));
    box.run(['/U', '.', ...OUT]);
    box.run(['.', ...OUT]);
    expect(box.json(['--undo'])).toMatchObject({ status: 3, files: [{ reason: 'no-backup' }] });
    expect(results(box)).toEqual({ 'a.txt': CLEANED });
    expect(box.run(['--undo']).status).toBe(0);
    expect(fs.existsSync(box.path('../out'))).toBe(false);
  });
});
