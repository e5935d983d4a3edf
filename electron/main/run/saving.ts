// Saves through the run that the command line uses, with the page answering its questions.
import path from 'node:path';
import * as v from 'valibot';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import type { SaveOptions, SaveReport } from '../../../shared/ipc/run';
import type { FaultAnswer, RunProgress } from '../../../shared/runs/questions';
import type { FileReport, RunReport } from '../../../shared/runs/report';
import { StopSignal } from '../../files/stop-signal';
import { RunRecord } from '../../runs/history';
import { writeListFile } from '../../runs/list-file';
import type { RunHost, RunItem, RunPlan } from '../../runs/plan';
import { runFiles } from '../../runs/run';
import { crew } from '../threads/job-thread';
import { emit, handle } from '../bridge/ipc';
import { runItemFor } from '../queue/entries';
import { noArguments } from '../schemas/basic';
import { saveOptionsSchema } from '../schemas/options';
import { reviewedFileSchema } from '../schemas/reviewed-file';
import { throttle } from '../bridge/throttle';
import { openQueue } from '../work/queues';
import { carryReviews } from '../work/reviews';
import { outputFolder } from './destination';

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
  handle('run:save', v.strictTuple([v.array(reviewedFileSchema), saveOptionsSchema]), save);
  handle('run:answer', v.strictTuple([v.picklist(['retry', 'skip', 'skip-all', 'stop'])]), (answer) =>
    answerFault?.(answer),
  );
  handle('run:cancel', noArguments, stopSaving);
  handle('run:end', noArguments, endRun);
  handle('run:list', noArguments, () => {
    const [first] = endedRun.changed;
    if (!first) throw new Error('No file was changed, so there is nothing to list.');
    return writeListFile(listFolder ?? openQueue().destination?.folder ?? path.dirname(first.path), endedRun.changed);
  });
}

/** Where CFWRAP.LST goes after a launch from a terminal. Otherwise it goes with the saved files. */
export function setListFolder(folder: string): void {
  listFolder = folder;
}

export function endRun(): void {
  endedRun = run;
  run = newRun();
}

/** A record for files that are written apart from the run under way. `run:undo` takes it for the run that ended last. */
export function recordApart(): RunRecord {
  endedRun = newRun();
  return endedRun.record;
}

export function endedRunId(): string {
  return endedRun.record.id;
}

export function assertNotSaving(): void {
  if (saving) throw new Error('A save is under way. Wait for it, or cancel it.');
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
  plan: SaveOptions & Pick<RunPlan, 'record' | 'output' | 'format'>,
  host: Pick<RunHost, 'resolveFault' | 'onFile'> = {},
): Promise<RunReport> {
  assertNotSaving();
  const signal = new StopSignal();
  const onProgress = throttle((progress: RunProgress) => emit('run:progress', progress));
  const done = runFiles(items, { task: 'save', ...plan, crew }, { ...host, signal, onProgress });
  saving = { signal, done };
  try {
    return await done;
  } finally {
    onProgress.stop();
    saving = undefined;
  }
}

/** Puts each fault to the page, and waits for its answer. */
export function askPage(items: readonly (RunItem & { id: number })[]): RunHost['resolveFault'] {
  return (item, fault) => {
    emit('run:fault', { id: items.find(({ path }) => path === item.path)!.id, fault });
    return new Promise((resolve) => (answerFault = resolve));
  };
}

async function save(reviewed: ReviewedFile[], save: SaveOptions): Promise<SaveReport> {
  const items = reviewed.map((file) => runItemFor(file, save.options));
  const { record, changed } = run;
  const queue = openQueue();
  const output = outputFolder();
  if (!output) await carryReviews(reviewed, save.options);
  const onFile = (file: FileReport): void => {
    const result = resultOf(file);
    if (result.status === 'changed') queue.decide(file.path, result);
    if (file.status === 'changed') changed.push(file);
  };
  return reportOf(items, await saveItems(items, { ...save, record, output }, { onFile, resolveFault: askPage(items) }));
}

export function reportOf(items: readonly { id: number }[], { files, stopped, warnings }: RunReport): SaveReport {
  return {
    outcomes: files.map((file, index) => ({ id: items[index]!.id, outcome: resultOf(file) })),
    stopped,
    warnings,
  };
}

function resultOf({ path: _path, ...outcome }: FileReport): SaveReport['outcomes'][number]['outcome'] {
  if (outcome.status === 'counted') throw new Error('A save does not count.');
  return outcome.status === 'unchanged' && outcome.output ? { ...outcome, status: 'changed', isCopy: true } : outcome;
}
