import { DECLINED, type FaultReason, type FileReport, type Outcome, type RunReport } from '../../shared/runs/report';
import { abandon, BatchQueue, type Worked } from './batches';
import type { RunHost, RunItem, RunPlan } from './plan';
import { Saver } from './saver';

/** Takes the items through the plan, asking the host what needs asking, and reports on every one. */
export async function runFiles(items: readonly RunItem[], plan: RunPlan, host: RunHost = {}): Promise<RunReport> {
  return new Run(items, plan, host).complete();
}

class Run {
  private readonly files: FileReport[] = [];
  private readonly skippedFaults = new Set<FaultReason>();
  /** More than one only while a file is being retried. */
  private readonly queues = new Set<BatchQueue>();
  private readonly saver: Saver;
  private readonly bytesTotal: number;
  private bytesReported = 0;
  private bytesShown = 0;
  private stopped = false;

  constructor(
    private readonly items: readonly RunItem[],
    private readonly plan: RunPlan,
    private readonly host: RunHost,
  ) {
    this.bytesTotal = items.reduce((sum, item) => sum + item.size, 0);
    this.saver = new Saver(plan);
  }

  async complete(): Promise<RunReport> {
    const takeAll = async (): Promise<void> => {
      while (this.files.length < this.items.length) await this.takeNext();
    };
    try {
      await (this.host.signal?.during(takeAll, () => this.stop()) ?? takeAll());
    } finally {
      await this.saver.end();
    }
    const { warnings, isIncomplete } = this.saver;
    return { files: this.files, stopped: this.stopped, warnings: [...warnings], isIncomplete };
  }

  /** Deals with the next item, and with as many after it as one answer covers. */
  private async takeNext(): Promise<void> {
    await this.host.ready?.();
    const start = this.files.length;
    const item = this.items[start] as RunItem;
    if (this.stopped || !this.host.confirm) return this.work(this.items.slice(start));
    if (item.outcome) return this.report(item, item.outcome);

    const { answer, ...review } = await this.host.confirm(item);
    if (answer === 'stop') return this.stop();
    let end = start + 1;
    if (answer === 'yes-rest' || answer === 'skip-rest') while (this.items[end]?.group === item.group) end++;
    const covered = [{ ...item, ...review }, ...this.items.slice(start + 1, end)];
    if (answer === 'yes' || answer === 'yes-rest') return this.work(covered);
    for (const each of covered) this.report(each, each.outcome ?? DECLINED);
  }

  private async work(items: readonly RunItem[]): Promise<void> {
    const queue = new BatchQueue(items, this.plan, () => this.showProgress());
    this.queues.add(queue);
    if (this.stopped) queue.stop();
    let batch: Worked[] | undefined;
    try {
      while ((batch = await queue.next())) {
        if (!this.stopped) batch = this.saver.refuseClashes(batch);
        while (batch.length > 0) {
          // A fault may end in Stop, so nothing behind it is saved before it is settled.
          const fault = batch.findIndex((worked) => this.needsAnswer(worked));
          const count = fault < 0 ? batch.length : fault + 1;
          await this.settle(batch.slice(0, count));
          batch = batch.slice(count);
        }
      }
    } finally {
      // There is work left only if the host has thrown.
      queue.stop();
      for (; batch; batch = await queue.next()) batch.forEach(abandon);
      this.queues.delete(queue);
    }
  }

  private async settle(batch: readonly Worked[]): Promise<void> {
    await this.host.ready?.();
    const settled = this.stopped ? batch.map(abandon) : await this.saver.save(batch);
    await this.host.ready?.();
    for (const worked of settled) {
      if (await this.wantsRetry(worked)) await this.work([worked.item]);
      else this.report(worked.item, worked.outcome);
    }
  }

  /** What the scan refused is not asked about: a retry would find the same. */
  private needsAnswer({ item, outcome }: Worked): boolean {
    if (outcome.status !== 'failed' || item.outcome || this.stopped) return false;
    return this.host.resolveFault !== undefined && !this.skippedFaults.has(outcome.reason);
  }

  private async wantsRetry(worked: Worked): Promise<boolean> {
    const { item, outcome } = worked;
    if (outcome.status !== 'failed' || !this.needsAnswer(worked)) return false;
    const answer = await this.host.resolveFault?.(item, { reason: outcome.reason, message: outcome.message });
    if (answer === 'skip-all') this.skippedFaults.add(outcome.reason);
    if (answer === 'stop') this.stop();
    return answer === 'retry';
  }

  private report(item: RunItem, outcome: Outcome): void {
    const report = { path: item.path, ...outcome };
    this.files.push(report);
    this.bytesReported += item.size;
    this.host.onFile?.(report, item);
    this.showProgress();
  }

  private showProgress(): void {
    if (!this.host.onProgress) return;
    const bytesRead = [...this.queues].reduce((sum, queue) => sum + queue.bytesAhead, this.bytesReported);
    this.bytesShown = Math.min(Math.max(this.bytesShown, bytesRead), this.bytesTotal);
    this.host.onProgress({
      filesDone: this.files.length,
      filesTotal: this.items.length,
      bytesDone: this.bytesShown,
      bytesTotal: this.bytesTotal,
    });
  }

  private stop(): void {
    this.stopped = true;
    for (const queue of this.queues) queue.stop();
  }
}
