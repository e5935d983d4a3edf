// The ways back from a save: undoing a run or a file, and comparing a file with its original.
import { dialog } from 'electron';
import * as v from 'valibot';
import type { Comparison, Undone } from '../../../shared/ipc/run';
import type { UndoFileReport, UndoReport } from '../../../shared/runs/report';
import { realPathOfPlanned } from '../../files/disk';
import { faultOf } from '../../files/faults';
import { readWhole } from '../../files/read';
import { listRecords, readRecord } from '../../runs/history';
import { findOriginal, undoFile, undoRun } from '../../runs/undo';
import { currentWindow, emit, handle } from '../bridge/ipc';
import { entryOf, listedFiles } from '../queue/entries';
import { noArguments, wholeNumber } from '../schemas/basic';
import { JobThread } from '../threads/job-thread';
import { openQueue } from '../work/queues';
import { chosenEncoding } from '../work/reviews';
import type { Version } from './jobs';
import { assertNotSaving, endedRunId } from './saving';

const thread = new JobThread();

export function setUpUndo(): void {
  handle('run:undo', noArguments, () => undo(endedRunId()));
  handle('run:undo-files', v.strictTuple([v.array(wholeNumber)]), undoFiles);
  handle('run:compare', v.strictTuple([wholeNumber]), compare);
}

/** The last run may have been the command line's, on files that the page was never given. So the page has no say. */
export async function undoLastRun(): Promise<void> {
  assertNotSaving();
  const [last] = listRecords();
  if (!last) return emit('run:undone', undefined);
  const { started, files } = readRecord(last);
  const paths = [...new Set(files.map((file) => file.path))];
  const named = paths.length > 5 ? [...paths.slice(0, 4), `and ${paths.length - 4} more`] : paths;
  const fate = files.every((file) => file.folder) ? 'removed from the output folder' : 'put back from their backups';
  const { response } = await dialog.showMessageBox(currentWindow(), {
    type: 'question',
    message: `Undo the run of ${new Date(started).toLocaleString()}?`,
    detail: `These files are ${fate}, unless they were edited since:\n\n${named.join('\n')}`,
    buttons: ['Undo', 'Cancel'],
    cancelId: 1,
    noLink: true,
  });
  if (response !== 0) return;
  if (listRecords()[0] !== last) throw new Error('Another run has been made meanwhile, so nothing was undone.');
  emit('run:undone', await undo());
}

async function undo(recordId?: string): Promise<Undone | undefined> {
  const report = await undoRun(recordId);
  return report && withIds(report);
}

async function undoFiles(ids: number[]): Promise<Undone> {
  assertNotSaving();
  const files: UndoFileReport[] = [];
  for (const path of ids.map((id) => savedPath(pathOf(id)))) {
    const message = 'The history of runs has no save of it to undo.';
    files.push((await undoFile(path)) ?? { path, status: 'failed', reason: 'no-backup', message });
  }
  return withIds({ started: '', files });
}

/** The history names files with their links followed, which the list does not. */
function withIds(report: UndoReport): Undone {
  const restored = new Set(report.files.flatMap(({ status, path }) => (status === 'restored' ? path : [])));
  const isRestored = (path: string): boolean => restored.has(path) || restored.has(realPathOfPlanned(path));
  return { ...report, restoredIds: listedFiles().flatMap(({ id, path }) => (isRestored(savedPath(path)) ? id : [])) };
}

function pathOf(id: number): string {
  const { path, name } = entryOf(id);
  if (path === undefined) throw new Error(`${name} is not a file.`);
  return path;
}

const savedPath = (source: string): string => openQueue().outputOf(source) ?? source;

async function compare(id: number): Promise<Comparison> {
  const source = pathOf(id);
  const saved = savedPath(source);
  const original = saved === source ? await findOriginal(source) : source;
  if (original === undefined) throw new Error(`${source} has no backup that still holds its original.`);
  const read = async (path: string): Promise<Version> => {
    const { bytes, fingerprint } = await readWhole(path).catch((error: unknown) => {
      throw new Error(`${path} cannot be compared. ${faultOf(error).message}`);
    });
    return { path, bytes, encoding: chosenEncoding(id, fingerprint) };
  };
  return thread.run('compareVersions', await read(original), await read(saved));
}
