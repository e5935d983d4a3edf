// Where each file of the queue stands, and how many stand there.
import { DOUBT_KINDS, type Doubt } from '../../../shared/engine';
import type { QueuedFile } from '../../../shared/ipc/queue';
import type { Outcome } from '../../../shared/runs/report';
import { memoized } from './memoized';
import { isUndecided, savesToFolder, type Queue } from './store';

/** `doubts` and `sure` still wait for a decision. `unchanged` needs none. */
export type FileState = 'doubts' | 'failed' | 'sure' | 'unchecked' | 'unchanged' | 'saved' | 'skipped';

const NO_DOUBTS: readonly Doubt[] = [];

export function doubtsIn(outcome: Outcome | undefined): readonly Doubt[] {
  return outcome && 'summary' in outcome ? outcome.summary.doubts : NO_DOUBTS;
}

export function worstOf(doubts: readonly Doubt[]): Doubt | undefined {
  const rank = ({ kind }: Doubt): number => DOUBT_KINDS.indexOf(kind);
  return doubts.length > 0 ? doubts.reduce((worst, doubt) => (rank(doubt) < rank(worst) ? doubt : worst)) : undefined;
}

export function stateOf(queue: Queue, file: QueuedFile, forecasts = queue.forecasts): FileState {
  const settled = queue.results.get(file.id) ?? file.refusal;
  if (settled) return settled.status === 'changed' ? 'saved' : settled.status;
  const forecast = forecasts.get(file.id);
  if (forecast?.status === 'failed' || forecast?.status === 'skipped') return forecast.status;
  if (queue.outdated.has(file.id) || doubtsIn(forecast).length > 0) return 'doubts';
  if (!forecast) return 'unchecked';
  // An output folder gets every file, changed or not.
  return forecast.status === 'changed' || savesToFolder(queue) ? 'sure' : 'unchanged';
}

/** Undecided, and not known to need nothing. */
export function needsReview(queue: Queue, file: QueuedFile): boolean {
  if (!isUndecided(queue, file)) return false;
  const state = stateOf(queue, file);
  return state !== 'unchanged' && state !== 'skipped';
}

/** `left` is those to review, and those that could not be read or saved. */
export type Tally = Record<FileState | 'toReview' | 'left' | 'longLines', number>;

/** Of the files on disk. */
export const tallyOf: (queue: Queue) => Tally = memoized(
  (queue) => [queue.files, queue.forecasts, queue.results, queue.outdated, queue.destination],
  (queue) => {
    const tally = {
      doubts: 0,
      failed: 0,
      sure: 0,
      unchecked: 0,
      unchanged: 0,
      saved: 0,
      skipped: 0,
      toReview: 0,
      left: 0,
      longLines: 0,
    };
    for (const file of queue.files) {
      const forecast = queue.forecasts.get(file.id);
      if (forecast?.status === 'counted') tally.longLines += forecast.count;
      if (file.path === undefined) continue;
      const state = stateOf(queue, file);
      const isToReview = needsReview(queue, file);
      tally[state]++;
      if (isToReview) tally.toReview++;
      if (isToReview || state === 'failed') tally.left++;
    }
    return tally;
  },
);
