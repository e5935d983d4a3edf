// `npm start [-- files and switches]`: builds the window and opens it.
import { spawnSync } from 'node:child_process';
import { hasDisplay, windowFailure, windowLaunch } from '../electron/launch/runtime';
import { buildCli } from './bundles/cli';
import { buildWindow, WINDOW_FOLDER } from './bundles/window';
import { findElectron } from './runtime/electron';
import { runScript } from './runtime/script';
import { requireLibraries } from './runtime/system';

/** Accepted for the scripts that pass it. The fallback is taken whenever it is needed. */
const FALLBACK_FLAG = '--fallback-runtime';

runScript(async () => {
  if (!hasDisplay()) {
    throw new Error(
      'There is no display to open the window on: DISPLAY and WAYLAND_DISPLAY are not set.\n' +
        'Start it from a desktop, through `ssh -X`, or unseen with `xvfb-run npm start` (Debian: xvfb and xauth).\n' +
        'The command line needs no display: npm run build && node dist/cli/cfwrap.js --help',
    );
  }
  const electron = findElectron();
  requireLibraries(electron, { install: false });
  await Promise.all([buildCli(), buildWindow()]);

  const userArgs = process.argv.slice(2).filter((arg) => arg !== FALLBACK_FLAG);
  const launch = windowLaunch(userArgs, WINDOW_FOLDER);
  // npm moves to the package's folder; names on the command line are relative to where the user stood.
  const cwd = process.env.INIT_CWD;
  const { status, signal, error } = spawnSync(electron, launch.args, { env: launch.env, cwd, stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) throw windowFailure(electron, status, signal);
});
