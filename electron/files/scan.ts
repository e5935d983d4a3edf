import { existsSync, statSync } from 'node:fs';
import { basename, relative } from 'node:path';
import type { Fault, Outcome, Skip } from '../../shared/runs/report';
import { breathe } from './breathe';
import { isWithin, realPathOf, realPathOfPlanned } from './disk';
import { faultOf, systemCode } from './faults';
import { FolderContents } from './folder-contents';
import { absolutePath, namedFolder, placesOf } from './names';
import { OWN_FILE, skipForFoundFile, skipForFoundFolder, skipForPath } from './skip-rules';
import type { StopSignal } from './stop-signal';

export interface ScanOptions {
  cwd: string;
  recursive: boolean;
  /** In lower case, without the dot. */
  excludedExtensions: Iterable<string>;
  since?: Date;
  /** The names are paths, as a drop or a dialog gives them, and hold no wildcards. */
  literal?: boolean;
  /** Which files a folder stands for, such as `*.txt;*.cap`. All of them by default. */
  pattern?: string;
  /** Files and folders to protect, such as the INI file in use. */
  ownFiles?: readonly string[];
  /** Nothing in it is taken as input. */
  outputFolder?: string;
  /** Takes a file that is named outright whatever its extension. */
  asText?: boolean;
  signal?: StopSignal;
  /** Given the number of files seen in folders so far, whether they match or not. */
  onProgress?(seen: number): void;
}

export interface ScanEntry {
  /** Absolute, but with links left as they were named. */
  path: string;
  /** Its path below the folder that was named, which is its place in an output folder. By default, its name. */
  below?: string;
  /** The index of the name that found it. */
  group: number;
  size: number;
  /** Set when it is already clear that the file will not be cleaned. */
  outcome?: Extract<Outcome, { status: 'skipped' | 'failed' }>;
}

const NO_MATCH: Fault = { reason: 'not-found', message: 'No file matches this name.' };
const BROKEN_LINK: Skip = { reason: 'link', message: 'It is a link that leads nowhere.' };
const OUTWARD_LINK: Skip = { reason: 'link', message: 'It is a link out of the folder. Name it outright to clean it.' };
const NOT_A_FILE: Skip = { reason: 'not-a-file', message: 'It is a pipe, a socket or a device.' };
const TOO_OLD: Skip = { reason: 'too-old', message: 'It was last modified before the date given.' };
const DUPLICATE: Skip = { reason: 'duplicate', message: 'It is another name of a file in this run.' };
const OUTPUT_FOLDER: Skip = { reason: 'output-folder', message: 'The output folder is never read as input.' };
const UNDECODABLE_NAME: Fault = {
  reason: 'bad-name',
  message: 'Its name is not valid UTF-8, so it cannot be opened. Rename it (convmv converts whole folders).',
};

/** Lists what the names stand for, each file once, with the reason for every one that is to be left alone. */
export async function scan(names: readonly string[], options: ScanOptions): Promise<ScanEntry[]> {
  const scanner = new Scanner(options);
  for (const [group, name] of names.entries()) await scanner.addName(name, group);
  return scanner.entries;
}

/** How a file came to be found, if it was not named outright. */
interface Search {
  realRoot: string;
  pattern: string;
}

class Scanner {
  readonly entries: ScanEntry[] = [];
  private readonly entriesByPath = new Map<string, ScanEntry>();
  private readonly takenRealPaths = new Set<string>();
  private readonly extensions: string[];
  private readonly ownPaths: string[];
  private readonly outputFolder: string | undefined;
  private readonly folders = new Map<string, FolderContents>();
  private filesSeen = 0;
  private group = 0;
  private namedFolder = '';
  private matched = false;

  constructor(private readonly options: ScanOptions) {
    this.extensions = Array.from(options.excludedExtensions, (extension) => `.${extension}`);
    this.ownPaths = (options.ownFiles ?? []).filter((path) => existsSync(path)).map(realPathOf);
    this.outputFolder = options.outputFolder && realPathOfPlanned(options.outputFolder);
  }

  async addName(name: string, group: number): Promise<void> {
    await breathe();
    if (this.options.signal?.isStopped) return;
    this.group = group;
    this.matched = false;
    const path = absolutePath(name, this.options.cwd);
    try {
      // An empty name, as from a script's unset variable, must not stand for the whole current folder.
      for (const place of name === '' ? [] : placesOf(path, this.options)) {
        this.namedFolder = namedFolder(path, place);
        if ('file' in place) this.addFile(place.file);
        else await this.addFolder(place.folder, place.pattern);
      }
      if (!this.matched && !this.options.signal?.isStopped) this.fail(path, NO_MATCH);
    } catch (error) {
      this.fail(path, faultOf(error));
    }
  }

  private async addFolder(folder: string, pattern: string | undefined): Promise<void> {
    // An empty folder is not a mistake, as a name that matches nothing is.
    if (pattern === undefined) this.matched = true;
    const patterns = pattern === undefined ? splitPatterns(this.options.pattern) : [pattern];
    const search = { realRoot: realPathOf(folder), pattern: pattern ?? '*' };
    if (this.isOutput(search.realRoot)) {
      this.matched = true;
      return this.skip(folder, OUTPUT_FOLDER);
    }
    const known = this.folders.get(folder);
    const contents = known ?? (await this.readFolder(folder, search.realRoot));
    for (const { path, realPath } of contents.matching(patterns)) {
      await breathe();
      if (this.options.signal?.isStopped) return;
      this.addFile(path, search, realPath);
    }
    for (const subfolder of known ? [] : contents.passedOver) {
      if ('skip' in subfolder) this.skip(subfolder.path, subfolder.skip);
      else this.failToOpen(subfolder.path, subfolder.error);
    }
  }

  private async readFolder(folder: string, realFolder: string): Promise<FolderContents> {
    const contents = await FolderContents.read(folder, realFolder, {
      recursive: this.options.recursive,
      signal: this.options.signal,
      skipFolder: (name, realPath) => this.skipForPlace(realPath) ?? skipForFoundFolder(name),
      onFile: () => this.options.onProgress?.(++this.filesSeen),
    });
    this.folders.set(folder, contents);
    return contents;
  }

  /** Without a search the file was named outright. The real path is passed in where it is known, which saves time. */
  private addFile(path: string, search?: Search, knownRealPath?: string): void {
    this.matched = true;
    try {
      const byName = this.skipForName(path, search);
      if (byName) return this.skip(path, byName);
      const stats = statSync(path);
      if (!stats.isFile()) return this.skip(path, NOT_A_FILE);
      const realPath = knownRealPath ?? realPathOf(path);
      const skip = this.skipForTarget(path, realPath, search) ?? this.skipForDate(stats.mtime);
      if (skip) return this.skip(path, skip);
      this.takenRealPaths.add(realPath);
      this.add({ path, size: stats.size });
    } catch (error) {
      const foundLink = search && knownRealPath === undefined;
      if (foundLink && faultOf(error).reason === 'not-found') this.skip(path, BROKEN_LINK);
      else this.failToOpen(path, error);
    }
  }

  /** A link gets round none of the rules. */
  private skipForTarget(path: string, realPath: string, search: Search | undefined): Skip | undefined {
    if (this.takenRealPaths.has(realPath)) return DUPLICATE;
    const byPlace = this.skipForPlace(realPath);
    if (byPlace || realPath === path) return byPlace;
    if (search && !isWithin(realPath, search.realRoot)) return OUTWARD_LINK;
    return this.skipForName(realPath, search);
  }

  private skipForName(path: string, search: Search | undefined): Skip | undefined {
    if (!search) return skipForPath(path, this.options.asText ? [] : this.extensions);
    return skipForPath(path, this.extensions) ?? skipForFoundFile(basename(path), search.pattern);
  }

  private skipForDate(modified: Date): Skip | undefined {
    return this.options.since && modified < this.options.since ? TOO_OLD : undefined;
  }

  private skipForPlace(realPath: string): Skip | undefined {
    if (this.ownPaths.some((own) => isWithin(realPath, own))) return OWN_FILE;
    return this.isOutput(realPath) ? OUTPUT_FOLDER : undefined;
  }

  private isOutput(realPath: string): boolean {
    return this.outputFolder !== undefined && isWithin(realPath, this.outputFolder);
  }

  private skip(path: string, skip: Skip): void {
    this.add({ path, size: 0, outcome: { status: 'skipped', ...skip } });
  }

  private fail(path: string, fault: Fault): void {
    this.add({ path, size: 0, outcome: { status: 'failed', ...fault } });
  }

  private failToOpen(path: string, error: unknown): void {
    // Node hands such a name over with U+FFFD in place of the bytes.
    const undecodable = systemCode(error) === 'ENOENT' && path.includes('\uFFFD');
    this.fail(path, undecodable ? UNDECODABLE_NAME : faultOf(error));
  }

  /** A path is listed once. Naming it outright overrules what held only because a search had found it. */
  private add(found: Pick<ScanEntry, 'path' | 'size' | 'outcome'>): void {
    const entry = { ...found, group: this.group, below: relative(this.namedFolder, found.path) };
    const earlier = this.entriesByPath.get(entry.path);
    if (earlier) {
      if (!entry.outcome) Object.assign(earlier, { size: entry.size, outcome: undefined });
      return;
    }
    this.entriesByPath.set(entry.path, entry);
    this.entries.push(entry);
  }
}

function splitPatterns(list = ''): string[] {
  const patterns = list.split(';').flatMap((pattern) => pattern.trim() || []);
  return patterns.length > 0 ? patterns : ['*'];
}
