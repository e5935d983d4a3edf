// The Linux tar.gz, unpacked away from the checkout as a user would, and the plans of the .deb and the AppImage.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { requireProgram } from '../../build/runtime/debian';
import { windowLaunch } from '../../electron/launch/runtime';
import manifest from '../../package.json';
import { expect, test } from '../window/fixtures';
import type { Home } from '../window/launch';
import { CAPTURE, CLEANED } from './sample';
import { attempt, ROOT, run } from './scratch';

test.skip(process.platform !== 'linux', 'Only the Linux app can be packaged round a given Electron and run in place.');

let scratch, app;
const made = (name: string) => path.join(scratch, 'release', name);

test.beforeAll(() => {
  test.setTimeout(600_000);
  scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cfwrap-packaged-'));
  run(process.execPath, [require.resolve('tsx/cli'), 'test/package/make-packages.ts', made('')], { cwd: ROOT });
  fs.rmSync(made('linux-unpacked'), { recursive: true, force: true });

  const name = `cfwrap-${manifest.version}-linux-${process.arch}`;
  const apps = path.join(scratch, 'my apps');
  fs.mkdirSync(apps);
  run('tar', ['-xzf', made(`${name}.tar.gz`)], { cwd: apps });
  app = path.join(apps, name);
});

test.afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** Playwright's own launcher needs Node's inspector, which the app's fuses turn off. The page's debugger is enough. */
async function openWindow(home: Home, file: string) {
  const args = ['--remote-debugging-port=0', ...windowLaunch([file]).args];
  const child = spawn(path.join(app, 'cfwrap-window'), args, { cwd: home.captures, env: home.env });
  const exit = once(child, 'exit');
  let messages = '';
  const address = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (data) => {
      const found = /listening on (ws:\S+)\n/.exec((messages += data));
      if (found) resolve(found[1]);
    });
    void exit.then(() => reject(new Error(`The window ended:\n${messages}`)));
  });
  const [context] = (await chromium.connectOverCDP(address)).contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  return { page, close: () => (child.kill('SIGKILL'), exit) };
}

test('the window previews a file, and saves it with a backup', async ({ home }) => {
  home.settle();
  home.write('ferry.txt', CAPTURE);
  const { page, close } = await openWindow(home, 'ferry.txt');
  try {
    await expect(page.locator('.view-line', { hasText: 'Press <CR> for more' }).first()).toBeVisible();
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await expect.poll(() => home.read('ferry.txt')).toBe(CLEANED);
    expect(home.read('ferry.bak')).toBe(CAPTURE);
  } finally {
    await close();
  }
});

test('the command line runs through a link, on many files, by the settings beside the program', ({ home }) => {
  const command = path.join(home.root, 'cfwrap');
  fs.symlinkSync(path.join(app, 'resources/bin/cfwrap'), command);
  // Enough work for the run to start its worker threads.
  const copies = 2000;
  const names = Array.from({ length: 40 }, (_, at) => home.write(`ferry-${at}-x.txt`, `${CAPTURE}\n`.repeat(copies)));
  run(command, ['*.TXT'], { cwd: home.captures, env: home.env });
  expect(names.filter((name) => home.read(name) !== `${CLEANED}\n`.repeat(copies))).toEqual([]);

  fs.writeFileSync(path.join(app, 'CFWRAP.INI'), '[Services]\nSelected=None\n');
  expect(run(command, ['-'], { input: CAPTURE, env: home.env })).toContain('Press <CR>');
  fs.rmSync(path.join(app, 'CFWRAP.INI'));
});

test('the environment cannot load code into it', ({ home }) => {
  const env = { ...home.env, NODE_OPTIONS: `--require ${home.write('extra.js', 'console.log("loaded")')}` };
  expect(run(path.join(app, 'resources/bin/cfwrap'), ['--version'], { env })).toBe(`cfwrap ${manifest.version}\n`);
});

test('the licences travel with it', () => {
  expect(fs.readdirSync(app)).toEqual(expect.arrayContaining(['LICENSE.electron.txt', 'LICENSES.chromium.html']));
  expect(fs.readdirSync(path.join(app, 'resources'))).toEqual(
    expect.arrayContaining(['LICENSE.txt', 'THIRD-PARTY-NOTICES.txt']),
  );
});

for (const [name, command] of [
  ['deb.desktop', '/opt/cfwrap/cfwrap-window %F'],
  ['appimage.desktop', 'AppRun %U'],
]) {
  test(`${name} is a valid entry`, () => {
    requireProgram('desktop-file-validate', ['desktop-file-utils']);
    expect(attempt('desktop-file-validate', [made(name)])).toMatchObject({ status: 0, stdout: '' });
    expect(fs.readFileSync(made(name), 'utf8')).toContain(`\nExec=${command}\n`);
  });
}

test('the .deb has a maintainer, a section, a copyright file, and icons that menus find', () => {
  const plan = JSON.parse(fs.readFileSync(made('deb.json'), 'utf8')).join(' ');
  expect(plan).toContain('--maintainer Packager <deb@example.org>');
  expect(plan).toContain('--category text');
  expect(plan).toContain('=/usr/share/doc/cfwrap/copyright');
  expect(plan).toContain('=/usr/share/icons/hicolor/48x48/apps/cfwrap-window.png');
});
