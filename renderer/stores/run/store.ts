import { create } from 'zustand';
import type { QueuedFile, Result } from '../../../shared/ipc/queue';
import type { Comparison } from '../../../shared/ipc/run';
import type { FaultAnswer, RunProgress } from '../../../shared/runs/questions';
import type { Fault, FaultReason, Outcome, UndoReport } from '../../../shared/runs/report';

export interface Logged {
  file: QueuedFile;
  outcome: Outcome | Result;
}

export interface RunSummary {
  entries: Logged[];
  warnings: string[];
  /** The path of CFWRAP.LST, once written. */
  listFile?: string;
  /** The folder, if it was no run of saves but an export. */
  exportedTo?: string;
}

/** A run is all that is decided between one summary and the next. */
interface Run {
  log: ReadonlyMap<number, Logged>;
  warnings: readonly string[];
  skippedFaults: readonly FaultReason[];
  lastSaved?: Logged;
  saving?: { progress?: RunProgress };
  fault?: Fault & { file: QueuedFile; canReload: boolean; answer(answer: FaultAnswer | 'reload'): void };
  /** The user is being asked where to save. */
  answerDestination?: (isChosen: boolean) => void;
  comparison?: Comparison & { name: string };
  summary?: RunSummary;
  /** An undo that could not restore every file. */
  undone?: UndoReport;
}

export const NEW_RUN = { log: new Map(), warnings: [], skippedFaults: [], lastSaved: undefined } satisfies Run;

export const useRun = create<Run>(() => NEW_RUN);
