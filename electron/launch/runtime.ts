// Finds Electron from plain Node, for `npm start` and `cfwrap --gui`.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { sandboxAdvice } from './sandbox-advice';

export const FALLBACK_VERSION = '41.1.0';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

/** Where the set-up scripts keep what they fetch. Every checkout shares it. */
export function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'cfwrap');
}

/** The runtime that stands in when Electron's download is out of reach. */
export function fallbackExecutable(): string {
  return join(cacheFolder(), `electron-${FALLBACK_VERSION}`, 'electron');
}

/**
 * The Electron in ELECTRON_OVERRIDE_DIST_PATH, or else that of the `electron` package, which is downloaded on first use.
 * Undefined if that package is not installed; `failure` says why the download failed.
 */
export function officialElectron(packageRoot: string): { executable: string } | { failure: string } | undefined {
  const load = createRequire(join(packageRoot, 'package.json'));
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  let folder: string;
  try {
    folder = dirname(load.resolve('electron'));
  } catch {
    return override ? { executable: join(override, 'electron') } : undefined;
  }
  if (!override && !existsSync(join(folder, 'path.txt'))) {
    console.error('Downloading Electron...');
    const { status, error, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], {
      stdio: ['ignore', 'inherit', 'pipe'],
      encoding: 'utf8',
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
    if (status !== 0)
      return { failure: error?.message ?? /^\w*Error\b.*/m.exec(stderr)?.[0] ?? 'its installer failed' };
  }
  return { executable: load('electron') as string };
}

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** What to start Electron with, to open the window on the user's files and switches. A packaged app needs no folder. */
export function windowLaunch(userArgs: string[], appFolder?: string): { args: string[]; env: NodeJS.ProcessEnv } {
  // Chromium refuses to start as root with its sandbox on. Everyone else keeps it.
  const switches = isRoot() ? ['--no-sandbox'] : [];
  // With this variable set, as in some editors' terminals, Electron would run as plain Node.
  const { ELECTRON_RUN_AS_NODE: _runAsNode, ...env } = process.env;
  // Chromium leaves alone what follows `--`.
  return { args: [...switches, ...(appFolder ? [appFolder] : []), '--', ...userArgs], env };
}

export function windowFailure(executable: string, status: number | null, signal: string | null): Error {
  const ending = `The window ended with ${signal ?? `status ${status}`}. Its own messages, if any, are above.`;
  const advice = isRoot() ? undefined : sandboxAdvice(executable);
  return new Error(advice ? `${ending}\n${advice}` : ending);
}
