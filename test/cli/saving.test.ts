import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLEANED, isRoot, isWindows, MESSY, messyFiles, Sandbox } from './sandbox';

const LONG_AGO = new Date('1994-08-01T12:34:56.789Z');
const TEMP = '\\.tmp$';
const NO_HARD_LINKS = { call: 'linkSync', fail: 'EPERM' };

describe('backups', () => {
  test.each([
    ['LOG.TXT', [], 'LOG.BAK'],
    ['log.txt', [], 'log.bak'],
    ['LOG.TXT', ['LOG.BAK'], 'LOG1.BAK'],
    ['LOG.TXT', ['LOG.BAK', 'LOG1.BAK'], 'LOG2.BAK'],
    ['MSG7.TXT', ['MSG7.BAK'], 'MSG8.BAK'],
    ['MSG009.TXT', ['MSG009.BAK'], 'MSG010.BAK'],
    ['19940801123456789012.cap', ['19940801123456789012.bak'], '19940801123456789013.bak'],
    ['README', [], 'README.BAK'],
    ['notes', [], 'notes.bak'],
    ['FIDO.001', [], 'FIDO.BAK'],
    ['two words.txt', [], 'two words.bak'],
    ['café été.txt', [], 'café été.bak'],
    ['-dash.txt', [], '-dash.bak'],
    ['log[1].txt', [], 'log[1].bak'],
    ['a.b.txt', [], 'a.b.bak'],
  ])('%s, beside %j, is kept as %s', (name, taken, backup) => {
    const others = Object.fromEntries(taken.map((each) => [each, `the old ${each}`]));
    const box = new Sandbox({ [name]: MESSY, ...others });
    expect(box.run(['--', name]).status).toBe(0);
    expect(box.contents()).toEqual({ [name]: CLEANED, [backup]: MESSY, ...others });
  });

  test("none takes a neighbour's base name, in any letter case", () => {
    const box = new Sandbox({ ...messyFiles('m31.txt', 'm32.txt'), 'm31.bak': 'taken', 'M33.ZIP': 'packed' });
    expect(box.json(['*.txt']).files).toMatchObject([{ backup: box.path('m34.bak') }, { backup: box.path('m32.bak') }]);
  });

  test('spare ones that are still linked to the file do not make it count as hard-linked', () => {
    const box = new Sandbox(messyFiles('a.txt'));
    for (const name of ['a2.bak', 'a5.bak']) fs.linkSync(box.path('a.txt'), box.path(name));
    expect(box.outcomes(['a.txt'])).toEqual({ 'a.txt': 'changed' });
  });

  test('two files with one base name each get their own', () => {
    const box = new Sandbox({ 'log.cap': `One\n\n${MESSY}`, 'log.txt': MESSY });
    box.run(['.']);
    expect(box.contents()).toMatchObject({ 'log.bak': `One\n\n${MESSY}`, 'log1.bak': MESSY });
  });

  test('a file that needs no change is not touched and gets none', () => {
    const box = new Sandbox({ 'a.txt': CLEANED });
    const stamp = () => [box.path('a.txt'), box.folder].map((path) => fs.statSync(path).ctimeMs);
    const before = stamp();
    expect(box.outcomes(['a.txt'])).toEqual({ 'a.txt': 'unchanged' });
    expect(stamp()).toEqual(before);
    expect(fs.readdirSync(box.home)).toEqual([]);
  });

  test.each([
    ['linked', []],
    ['copied, on a disk without hard links,', [NO_HARD_LINKS]],
  ])('one that is %s has the date and permissions of the original', (_, sabotage) => {
    const box = new Sandbox({ ...messyFiles('a.txt'), 'a.bak': 'taken' });
    fs.chmodSync(box.path('a.txt'), 0o640);
    fs.utimesSync(box.path('a.txt'), LONG_AGO, LONG_AGO);
    const { mode, mtime } = fs.statSync(box.path('a.txt'));
    box.run(['a.txt'], { sabotage });
    expect(box.contents()).toEqual({ 'a.txt': CLEANED, 'a.bak': 'taken', 'a1.bak': MESSY });
    expect(fs.statSync(box.path('a1.bak'))).toMatchObject({ mode, mtime, nlink: 1 });
    expect(fs.statSync(box.path('a.txt')).mode).toBe(mode);
  });
});

describe('a save that fails leaves the original and nothing else', () => {
  test.each([
    ['creating the temporary file', [{ call: 'openSync', on: TEMP, fail: 'EROFS' }], 'read-only'],
    ['a full disk', [{ call: 'writeSync', on: TEMP, fail: 'ENOSPC' }], 'disk-full'],
    [
      'a short write, then a full disk',
      [
        { call: 'writeSync', on: TEMP, nth: 1, short: 10 },
        { call: 'writeSync', on: TEMP, nth: 2, fail: 'ENOSPC' },
      ],
      'disk-full',
    ],
    ['a write that takes nothing', [{ call: 'writeSync', on: TEMP, short: 0 }], 'disk-full'],
    ['syncing the result', [{ call: 'fsync', on: TEMP, fail: 'EIO' }], 'other'],
    ['copying the backup', [NO_HARD_LINKS, { call: 'copyFile', fail: 'ENOSPC' }], 'disk-full'],
    ['syncing the copied backup', [NO_HARD_LINKS, { call: 'fsync', on: TEMP, nth: 2, fail: 'EDQUOT' }], 'disk-full'],
    ['naming the copied backup', [NO_HARD_LINKS, { call: 'renameSync', on: 'bak$', fail: 'EIO' }], 'other'],
    ['the rename', [{ call: 'renameSync', fail: 'EBUSY' }], 'in-use'],
    ['the rename, after a copied backup', [NO_HARD_LINKS, { call: 'renameSync', on: 'txt$', fail: 'EIO' }], 'other'],
    ...(isWindows
      ? []
      : ([
          ['setting the permissions', [{ call: 'fchmodSync', fail: 'EPERM' }], 'no-permission'],
          ["syncing the backup's name", [{ call: 'fsync', on: 'files$', fail: 'EIO' }], 'other'],
        ] as [string, object[], string][])),
  ])('%s', (_, sabotage, reason) => {
    const box = new Sandbox(messyFiles('a.txt'));
    fs.chmodSync(box.path('a.txt'), 0o644);
    expect(box.json(['a.txt'], { sabotage })).toMatchObject({ status: 3, files: [{ status: 'failed', reason }] });
    expect(box.contents()).toEqual({ 'a.txt': MESSY });
    expect(box.json(['--undo']).started).toBeNull();
  });

  test.skipIf(isWindows).each([50, 5000])('a real limit on file size, with %i paragraphs', (count) => {
    const large = `${MESSY}\n`.repeat(count);
    const box = new Sandbox({ 'large.txt': large, 'small.txt': MESSY });
    const { status, stderr } = box.shell('ulimit -f 4; cfwrap large.txt small.txt');
    expect(status).toBe(3);
    expect(stderr).toMatch(/large\.txt: .*size limit/);
    expect(box.contents()).toEqual({ 'large.txt': large, 'small.txt': CLEANED, 'small.bak': MESSY });
  });

  test("a name so long that its backup's would not fit", () => {
    const name = 'n'.repeat(254);
    const box = new Sandbox(messyFiles(name));
    expect(box.run([name]).status).toBe(3);
    expect(box.contents()).toEqual({ [name]: MESSY });
  });
});

test('short writes are continued', () => {
  const box = new Sandbox(messyFiles('a.txt'));
  expect(box.run(['a.txt'], { sabotage: [{ call: 'writeSync', on: TEMP, short: 7 }] }).status).toBe(0);
  expect(box.read('a.txt')).toBe(CLEANED);
});

test('a full disk is no fault for a large file that needs no change', () => {
  const box = new Sandbox({ 'a.txt': Array(5000).fill(CLEANED).join('\n') });
  const sabotage = [{ call: 'writeSync', on: TEMP, fail: 'ENOSPC' }];
  expect(box.outcomes(['a.txt'], { sabotage })).toEqual({ 'a.txt': 'unchanged' });
  expect(fs.readdirSync(box.folder)).toEqual(['a.txt']);
});

test.skipIf(isWindows)('the result and the backup are on the disk before the original is replaced', () => {
  const box = new Sandbox(messyFiles('a.txt'));
  const sabotage = ['fsync', 'linkSync', 'renameSync'].map((call) => ({ call, log: '../calls' }));
  box.run(['a.txt'], { sabotage });
  expect(box.read('../calls').replace(/\.cfwrap-\S+/, 'result')).toBe(
    'fsync result\nlinkSync a.bak\nfsync files\nrenameSync a.txt\nfsync files\n',
  );
});

test.each([
  ['while its result is written', { call: 'writeSync', on: TEMP, nth: 1 }],
  ['while it is backed up', { call: 'linkSync' }],
])('a file that changes %s is left alone', (_, moment) => {
  const box = new Sandbox(messyFiles('a.txt'));
  expect(box.outcomes(['a.txt'], { sabotage: [{ ...moment, append: 'a.txt' }] })).toEqual({
    'a.txt': 'changed-on-disk',
  });
  expect(box.contents()).toEqual({ 'a.txt': `${MESSY}A late line.\n` });
});

test('a read-only file is refused, unless it needs no change', () => {
  const box = new Sandbox({ 'a.txt': MESSY, 'b.txt': CLEANED });
  for (const name of ['a.txt', 'b.txt']) fs.chmodSync(box.path(name), 0o444);
  expect(box.outcomes(['.'])).toEqual({ 'a.txt': 'read-only', 'b.txt': 'unchanged' });
  expect(box.contents()).toEqual({ 'a.txt': MESSY, 'b.txt': CLEANED });
});

test('a hard-linked file is refused, not split', () => {
  const box = new Sandbox(messyFiles('a.txt'));
  fs.linkSync(box.path('a.txt'), box.path('twin.txt'));
  const { status, stderr } = box.run(['a.txt']);
  expect(status).toBe(3);
  expect(stderr).toMatch(/a\.txt: .*hard link/);
  expect(box.contents()).toEqual(messyFiles('a.txt', 'twin.txt'));
});

test.skipIf(isWindows)('a symbolic link stays a link, and its target is cleaned and backed up', () => {
  const box = new Sandbox(messyFiles('store/real.txt'));
  fs.symlinkSync('store/real.txt', box.path('link.txt'));
  box.run(['link.txt']);
  expect(fs.readlinkSync(box.path('link.txt'))).toBe('store/real.txt');
  expect(box.contents()).toEqual({ 'store/real.txt': CLEANED, 'store/real.bak': MESSY });
});

test.runIf(isRoot)('the owner and group survive', () => {
  const box = new Sandbox(messyFiles('a.txt'));
  fs.chownSync(box.path('a.txt'), 1234, 5678);
  box.run(['a.txt']);
  expect(box.read('a.txt')).toBe(CLEANED);
  expect(fs.statSync(box.path('a.txt'))).toMatchObject({ uid: 1234, gid: 5678 });
});

test('--keep-date gives the cleaned file the date of the original', () => {
  const box = new Sandbox(messyFiles('kept.txt', 'new.txt'));
  for (const name of ['kept.txt', 'new.txt']) fs.utimesSync(box.path(name), LONG_AGO, LONG_AGO);
  box.run(['--keep-date', 'kept.txt']);
  box.run(['new.txt']);
  expect(box.cleaned()).toEqual(['kept.txt', 'new.txt']);
  expect(fs.statSync(box.path('kept.txt')).mtime).toEqual(LONG_AGO);
  expect(fs.statSync(box.path('new.txt')).mtime).not.toEqual(LONG_AGO);
});

test('--as-text takes an excluded file that is named outright, and always keeps its original', () => {
  const box = new Sandbox(messyFiles('a.doc', 'b.doc', 'cfwrap.bak'));
  expect(box.outcomes(['--as-text', '/B-', 'a.doc', 'b.*', 'cfwrap.bak'])).toEqual({
    'a.doc': 'changed',
    'b.doc': 'excluded',
    'cfwrap.bak': 'own-file',
  });
  expect(box.contents()).toMatchObject({ 'a.doc': CLEANED, 'a.bak': MESSY, 'b.doc': MESSY });
});
