import type { CleanOptions } from '../engine/options';
import type { Summary } from '../engine/report';
import type { RunProgress } from '../runs/questions';
import type { Fault, Outcome, Skip, SkipReason } from '../runs/report';
import type { Settings } from '../settings';
import type { ReviewedFile } from './preview';

export type { ReviewedFile };

/** Why a file will not be cleaned. */
export type Refusal = ({ status: 'skipped' } & Skip) | ({ status: 'failed' } & Fault);

/** The skips that the user can overrule. The others guard what is not a capture at all. */
export const OVERRULABLE_SKIPS: readonly SkipReason[] = ['binary', 'excluded', 'hidden', 'too-old', 'link'];

/** A file that was saved: in place, or as `output` in the output folder. */
export interface Saved {
  status: 'changed';
  summary: Pick<Summary, 'counts'>;
  backup?: string;
  output?: string;
  /** It needed no change, and went to the output folder as it was. */
  isCopy?: boolean;
}

/** What has become of a file. */
export type Result = Saved | Refusal;

export interface FileResult {
  id: number;
  outcome: Result;
}

/** A capture that the user has given the window. The page names it only by its id. */
export interface QueuedFile {
  id: number;
  name: string;
  /** Left out for text that is held in memory: pasted, or the sample. */
  path?: string;
  /** The folders between the one that was opened and the file. */
  subfolder: string;
  size: number;
  refusal?: Refusal;
}

/** Which files a folder stands for. */
export interface Filters {
  /** Such as `*.txt;*.cap`. Blank takes every name. */
  pattern: string;
  recursive: boolean;
  /** A local day as `1994-08-01`, or blank. */
  since: string;
}

/** All that has been opened. */
export interface Listing {
  files: QueuedFile[];
  /** The ids of what was opened last. */
  latest: number[];
  latestIsFolder: boolean;
  hasFolder: boolean;
  /** The scan was cancelled, so there may be more. */
  stopped: boolean;
}

/** What the switches of `cfwrap --gui` ask for. */
export interface LaunchSwitches {
  overrides: Partial<Settings>;
  filters: Partial<Filters>;
  count: boolean;
  listFile: boolean;
}

export interface FileOutcome {
  id: number;
  outcome: Outcome;
}

export interface QueueRequests {
  'open:dialog'(kind: 'files' | 'folder'): void;
  'open:recent'(index: number): void;
  'open:sample'(): void;
  'open:clipboard'(): void;

  'queue:scan'(filters: Filters, exclusions: string[]): Listing;
  /** How many more files the last scan would have found in subfolders. */
  'queue:count-below'(filters: Filters, exclusions: string[]): number;
  /** Takes skipped files for text, and returns them as they are listed from now on. */
  'queue:clean-anyway'(ids: number[]): QueuedFile[];
  /** Finds out what saving, or counting, would give. It replaces an earlier check; outcomes come as events. */
  'queue:check'(checkId: number, task: 'check' | 'count', files: ReviewedFile[], options: CleanOptions): void;
  /** Cancels the scan and the check. */
  'queue:cancel'(): void;
  /** Also discards the work that was kept of it. */
  'queue:clear'(): void;
  'queue:reveal'(id: number): void;
}

export interface QueueEvents {
  'queue:opened': undefined;
  'queue:found': number;
  'queue:checked': { checkId: number; outcomes: FileOutcome[]; progress: RunProgress };
}
