import type { CleanOptions } from '../engine/options';
import type { Hunk } from '../engine/output/hunks';
import type { FaultAnswer, RunProgress } from '../runs/questions';
import type { Fault, Outcome, UndoReport } from '../runs/report';
import type { ReviewedFile } from './preview';
import type { Result } from './queue';

export interface SaveOptions {
  options: CleanOptions;
  backup: boolean;
  keepDate: boolean;
}

export type { Hunk };

/** Where saves go: to an output folder or, without one, in place. */
export interface Destination {
  folder?: string;
}

export interface SaveReport {
  /** `unchanged` is a file that was left in its place, since it needed nothing. */
  outcomes: { id: number; outcome: Result | Extract<Outcome, { status: 'unchanged' }> }[];
  stopped: boolean;
  warnings: string[];
}

/** A saved file and its original, as they are on disk now. */
export interface Comparison {
  original: { path: string; text: string };
  saved: { path: string; text: string };
  hunks: Hunk[];
}

export interface Undone extends UndoReport {
  /** Those of the restored files that are in the list. */
  restoredIds: number[];
}

export interface RunRequests {
  /** `choose` asks for a folder, and gives nothing if the user cancels. `last` is the one chosen before. */
  'run:destination'(choice: 'in-place' | 'last' | 'choose'): Destination | undefined;
  /** Saves to the destination. All saves up to `run:end` make one run, and are undone together. */
  'run:save'(files: ReviewedFile[], options: SaveOptions): SaveReport;
  'run:answer'(answer: FaultAnswer): void;
  'run:cancel'(): void;
  'run:end'(): void;
  /** Undoes the run that was ended last. */
  'run:undo'(): Undone | undefined;
  /** Undoes the last save of each file, in whichever run. */
  'run:undo-files'(ids: number[]): Undone;
  'run:compare'(id: number): Comparison;
  /** Writes CFWRAP.LST for the run that was ended last, and returns its path. */
  'run:list'(): string;
}

export interface RunEvents {
  /** The command line of a launch has named an output folder. */
  'run:destination': Destination;
  'run:progress': RunProgress;
  /** The run waits for `run:answer`. */
  'run:fault': { id: number; fault: Fault };
  /** The menu's "Undo the Last Run" has done its work. */
  'run:undone': Undone | undefined;
}
