import path from 'node:path';
import { hasDisplay } from '../../electron/launch/runtime';
import { findElectron } from './electron';
import { requireLibraries, startVirtualDisplay } from './system';

/**
 * Readies this process's environment for Playwright to launch Electron, asking nothing: for the tests, the benchmark
 * and the screenshots. Returns the function that tidies up.
 */
export async function prepareUnattendedRuntime(): Promise<() => void> {
  const executable = findElectron();
  requireLibraries(executable, { install: true });
  if (process.platform === 'linux') process.env.ELECTRON_OVERRIDE_DIST_PATH = path.dirname(executable);
  return hasDisplay() ? () => {} : startVirtualDisplay();
}
