// The system calls of a save, with what each system needs to make them dependable.
import {
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsync,
  openSync,
  realpathSync,
  renameSync,
  writeSync,
} from 'node:fs';
import type { BigIntStats } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { FileFault, systemCode } from './faults';

const PERMISSION_BITS = 0o7777n;
const WINDOWS_WAITS_MS: readonly number[] = [10, 50, 200, 750];
/** libuv's UV_FS_O_EXLOCK, which Node passes on but does not name. */
const WINDOWS_EXCLUSIVE_OPEN = 0x1000_0000;

/** A write may take fewer bytes than it was given and still report success. */
export function writeFully(file: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) {
    const written = writeSync(file, bytes, at, bytes.length - at);
    if (written === 0) throw Object.assign(new Error('Nothing was written.'), { code: 'ENOSPC' });
    at += written;
  }
}

/** Waits until the file's bytes are on the disk, then closes it. Calls made together share the disk's flushes. */
export async function syncAndClose(file: number): Promise<void> {
  try {
    await new Promise<void>((resolve, reject) => fsync(file, (error) => (error ? reject(error) : resolve())));
  } finally {
    closeSync(file);
  }
}

/** Waits until a folder's names are on the disk, where that can be asked for. */
export async function syncFolder(folder: string): Promise<void> {
  // Windows cannot flush a folder; NTFS logs changes of name in their order.
  if (process.platform === 'win32') return;
  try {
    await syncAndClose(openSync(folder, 'r'));
  } catch (error) {
    if (!['EINVAL', 'ENOTSUP', 'ENOSYS', 'EBADF', 'EACCES'].includes(systemCode(error) ?? '')) throw error;
  }
}

/** Atomically gives `from` the name `to`. `check` runs right before each attempt, and may throw to prevent it. */
export function replaceFile(from: string, to: string, check?: () => void): Promise<void> {
  return outwaitHolders(() => renameSync(from, to), check);
}

/**
 * Fails if another program keeps the file open, on Windows. That would prevent not only replacing it, but also taking
 * back a hard link to it.
 */
export async function assertNotHeld(path: string): Promise<void> {
  if (process.platform !== 'win32') return;
  await outwaitHolders(() => closeSync(openSync(path, constants.O_RDONLY | WINDOWS_EXCLUSIVE_OPEN)));
}

/** Windows refuses much while a program has a file open, as virus scanners do for a moment with each new one. */
async function outwaitHolders(act: () => void, check?: () => void): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    check?.();
    try {
      return act();
    } catch (error) {
      const held = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(systemCode(error) ?? '');
      if (!held) throw error;
      const wait = WINDOWS_WAITS_MS[attempt];
      if (wait === undefined) throw Object.assign(error as Error, { code: 'EBUSY' });
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }
}

/** Changes only what differs, since disks without owners and permissions, such as FAT, refuse the calls. */
export function copyOwnerAndMode(file: number, original: BigIntStats): void {
  const current = fstatSync(file, { bigint: true });
  if (current.uid !== original.uid || current.gid !== original.gid) {
    try {
      fchownSync(file, Number(original.uid), Number(original.gid));
    } catch (error) {
      if (systemCode(error) !== 'EPERM') throw error;
      throw new FileFault({
        reason: 'no-permission',
        message: 'Saving would change its owner or group. Have its owner clean it, or work on a copy.',
      });
    }
  }
  const mode = original.mode & PERMISSION_BITS;
  if ((current.mode & PERMISSION_BITS) !== mode) fchmodSync(file, Number(mode));
}

/** The access and modification times, as `utimes` takes them. It reads a negative number, not a date, as "now". */
export function timesOf(stats: BigIntStats): [number | Date, number | Date] {
  const time = (nanoseconds: bigint, date: Date): number | Date =>
    nanoseconds < 0n ? date : (Number(nanoseconds / 1000n) + 0.5) / 1e6;
  return [time(stats.atimeNs, stats.atime), time(stats.mtimeNs, stats.mtime)];
}

/** The one spelling of a path: links resolved and, where the disk ignores case, in the case that it stores. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // The system's own call fails on some Windows RAM disks and virtual drives.
    return realpathSync(path);
  }
}

/** The real path of something that may be still to be made. */
export function realPathOfPlanned(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realPathOf(path);
  return join(realPathOfPlanned(dirname(path)), basename(path));
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
