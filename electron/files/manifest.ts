// An output folder's own list of what cfwrap wrote there. It lies in the folder, so that it moves and goes with it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { PageFacts } from '../../shared/engine/publish';
import { FileFault } from './faults';
import { appendJsonLines, readJsonLines, writeJsonLines, type JsonLine } from './json-lines';
import { MANIFEST_NAME } from './skip-rules';
import { removeQuietly } from './temp-files';

const FORMAT_VERSION = 1;

export interface ManifestEntry {
  /** The path below the folder, with `/` on every system. */
  name: string;
  fingerprint: string;
  /** What an index says of a page. */
  page?: PageFacts;
  isIndex?: true;
}

export class Manifest {
  private readonly path: string;
  /** A save is noted before it is made, so a name has several entries until it is known which one holds. */
  private readonly entries = new Map<string, ManifestEntry[]>();
  private isTidy = true;
  /** cfwrap made the folder itself, and so removes it with its last file. */
  readonly madeFolder: boolean;

  /** Throws a `FileFault` if a newer release wrote it. */
  constructor(folder: string, madeFolder = false) {
    this.path = join(folder, MANIFEST_NAME);
    const found = existsSync(this.path) ? readJsonLines(this.path) : undefined;
    if (Number(found?.header.version) > FORMAT_VERSION) {
      throw new FileFault({ reason: 'other', message: 'A newer cfwrap wrote to it. Use that, or another folder.' });
    }
    this.madeFolder = found ? found.header.madeFolder === true : madeFolder;
    for (const entry of found?.entries.filter(isEntry) ?? []) this.remember(entry);
  }

  /** The last entry of each name. */
  get latest(): ManifestEntry[] {
    return Array.from(this.entries.values(), (entries) => entries.at(-1) as ManifestEntry);
  }

  entriesOf(name: string): readonly ManifestEntry[] {
    return this.entries.get(name) ?? [];
  }

  /** Notes files that are about to be put in place. */
  announce(entries: readonly ManifestEntry[]): void {
    if (entries.length === 0) return;
    if (!existsSync(this.path)) writeJsonLines(this.path, this.header, []);
    appendJsonLines(this.path, entries);
    for (const entry of entries) this.remember(entry);
  }

  /** Drops the entries of a name that prove not to hold. */
  keepOnly(name: string, holds: (entry: ManifestEntry) => boolean): void {
    const entries = this.entriesOf(name);
    const kept = entries.filter(holds);
    if (kept.length < entries.length) this.isTidy = false;
    if (kept.length > 0) this.entries.set(name, kept);
    else this.entries.delete(name);
  }

  /** Writes the list anew without what was dropped, or removes it if nothing is left. */
  tidy(): void {
    if (this.isTidy) return;
    if (this.entries.size === 0) removeQuietly(this.path);
    else writeJsonLines(this.path, this.header, [...this.entries.values()].flat());
    this.isTidy = true;
  }

  private get header(): object {
    return { version: FORMAT_VERSION, madeFolder: this.madeFolder };
  }

  private remember(entry: ManifestEntry): void {
    this.keepOnly(entry.name, ({ fingerprint }) => fingerprint !== entry.fingerprint);
    this.entries.set(entry.name, [...this.entriesOf(entry.name), entry]);
  }
}

/** The list may have come with the folder from anywhere, so no name in it may lead out. */
function isEntry(line: JsonLine): line is JsonLine & ManifestEntry {
  const { name, fingerprint, page } = line;
  if (typeof name !== 'string' || typeof fingerprint !== 'string') return false;
  const steps = name.split(process.platform === 'win32' ? /[/\\]/ : '/');
  return steps.every((step) => !['', '.', '..'].includes(step)) && (page === undefined || isPageFacts(Object(page)));
}

function isPageFacts({ title, opening, words, messages }: JsonLine): boolean {
  return [title, opening].every((text) => typeof text === 'string') && [words, messages].every(Number.isInteger);
}
