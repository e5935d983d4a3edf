import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { SHIPPED_SERVICES } from '../../shared/settings/shipped-services';
import { practiceCapture } from './practice-capture';

const FOLDER = resolve('dist/cli');

const FOR_NODE: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  // Makes each import() a require(), which needs no module loader to be started.
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
};

/** What electron/cli/code-cache.ts expects. Names are left as they are, for stack traces and profiles. */
const FOR_LOADER: BuildOptions = {
  banner: { js: '(function (module, require) {' },
  footer: { js: '})' },
  minifyWhitespace: true,
  minifySyntax: true,
  // A tagged template's raw text could not be escaped.
  supported: { ...FOR_NODE.supported, 'template-literal': false },
};

/** Parts that most runs do not need, and the files that stand in for them and load them on first use. */
const STAND_INS: Record<string, string> = {
  re2js: 'lazy-re2js.ts',
  './code-pages': 'lazy-code-pages.ts',
  'node:child_process': 'lazy-child-process.ts',
  'node:os': 'lazy-os.ts',
};

const LAZY_PARTS: Plugin = {
  name: 'lazy parts',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ path, importer }) => {
      const standIn = STAND_INS[path];
      return standIn && dirname(importer) !== __dirname ? { path: join(__dirname, standIn) } : undefined;
    });
  },
};

/** The built-in services are read from their INI text now, and not at each start. */
const SERVICES_AS_DATA: Plugin = {
  name: 'services as data',
  setup({ onLoad }) {
    const json = JSON.stringify(JSON.stringify(SHIPPED_SERVICES));
    onLoad({ filter: /shipped-services\.ts$/ }, () => ({
      contents: `export const SHIPPED_SERVICES = JSON.parse(${json});`,
    }));
  },
};

/** Text of one byte a character loads several times faster. esbuild escapes all but regular expressions. */
function rewriteInAscii(path: string): void {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\x80-\uffff]/g, escaped));
}

export async function buildCli(): Promise<void> {
  // A code cache must never outlive its source.
  rmSync(FOLDER, { recursive: true, force: true });
  const bundle = (entry: string, name: string, options?: BuildOptions): Promise<unknown> =>
    build({ ...FOR_NODE, entryPoints: [entry], outfile: join(FOLDER, name), ...options });
  await Promise.all([
    bundle('electron/cli/cfwrap.ts', 'cfwrap.js', { banner: { js: '#!/usr/bin/env node' } }),
    bundle('electron/cli/main.ts', 'program.js', {
      ...FOR_LOADER,
      plugins: [LAZY_PARTS, SERVICES_AS_DATA],
      external: ['./regex-engine', './code-page-tables'],
    }),
    bundle('re2js', 'regex-engine.js', FOR_LOADER),
    bundle('shared/engine/decode/code-pages.ts', 'code-page-tables.js', FOR_LOADER),
    bundle('electron/runs/worker.ts', 'worker.js'),
  ]);
  for (const name of ['program.js', 'regex-engine.js', 'code-page-tables.js']) rewriteInAscii(join(FOLDER, name));
  chmodSync(join(FOLDER, 'cfwrap.js'), 0o755);
  await writeCodeCache();
}

async function writeCodeCache(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'cfwrap-build-'));
  try {
    const warmUp = join(scratch, 'warm-up.js');
    await build({ ...FOR_NODE, entryPoints: ['build/bundles/warm-up.ts'], outfile: warmUp });
    // The builder's own settings and history stay out of it.
    const own = join(scratch, '.own');
    const env = { ...process.env, CFWRAP_INI: '', XDG_CONFIG_HOME: own, XDG_STATE_HOME: own };
    writeFileSync(join(scratch, 'practice.txt'), await practiceCapture());
    execFileSync(process.execPath, [warmUp, FOLDER], { cwd: scratch, env, stdio: 'pipe' });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
