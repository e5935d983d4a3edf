// System packages that the tests need. As root on Debian or Ubuntu they are installed; anyone else is told their names.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { isRoot } from '../../electron/launch/runtime';

export function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '').split(path.delimiter).some((folder) => fs.existsSync(path.join(folder, program)));
}

export function requireProgram(program: string, packages: string[]): void {
  requirePackages(packages, () => (isOnPath(program) ? [] : [program]), true);
}

export function requirePackages(packages: string[], missing: () => string[], install: boolean): void {
  if (missing().length === 0) return;
  if (install && isRoot() && fs.existsSync('/etc/debian_version')) aptInstall(packages);
  const stillMissing = missing();
  if (stillMissing.length === 0) return;
  throw new Error(
    `This system lacks ${stillMissing.join(', ')}.\n` +
      `On Debian or Ubuntu: sudo apt-get install ${packages.map(currentName).join(' ')}`,
  );
}

function aptInstall(packages: string[]): void {
  console.error(`Installing ${packages.join(', ')} with apt-get...`);
  const aptGet = (...args: string[]): void =>
    void spawnSync('apt-get', ['-qq', '-y', '-o', 'DPkg::Lock::Timeout=120', ...args], {
      stdio: ['ignore', 'ignore', 'inherit'],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  aptGet('update');
  aptGet('install', '--no-install-recommends', ...packages.map(currentName));
}

/** Debian 13 and Ubuntu 24.04 added `t64` to some names. */
function currentName(name: string): string {
  const renamed = `${name}t64`;
  return spawnSync('apt-cache', ['show', renamed], { stdio: 'ignore' }).status === 0 ? renamed : name;
}
