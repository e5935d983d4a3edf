import type { Fault, Outcome } from '../../shared/runs/report';
import { Committer, type Commit } from '../files/commit';
import { faultOf } from '../files/faults';
import { removeQuietly } from '../files/temp-files';
import type { Worked } from './batches';
import { historyFolder } from './history';
import type { RunPlan } from './plan';

/** Commits a run's drafts, and keeps its books: the history, and the output folder's list. */
export class Saver {
  /** Trouble with the books. It harms no file. */
  readonly warnings = new Set<string>();
  isIncomplete = false;
  private readonly committer: Committer;

  constructor(private readonly plan: RunPlan) {
    this.committer = new Committer({
      backup: plan.backup && !plan.output,
      beforeReplacing: (commits) => this.announce(commits),
      notReplaced: (commits) => this.retract(commits),
    });
    plan.output?.begin();
  }

  /** Marks the files whose place in the output folder is another's. The first to have a result keeps it. */
  refuseClashes(batch: readonly Worked[]): Worked[] {
    const { output } = this.plan;
    if (!output) return [...batch];
    return batch.map((worked) => {
      const { item, outcome, draft } = worked;
      if (item.outcome || outcome.status === 'skipped') return worked;
      const clash = output.clashOf(item);
      if (!clash && outcome.status !== 'failed') output.claim(item);
      if (!clash) return worked;
      if (draft) removeQuietly(draft.temp);
      return { item, outcome: failure(clash) };
    });
  }

  async save(batch: readonly Worked[]): Promise<Worked[]> {
    const commits = await this.committer.commit(batch.flatMap(({ draft }) => draft ?? []));
    for (const { draft, fault } of commits) if (!fault) this.plan.output?.settle(draft.target, draft.fingerprint, true);
    return batch.map(({ item, outcome, draft }) => {
      const { fault, backup } = (draft && commits.shift()) ?? {};
      if (fault) return { item, outcome: failure(fault) };
      return { item, outcome: outcome.status === 'changed' && backup ? { ...outcome, backup } : outcome };
    });
  }

  async end(): Promise<void> {
    await this.committer.settled();
    for (const warning of (await this.plan.output?.end()) ?? []) {
      this.warnings.add(warning);
      this.isIncomplete = true;
    }
  }

  /** If the output folder cannot note its files, they are not saved: no later run could replace them. */
  private announce(commits: readonly Commit[]): void {
    const { output, record } = this.plan;
    output?.announce(commits.map(({ draft }) => draft));
    this.keepHistory(() => record?.add(commits, output?.path));
  }

  private retract(commits: readonly Commit[]): void {
    for (const { draft } of commits) this.plan.output?.settle(draft.target, draft.fingerprint, false);
    this.keepHistory(() => this.plan.record?.retract(commits));
  }

  private keepHistory(write: () => void): void {
    try {
      write();
    } catch (error) {
      const cause = faultOf(error).message;
      this.warnings.add(`This run cannot be undone, because ${historyFolder()} could not be written. ${cause}`);
    }
  }
}

function failure(fault: Fault): Outcome {
  return { status: 'failed', ...fault };
}
