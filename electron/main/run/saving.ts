// Saves through the run that the command line uses, with the page answering its questions.
import path from 'node:path';
import { dialog } from 'electron';
import * as v from 'valibot';
import type { Reply } from '../../../shared/ipc/channels';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import type { SaveOptions, Undone } from '../../../shared/ipc/run';
import type { FaultAnswer, RunProgress } from '../../../shared/runs/questions';
import type { FileReport, RunReport } from '../../../shared/runs/report';
import { StopSignal } from '../../files/stop-signal';
import { listRecords, readRecord, RunRecord } from '../../runs/history';
import { writeListFile } from '../../runs/list-file';
import type { RunHost, RunItem } from '../../runs/plan';
import { runFiles } from '../../runs/run';
import { undoRun } from '../../runs/undo';
import { crew } from '../threads/job-thread';
import { currentWindow, emit, handle } from '../bridge/ipc';
import { idsOfRealPaths, runItemFor } from '../queue/entries';
import { noArguments } from '../schemas/basic';
import { saveOptionsSchema } from '../schemas/options';
import { reviewedFileSchema } from '../schemas/reviewed-file';
import { throttle } from '../bridge/throttle';

interface Run {
  record: RunRecord;
  changed: FileReport[];
}

const newRun = (): Run => ({ record: new RunRecord(), changed: [] });

let run = newRun();
let endedRun = newRun();
let saving: { signal: StopSignal; done: Promise<RunReport> } | undefined;
let answerFault: ((answer: FaultAnswer) => void) | undefined;
let listFolder: string | undefined;

export function setUpSaving(): void {
  handle('run:save', v.strictTuple([v.array(reviewedFileSchema), saveOptionsSchema]), saveInPlace);
  handle('run:answer', v.strictTuple([v.picklist(['retry', 'skip', 'skip-all', 'stop'])]), (answer) =>
    answerFault?.(answer),
  );
  handle('run:cancel', noArguments, stopSaving);
  handle('run:end', noArguments, endRun);
  handle('run:undo', noArguments, () => undo(endedRun.record.id));
  handle('run:list', noArguments, () => {
    const [first] = endedRun.changed;
    if (!first) throw new Error('No file was changed, so there is nothing to list.');
    return writeListFile(listFolder ?? path.dirname(first.path), endedRun.changed);
  });
}

/** Where CFWRAP.LST goes after a launch from a terminal. Otherwise it goes beside the first changed file. */
export function setListFolder(folder: string): void {
  listFolder = folder;
}

export function endRun(): void {
  endedRun = run;
  run = newRun();
}

/** Resolves once no file is being written. */
export async function stopSaving(): Promise<void> {
  saving?.signal.stop();
  answerFault?.('stop');
  await saving?.done;
}

/** One at a time, with progress and Cancel. */
export async function saveItems(
  items: RunItem[],
  plan: SaveOptions & { record?: RunRecord },
  resolveFault?: RunHost['resolveFault'],
): Promise<RunReport> {
  if (saving) throw new Error('Another save is under way. Wait for it, or cancel it.');
  const signal = new StopSignal();
  const onProgress = throttle((progress: RunProgress) => emit('run:progress', progress));
  const done = runFiles(items, { task: 'save', ...plan, crew }, { signal, onProgress, resolveFault });
  saving = { signal, done };
  try {
    return await done;
  } finally {
    onProgress.stop();
    saving = undefined;
  }
}

async function saveInPlace(reviewed: ReviewedFile[], save: SaveOptions): Promise<Reply<'run:save'>> {
  const items = reviewed.map((file) => runItemFor(file, save.options));
  const { record, changed } = run;
  const { files, stopped, warnings } = await saveItems(items, { ...save, record }, (item, fault) => {
    emit('run:fault', { id: items.find(({ path }) => path === item.path)!.id, fault });
    return new Promise((resolve) => (answerFault = resolve));
  });
  for (const file of files) if (file.status === 'changed') changed.push(file);
  return { outcomes: files.map((outcome, index) => ({ id: items[index]!.id, outcome })), stopped, warnings };
}

/** The last run may have been the command line's, on files that the page was never given. So the page has no say. */
export async function undoLastRun(): Promise<void> {
  if (saving) throw new Error('A save is under way. Wait for it, or cancel it.');
  const [last] = listRecords();
  if (!last) return emit('run:undone', undefined);
  const { started, files } = readRecord(last);
  const paths = [...new Set(files.map((file) => file.path))];
  const named = paths.length > 5 ? [...paths.slice(0, 4), `and ${paths.length - 4} more`] : paths;
  const { response } = await dialog.showMessageBox(currentWindow(), {
    type: 'question',
    message: `Undo the run of ${new Date(started).toLocaleString()}?`,
    detail: `These files are put back from their backups, unless they were edited since:\n\n${named.join('\n')}`,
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
  if (!report) return undefined;
  const restored = report.files.filter(({ status }) => status === 'restored');
  return { ...report, restoredIds: idsOfRealPaths(new Set(restored.map((file) => file.path))) };
}
