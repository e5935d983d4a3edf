import { accessSync, closeSync, constants, futimesSync, mkdirSync, openSync, type BigIntStats } from 'node:fs';
import { dirname } from 'node:path';
import type { PageFacts } from '../../shared/engine/publish';
import { hasOtherNames } from './backup';
import { copyOwnerAndMode, realPathOf, syncAndClose, timesOf, writeFully } from './disk';
import { FileFault, systemCode } from './faults';
import type { ReadResult } from './read';
import { Fingerprinter } from './fingerprint';
import { removeQuietly, tempPathBeside } from './temp-files';

/** Output waits in memory up to this size, so that a small file which needs no change causes no write at all. */
const HELD_BYTES = 256 * 1024;

const PRIVATE = 0o600;
const FOR_ANYONE = 0o666;

export type Stamp = Pick<BigIntStats, 'ino' | 'size' | 'mtimeNs' | 'ctimeNs'>;

/** A file's next contents, whole and on the disk beside it. Plain data, so that another thread can commit it. */
export interface Draft {
  /** With links resolved, so that a link stays a link. */
  target: string;
  temp: string;
  fingerprint: string;
  /** What must still be at the target when the draft replaces it. Nothing, for a new file. */
  original?: { stamp: Stamp; fingerprint: string };
  /** The original is kept even in a run that makes no backups. */
  needsBackup?: boolean;
  /** Of a web page in an output folder, for its index. */
  page?: PageFacts;
}

/** Writes a draft. Trouble is held back until `finish`, because it is none if the file proves to need no change. */
export class DraftWriter {
  private readonly target: string;
  private readonly temp: string;
  private readonly fingerprinter = new Fingerprinter();
  private held: Uint8Array[] = [];
  private heldBytes = 0;
  private file: number | undefined;
  private trouble: unknown;
  private mode: number;
  private endedFingerprint: string | undefined;

  constructor(
    path: string,
    targetExists: boolean,
    private readonly options: { makeFolder?: boolean } = {},
  ) {
    this.target = targetExists ? realPathOf(path) : path;
    this.temp = tempPathBeside(this.target);
    // Private until it has the original's permissions.
    this.mode = targetExists ? PRIVATE : FOR_ANYONE;
  }

  /** Of all that was written. Nothing more may be. */
  get fingerprint(): string {
    return (this.endedFingerprint ??= this.fingerprinter.end());
  }

  /** Before the first write: a new file is open to nobody from whom its source is closed. */
  limitAccessTo(source: BigIntStats): void {
    this.mode &= Number(source.mode) | PRIVATE;
  }

  /** Keeps `bytes`, which must not change afterwards. */
  write(bytes: Uint8Array): void {
    this.fingerprinter.add(bytes);
    if (this.trouble) return;
    this.held.push(bytes);
    this.heldBytes += bytes.length;
    if (this.heldBytes < HELD_BYTES) return;
    try {
      this.writeHeld();
    } catch (error) {
      this.trouble = error;
      this.discard();
    }
  }

  /** Gives the draft the owner and permissions of `original`, and the date of `dated`. Leaves nothing if it fails. */
  async finish(original: ReadResult | undefined, dated?: BigIntStats): Promise<Draft> {
    try {
      if (original) assertReplaceable(this.target, original.stats);
      if (this.trouble) throw this.trouble;
      const file = this.writeHeld();
      if (original) copyOwnerAndMode(file, original.stats);
      if (dated) futimesSync(file, ...timesOf(dated));
      this.file = undefined;
      await syncAndClose(file);
    } catch (error) {
      this.discard();
      removeQuietly(this.temp);
      throw error;
    }
    return {
      target: this.target,
      temp: this.temp,
      fingerprint: this.fingerprint,
      original: original && { stamp: stampOf(original.stats), fingerprint: original.fingerprint },
    };
  }

  discard(): void {
    this.held = [];
    if (this.file === undefined) return;
    try {
      closeSync(this.file);
    } catch {
      // A network disk may report a failed write only now, when it no longer matters.
    }
    this.file = undefined;
    removeQuietly(this.temp);
  }

  private writeHeld(): number {
    this.file ??= this.create();
    for (const bytes of this.held) writeFully(this.file, bytes);
    this.held = [];
    this.heldBytes = 0;
    return this.file;
  }

  private create(): number {
    try {
      return openSync(this.temp, 'wx', this.mode);
    } catch (error) {
      if (!this.options.makeFolder || systemCode(error) !== 'ENOENT') throw error;
      mkdirSync(dirname(this.temp), { recursive: true });
      return openSync(this.temp, 'wx', this.mode);
    }
  }
}

function stampOf({ ino, size, mtimeNs, ctimeNs }: BigIntStats): Stamp {
  return { ino, size, mtimeNs, ctimeNs };
}

/** A rename asks only for a writable folder, and would cut the file off from its other names. */
export function assertReplaceable(path: string, stats: BigIntStats): void {
  // The bits are looked at too, since the superuser may write anything.
  if ((stats.mode & 0o222n) === 0n || !mayWrite(path)) {
    throw new FileFault({ reason: 'read-only', message: 'It is read-only. Make it writable and try again.' });
  }
  if (hasOtherNames(path, stats)) {
    throw new FileFault({
      reason: 'hard-linked',
      message: 'It has other names (hard links), which saving would leave with the old text. Work on a copy.',
    });
  }
}

function mayWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch (error) {
    if (systemCode(error) === 'EACCES' || systemCode(error) === 'EPERM') return false;
    throw error;
  }
}
