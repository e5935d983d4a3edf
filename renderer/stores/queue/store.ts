import { create } from 'zustand';
import type { FileOutcome, FileResult, Filters, QueuedFile, Result } from '../../../shared/ipc/queue';
import type { Destination } from '../../../shared/ipc/run';
import type { RunProgress } from '../../../shared/runs/questions';
import type { Outcome } from '../../../shared/runs/report';

export interface Queue {
  /** In the order in which they were found. */
  files: readonly QueuedFile[];
  current?: QueuedFile;
  filters: Filters;
  /** Something has been opened, even if it held no file. */
  isOpen: boolean;
  /** One of the things opened is a folder, so the filters matter. */
  hasFolder: boolean;
  /** How many more files lie in subfolders that the filters leave out. */
  filesBelow: number;
  /** Undefined until the user has chosen. */
  destination?: Destination;
  /** What saving, or counting, would give with the options in force. */
  forecasts: ReadonlyMap<number, Outcome>;
  /** The same, but kept while a new one is worked out, so that rows hold their places. */
  lastForecasts: ReadonlyMap<number, Outcome>;
  results: ReadonlyMap<number, Result>;
  /** The files that have changed since choices were made in them. */
  outdated: ReadonlySet<number>;
  /** How many files a scan under way has found. */
  found?: number;
  checking?: RunProgress;
  isCheckCancelled: boolean;
}

const NO_FILTERS: Filters = { pattern: '', recursive: false, since: '' };

export const EMPTY_QUEUE = {
  files: [],
  current: undefined,
  isOpen: false,
  hasFolder: false,
  filesBelow: 0,
  destination: undefined,
  forecasts: new Map(),
  lastForecasts: new Map(),
  results: new Map(),
  outdated: new Set(),
  found: undefined,
  checking: undefined,
  isCheckCancelled: false,
} satisfies Partial<Queue>;

export const useQueue = create<Queue>(() => ({ ...EMPTY_QUEUE, filters: NO_FILTERS }));

function withNotes<Note>(
  notes: ReadonlyMap<number, Note>,
  added: readonly { id: number; outcome: Note }[],
): ReadonlyMap<number, Note> {
  if (added.length === 0) return notes;
  const next = new Map(notes);
  for (const { id, outcome } of added) next.set(id, outcome);
  return next;
}

export function noteForecasts(outcomes: readonly FileOutcome[]): void {
  useQueue.setState(({ forecasts, lastForecasts }) => ({
    forecasts: withNotes(forecasts, outcomes),
    lastForecasts: withNotes(lastForecasts, outcomes),
  }));
}

export function noteResults(outcomes: readonly FileResult[]): void {
  useQueue.setState(({ results }) => ({ results: withNotes(results, outcomes) }));
}

export function forget(notes: 'forecasts' | 'results', ids: readonly number[]): void {
  const next = new Map<number, unknown>(useQueue.getState()[notes]);
  if (ids.filter((id) => next.delete(id)).length > 0) useQueue.setState({ [notes]: next });
}

export function isSaved({ results }: Queue, file: QueuedFile): boolean {
  return results.get(file.id)?.status === 'changed';
}

/** A file on disk that has been neither refused nor decided on. */
export function isUndecided({ results }: Queue, file: QueuedFile): boolean {
  return file.path !== undefined && !file.refusal && !results.has(file.id);
}

export function savesToFolder({ destination }: Pick<Queue, 'destination'>): boolean {
  return destination?.folder !== undefined;
}
