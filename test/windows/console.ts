import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { captures, CLEANED, Folder } from './folder';

describe("cmd's redirections", () => {
  test('as a filter, it keeps the bytes', (t) => {
    const folder = new Folder(t, captures('a.txt'));
    folder.batch('%CFWRAP% - < a.txt > filtered.txt', 'type a.txt | %CFWRAP% - > piped.txt');
    assert.deepEqual(folder.cleaned(), ['filtered.txt', 'piped.txt']);
  });

  test('--diff goes to a file', (t) => {
    const folder = new Folder(t, captures('a.txt'));
    assert.equal(folder.batch('%CFWRAP% --diff a.txt > a.diff').status, 0);
    assert.ok(folder.contents()['a.diff'].includes(`\n+${CLEANED.split('\n')[0]}\n`));
  });

  for (const device of ['CON', 'NUL']) {
    test(`--diff goes to ${device}, which is open for writing only`, (t) => {
      const folder = new Folder(t, captures('a.txt'));
      const { status, stderr } = folder.batch(`%CFWRAP% --diff a.txt > ${device}`);
      assert.equal(status, 0, stderr);
      // cmd may report no failure though it could not open the device. This status shows that cfwrap ran.
      assert.equal(folder.batch(`%CFWRAP% --check --diff a.txt > ${device}`).status, 1);
    });
  }
});
