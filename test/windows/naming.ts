import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { CAPTURE, captures, CLEANED, Folder } from './folder';

const TREE = captures('A.TXT', 'b.txt', 'MSG1.CAP', 'README', 'Old\\c.Txt', 'Old\\Older\\d.txt');

describe('wildcards', () => {
  for (const [args, expected] of [
    [['*.txt'], ['A.TXT', 'b.txt']],
    [['msg?.*'], ['MSG1.CAP']],
    [['*.*'], ['A.TXT', 'MSG1.CAP', 'README', 'b.txt']],
    [['*.'], ['README']],
    [['Old\\*.TXT'], ['Old\\c.Txt']],
    [['Old/*.TXT'], ['Old\\c.Txt']],
    [['O*\\O*\\*'], ['Old\\Older\\d.txt']],
    [['Old\\'], ['Old\\c.Txt']],
    [['/s', 'D.TXT'], ['Old\\Older\\d.txt']],
  ]) {
    test(args.join(' '), (t) => {
      const folder = new Folder(t, TREE);
      assert.equal(folder.run(args).status, 0);
      assert.deepEqual(folder.cleaned(), expected);
    });
  }

  test('a pattern without a match fails', (t) => {
    assert.equal(new Folder(t, TREE).run(['*.log']).status, 3);
  });
});

describe('DOS switches, typed in cmd', () => {
  test('/S /D /B- /R with a quoted pattern', (t) => {
    const folder = new Folder(t, captures('new.txt', 'old.txt', 'sub\\new.txt'));
    fs.utimesSync(folder.path('old.txt'), new Date(1994, 6, 31), new Date(1994, 6, 31));
    assert.equal(folder.batch('%CFWRAP% /s /D:8-1-94 /b- /R "*.*"').status, 0);
    assert.deepEqual(folder.contents(), {
      'CFWRAP.LST': `${folder.path('new.txt')}\r\n${folder.path('sub\\new.txt')}\r\n`,
      'new.txt': CLEANED,
      'old.txt': CAPTURE,
      'sub\\new.txt': CLEANED,
    });
  });

  test('/nn sets the width, and /U unwraps', (t) => {
    const folder = new Folder(t, captures('a.txt', 'b.txt'));
    folder.batch('%CFWRAP% a.txt /30', '%CFWRAP% /u b.txt');
    assert.match(folder.contents()['a.txt'], /^The ferry leaves the north\r\nquay at seven, and the skipper\r\n/);
    assert.equal(folder.contents()['b.txt'], `${CLEANED.trim().replaceAll('\r\n', ' ')}\r\n`);
  });

  test('/P takes its answers from echo', (t) => {
    const folder = new Folder(t, captures('a.txt', 'b.txt', 'c.txt'));
    folder.batch('echo yny | %CFWRAP% /P "*.txt"');
    assert.deepEqual(folder.cleaned(), ['a.txt', 'c.txt']);
  });
});

describe('letter case', () => {
  test('a file named in another case keeps its own spelling, and is cleaned once', (t) => {
    const folder = new Folder(t, captures('Sub\\FERRY.TXT'));
    assert.equal(folder.run(['sub\\ferry.txt', 'SUB\\Ferry.Txt']).status, 0);
    assert.deepEqual(folder.contents(), { 'Sub\\FERRY.TXT': CLEANED, 'Sub\\FERRY.BAK': CAPTURE });
  });
});

describe('drives', () => {
  const driveOf = (folder: Folder) => folder.files.slice(0, 2);
  const spellings: Record<string, (folder: Folder) => string> = {
    'a full path': (folder) => folder.path('*.txt'),
    'a small drive letter': (folder) => driveOf(folder).toLowerCase() + folder.path('*.txt').slice(2),
    'forward slashes': (folder) => folder.path('*.txt').replaceAll('\\', '/'),
    'the root of this drive': (folder) => folder.path('*.txt').slice(2),
    'the current folder of a drive': (folder) => `${driveOf(folder)}*.txt`,
    'the long form, whose ? is no wildcard': (folder) => path.toNamespacedPath(folder.path('a.txt')),
    'the long form, with a wildcard': (folder) => path.toNamespacedPath(folder.path('*.txt')),
  };
  for (const [title, spell] of Object.entries(spellings)) {
    test(title, (t) => {
      const folder = new Folder(t, captures('a.txt'));
      assert.equal(folder.run([spell(folder)]).status, 0);
      assert.deepEqual(folder.contents(), { 'a.txt': CLEANED, 'a.bak': CAPTURE });
    });
  }

  test('a file on another drive is cleaned and undone', (t) => {
    const here = new Folder(t);
    // Under Wine the tests lie on Z: and the temporary folder on C:.
    const there = new Folder(t, captures('a.txt'), __dirname);
    if (driveOf(here) === driveOf(there)) return t.skip('There is no second drive.');
    assert.equal(here.run([there.path('*.TXT')]).status, 0);
    assert.deepEqual(there.contents(), { 'a.txt': CLEANED, 'a.bak': CAPTURE });
    assert.equal(here.run(['--undo']).status, 0);
    assert.deepEqual(there.contents(), captures('a.txt'));
  });

  test('a drive that is not there is named', (t) => {
    const absent = [...'QRSTUV'].find((letter) => !fs.existsSync(`${letter}:\\`));
    const { status, stderr } = new Folder(t).run([`${absent}:\\*.txt`]);
    assert.equal(status, 3);
    assert.ok(stderr.includes(`${absent}:\\*.txt`), stderr);
  });
});
