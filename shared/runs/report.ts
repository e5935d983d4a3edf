import type { Summary } from '../engine/report';

/** A larger file is cleaned as a stream, without a diff. */
export const MAX_DIFF_BYTES: number = 50 * 1024 * 1024;

export const OUTPUT_FORMATS = ['text', 'html', 'markdown'] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export type SkipReason =
  | 'excluded'
  | 'own-file'
  | 'output-folder'
  | 'version-control'
  | 'hidden'
  | 'too-old'
  | 'not-a-file'
  | 'link'
  | 'duplicate'
  | 'binary'
  /** The user chose Skip. */
  | 'declined'
  /** The run ended before the file's turn. */
  | 'stopped';

/** Why a file was passed over on purpose. Like a fault's, the message leaves it to the caller to name the file. */
export interface Skip {
  reason: SkipReason;
  message: string;
}

export type FaultReason =
  | 'not-found'
  | 'no-permission'
  | 'read-only'
  | 'disk-full'
  | 'in-use'
  | 'changed-on-disk'
  | 'hard-linked'
  | 'too-large'
  | 'bad-name'
  | 'no-backup'
  /** Its place in the output folder is another file's. */
  | 'name-taken'
  /** The result would have lost a word. */
  | 'audit'
  | 'other';

/** Why a file could not be dealt with, and the way out. The file is as it was. */
export interface Fault {
  reason: FaultReason;
  message: string;
}

export interface LongLines {
  count: number;
  /** The width of the longest line, in columns. */
  longest: number;
}

export type Outcome =
  /** Saved or, in a run that saves nothing, in need of it. `backup` and `output`, its place in an output folder, are absolute paths. */
  | { status: 'changed'; summary: Summary; backup?: string; output?: string }
  | { status: 'unchanged'; summary: Summary; output?: string }
  | ({ status: 'counted' } & LongLines)
  | ({ status: 'skipped' } & Skip)
  | ({ status: 'failed' } & Fault);

export const DECLINED: Outcome = { status: 'skipped', reason: 'declined', message: 'You chose to skip it.' };

export function outcomeOfSummary(summary: Summary): Extract<Outcome, { summary: Summary }> {
  return { status: summary.changed ? 'changed' : 'unchanged', summary };
}

export type FileReport = { path: string } & Outcome;

export interface RunReport {
  /** One for each item of the run, in their order. */
  files: FileReport[];
  /** Stop, Exit or Cancel ended the run early. */
  stopped: boolean;
  /** Trouble that harmed no file, such as a history that could not be written. */
  warnings: string[];
  /** One of the warnings is that the output folder lacks something, such as an index. */
  isIncomplete?: boolean;
}

/** A file that the run had added to an output folder is `restored` by removing it, and says so. */
export type UndoFileReport = { path: string } & (
  { status: 'restored'; removed?: true } | ({ status: 'failed' } & Fault)
);

export interface UndoReport {
  /** When the undone run began, in ISO 8601. Empty if its record is damaged. */
  started: string;
  files: UndoFileReport[];
  warnings?: string[];
}

export function countByStatus(files: readonly Outcome[]): Record<Outcome['status'], number> {
  const totals = { changed: 0, unchanged: 0, counted: 0, skipped: 0, failed: 0 };
  for (const file of files) totals[file.status]++;
  return totals;
}
