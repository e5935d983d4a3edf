import fs from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import manifest from '../../package.json';
import { FOR_ANY_BUNDLE } from './options';
import { practiceCapture } from './practice-capture';
import { ROOT } from '../root';

/** An app folder that Electron can be pointed at. */
export const WINDOW_FOLDER = path.join(ROOT, 'dist/window');

// The targets are those of the oldest runtime supported, the fallback.
export async function buildWindow(): Promise<void> {
  await Promise.all([
    build({
      ...FOR_ANY_BUNDLE,
      entryPoints: {
        main: 'electron/main/main.ts',
        worker: 'electron/main/worker.ts',
        preload: 'electron/preload/preload.ts',
      },
      outdir: WINDOW_FOLDER,
      platform: 'node',
      target: 'node24',
      external: ['electron'],
    }),
    build({
      ...FOR_ANY_BUNDLE,
      entryPoints: ['renderer/index.html', 'renderer/index.tsx'],
      outdir: path.join(WINDOW_FOLDER, 'page'),
      target: 'chrome146',
      format: 'esm',
      minify: true,
      loader: { '.html': 'copy', '.woff2': 'file', '.ttf': 'file', '.svg': 'file' },
    }),
  ]);
  await fs.copyFile(path.join(ROOT, 'assets/icon.png'), path.join(WINDOW_FOLDER, 'icon.png'));
  await fs.copyFile(path.join(ROOT, 'assets/sample-capture.txt'), path.join(WINDOW_FOLDER, 'sample-capture.txt'));
  await fs.writeFile(path.join(WINDOW_FOLDER, 'practice.txt'), await practiceCapture());
  const { name, version } = manifest;
  await fs.writeFile(path.join(WINDOW_FOLDER, 'package.json'), JSON.stringify({ name, version, main: 'main.js' }));
}
