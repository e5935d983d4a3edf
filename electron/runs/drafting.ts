// A job that saves: it cleans a file into a draft, for the file's own place or for another.
import type { Summary } from '../../shared/engine';
import type { PageFacts } from '../../shared/engine/publish';
import { outcomeOfSummary } from '../../shared/runs/report';
import { DraftWriter } from '../files/draft';
import { CHANGED_ON_DISK, FileFault } from '../files/faults';
import { inspect, inspectIfPresent, readChunks, withProgress, type ReadResult } from '../files/read';
import { createConverter } from './converter';
import { inspectDestination, notOurs, type Destination } from './destination';
import type { Job, JobControl, JobResult } from './job';

/** The step that waits for the disk. */
export type Finisher = () => Promise<JobResult>;

/** Does all that keeps the processor busy. */
export function prepareDraft(job: Job, control: JobControl): Promise<Finisher> {
  if (job.destination) return draftForFolder(job, job.destination, control);
  return job.saveAs === undefined ? draftInPlace(job, control) : draftAs(job, job.saveAs, control);
}

async function draftInPlace(job: Job, control: JobControl): Promise<Finisher> {
  const writer = new DraftWriter(job.path, true);
  const { source, summary } = await cleanInto(writer, { ...job, format: 'text' }, control);
  if (!summary.changed) {
    writer.discard();
    return async () => ({ outcome: { status: 'unchanged', summary } });
  }
  return async () => {
    const draft = await writer.finish(source, job.keepDate ? source.stats : undefined);
    // If the user is wrong that it is text, the result is useless.
    return { outcome: { status: 'changed', summary }, draft: { ...draft, needsBackup: job.options.asText } };
  };
}

async function draftAs(job: Job, target: string, control: JobControl): Promise<Finisher> {
  const overwritten = await inspectIfPresent(target);
  const writer = new DraftWriter(target, overwritten !== undefined);
  const { source, summary } = await cleanInto(writer, job, control);
  return async () => ({
    outcome: { status: 'changed', summary },
    draft: await writer.finish(overwritten, job.keepDate ? source.stats : undefined),
  });
}

async function draftForFolder(job: Job, destination: Destination, control: JobControl): Promise<Finisher> {
  const { path, replaceable } = destination;
  const present = await inspectDestination(destination);
  const writer = new DraftWriter(path, present !== undefined, { makeFolder: true });
  const { source, summary, page } = await cleanInto(writer, job, control);
  const outcome = { ...outcomeOfSummary(summary), output: path };
  if (present?.fingerprint === writer.fingerprint) {
    writer.discard();
    return async () => ({ outcome });
  }
  if (present && !replaceable.includes(present.fingerprint)) {
    writer.discard();
    throw notOurs(destination);
  }
  return async () => {
    const draft = await writer.finish(present, job.keepDate ? source.stats : undefined);
    return { outcome, draft: { ...draft, page } };
  };
}

interface Cleaned {
  source: ReadResult;
  summary: Summary;
  page?: PageFacts;
}

/** Leaves no draft if it fails. */
async function cleanInto(writer: DraftWriter, job: Job, control: JobControl): Promise<Cleaned> {
  try {
    const converter = createConverter(job, (bytes) => writer.write(bytes));
    const reader = { ...withProgress(converter, control.onBytes), opened: writer.limitAccessTo.bind(writer) };
    // Nothing asks what the source of an output folder's file held, unless it was previewed.
    const source =
      job.destination && job.expect === undefined
        ? { stats: await readChunks(job.path, reader, control.signal), fingerprint: '' }
        : await inspect(job.path, reader, control.signal);
    if (job.expect !== undefined && job.expect !== source.fingerprint) throw new FileFault(CHANGED_ON_DISK);
    return { source, ...converter.end() };
  } catch (error) {
    writer.discard();
    throw error;
  }
}
