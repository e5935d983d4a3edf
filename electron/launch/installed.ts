// What differs when cfwrap runs as an installed app, and not from a checkout or the npm package.
import { basename, join } from 'node:path';

/** Windows groups the window with its shortcut, and keeps its recent files, under this. It is electron-builder's appId. */
export const APP_ID = 'cfwrap.app';

/** An app's code lies in an archive. On Windows the command line lies unpacked beside it, for plain Node to read. */
export function isInstalledApp(packageRoot: string): boolean {
  return ['app.asar', 'app.asar.unpacked'].includes(basename(packageRoot));
}

/** The program that opens an installed app's window, as seen from its command line. */
export function installedWindow(packageRoot: string): string {
  // Elsewhere this process is that program already, running as plain Node.
  return process.platform === 'win32' ? join(packageRoot, '..', '..', 'cfwrap.exe') : process.execPath;
}

/**
 * The folder that relative names start from. The portable .exe's launcher moves to the temporary folder that it unpacks
 * into, and does not pass on where it was started, so there the folder of the .exe stands in.
 */
export function startFolder(env: NodeJS.ProcessEnv = process.env): string {
  return env.PORTABLE_EXECUTABLE_DIR || process.cwd();
}
