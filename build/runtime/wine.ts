// Windows' own Node on Linux, under Wine.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder } from '../../electron/launch/runtime';
import { fetchOnce, type CondaPackage } from './conda';
import { requireProgram } from './debian';

/** Node 24 does not start under Debian 12's Wine. */
const WINDOWS_NODE: CondaPackage = {
  spec: 'nodejs=22.22.2=h80d1838_0',
  platform: 'win-64',
  sha256: 'cfc634e30f0a8346eff67d9f49590c41d906907bb0cf34b8ef92a28b65c7c72a',
};

/** Wine would otherwise offer to download Mono and Gecko, and add entries to the user's menus. */
const DISABLED_PARTS = 'mscoree,mshtml,winemenubuilder.exe=d';

/**
 * Runs Windows' Node in `scratch`, which also holds the Windows that it runs on, and returns its exit status.
 * It has no standard streams, since it cannot use Unix pipes: it must write what it has to say to a file.
 */
export function runUnderWine(args: string[], scratch: string): number {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The tests of Windows run on Windows, or under Wine on Linux x64.');
  }
  requireProgram('wine', ['wine', 'wine64']);
  const nodeFolder = path.join(cacheFolder(), `windows-${WINDOWS_NODE.spec.replaceAll('=', '-')}`);
  fetchOnce(WINDOWS_NODE, nodeFolder, layOutAsNodeDoes);

  const { DISPLAY: _x, WAYLAND_DISPLAY: _wayland, ...inherited } = process.env;
  const env = {
    ...inherited,
    WINEPREFIX: path.join(scratch, 'wine'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: DISABLED_PARTS,
    // Wine converts file names by the locale.
    LC_ALL: 'C.UTF-8',
  };
  const log = path.join(scratch, 'wine.log');
  const run = (program: string, ...words: string[]): number => {
    const output = fs.openSync(log, 'a');
    const { status } = spawnSync(program, words, { cwd: scratch, env, stdio: ['ignore', output, output] });
    fs.closeSync(output);
    return status ?? 1;
  };
  try {
    console.error('Starting Wine...');
    if (run('wine', 'wineboot', '--init') !== 0 || run('wine', 'winecfg', '-v', 'win10') !== 0) {
      throw new Error(`Wine could not be set up:\n${fs.readFileSync(log, 'utf8')}`);
    }
    return run('wine', path.join(nodeFolder, 'node.exe'), ...args);
  } finally {
    // Ends the server of this Windows alone, which would otherwise write to its folder for some seconds more.
    run('wineserver', '--kill');
    run('wineserver', '--wait');
  }
}

function layOutAsNodeDoes(unpacked: string): string {
  fs.copyFileSync(path.join(unpacked, 'info/licenses/LICENSE'), path.join(unpacked, 'LICENSE'));
  return unpacked;
}
