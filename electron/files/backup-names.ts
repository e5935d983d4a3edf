import { readdirSync } from 'node:fs';
import { dirname, parse, join } from 'node:path';
import { foldName } from './wildcards';

export function isBackupName(name: string): boolean {
  return /\.bak$/i.test(name);
}

/** `LOG.TXT` gives `LOG.BAK`, and `log.txt` gives `log.bak`. A name in both cases follows its extension. */
function firstBackupPath(path: string): string {
  const { dir, name, ext } = parse(path);
  const model = ext.toLowerCase() === ext.toUpperCase() ? name : ext;
  return join(dir, name + (model === model.toUpperCase() ? '.BAK' : '.bak'));
}

/** `LOG.BAK` gives `LOG1.BAK`, and `MSG09.BAK` gives `MSG10.BAK`. */
function nextBackupPath(backup: string): string {
  return backup.replace(/(\d*)(\.bak)$/i, (_, digits: string, extension: string) => {
    return String(BigInt(digits) + 1n).padStart(digits.length, '0') + extension;
  });
}

/** The names in the file's folder that one of its backups could have. */
export function possibleBackups(path: string): string[] {
  const stemOf = (name: string): string => baseNameOf(name).replace(/\d+$/, '');
  const [folder, stem] = [dirname(path), stemOf(path)];
  return namesIn(folder).flatMap((name) => (isBackupName(name) && stemOf(name) === stem ? join(folder, name) : []));
}

/**
 * Finds free backup names. It remembers the taken ones: in a folder of `MSG1` to `MSG9999` that has its backups
 * already, each file would otherwise try thousands.
 */
export class BackupNamer {
  /** For a raised name that cannot be had, a later one that perhaps can. */
  private readonly skipTo = new Map<string, string>();
  private readonly baseNamesByFolder = new Map<string, Set<string>>();

  /** Offers names to `claim`, which answers false for one that exists, and returns the name that it took. */
  take(path: string, claim: (backup: string) => boolean): string {
    const first = firstBackupPath(path);
    if (claim(first)) return first;
    const neighbours = this.baseNamesIn(dirname(path));
    const passed: string[] = [];
    let backup = nextBackupPath(first);
    while (this.skipTo.has(backup) || neighbours.has(baseNameOf(backup)) || !claim(backup)) {
      passed.push(backup);
      backup = this.skipTo.get(backup) ?? nextBackupPath(backup);
    }
    for (const taken of passed) this.skipTo.set(taken, backup);
    return backup;
  }

  private baseNamesIn(folder: string): Set<string> {
    const names = this.baseNamesByFolder.get(folder) ?? new Set(namesIn(folder).map(baseNameOf));
    this.baseNamesByFolder.set(folder, names);
    return names;
  }
}

function baseNameOf(path: string): string {
  return foldName(parse(path).name);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder can be writable without being listable.
    return [];
  }
}
