import type { CleanOptions } from '../engine/options';
import type { FaultAnswer, RunProgress } from '../runs/questions';
import type { Fault, UndoReport } from '../runs/report';
import type { ReviewedFile } from './preview';
import type { FileOutcome } from './queue';

export interface SaveOptions {
  options: CleanOptions;
  backup: boolean;
  keepDate: boolean;
}

export interface Undone extends UndoReport {
  /** Those of the restored files that are in the list. */
  restoredIds: number[];
}

export interface RunRequests {
  /** Saves in place. All saves up to `run:end` make one run, and are undone together. */
  'run:save'(
    files: ReviewedFile[],
    options: SaveOptions,
  ): { outcomes: FileOutcome[]; stopped: boolean; warnings: string[] };
  'run:answer'(answer: FaultAnswer): void;
  'run:cancel'(): void;
  'run:end'(): void;
  /** Undoes the run that was ended last. */
  'run:undo'(): Undone | undefined;
  /** Writes CFWRAP.LST for the run that was ended last, and returns its path. */
  'run:list'(): string;
}

export interface RunEvents {
  'run:progress': RunProgress;
  /** The run waits for `run:answer`. */
  'run:fault': { id: number; fault: Fault };
  /** The menu's "Undo the Last Run" has done its work. */
  'run:undone': Undone | undefined;
}
