// What Electron needs from a Linux system. Windows and macOS have it all.
import { spawn, spawnSync } from 'node:child_process';
import type { Readable } from 'node:stream';
import { requirePackages, requireProgram } from './debian';

/** With their dependencies, these bring every library that Electron links to. */
const LIBRARY_PACKAGES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];

export function requireLibraries(executable: string, { install }: { install: boolean }): void {
  if (process.platform !== 'linux') return;
  const missing = (): string[] => {
    const listing = spawnSync('ldd', [executable], { encoding: 'utf8' }).stdout ?? '';
    return [...new Set(listing.match(/\S+(?= => not found)/g))];
  };
  requirePackages(LIBRARY_PACKAGES, missing, install);
}

/** Starts a virtual display and points DISPLAY at it. Returns the function that stops it. */
export async function startVirtualDisplay(): Promise<() => void> {
  requireProgram('Xvfb', ['xvfb']);
  const server = spawn('Xvfb', ['-displayfd', '3', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const number = await new Promise<string>((resolve, reject) => {
    (server.stdio[3] as Readable).once('data', (data: Buffer) => resolve(data.toString().trim()));
    server.once('exit', (code) => reject(new Error(`Xvfb stopped with status ${code} before it opened a display.`)));
  });
  process.env.DISPLAY = `:${number}`;
  const stop = (): void => {
    server.kill();
    delete process.env.DISPLAY;
  };
  process.once('exit', stop);
  return stop;
}
