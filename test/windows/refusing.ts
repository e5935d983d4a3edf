import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { CAPTURE, captures, CLEANED, Folder } from './folder';

describe('a read-only file', () => {
  test('is refused, and the others are cleaned', (t) => {
    const folder = new Folder(t, captures('a.txt', 'b.txt'));
    folder.batch('attrib +r a.txt');
    assert.deepEqual(folder.outcomes(['*.txt']), { 'a.txt': 'read-only', 'b.txt': 'changed' });
    assert.deepEqual(folder.contents(), { 'a.txt': CAPTURE, 'b.txt': CLEANED, 'b.bak': CAPTURE });
    folder.batch('attrib -r a.txt');
    assert.deepEqual(folder.outcomes(['a.txt']), { 'a.txt': 'changed' });
  });
});

describe('a file that another program holds open', () => {
  test('leaves no backup and no undo record behind, and is cleaned once it is free', async (t) => {
    const folder = new Folder(t, captures('a.txt'));
    const letGo = await folder.hold('a.txt');
    const tries = [folder.outcomes(['a.txt']), folder.outcomes(['a.txt'])];
    await letGo();
    assert.deepEqual(tries, [{ 'a.txt': 'in-use' }, { 'a.txt': 'in-use' }]);
    assert.deepEqual(folder.contents(), captures('a.txt'));
    assert.deepEqual(folder.history(), []);

    assert.deepEqual(folder.outcomes(['a.txt']), { 'a.txt': 'changed' });
    assert.deepEqual(folder.contents(), { 'a.txt': CLEANED, 'a.bak': CAPTURE });
  });

  test('does not keep the rest of its run from being saved and undone', async (t) => {
    const files = captures('a.txt', 'b.txt', 'c.txt');
    const folder = new Folder(t, files);
    const letGo = await folder.hold('b.txt');
    const outcomes = folder.outcomes(['*.txt']);
    await letGo();
    assert.deepEqual(outcomes, { 'a.txt': 'changed', 'b.txt': 'in-use', 'c.txt': 'changed' });
    assert.deepEqual(folder.outcomes(['--undo']), { 'a.txt': 'restored', 'c.txt': 'restored' });
    assert.deepEqual(folder.contents(), files);
  });

  test('is undone by the next try', async (t) => {
    const folder = new Folder(t, captures('a.txt'));
    folder.run(['a.txt']);
    const letGo = await folder.hold('a.txt');
    const outcomes = folder.outcomes(['--undo']);
    await letGo();
    assert.deepEqual(outcomes, { 'a.txt': 'in-use' });
    assert.deepEqual(folder.outcomes(['--undo']), { 'a.txt': 'restored' });
    assert.deepEqual(folder.contents(), captures('a.txt'));
  });

  test('is reported as in use if it cannot even be read', (t) => {
    const folder = new Folder(t, captures('a.txt'));
    const SHARE_NOTHING = 0x1000_0000;
    const held = fs.openSync(folder.path('a.txt'), fs.constants.O_RDONLY | SHARE_NOTHING);
    const outcomes = folder.outcomes(['a.txt']);
    fs.closeSync(held);
    assert.deepEqual(outcomes, { 'a.txt': 'in-use' });
    assert.deepEqual(folder.contents(), captures('a.txt'));
  });
});
