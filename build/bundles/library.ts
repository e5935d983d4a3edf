import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { ROOT } from '../root';
import { FOR_NODE } from './options';

const FOLDER = path.join(ROOT, 'dist/library');
const TYPES = path.join(FOLDER, 'types');

const RELATIVE_IMPORT = /(?:from |import\()['"](\.[^'"]*)['"]/g;

export async function buildLibrary(): Promise<void> {
  await Promise.all([build({ ...FOR_NODE, entryPoints: ['shared/index.ts'], outdir: FOLDER }), writeTypes()]);
}

async function writeTypes(): Promise<void> {
  const tsc = path.join(path.dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  const scratch = await fs.mkdtemp(path.join(os.tmpdir(), 'cfwrap-types-'));
  try {
    const emit = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', scratch];
    await promisify(execFile)(process.execPath, [tsc, '-p', path.join(ROOT, 'shared'), ...emit]);
    await fs.rm(TYPES, { recursive: true, force: true });
    for (const file of await reachedFrom(path.join(scratch, 'index.d.ts'))) {
      await fs.cp(file, path.join(TYPES, path.relative(scratch, file)));
    }
  } finally {
    await fs.rm(scratch, { recursive: true, force: true });
  }
}

/** The declarations that the public ones refer to. The rest are internal, and are not shipped. */
async function reachedFrom(entry: string): Promise<Set<string>> {
  const files = new Set([entry]);
  // A set's loop also visits what is added on the way.
  for (const file of files) {
    for (const [, name] of (await fs.readFile(file, 'utf8')).matchAll(RELATIVE_IMPORT)) {
      const module = path.resolve(path.dirname(file), name!);
      files.add(existsSync(`${module}.d.ts`) ? `${module}.d.ts` : path.join(module, 'index.d.ts'));
    }
  }
  return files;
}
