import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, parse, resolve } from 'node:path';
import { isInstalledApp } from '../launch/installed';

const FILE_NAME = 'cfwrap.ini';

export interface SettingsSearch {
  /** The file named by `--ini`. */
  ini?: string;
  /** Where a portable install keeps its file: the folder of the program that the user started. */
  programFolders?: readonly string[];
  env?: NodeJS.ProcessEnv;
}

export interface SettingsLocation {
  /** The file, or where it will be made when settings are first saved. */
  path: string;
  /** The user named it, so it is a fault if it is missing. */
  named: boolean;
}

/** cfwrap's folder within the user's configuration folder. */
export function configFolder(env: NodeJS.ProcessEnv = process.env, platform = process.platform): string {
  if (env.XDG_CONFIG_HOME && isAbsolute(env.XDG_CONFIG_HOME)) return join(env.XDG_CONFIG_HOME, 'cfwrap');
  if (platform === 'win32') return join(env.APPDATA || join(homedir(), 'AppData', 'Roaming'), 'cfwrap');
  return join(env.HOME || homedir(), platform === 'darwin' ? 'Library/Application Support' : '.config', 'cfwrap');
}

/**
 * The folders that count as "beside the program". `packageRoot` holds cfwrap's `package.json` and `dist`.
 * In a packaged app that lies inside an archive, so the file goes beside what the user starts instead.
 */
export function programFolders(packageRoot: string, env: NodeJS.ProcessEnv = process.env): string[] {
  if (!isInstalledApp(packageRoot)) return [packageRoot, join(packageRoot, 'dist', 'cli')];
  // The portable builds unpack themselves elsewhere, and say where they were started from.
  const started = env.PORTABLE_EXECUTABLE_FILE || env.APPIMAGE;
  if (started) return [dirname(started)];
  const appFolder = resolve(packageRoot, '../..');
  return [basename(appFolder) === 'Contents' ? resolve(appFolder, '../..') : appFolder];
}

/** The file's path as it is spelled on disk, in whatever letter case. An exact match wins. */
function inAnyCase(file: string): string | undefined {
  const { dir, base } = parse(file);
  let names: string[];
  try {
    names = readdirSync(dir);
  } catch {
    return undefined;
  }
  const found = names.includes(base) ? base : names.find((name) => name.toLowerCase() === base.toLowerCase());
  return found && join(dir, found);
}

/** Looks at `--ini`, then `CFWRAP_INI`, then beside the program, then in the user's configuration folder. */
export function locateSettings({ ini, programFolders = [], env = process.env }: SettingsSearch = {}): SettingsLocation {
  const named = ini || env.CFWRAP_INI;
  if (named) {
    const file = resolve(named);
    return { path: inAnyCase(join(file, FILE_NAME)) ?? inAnyCase(file) ?? file, named: true };
  }
  const own = configFolder(env);
  for (const folder of [...programFolders, own, dirname(own)]) {
    const found = inAnyCase(join(folder, FILE_NAME));
    if (found) return { path: found, named: false };
  }
  return { path: join(own, FILE_NAME), named: false };
}
