import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { APP_ID, startFolder } from '../../electron/launch/installed';
import { sandboxAdvice } from '../../electron/launch/sandbox-advice';
import { isLinux, isRoot, Sandbox } from '../cli/sandbox';
import { attempt, ROOT } from './scratch';

test("the window's id on Windows is that of the installer's shortcut", () => {
  expect(fs.readFileSync(path.join(ROOT, 'electron-builder.yml'), 'utf8')).toContain(`\nappId: ${APP_ID}\n`);
});

test('relative names start beside the portable program, and otherwise in the current folder', () => {
  expect(startFolder({ PORTABLE_EXECUTABLE_DIR: 'E:\\captures' })).toBe('E:\\captures');
  expect(startFolder({})).toBe(process.cwd());
});

describe.runIf(isLinux)("advice on Chromium's sandbox", () => {
  function adviceWith(limit: string, helperMode: number) {
    const box = new Sandbox({ 'sys/kernel/apparmor_restrict_unprivileged_userns': limit, 'chrome-sandbox': '' });
    fs.chmodSync(box.path('chrome-sandbox'), helperMode);
    return sandboxAdvice(box.path('electron'), box.path('sys'))?.replaceAll(box.folder, '');
  }

  test('is given where user namespaces are limited, and only there', () => {
    expect(adviceWith('1\n', 0o755)).toContain('sudo chown root "/chrome-sandbox" && sudo chmod 4755');
    expect(adviceWith('0\n', 0o755)).toBeUndefined();
  });

  test.runIf(isRoot)('is not given once it has been followed', () => {
    expect(adviceWith('1\n', 0o4755)).toBeUndefined();
  });
});

describe.runIf(isLinux && process.arch === 'x64')("without Electron's download", () => {
  /** Runs `npm start` in a copy of the scripts whose electron package cannot download, with only `bin` on the PATH. */
  function start(box: Sandbox) {
    for (const part of ['build', 'electron/launch', 'electron/cli/code-cache.ts', 'package.json']) {
      fs.cpSync(path.join(ROOT, part), box.path(part), { recursive: true });
    }
    box.write('node_modules/electron/index.js', '');
    box.write('node_modules/electron/install.js', 'throw new Error("no route")');
    fs.symlinkSync(path.join(ROOT, 'node_modules/esbuild'), box.path('node_modules/esbuild'));
    const env = { PATH: box.path('bin'), HOME: box.home, DISPLAY: ':none' };
    return attempt(process.execPath, [require.resolve('tsx/cli'), 'build/start.ts'], { cwd: box.folder, env });
  }

  test('and without micromamba, npm start says how to get either', () => {
    const { status, stderr } = start(new Sandbox());
    expect(status).toBe(1);
    for (const part of ['Error: no route', 'install micromamba', 'ELECTRON_MIRROR']) expect(stderr).toContain(part);
  });

  test('a fallback that is not the pinned one is not used', () => {
    const sha256 = /sha256: '(\w+)'/.exec(fs.readFileSync(path.join(ROOT, 'build/runtime/fallback.ts'), 'utf8'))[1];
    const offer = JSON.stringify({ result: { pkgs: [{ url: 'somewhere', fn: 'other.conda', sha256 }] } });
    const box = new Sandbox({
      'bin/micromamba': `#!/bin/sh\necho '${offer}'\necho altered > "$MAMBA_ROOT_PREFIX/other.conda"\n`,
    });
    fs.chmodSync(box.path('bin/micromamba'), 0o755);
    expect(start(box)).toMatchObject({ status: 1, stderr: expect.stringContaining('not have the expected checksum') });
    expect(fs.readdirSync(path.join(box.home, '.cache/cfwrap'))).toEqual([]);
  });
});
