// Crews for the runs that print as they go. They work on this thread, one file at a time, and save nothing.
import { clean } from '../../shared/engine';
import { outcomeOfSummary, type Outcome } from '../../shared/runs/report';
import { assertShowable, readChunks, type ChunkReader } from '../files/read';
import type { StopSignal } from '../files/stop-signal';
import { createConverter } from '../runs/converter';
import type { Crew } from '../runs/crew';
import { outcomeOf, STOPPED, type Job, type JobControl } from '../runs/job';
import { STANDARD_INPUT } from './arguments';
import { patchOf, readableDiff } from './diff';
import { stdout } from './output';

/** Feeds the job's file, or standard input, to a reader. */
export type Read = (reader: ChunkReader) => Promise<void>;

export type Viewer = (job: Job, read: Read) => Promise<Outcome>;

export function crewOf(viewer: Viewer, onOutputClosed: () => void): Crew {
  const view = async (job: Job, control: JobControl): Promise<Outcome> => {
    const read: Read = async (reader) => {
      const push = (chunk: Uint8Array): void => {
        reader.push(chunk);
        control.onBytes(chunk.length);
        if (stdout.closed) onOutputClosed();
      };
      if (job.path === STANDARD_INPUT) await readStandardInput(push, control.signal);
      else await readChunks(job.path, { push }, control.signal);
    };
    return viewer(job, read).catch((error: unknown) => (control.signal.isStopped ? STOPPED : outcomeOf(error)));
  };
  return {
    capacity: 1,
    perform: (jobs, control) => Promise.all(jobs.map(async (job) => ({ outcome: await view(job, control) }))),
  };
}

async function readStandardInput(push: ChunkReader['push'], signal: StopSignal): Promise<void> {
  const pushAll = async (): Promise<void> => {
    for await (const chunk of process.stdin) push(chunk);
  };
  await signal.during(pushAll, () => process.stdin.destroy());
  signal.throwIfStopped();
}

export async function readAll(read: Read): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  await read({
    push(chunk) {
      assertShowable((size += chunk.length));
      chunks.push(Buffer.from(chunk));
    },
  });
  return Buffer.concat(chunks);
}

export const printResult: Viewer = async (job, read) => {
  const title = job.path === STANDARD_INPUT ? 'Capture' : undefined;
  const converter = createConverter(job, (bytes) => stdout.write(bytes), title);
  await read(converter);
  return outcomeOfSummary(converter.end().summary);
};

export const printDiff: Viewer = async ({ path, options }, read) => {
  const input = await readAll(read);
  const cleaned = clean(input, options);
  if (cleaned.changed) {
    stdout.write(
      stdout.isTerminal ? readableDiff(path, input, cleaned, options, stdout) : patchOf(path, input, cleaned),
    );
  }
  // Without its text and its changes, which would stay in memory for the rest of the run.
  const { output: _output, changes: _changes, ...summary } = cleaned;
  return outcomeOfSummary(summary);
};
