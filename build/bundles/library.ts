import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { ROOT } from '../root';

const FOLDER = path.join(ROOT, 'dist/library');

/** The declarations that the public ones refer to. The rest are internal, and are not shipped. */
const PUBLIC_TYPES = ['index.d.ts', 'engine/options.d.ts', 'engine/report.d.ts'];

export async function buildLibrary(): Promise<void> {
  await Promise.all([
    build({
      absWorkingDir: ROOT,
      entryPoints: ['shared/index.ts'],
      outdir: FOLDER,
      bundle: true,
      platform: 'node',
      target: 'node20',
      logLevel: 'warning',
    }),
    writeTypes(),
  ]);
}

async function writeTypes(): Promise<void> {
  const tsc = path.join(path.dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  const scratch = await fs.mkdtemp(path.join(os.tmpdir(), 'cfwrap-types-'));
  try {
    const emit = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', scratch];
    await promisify(execFile)(process.execPath, [tsc, '-p', path.join(ROOT, 'shared'), ...emit]);
    for (const name of PUBLIC_TYPES) await fs.cp(path.join(scratch, name), path.join(FOLDER, 'types', name));
  } finally {
    await fs.rm(scratch, { recursive: true, force: true });
  }
}
