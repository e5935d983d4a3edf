// Gathers the licences of what the bundles hold: each package that the product's source imports, and its dependencies.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { ROOT } from '../root';

const SOURCE_FOLDERS = ['shared', 'electron', 'renderer'];
/** The package named by `from '…'`, `import '…'`, `import('…')`, `require('…')` or a style sheet's `url('…')`. */
const IMPORT = /\b(?:from |import |import\(|require\(|url\()'((?:@[\w.-]+\/)?\w[\w.-]*)[/']/g;
const NOTICE_FILE = /^(?:licen[cs]e|copyright|notice|thirdpartynotices)/i;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

function readManifest(folder: string): Manifest {
  return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest;
}

function packageFolder(name: string, from: string): string | undefined {
  return [from, ROOT].map((base) => path.join(base, 'node_modules', name)).find((folder) => fs.existsSync(folder));
}

function bundledFolders(): Set<string> {
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    fs
      .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(?:tsx?|css)$/.test(name))
      .map((name) => fs.readFileSync(path.join(ROOT, folder, name), 'utf8')),
  );
  // Electron is not bundled: an installed app carries the licences that come with it.
  const folders = new Set(
    sources
      .flatMap((source) => Array.from(source.matchAll(IMPORT), (match) => match[1]!))
      .filter((name) => name !== 'electron' && !isBuiltin(name))
      .flatMap((name) => packageFolder(name, ROOT) ?? []),
  );
  // A set's loop also visits what is added on the way.
  for (const folder of folders) {
    for (const name of Object.keys(readManifest(folder).dependencies ?? {})) {
      const dependency = packageFolder(name, folder);
      if (dependency) folders.add(dependency);
    }
  }
  return folders;
}

function noticeOf(folder: string): string {
  const { name, version, license } = readManifest(folder);
  const files = fs.readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const texts = files.map((file) => fs.readFileSync(path.join(folder, file), 'utf8').trim());
  return ['='.repeat(79), `${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

export async function buildNotices(): Promise<void> {
  const notices = [...bundledFolders()].sort().map(noticeOf);
  const heading = 'cfwrap holds code and fonts from the packages below, under their own terms.';
  await fs.promises.mkdir(path.join(ROOT, 'dist'), { recursive: true });
  await fs.promises.writeFile(path.join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), [heading, ...notices, ''].join('\n\n'));
}
