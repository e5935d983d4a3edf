import { closeSync, constants, futimesSync, linkSync, lstatSync, openSync, promises, statSync } from 'node:fs';
import type { BigIntStats } from 'node:fs';
import { possibleBackups, type BackupNamer } from './backup-names';
import { copyOwnerAndMode, replaceFile, syncAndClose, timesOf } from './disk';
import { systemCode } from './faults';
import { removeQuietly, tempPathBeside } from './temp-files';

/**
 * Gives the file a second name, and returns it. A hard link is whole from its first instant, needs no space, keeps the
 * date and permissions, and fails rather than overwrite. A disk that has no hard links gets a copy.
 */
export async function makeBackup(path: string, namer: BackupNamer): Promise<string> {
  try {
    return namer.take(path, (backup) => createdNew(() => linkSync(path, backup)));
  } catch {
    return copyToBackup(path, namer);
  }
}

async function copyToBackup(path: string, namer: BackupNamer): Promise<string> {
  const copy = tempPathBeside(path);
  let backup: string | undefined;
  try {
    await copyDurably(path, copy);
    // Renaming would overwrite, so an empty file claims the name first.
    backup = namer.take(path, (name) => createdNew(() => closeSync(openSync(name, 'wx'))));
    await replaceFile(copy, backup);
    return backup;
  } catch (error) {
    removeQuietly(copy);
    if (backup !== undefined) removeQuietly(backup);
    throw error;
  }
}

async function copyDurably(path: string, copy: string): Promise<void> {
  const original = statSync(path, { bigint: true });
  await promises.copyFile(path, copy, constants.COPYFILE_EXCL);
  const file = openSync(copy, 'r+');
  try {
    copyOwnerAndMode(file, original);
    futimesSync(file, ...timesOf(original));
  } finally {
    await syncAndClose(file);
  }
}

function createdNew(create: () => void): boolean {
  try {
    create();
    return true;
  } catch (error) {
    if (systemCode(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Whether the file has hard links other than its own backups. A save that was cut short can leave such a backup. */
export function hasOtherNames(path: string, stats: BigIntStats): boolean {
  if (stats.nlink <= 1n) return false;
  const isSpareBackup = (backup: string): boolean =>
    backup !== path && lstatSync(backup, { bigint: true, throwIfNoEntry: false })?.ino === stats.ino;
  return possibleBackups(path).filter(isSpareBackup).length < stats.nlink - 1n;
}
