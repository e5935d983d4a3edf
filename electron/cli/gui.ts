import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { devDependencies } from '../../package.json';
import { installedWindow, isInstalledApp } from '../launch/installed';
import {
  FALLBACK_VERSION,
  fallbackExecutable,
  hasDisplay,
  officialElectron,
  windowFailure,
  windowLaunch,
} from '../launch/runtime';
import { EXIT, UsageError } from './exit-status';
import { complain } from './output';

const NO_ELECTRON = `The window needs Electron, which is not installed with the command line.
Get it with: npm install --global electron@${Number.parseInt(devDependencies.electron, 10)}
(If cfwrap is installed in a project, leave out --global.)`;

const NO_DISPLAY = `The window needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set.
Run cfwrap from a desktop, or review the changes here with /P or --diff.`;

/** Opens the window and waits for it, so that a failure to start is seen. Returns the exit status. */
export async function openWindow(argv: readonly string[], packageRoot: string): Promise<number> {
  const packaged = isInstalledApp(packageRoot);
  const executable = packaged ? installedWindow(packageRoot) : findElectron(packageRoot);
  if (!hasDisplay()) throw new UsageError(NO_DISPLAY);

  const switchesEnd = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const passedOn = argv.filter((word, index) => word !== '--gui' || index > switchesEnd);
  const { args, env } = windowLaunch(passedOn, packaged ? undefined : join(packageRoot, 'dist', 'window'));
  const window = spawn(executable, args, { env, stdio: ['ignore', 'inherit', 'inherit'] });
  process.once('SIGTERM', () => window.kill());
  const [status, signal] = await once(window, 'exit').catch((error: Error) => {
    throw new Error(`Electron could not be started (${error.message}). Install it again.`);
  });
  if (status === 0) return EXIT.done;
  if (window.killed) return EXIT.interrupted;
  throw windowFailure(executable, status, signal);
}

function findElectron(packageRoot: string): string {
  const official = officialElectron(packageRoot);
  if (official && 'executable' in official) return official.executable;
  const fallback = fallbackExecutable();
  if (existsSync(fallback)) {
    complain(`Current Electron is not available, so the older Electron ${FALLBACK_VERSION} in ${fallback} is used.`);
    return fallback;
  }
  if (!official) throw new UsageError(NO_ELECTRON);
  throw new UsageError(
    `The window needs Electron, whose download failed: ${official.failure}\n` +
      'Check the connection and try again, or set ELECTRON_MIRROR to a mirror that you can reach.',
  );
}
