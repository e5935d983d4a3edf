import { create } from 'zustand';
import type { QueuedFile } from '../../../shared/ipc/queue';
import type { FaultAnswer, RunProgress } from '../../../shared/runs/questions';
import type { Fault, FaultReason, Outcome, UndoReport } from '../../../shared/runs/report';
import type { Review } from '../review/choices';

export interface Logged {
  file: QueuedFile;
  outcome: Outcome;
  /** As it was before the save, so that Undo can bring it back. */
  review?: Review;
}

export interface RunSummary {
  entries: Logged[];
  warnings: string[];
  /** The path of CFWRAP.LST, once written. */
  listFile?: string;
}

/** A run is all that is decided between one summary and the next. */
interface Run {
  log: ReadonlyMap<number, Logged>;
  warnings: readonly string[];
  skippedFaults: readonly FaultReason[];
  lastSaved?: Logged;
  saving?: { progress?: RunProgress };
  fault?: Fault & { file: QueuedFile; canReload: boolean; answer(answer: FaultAnswer | 'reload'): void };
  summary?: RunSummary;
  /** An undo that could not restore every file. */
  undone?: UndoReport;
}

export const NEW_RUN = { log: new Map(), warnings: [], skippedFaults: [], lastSaved: undefined } satisfies Run;

export const useRun = create<Run>(() => NEW_RUN);
