// The command as the installer lays it out. The window's executable is no part of it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test, type TestContext } from 'node:test';
import { addConsoleRuntime } from '../../build/installer/console-runtime';
import { captures, CLEANED, Folder, PROGRAM } from './folder';

const COMMAND = 'call "..\\my apps\\cfwrap\\resources\\bin\\cfwrap.cmd"';

function withApp(t: TestContext) {
  const folder = new Folder(t, captures('a b.txt', 'c.txt'));
  const resources = path.join(folder.root, 'my apps', 'cfwrap', 'resources');
  fs.cpSync(path.dirname(PROGRAM), path.join(resources, 'app.asar.unpacked', 'dist', 'cli'), { recursive: true });
  fs.cpSync(path.join(__dirname, 'cfwrap.cmd'), path.join(resources, 'bin', 'cfwrap.cmd'));
  addConsoleRuntime(path.join(resources, 'bin'));
  return folder;
}

describe('the installed command', () => {
  test('asks before each file, and passes on its exit status', (t) => {
    const folder = withApp(t);
    folder.write('..\\answers', 'y\r\nn\r\n');
    assert.equal(folder.batch(`${COMMAND} /P "a b.txt" c.txt < ..\\answers`).status, 0);
    assert.deepEqual(folder.cleaned(), ['a b.txt']);
    assert.equal(folder.batch(`${COMMAND} --check c.txt`).status, 1);
  });

  test('reads the settings beside the program', (t) => {
    const folder = withApp(t);
    folder.write('..\\my apps\\cfwrap\\cfwrap.ini', '[General]\r\nSaveOriginal=off\r\n[Services]\r\nSelected=Auto\r\n');
    folder.batch(`${COMMAND} "*.txt"`);
    assert.deepEqual(folder.contents(), { 'a b.txt': CLEANED, 'c.txt': CLEANED });
  });
});
