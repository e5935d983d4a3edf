// One file for each run that saved something: a line of JSON that gives the format's version, then one for each save.
import { existsSync, mkdirSync, readdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import type { Commit } from '../files/commit';
import { FileFault } from '../files/faults';
import { appendJsonLines, readJsonLines, writeJsonLines, type JsonLine } from '../files/json-lines';
import { removeQuietly } from '../files/temp-files';

const FORMAT_VERSION = 1;
const RUNS_KEPT = 50;
const RECORD_NAME = /^(\d+)-[a-z\d]+\.jsonl$/;

export interface SavedFile {
  path: string;
  backup?: string;
  /** The output folder that it lies in, if it is a result and not a capture. */
  folder?: string;
  /** The fingerprints of the file before and after the save. A new file in an output folder has none before. */
  before?: string;
  after: string;
}

export function historyFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const state = (): string => {
    if (XDG_STATE_HOME && isAbsolute(XDG_STATE_HOME)) return XDG_STATE_HOME;
    if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
    if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
    return join(homedir(), '.local', 'state');
  };
  return join(state(), 'cfwrap', 'history');
}

/** Notes a run's saves, so that they can be undone. It writes nothing until the first. */
export class RunRecord {
  readonly id: string = Math.floor(Math.random() * Number.MAX_SAFE_INTEGER).toString(36);
  private path: string | undefined;

  add(commits: readonly Commit[], folder?: string): void {
    const files = commits.flatMap(({ draft: { target, original, fingerprint }, backup }): SavedFile[] =>
      original || folder ? [{ path: target, backup, folder, before: original?.fingerprint, after: fingerprint }] : [],
    );
    if (files.length === 0) return;
    // The record is gone if it has been undone since.
    if (this.path === undefined || !existsSync(this.path)) this.path = this.begin();
    appendJsonLines(this.path, files);
  }

  /** Takes back saves that were noted and then failed. A run that saved nothing must not be the one to undo. */
  retract(commits: readonly Commit[]): void {
    if (this.path === undefined || commits.length === 0 || !existsSync(this.path)) return;
    const paths = commits.map(({ draft }) => draft.target);
    dropLastSaves(this.path, paths);
  }

  private begin(): string {
    const folder = historyFolder();
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const earlier = recordNames(folder);
    // Numbered, not dated: the order must hold when the clock is put back.
    const path = join(folder, `${numberOf(earlier[0]) + 1}-${this.id}.jsonl`);
    writeFileSync(path, JSON.stringify({ version: FORMAT_VERSION, started: new Date().toISOString() }));
    for (const old of earlier.slice(RUNS_KEPT - 1)) removeQuietly(join(folder, old));
    return path;
  }
}

/** The paths of the records, the newest first. */
export function listRecords(): string[] {
  const folder = historyFolder();
  return existsSync(folder) ? recordNames(folder).map((name) => join(folder, name)) : [];
}

function recordNames(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => RECORD_NAME.test(name))
    .sort((a, b) => numberOf(b) - numberOf(a));
}

const numberOf = (name = '0'): number => Number.parseInt(name, 10);

/** A line that a kill or a full disk cut short is passed over. */
export function readRecord(path: string): { started: string; files: SavedFile[] } {
  const { header, entries } = readJsonLines(path);
  if (typeof header.version === 'number' && header.version > FORMAT_VERSION) {
    throw new FileFault({ reason: 'other', message: 'A newer cfwrap made the last run. Undo it with that version.' });
  }
  return { started: String(header.started ?? ''), files: entries.filter(isSavedFile) };
}

/** Takes the last save of each path out of a record, and the record out of the history if none is left. */
export function dropLastSaves(record: string, paths: readonly string[]): void {
  const { started, files } = readRecord(record);
  const toDrop = new Set(paths);
  const kept = files.reverse().filter(({ path }) => !toDrop.delete(path));
  if (kept.length === 0) unlinkSync(record);
  else writeJsonLines(record, { version: FORMAT_VERSION, started }, kept.reverse());
}

function isSavedFile(line: JsonLine): line is JsonLine & SavedFile {
  const { path, backup = '', folder, before, after } = line;
  return [path, backup, folder ?? before, before ?? '', after].every((value) => typeof value === 'string');
}
