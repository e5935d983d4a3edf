import type { CleanOptions } from '../../shared/engine/options';
import type { ConfirmAnswer, FaultAnswer, RunProgress } from '../../shared/runs/questions';
import type { Fault, FileReport, OutputFormat } from '../../shared/runs/report';
import type { ScanEntry } from '../files/scan';
import type { StopSignal } from '../files/stop-signal';
import type { Crew } from './crew';
import type { RunRecord } from './history';
import type { OutputFolder } from './output-folder';

/** What ties a save to the preview that the user saw: the engine gives one result for one input and options. */
interface Review {
  /** Replaces the plan's options for this file. */
  options?: CleanOptions;
  /** The fingerprint of the bytes previewed. With other bytes on disk the save fails as `changed-on-disk`. */
  expect?: string;
}

export interface RunItem extends ScanEntry, Review {
  /** Writes the result here, changed or not, and leaves the original alone. */
  saveAs?: string;
}

export interface RunPlan {
  /** Only `save` writes. */
  task: 'save' | 'check' | 'count';
  options: CleanOptions;
  backup: boolean;
  keepDate: boolean;
  crew: Crew;
  /** Gets every text file's result, in its own format. The originals are then only read, and no backups are made. */
  output?: OutputFolder;
  /** For results that are printed or have a `saveAs`. A file in its own place is always text. */
  format?: OutputFormat;
  /** Where saves are noted for undo. Several runs may share a record, and are then undone as one. */
  record?: RunRecord;
}

/** How a run talks to its user: with dialogs in the window, with prompts on a terminal. One question at a time. */
export interface RunHost {
  /** Asked before each file. Without it, every file is taken. */
  confirm?(item: RunItem): Promise<{ answer: ConfirmAnswer } & Review>;
  /** Without it, the run goes on past a fault. */
  resolveFault?(item: RunItem, fault: Fault): Promise<FaultAnswer>;
  /** Awaited before anything is asked, saved or reported, so that the host can hold the run. */
  ready?(): Promise<void>;
  /** Called once for each item, in their order. */
  onFile?(report: FileReport, item: RunItem): void;
  onProgress?(progress: RunProgress): void;
  /** Stops the run, in mid-file too. What was saved stays saved. */
  signal?: StopSignal;
}
