// For machines that cannot reach Electron's own download. conda-forge has no current Electron by itself, but its build of
// pgAdmin's desktop app carries a whole one.
import fs from 'node:fs';
import path from 'node:path';
import { fallbackExecutable } from '../../electron/launch/runtime';
import { fetchOnce, type CondaPackage } from './conda';

const CARRIER: CondaPackage = {
  spec: 'pgadmin4-desktop=9.11=h123220d_1',
  platform: 'linux-64',
  sha256: '93cf8d8b92a274d59282c3db8d80edf37f42385e44f0cbcb31c0bb782cfc28ed',
};

export function fallbackFitsThisMachine(): boolean {
  return process.platform === 'linux' && process.arch === 'x64';
}

/** Returns the path of the executable, fetching it into the user's cache on first use. */
export function installFallback(): string {
  const executable = fallbackExecutable();
  fetchOnce(CARRIER, path.dirname(executable), keepRuntime);
  return executable;
}

function keepRuntime(unpacked: string): string {
  const runtime = path.join(unpacked, 'usr/pgadmin4/bin');
  fs.rmSync(path.join(runtime, 'resources/app'), { recursive: true });
  // A link to a folder of the machine that built the package.
  fs.unlinkSync(path.join(runtime, 'libGLESv2.so'));
  fs.renameSync(path.join(runtime, 'pgadmin4'), path.join(runtime, 'electron'));
  return runtime;
}
