// `npm run test:windows [-- part of a title]`: tests the command line on Windows' own Node, natively or under Wine.
// Vitest's native parts are installed for one system only, so these tests use node:test, and travel as one bundle.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { buildCli, CLI_FOLDER } from './bundles/cli';
import { FOR_NODE } from './bundles/options';
import { ROOT } from './root';
import { runScript } from './runtime/script';
import { runUnderWine } from './runtime/wine';

const REPORT = 'report.txt';

function runNatively(args: string[], cwd: string): number {
  return spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status ?? 1;
}

runScript(async () => {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cfwrap-windows-'));
  try {
    await buildCli();
    await build({ ...FOR_NODE, entryPoints: ['test/windows/all.ts'], outfile: path.join(scratch, 'tests.js') });
    fs.cpSync(CLI_FOLDER, path.join(scratch, 'dist/cli'), { recursive: true });
    fs.copyFileSync(path.join(ROOT, 'build/installer/cfwrap.cmd'), path.join(scratch, 'cfwrap.cmd'));

    const titles = process.argv.slice(2).map((title) => `--test-name-pattern=${title}`);
    const args = ['--test-reporter=spec', `--test-reporter-destination=${REPORT}`, ...titles, 'tests.js'];
    const status = (process.platform === 'win32' ? runNatively : runUnderWine)(args, scratch);
    const report = path.join(scratch, REPORT);
    if (!fs.existsSync(report)) throw new Error(`Windows' Node ended with status ${status} before it ran a test.`);
    process.stdout.write(fs.readFileSync(report));
    return status;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
});
