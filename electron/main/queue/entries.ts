// What the user has given the window. This is the only place where an id becomes a path.
import fs from 'node:fs';
import path from 'node:path';
import type { CleanOptions } from '../../../shared/engine/options';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import { OVERRULABLE_SKIPS, type Filters, type Listing, type QueuedFile } from '../../../shared/ipc/queue';
import { parseDay } from '../../cli/dates';
import { isFolder } from '../../files/folder-contents';
import { scan, type ScanEntry, type ScanOptions } from '../../files/scan';
import type { RunItem } from '../../runs/plan';

/** One drop, dialog or command line. */
export interface Opening {
  names: string[];
  cwd: string;
  /** The names are paths, and hold no wildcards. */
  literal: boolean;
}

/** Pasted text, or the sample. */
export interface Text {
  name: string;
  bytes: Uint8Array;
}

/** All that it takes to list a queue's files again. */
export interface QueueSources {
  openings: Opening[];
  cleanedAnyway: string[];
}

type Entry = QueuedFile & { bytes?: Uint8Array };

export type Search = Pick<ScanOptions, 'excludedExtensions' | 'ownFiles' | 'outputFolder' | 'signal' | 'onProgress'>;

let sources: (Opening | Entry)[] = [];
let lastId = 0;
const entries = new Map<number, Entry>();
/** A file keeps its id through every scan. */
const idsByPath = new Map<string, number>();
/** Paths, or for text in memory its id. */
let cleanedAnyway = new Set<string | number>();
const clearListeners: (() => void)[] = [];

export function addOpening(opening: Opening): void {
  sources.push(opening);
}

export function addText({ name, bytes }: Text): void {
  const entry = { id: ++lastId, name, subfolder: '', size: bytes.length, bytes };
  entries.set(entry.id, entry);
  sources.push(entry);
}

export function clearQueue(): void {
  sources = [];
  entries.clear();
  idsByPath.clear();
  cleanedAnyway.clear();
  for (const listener of clearListeners) listener();
}

export function queueSources(): QueueSources {
  return {
    openings: sources.filter((source) => 'names' in source),
    cleanedAnyway: [...cleanedAnyway].filter((key) => typeof key === 'string'),
  };
}

export function restoreQueue(kept: QueueSources): void {
  sources = [...kept.openings];
  cleanedAnyway = new Set(kept.cleanedAnyway);
}

export function onQueueCleared(listener: () => void): void {
  clearListeners.push(listener);
}

/** Throws for an id that the page was never given, and for a file that is not to be touched. */
export function entryOf(id: number, { allowRefused = false } = {}): Entry {
  const entry = entries.get(id);
  if (!entry) throw new Error('That file is not in the list.');
  if (entry.refusal && !allowRefused) throw new Error(entry.refusal.message);
  return entry;
}

export function listedFiles(): (QueuedFile & { path: string })[] {
  return [...entries.values()].filter((entry): entry is Entry & { path: string } => entry.path !== undefined);
}

export function cleanAnyway(id: number): QueuedFile {
  const entry = overruled(entryOf(id, { allowRefused: true }));
  if (entry.refusal) throw new Error(`${entry.name} cannot be cleaned. ${entry.refusal.message}`);
  entries.set(id, entry);
  cleanedAnyway.add(entry.path ?? id);
  return withoutBytes(entry);
}

/** The entry without its skip, if that can be overruled. A skip can also stand for a whole folder. */
function overruled(entry: Entry): Entry {
  const { refusal, path } = entry;
  if (refusal?.status !== 'skipped' || !OVERRULABLE_SKIPS.includes(refusal.reason)) return entry;
  const stats = fs.existsSync(path!) ? fs.statSync(path!) : undefined;
  return stats?.isFile() ? { ...entry, size: stats.size, refusal: undefined } : entry;
}

const withoutBytes = ({ bytes: _bytes, ...file }: Entry): QueuedFile => file;
const isCleanedAnyway = (id: number): boolean => cleanedAnyway.has(entries.get(id)?.path ?? id);

export function optionsFor(file: ReviewedFile, options: CleanOptions): CleanOptions {
  const asText = options.asText || isCleanedAnyway(file.id);
  return { ...options, asText, encoding: file.encoding ?? options.encoding, choices: file.choices };
}

export function runItemFor(file: ReviewedFile, options: CleanOptions): RunItem & { id: number } {
  const entry = entryOf(file.id, { allowRefused: true });
  const { id, name, path, size, refusal } = entry;
  if (path === undefined) throw new Error(`${name} is not a file. Use Save As.`);
  const own = file.encoding || file.choices?.length || isCleanedAnyway(id) ? optionsFor(file, options) : undefined;
  return {
    id,
    path,
    below: placeBelow(entry),
    size,
    group: 0,
    outcome: refusal,
    options: own,
    expect: file.fingerprint,
  };
}

/** Its place in an output folder. */
export function placeBelow({ subfolder, name }: QueuedFile): string {
  return path.join(subfolder, name);
}

function scanOpening({ names, ...place }: Opening, filters: Filters, search: Search): Promise<ScanEntry[]> {
  const { pattern, recursive, since } = filters;
  return scan(names, { ...search, ...place, pattern: pattern.trim() || undefined, recursive, since: parseDay(since) });
}

function opensFolder(source: Opening | Entry | undefined): boolean {
  return (
    source !== undefined && 'names' in source && source.names.some((name) => isFolder(path.resolve(source.cwd, name)))
  );
}

/** How many files only `Include subfolders` would list. */
export async function countBelow(filters: Filters, search: Search): Promise<number> {
  const below = new Set<string>();
  for (const opening of queueSources().openings.filter(opensFolder)) {
    const named = new Set(opening.names.map((name) => path.resolve(opening.cwd, name)));
    for (const { path: file } of await scanOpening(opening, { ...filters, recursive: true }, search)) {
      if (!named.has(file) && !named.has(path.dirname(file))) below.add(file);
    }
  }
  return below.size;
}

export async function listQueue(filters: Filters, options: Search): Promise<Listing> {
  const listed = new Map<number, Entry>();
  let latest: number[] = [];
  for (const source of sources) {
    let found: Entry[];
    if ('id' in source) {
      found = [source];
    } else {
      const onProgress = (count: number): void => options.onProgress?.(listed.size + count);
      found = (await scanOpening(source, filters, { ...options, onProgress })).map(entryFor);
    }
    latest = found.map(({ id }) => id);
    // A file opened twice keeps its place. Named outright, it overrules what held only for a file found in a folder.
    for (const entry of found) if (!listed.has(entry.id) || !entry.refusal) listed.set(entry.id, entry);
  }
  for (const entry of listed.values()) entries.set(entry.id, entry);
  return {
    files: Array.from(listed.values(), withoutBytes),
    latest,
    latestIsFolder: opensFolder(sources.at(-1)),
    hasFolder: sources.some(opensFolder),
    stopped: options.signal?.isStopped ?? false,
  };
}

function entryFor({ path: file, below = '', size, outcome }: ScanEntry): Entry {
  const id = idsByPath.get(file) ?? ++lastId;
  idsByPath.set(file, id);
  const entry = { id, name: path.basename(file), path: file, subfolder: path.parse(below).dir, size, refusal: outcome };
  return cleanedAnyway.has(file) ? overruled(entry) : entry;
}
