import { existsSync, lstatSync, unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FaultReason, UndoFileReport, UndoReport } from '../../shared/runs/report';
import { realPathOfPlanned, replaceFile, syncFolder } from '../files/disk';
import { assertReplaceable } from '../files/draft';
import { faultOf, FileFault } from '../files/faults';
import { inspect, inspectIfPresent, type ReadResult } from '../files/read';
import { sweepTempFiles } from '../files/temp-files';
import { dropLastSaves, listRecords, readRecord, type SavedFile } from './history';
import { OutputFolder } from './output-folder';

/** Trying again would not help with these, so they do not keep a run in the history, in the way of earlier ones. */
const FINAL_REASONS: readonly FaultReason[] = ['changed-on-disk', 'no-backup', 'not-found'];

const EDITED = 'It has been edited since, so it was left alone.';

/**
 * Puts each backup of a run back in its file's place, removes what it added to an output folder, and takes the run out
 * of the history. Without an id that is the last run. Returns undefined if there is none.
 */
export async function undoRun(id?: string): Promise<UndoReport | undefined> {
  const record = listRecords().find((path) => id === undefined || path.endsWith(`-${id}.jsonl`));
  if (record === undefined) return undefined;
  const { started, files: saves } = readRecord(record);
  const { files, warnings } = await undoSaves(saves);
  if (files.every((file) => file.status === 'restored' || FINAL_REASONS.includes(file.reason))) unlinkSync(record);
  return { started, files, warnings };
}

/**
 * Undoes the last save of one file, in whichever run, and leaves the rest of that run. For a result in an output
 * folder, give the result's path. Returns undefined if the history has no such save.
 */
export async function undoFile(path: string): Promise<UndoFileReport | undefined> {
  const found = findLastSave(path);
  if (!found) return undefined;
  const { record, save, all } = found;
  const saves = save.folder === undefined ? [save] : all;
  const [report = { path: save.path, status: 'restored' as const }] = (await undoSaves(saves)).files;
  if (report.status === 'restored') saves.forEach(() => dropLastSaves(record, [save.path]));
  return report;
}

/** The backup that holds what a file held before its last save, if it still does. */
export async function findOriginal(path: string): Promise<string | undefined> {
  const { backup, before } = findLastSave(path)?.save ?? {};
  return backup !== undefined && (await inspectIfPresent(backup))?.fingerprint === before ? backup : undefined;
}

/** With `all` of the file's saves in that run. */
function findLastSave(path: string): { record: string; save: SavedFile; all: SavedFile[] } | undefined {
  const realPath = realPathOfPlanned(path);
  for (const record of listRecords()) {
    const all = readRecord(record).files.filter((file) => file.path === realPath);
    const save = all.at(-1);
    if (save) return { record, save, all };
  }
  return undefined;
}

async function undoSaves(saves: readonly SavedFile[]): Promise<{ files: UndoFileReport[]; warnings: string[] }> {
  const reports = new Map<string, UndoFileReport>();
  const outputs = new Map<string, OutputFolder>();
  const outputAt = (folder: string): OutputFolder =>
    outputs.get(folder) ?? (outputs.set(folder, new OutputFolder(folder)).get(folder) as OutputFolder);
  // Backwards, since the window can save one file several times in a run.
  for (const save of withoutRewrites(saves).reverse()) {
    const { path, folder } = save;
    if (reports.get(path)?.status === 'failed') continue;
    try {
      if (folder === undefined) {
        if (await restore(save)) reports.set(path, { path, status: 'restored' });
      } else if (existsSync(folder) && (await withdraw(save, outputAt(folder)))) {
        reports.set(path, { path, status: 'restored', removed: true });
      }
    } catch (error) {
      reports.set(path, { path, status: 'failed', ...faultOf(error) });
    }
  }
  const folders = [...new Set(saves.map(({ path }) => dirname(path)))];
  folders.forEach(sweepTempFiles);
  const warnings: string[] = [];
  for (const output of outputs.values()) warnings.push(...(await output.end()));
  for (const folder of folders) await syncFolder(folder).catch(() => {});
  return { files: [...reports.values()].reverse(), warnings };
}

/** An output folder has no backups to go back through, so several saves of one result count as one. */
function withoutRewrites(saves: readonly SavedFile[]): SavedFile[] {
  const results = new Map<string, SavedFile>();
  for (const save of saves) {
    if (save.folder !== undefined) results.set(save.path, { ...(results.get(save.path) ?? save), after: save.after });
  }
  return [...saves.filter((save) => save.folder === undefined), ...results.values()];
}

/** Removes a result from its output folder. Returns false if it is not there. */
async function withdraw({ path, before, after }: SavedFile, output: OutputFolder): Promise<boolean> {
  const current = await inspectIfPresent(path);
  if (!current || current.fingerprint === before) {
    output.settle(path, after, false);
    return false;
  }
  const isUnedited = before === undefined ? output.holds(path, current.fingerprint) : current.fingerprint === after;
  if (!isUnedited || !isSameFile(path, current)) refuse('changed-on-disk', EDITED);
  if (before !== undefined) {
    refuse('no-backup', 'It replaced an earlier result, which has no backup. To get that, run again as you did then.');
  }
  unlinkSync(path);
  output.settle(path, current.fingerprint, false);
  return true;
}

/** Returns false if the file is the original already: its save never happened, or has been undone. */
async function restore({ path, backup, before, after }: SavedFile): Promise<boolean> {
  const original = backup !== undefined && existsSync(backup) ? await inspect(backup) : undefined;
  const whereabouts = original && original.fingerprint === before ? ` The original is in ${backup}.` : '';
  if (!existsSync(path)) refuse('not-found', `It has been moved or deleted since.${whereabouts}`);

  const current = await inspect(path);
  if (current.fingerprint === before) {
    // A run that was killed between backup and save left the file with two names.
    if (backup !== undefined && current.stats.nlink > 1n && isSameFile(backup, current)) unlinkSync(backup);
    return false;
  }
  if (backup === undefined) refuse('no-backup', 'It was saved without a backup, so it cannot be put back.');
  const assertUnedited = (): void => {
    if (current.fingerprint === after && isSameFile(path, current)) return;
    refuse('changed-on-disk', EDITED + whereabouts);
  };
  assertUnedited();
  if (!original) refuse('no-backup', `Its backup, ${backup}, is gone.`);
  if (original.fingerprint !== before) refuse('no-backup', `Its backup, ${backup}, no longer holds the original.`);
  assertReplaceable(path, current.stats);
  await replaceFile(backup, path, assertUnedited);
  return true;
}

/** The name is the file that was read, not a link to it, and nothing has written to it meanwhile. */
function isSameFile(path: string, { stats }: ReadResult): boolean {
  const now = lstatSync(path, { bigint: true, throwIfNoEntry: false });
  return now?.ino === stats.ino && now.mtimeNs === stats.mtimeNs;
}

function refuse(reason: FaultReason, message: string): never {
  throw new FileFault({ reason, message });
}
