import fs from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../root';
import { FOR_NODE } from './options';

export const CLI_FOLDER: string = path.join(ROOT, 'dist/cli');

export async function buildCli(): Promise<void> {
  await fs.rm(CLI_FOLDER, { recursive: true, force: true });
  await build({
    ...FOR_NODE,
    entryPoints: { cfwrap: 'electron/cli/cfwrap.ts', worker: 'electron/runs/worker.ts' },
    outdir: CLI_FOLDER,
  });
}
