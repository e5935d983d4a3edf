import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { CAPTURE, captures, CLEANED, Folder } from './folder';

describe('saving', () => {
  test('this is Windows', () => assert.equal(process.platform, 'win32'));

  test('a file is cleaned in place, and its backup keeps the original and its date', (t) => {
    const folder = new Folder(t, captures('FERRY.TXT'));
    const date = new Date(1994, 7, 1);
    fs.utimesSync(folder.path('FERRY.TXT'), date, date);
    assert.equal(folder.run(['FERRY.TXT']).status, 0);
    assert.deepEqual(folder.contents(), { 'FERRY.TXT': CLEANED, 'FERRY.BAK': CAPTURE });
    assert.deepEqual(fs.statSync(folder.path('FERRY.BAK')).mtime, date);
    assert.equal(fs.statSync(folder.path('FERRY.BAK')).nlink, 1);
  });

  test('a backup name that is taken in another letter case is not overwritten', (t) => {
    const folder = new Folder(t, { 'LOG.TXT': CAPTURE, 'log.bak': 'older', 'Log1.Bak': 'old' });
    folder.run(['LOG.TXT']);
    assert.deepEqual(folder.contents(), {
      'LOG.TXT': CLEANED,
      'LOG2.BAK': CAPTURE,
      'log.bak': 'older',
      'Log1.Bak': 'old',
    });
  });

  test('names with blanks and accents, and paths beyond 260 characters', (t) => {
    const deep = Array.from({ length: 8 }, (_, level) => `${level} ${'deep'.repeat(9)}`).join('\\');
    const folder = new Folder(t, captures('Café 日本.txt', `${deep}\\far.txt`));
    assert.equal(folder.run(['/S', '*.txt']).status, 0);
    assert.deepEqual(folder.cleaned(), [`${deep}\\far.txt`, 'Café 日本.txt']);
  });

  test('many files are shared among threads, and each gets its own backup', (t) => {
    const text = (index: number, part: string) => `File ${index}\r\n${`\r\n${part}`.repeat(2000)}`;
    const indexes = Array.from({ length: 40 }, (_, index) => index);
    const folder = new Folder(t, Object.fromEntries(indexes.map((at) => [`n${at}x.txt`, text(at, CAPTURE)])));
    assert.equal(folder.run(['*.txt']).status, 0);
    const contents = folder.contents();
    const isRight = (at: number) =>
      contents[`n${at}x.txt`] === text(at, CLEANED) && contents[`n${at}x.bak`] === text(at, CAPTURE);
    assert.deepEqual(indexes.filter(isRight), indexes);
    assert.equal(Object.keys(contents).length, 80);
  });

  test('the settings are read from %APPDATA%', (t) => {
    const folder = new Folder(t, captures('a.txt'));
    folder.write('..\\Roaming\\cfwrap\\CFWRAP.INI', '[General]\r\nSaveOriginal=off\r\n[Services]\r\nSelected=Auto\r\n');
    folder.run(['a.txt']);
    assert.deepEqual(folder.contents(), { 'a.txt': CLEANED });
  });
});

describe('undo', () => {
  test('puts the originals back from any folder, one run at a time', (t) => {
    const files = captures('A.TXT', 'sub\\b.txt');
    const folder = new Folder(t, files);
    folder.run(['A.TXT']);
    folder.run(['sub']);
    assert.equal(folder.history().length, 2);
    assert.equal(folder.run(['--undo'], { cwd: folder.root }).status, 0);
    assert.deepEqual(folder.cleaned(), ['A.TXT']);
    assert.equal(folder.run(['--undo']).status, 0);
    assert.deepEqual(folder.contents(), files);
  });

  test('leaves a file that was edited since', (t) => {
    const folder = new Folder(t, captures('a.txt'));
    folder.run(['a.txt']);
    folder.write('a.txt', 'edited');
    assert.equal(folder.run(['--undo']).status, 3);
    assert.deepEqual(folder.contents(), { 'a.txt': 'edited', 'a.bak': CAPTURE });
  });
});

describe('an output folder', () => {
  test('gets the tree, is known in any letter case, and is undone', (t) => {
    const files = captures('In\\A.TXT', 'In\\Sub\\b.txt');
    const folder = new Folder(t, files);
    const copied = { ...files, 'In\\Out\\A.TXT': CLEANED, 'In\\Out\\Sub\\b.txt': CLEANED };
    assert.equal(folder.run(['/S', 'In', '--out', 'In\\Out']).status, 0);
    assert.deepEqual(withoutOwnFiles(folder.contents()), copied);
    assert.equal(folder.run(['/S', 'IN', '--out', 'in\\OUT']).status, 0);
    assert.deepEqual(withoutOwnFiles(folder.contents()), copied);
    while (folder.history().length > 0) assert.equal(folder.run(['--undo']).status, 0);
    assert.deepEqual(withoutOwnFiles(folder.contents()), files);
  });
});

const withoutOwnFiles = (contents: object) =>
  Object.fromEntries(Object.entries(contents).filter(([name]) => !name.includes('\\.cfwrap')));
