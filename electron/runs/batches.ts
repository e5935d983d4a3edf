import { StopSignal } from '../files/stop-signal';
import { removeQuietly } from '../files/temp-files';
import { outcomeOf, STOPPED, type Job, type JobControl, type JobResult } from './job';
import type { RunItem, RunPlan } from './plan';

/** Files in a batch share their waits for the disk. Each holds a file open meanwhile. */
const BATCH_FILES = 32;
const BATCH_BYTES = 1024 * 1024;

export interface Worked extends JobResult {
  item: RunItem;
}

interface Batch {
  worked: Promise<Worked[]>;
  bytesRead: number;
}

/** Keeps the crew working ahead of the run, and hands the results back in the items' order. */
export class BatchQueue {
  private readonly started: Batch[] = [];
  private readonly signal = new StopSignal();
  private nextItem = 0;

  constructor(
    private readonly items: readonly RunItem[],
    private readonly plan: RunPlan,
    private readonly onBytes: () => void,
  ) {}

  /** Bytes read for batches that have not been handed back yet. */
  get bytesAhead(): number {
    return this.started.reduce((sum, batch) => sum + batch.bytesRead, 0);
  }

  /** The next batch, or undefined after the last. Its drafts are the caller's to commit or discard. */
  async next(): Promise<Worked[] | undefined> {
    while (this.started.length < this.plan.crew.capacity && this.nextItem < this.items.length) this.startBatch();
    const worked = await this.started[0]?.worked;
    this.started.shift();
    return worked;
  }

  /** Makes the jobs under way end early. Their batches must still be taken. */
  stop(): void {
    this.signal.stop();
  }

  private startBatch(): void {
    const batch: Batch = { bytesRead: 0, worked: Promise.resolve([]) };
    const onBytes = (count: number): void => {
      batch.bytesRead += count;
      this.onBytes();
    };
    this.started.push(batch);
    batch.worked = this.work(this.takeItems(), { signal: this.signal, onBytes });
  }

  private takeItems(): RunItem[] {
    const limit = this.plan.crew.capacity === 1 ? 1 : BATCH_FILES;
    const items: RunItem[] = [];
    let bytes = 0;
    for (const item of this.items.slice(this.nextItem, this.nextItem + limit)) {
      bytes += item.size;
      if (items.length > 0 && bytes > BATCH_BYTES) break;
      items.push(item);
    }
    this.nextItem += items.length;
    return items;
  }

  private async work(items: readonly RunItem[], control: JobControl): Promise<Worked[]> {
    const jobs = items.filter((item) => !item.outcome).map((item) => this.jobFor(item));
    let results: JobResult[] = [];
    try {
      if (jobs.length > 0 && !control.signal.isStopped) results = await this.plan.crew.perform(jobs, control);
    } catch (error) {
      results = jobs.map(() => ({ outcome: outcomeOf(error) }));
    }
    return items.map((item) => ({
      item,
      ...(item.outcome ? { outcome: item.outcome } : (results.shift() ?? { outcome: STOPPED })),
    }));
  }

  private jobFor(item: RunItem): Job {
    const { task, keepDate, output } = this.plan;
    const { path, options = this.plan.options, expect, saveAs } = item;
    const format = output?.format ?? this.plan.format ?? 'text';
    return { task, keepDate, path, options, expect, saveAs, format, destination: output?.destinationOf(item) };
  }
}

/** What becomes of work that was done ahead when the run stops. */
export function abandon({ item, draft }: Worked): Worked {
  if (draft) removeQuietly(draft.temp);
  return { item, outcome: item.outcome ?? STOPPED };
}
