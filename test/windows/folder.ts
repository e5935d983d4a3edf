// A folder of real files on Windows, with a user profile of its own, and the built program to run in it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestContext } from 'node:test';
import * as sample from '../package/sample';

export const CAPTURE = sample.CAPTURE.replaceAll('\n', '\r\n');
export const CLEANED = sample.CLEANED.replaceAll('\n', '\r\n');

/** The runner puts the command line beside the bundle of the tests. */
export const PROGRAM = path.join(__dirname, 'dist', 'cli', 'cfwrap.js');

export const captures = (...names: string[]) => Object.fromEntries(names.map((name) => [name, CAPTURE]));

export class Folder {
  readonly root: string;
  readonly files: string;
  readonly env: NodeJS.ProcessEnv;

  constructor(t: TestContext, files: Record<string, string> = {}, parent = os.tmpdir()) {
    this.root = fs.realpathSync.native(fs.mkdtempSync(path.join(parent, 'cfwrap test ')));
    this.files = path.join(this.root, 'files');
    const { CFWRAP_INI: _ini, XDG_CONFIG_HOME: _config, XDG_STATE_HOME: _state, ...inherited } = process.env;
    this.env = { ...inherited, APPDATA: path.join(this.root, 'Roaming'), LOCALAPPDATA: path.join(this.root, 'Local') };
    t.after(() => fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 }));
    fs.mkdirSync(this.files);
    for (const [name, text] of Object.entries(files)) this.write(name, text);
  }

  path(name: string) {
    return path.join(this.files, name);
  }

  write(name: string, text: string) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), text);
  }

  /** Every file below the folder by its name as spelled on disk, so that a test also sees what should not be there. */
  contents() {
    const names = fs.readdirSync(this.files, { recursive: true, encoding: 'utf8' });
    const files = names.filter((name) => fs.statSync(this.path(name)).isFile());
    return Object.fromEntries(files.map((name) => [name, fs.readFileSync(this.path(name), 'utf8')]));
  }

  cleaned() {
    return Object.entries(this.contents())
      .flatMap(([name, text]) => (text === CLEANED ? [name] : []))
      .sort();
  }

  /** The names of the runs that can be undone. */
  history() {
    const folder = path.join(this.root, 'Local', 'cfwrap', 'history');
    return fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  }

  run(args: string[], options = {}) {
    return spawnSync(process.execPath, [PROGRAM, ...args], {
      cwd: this.files,
      env: this.env,
      encoding: 'utf8',
      ...options,
    });
  }

  /** The status, or the reason where there is one, of each file in the run's report. */
  outcomes(args: string[]) {
    const { files } = JSON.parse(this.run(['--json', ...args]).stdout);
    return Object.fromEntries(files.map((file) => [path.relative(this.files, file.path), file.reason ?? file.status]));
  }

  /** Runs these lines as a batch file, in which %CFWRAP% is the program. */
  batch(...lines: string[]) {
    return spawnSync('cmd.exe', this.batchArguments(lines), this.batchOptions());
  }

  /**
   * Has another program hold the file open as most do: others may read it, but not rename or delete it.
   * Node itself always shares all three, so cmd opens it. Returns the function that lets go.
   */
  async hold(name: string) {
    const flag = path.join(this.root, 'held');
    const wait = path.join(this.root, 'wait.js');
    fs.writeFileSync(
      wait,
      `const fs = require('fs'), flag = ${JSON.stringify(flag)};
       fs.writeFileSync(flag, ''); console.log('held'); setInterval(() => fs.existsSync(flag) || process.exit(), 20);`,
    );
    const line = `"${process.execPath}" "${wait}" < "${name}"`;
    const holder = spawn('cmd.exe', this.batchArguments([line]), this.batchOptions());
    await once(holder.stdout, 'data');
    return async () => {
      fs.rmSync(flag);
      await once(holder, 'close');
    };
  }

  private batchArguments(lines: string[]) {
    fs.writeFileSync(path.join(this.root, 'lines.cmd'), ['@echo off', ...lines, ''].join('\r\n'));
    return ['/d', '/c', '..\\lines.cmd'];
  }

  private batchOptions() {
    const env = { ...this.env, CFWRAP: `"${process.execPath}" "${PROGRAM}"` };
    // Hiding its window gives cmd a console of its own, even where the tests have none.
    return { cwd: this.files, env, encoding: 'utf8', windowsHide: true } as const;
  }
}
