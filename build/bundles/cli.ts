import fs from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../root';
import { FOR_NODE } from './options';

const FOLDER = path.join(ROOT, 'dist/cli');

export const CLI_PROGRAM: string = path.join(FOLDER, 'cfwrap.js');

export async function buildCli(): Promise<void> {
  await fs.rm(FOLDER, { recursive: true, force: true });
  await build({
    ...FOR_NODE,
    entryPoints: { cfwrap: 'electron/cli/cfwrap.ts', worker: 'electron/runs/worker.ts' },
    outdir: FOLDER,
  });
}
