// The work on one file that any thread can do: read it, clean it, and write the draft.
import { CaptureError, createCleaner, createLineCounter, type CleanOptions } from '../../shared/engine';
import { outcomeOfSummary, type Outcome, type OutputFormat } from '../../shared/runs/report';
import type { Draft } from '../files/draft';
import { faultOf } from '../files/faults';
import { readChunks, withProgress, type ChunkReader } from '../files/read';
import type { StopSignal } from '../files/stop-signal';
import type { Destination } from './destination';
import { prepareDraft, type Finisher } from './drafting';

export { outcomeOfSummary };

export interface Job {
  task: 'save' | 'check' | 'count';
  path: string;
  options: CleanOptions;
  keepDate: boolean;
  expect?: string;
  saveAs?: string;
  destination?: Destination;
  format: OutputFormat;
}

export interface JobResult {
  outcome: Outcome;
  /** Of a file that is to be saved. Whoever receives it must commit it or remove it. */
  draft?: Draft;
}

export interface JobControl {
  signal: StopSignal;
  /** Called with the size of each chunk read. */
  onBytes(count: number): void;
}

export const STOPPED: Outcome = {
  status: 'skipped',
  reason: 'stopped',
  message: 'The run was stopped before it was done.',
};

/** Never rejects: whatever goes wrong is that file's outcome. */
export async function performJobs(jobs: readonly Job[], control: JobControl): Promise<JobResult[]> {
  const failure = (error: unknown): JobResult => ({ outcome: control.signal.isStopped ? STOPPED : outcomeOf(error) });
  const finishers: Finisher[] = [];
  for (const job of jobs) {
    finishers.push(await prepare(job, control).catch((error: unknown) => () => Promise.reject(error)));
  }
  // Finished together, the drafts share the disk's flushes.
  return Promise.all(finishers.map((finish) => finish().catch(failure)));
}

export function outcomeOf(error: unknown): Outcome {
  if (error instanceof CaptureError && error.code === 'binary') {
    return { status: 'skipped', reason: 'binary', message: error.message };
  }
  return { status: 'failed', ...faultOf(error) };
}

/** Does all that keeps the processor busy, and returns the step that waits for the disk. */
async function prepare(job: Job, control: JobControl): Promise<Finisher> {
  if (job.task === 'save') return prepareDraft(job, control);
  const outcome = await examine(job, (reader) =>
    readChunks(job.path, withProgress(reader, control.onBytes), control.signal),
  );
  return async () => ({ outcome });
}

/** Counts or checks whatever `read` feeds it. */
export async function examine(job: Job, read: (reader: ChunkReader) => Promise<unknown>): Promise<Outcome> {
  if (job.task === 'count') {
    const counter = createLineCounter(job.options);
    await read(counter);
    const { longLines, longest } = counter.end();
    return { status: 'counted', count: longLines, longest };
  }
  const cleaner = createCleaner(job.options, { write: () => {} });
  await read(cleaner);
  return outcomeOfSummary(cleaner.end());
}
