import { create } from 'zustand';
import type { FileOutcome, Filters, QueuedFile } from '../../../shared/ipc/queue';
import type { RunProgress } from '../../../shared/runs/questions';
import type { Outcome } from '../../../shared/runs/report';

export interface Queue {
  files: readonly QueuedFile[];
  current?: QueuedFile;
  filters: Filters;
  /** Something has been opened, even if it held no file. */
  isOpen: boolean;
  /** One of the things opened is a folder, so the filters matter. */
  hasFolder: boolean;
  /** What saving, or counting, would give with the options in force. */
  forecasts: ReadonlyMap<number, Outcome>;
  /** What has become of a file: saved, skipped by the user, or failed. */
  results: ReadonlyMap<number, Outcome>;
  /** How many files a scan under way has found. */
  found?: number;
  checking?: RunProgress;
}

export const EMPTY_QUEUE = {
  files: [],
  current: undefined,
  isOpen: false,
  hasFolder: false,
  forecasts: new Map(),
  results: new Map(),
  found: undefined,
  checking: undefined,
} satisfies Partial<Queue>;

export const useQueue = create<Queue>(() => ({
  ...EMPTY_QUEUE,
  filters: { pattern: '', recursive: false, since: '' },
}));

type Notes = 'forecasts' | 'results';

export function note(notes: Notes, outcomes: readonly FileOutcome[]): void {
  const next = new Map(useQueue.getState()[notes]);
  for (const { id, outcome } of outcomes) next.set(id, outcome);
  useQueue.setState({ [notes]: next });
}

export function forget(notes: Notes, ids: readonly number[]): void {
  const next = new Map(useQueue.getState()[notes]);
  for (const id of ids) next.delete(id);
  useQueue.setState({ [notes]: next });
}

export function isSaved({ results }: Queue, file: QueuedFile): boolean {
  return results.get(file.id)?.status === 'changed';
}

/** A file on disk that has been neither refused nor decided on. */
export function isUndecided({ results }: Queue, file: QueuedFile): boolean {
  return file.path !== undefined && !file.refusal && !results.has(file.id);
}

/** Undecided, and not known to need nothing. */
export function needsReview(queue: Queue, file: QueuedFile): boolean {
  const status = queue.forecasts.get(file.id)?.status;
  return isUndecided(queue, file) && status !== 'unchanged' && status !== 'skipped';
}

export function currentIndex({ files, current }: Queue): number {
  return current ? files.indexOf(current) : -1;
}

export function selectFile(index: number): void {
  const current = useQueue.getState().files[index];
  if (current) useQueue.setState({ current });
}
