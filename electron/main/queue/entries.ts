// What the user has given the window. This is the only place where an id becomes a path.
import fs from 'node:fs';
import path from 'node:path';
import type { CleanOptions } from '../../../shared/engine/options';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import type { Filters, Listing, QueuedFile } from '../../../shared/ipc/queue';
import { parseDay } from '../../cli/dates';
import { realPathOf } from '../../files/disk';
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

type Entry = QueuedFile & { bytes?: Uint8Array };

let sources: (Opening | Entry)[] = [];
let lastId = 0;
const entries = new Map<number, Entry>();
/** A file keeps its id through every scan. */
const idsByPath = new Map<string, number>();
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
  for (const listener of clearListeners) listener();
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

/** The history names files with their links followed, which the list does not. */
export function idsOfRealPaths(realPaths: ReadonlySet<string>): number[] {
  const isAmong = (file: string): boolean =>
    realPaths.has(file) || (fs.existsSync(file) && realPaths.has(realPathOf(file)));
  return [...idsByPath].flatMap(([file, id]) => (isAmong(file) ? id : []));
}

export function optionsFor(file: ReviewedFile, options: CleanOptions): CleanOptions {
  return { ...options, encoding: file.encoding ?? options.encoding, choices: file.choices };
}

export function runItemFor(file: ReviewedFile, options: CleanOptions): RunItem & { id: number } {
  const { id, name, path, size, refusal } = entryOf(file.id, { allowRefused: true });
  if (path === undefined) throw new Error(`${name} is not a file. Use Save As.`);
  const own = file.encoding || file.choices?.length ? optionsFor(file, options) : undefined;
  return { id, path, size, group: 0, outcome: refusal, options: own, expect: file.fingerprint };
}

export async function listQueue(
  { pattern, recursive, since }: Filters,
  options: Pick<ScanOptions, 'excludedExtensions' | 'ownFiles' | 'signal' | 'onProgress'>,
): Promise<Listing> {
  const listed = new Map<number, Entry>();
  let latest: number[] = [];
  for (const source of sources) {
    let found: Entry[];
    if ('id' in source) {
      found = [source];
    } else {
      const { names, ...place } = source;
      const onProgress = (count: number): void => options.onProgress?.(listed.size + count);
      const filters = { pattern: pattern.trim() || undefined, recursive, since: parseDay(since) };
      const scanned = await scan(names, { ...options, ...place, ...filters, onProgress });
      found = scanned.map((each) => entryFor(each, source));
    }
    latest = found.map(({ id }) => id);
    // A file opened twice keeps its place. Named outright, it overrules what held only for a file found in a folder.
    for (const entry of found) if (!listed.has(entry.id) || !entry.refusal) listed.set(entry.id, entry);
  }
  for (const entry of listed.values()) entries.set(entry.id, entry);
  const files = Array.from(listed.values(), ({ bytes: _bytes, ...file }) => file);
  const hasFolder = sources.some(
    (each) => 'names' in each && each.names.some((name) => isFolder(path.resolve(each.cwd, name))),
  );
  return { files, latest, hasFolder, stopped: options.signal?.isStopped ?? false };
}

function entryFor(scanned: ScanEntry, { names, cwd }: Opening): Entry {
  const id = idsByPath.get(scanned.path) ?? ++lastId;
  idsByPath.set(scanned.path, id);
  const named = path.resolve(cwd, names[scanned.group] ?? '');
  const root = scanned.path.startsWith(named + path.sep) ? named : path.dirname(named);
  return {
    id,
    name: path.basename(scanned.path),
    path: scanned.path,
    subfolder: path.relative(root, path.dirname(scanned.path)),
    size: scanned.size,
    refusal: scanned.outcome,
  };
}
