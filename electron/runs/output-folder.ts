// The folder that gets a run's results in place of the originals. docs/safety.md gives its rules.
import { accessSync, constants, existsSync, rmdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import type { Fault, OutputFormat } from '../../shared/runs/report';
import { isWithin, realPathOfPlanned } from '../files/disk';
import type { Draft } from '../files/draft';
import { faultOf, FileFault } from '../files/faults';
import { Manifest, type ManifestEntry } from '../files/manifest';
import type { ScanEntry } from '../files/scan';
import type { Destination } from './destination';
import { updateIndexes } from './folder-indexes';

const EXTENSIONS: Record<OutputFormat, string> = { text: '', html: '.html', markdown: '.md' };

export class OutputFolder {
  /** With its links resolved. */
  readonly path: string;
  private manifest: Manifest;
  private readonly sourcesByTarget = new Map<string, string>();
  private readonly foldersUsed = new Set<string>();

  /** Creates nothing yet. Throws a `FileFault`, whose message names the folder, if it cannot take files. */
  constructor(
    path: string,
    readonly format: OutputFormat = 'text',
  ) {
    try {
      this.path = realPathOfPlanned(path);
      assertWritableFolder(this.path);
      this.manifest = this.readManifest();
    } catch (error) {
      const { reason, message } = faultOf(error);
      throw new FileFault({ reason, message: `${path} cannot be the output folder. ${message}` });
    }
  }

  /** Where a file's result goes. */
  targetOf({ path, below = basename(path) }: Pick<ScanEntry, 'path' | 'below'>): string {
    // The folder's own index has that name.
    const suffix = this.format === 'html' && /^index$/i.test(basename(below)) ? '_' : '';
    return join(this.path, below + suffix + EXTENSIONS[this.format]);
  }

  /** Why the folder will not do for these files, if it will not: it holds all of them. */
  refusalOf(items: readonly ScanEntry[]): string | undefined {
    const isInside = ({ path, outcome }: ScanEntry): boolean =>
      outcome ? outcome.reason === 'output-folder' : isWithin(realPathOfPlanned(path), this.path);
    if (!items.some(isInside) || items.some((item) => !item.outcome && !isInside(item))) return undefined;
    return `${this.path} cannot be the output folder, because the files to clean are in it. Choose another.`;
  }

  /** Before a run: another run, or an undo, may have been here since the last. */
  begin(): void {
    this.manifest = this.readManifest();
  }

  destinationOf(item: ScanEntry): Destination {
    const path = this.targetOf(item);
    this.foldersUsed.add(dirname(path));
    const subfolders = this.nameOf(path).split('/').slice(0, -1);
    return { path, folder: this.path, replaceable: this.fingerprintsOf(path), subfolders };
  }

  /** The fault of a file whose place another has taken, in any run with this object. */
  clashOf(item: ScanEntry): Fault | undefined {
    const target = this.targetOf(item);
    const rival = this.sourcesByTarget.get(target);
    if (rival === undefined || rival === item.path) return undefined;
    return {
      reason: 'name-taken',
      message: `${rival} goes to the same place, ${target}. Name a folder that holds both, or rename one.`,
    };
  }

  claim(item: ScanEntry): void {
    this.sourcesByTarget.set(this.targetOf(item), item.path);
  }

  /** Notes drafts that are about to be put in place, so that even what a killed run wrote is known as ours. */
  announce(drafts: readonly Draft[]): void {
    this.manifest.announce(
      drafts.map(({ target, fingerprint, page }): ManifestEntry => ({ name: this.nameOf(target), fingerprint, page })),
    );
  }

  /** Whether a run wrote those bytes there. */
  holds(target: string, fingerprint: string): boolean {
    return this.fingerprintsOf(target).includes(fingerprint);
  }

  /** Says whether the target now holds those bytes. */
  settle(target: string, fingerprint: string, isThere: boolean): void {
    this.manifest.keepOnly(this.nameOf(target), (entry) => (entry.fingerprint === fingerprint) === isThere);
    this.foldersUsed.add(dirname(target));
  }

  /** After a run or an undo: brings the indexes and the list up to date. Returns what went wrong. */
  async end(): Promise<string[]> {
    const folders = Array.from(this.foldersUsed, (folder) => this.nameOf(folder));
    const warnings = await updateIndexes(this.path, this.manifest, folders);
    try {
      this.manifest.tidy();
    } catch (error) {
      warnings.push(`${this.path} could not be brought up to date. ${faultOf(error).message}`);
    }
    for (const folder of this.foldersUsed) this.removeIfEmpty(folder);
    this.foldersUsed.clear();
    return warnings;
  }

  private readManifest(): Manifest {
    return new Manifest(this.path, !existsSync(this.path));
  }

  private fingerprintsOf(target: string): string[] {
    return this.manifest.entriesOf(this.nameOf(target)).map((entry) => entry.fingerprint);
  }

  private nameOf(target: string): string {
    return relative(this.path, target).replaceAll(sep, '/');
  }

  private removeIfEmpty(start: string): void {
    for (let folder = start; isWithin(folder, this.path); folder = dirname(folder)) {
      if (folder === this.path && !this.manifest.madeFolder) return;
      try {
        rmdirSync(folder);
      } catch {
        if (existsSync(folder)) return;
      }
    }
  }
}

/** Of the folder or, if it is still to be made, of the one in which it will be. */
function assertWritableFolder(path: string): void {
  if (!existsSync(path) && dirname(path) !== path) return assertWritableFolder(dirname(path));
  const stats = statSync(path);
  if (!stats.isDirectory()) throw new FileFault({ reason: 'bad-name', message: `${path} is a file. Name a folder.` });
  // The bits are looked at too, since the superuser may write anywhere. On Windows they mean nothing for a folder.
  if ((stats.mode & 0o222) === 0 && process.platform !== 'win32') {
    throw new FileFault({ reason: 'read-only', message: 'It is read-only. Make it writable, or choose another.' });
  }
  accessSync(path, constants.W_OK);
}
