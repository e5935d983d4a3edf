import fs from 'node:fs/promises';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build } from 'esbuild';
import { cacheIn, compileProgram } from '../../electron/cli/code-cache';
import { ROOT } from '../root';
import { FOR_NODE } from './options';

export const CLI_FOLDER: string = path.join(ROOT, 'dist/cli');

export async function buildCli(): Promise<void> {
  // A code cache must never outlive its source.
  await fs.rm(CLI_FOLDER, { recursive: true, force: true });
  await build({
    ...FOR_NODE,
    entryPoints: { cfwrap: 'electron/cli/cfwrap.ts', worker: 'electron/runs/worker.ts' },
    outdir: CLI_FOLDER,
  });
  await build({
    ...FOR_NODE,
    entryPoints: { program: 'electron/cli/main.ts' },
    outdir: CLI_FOLDER,
    banner: { js: '(function (module, require) {' },
    footer: { js: '})' },
  });
  await fs.writeFile(cacheIn(CLI_FOLDER), bytecodeOfProgram());
}

/** V8 would leave each function to its first call. It accepts a cache only under the flags that it was stored with. */
function bytecodeOfProgram(): Buffer {
  setFlagsFromString('--no-lazy');
  const script = compileProgram(CLI_FOLDER);
  setFlagsFromString('--lazy');
  return script.createCachedData();
}
