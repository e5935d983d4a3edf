// What `--json` prints. Scripts rely on it, so each field is named here, not passed through from an inner type.
import { countByStatus, type FileReport, type RunReport, type UndoReport } from '../../shared/runs/report';
import type { Action } from './action';
import { doubtsOf } from './doubts';
import type { Verdict } from './explain';
import { stdout } from './output';
import type { FoundPrompt } from './suggestions';
import { UNPRINTABLE } from './wording';

const FORMAT_VERSION = 1;

/** What an action has gathered beside the run's report. */
export interface Findings {
  prompts?: FoundPrompt[];
  blocks?: ReadonlyMap<string, Verdict[]>;
}

export function printRunAsJson(report: RunReport, action: Action, { prompts, blocks }: Findings): void {
  const { stopped, warnings } = report;
  const suggestions = prompts?.map(({ pattern, example, count, files }) => ({ pattern, example, count, files }));
  const files = report.files.map((file) => ({ ...describe(file), blocks: blocks && (blocks.get(file.path) ?? []) }));
  const filesWithDoubts = report.files.filter((file) => doubtsOf(file).length > 0).length;
  print({ action, stopped, totals: countByStatus(report.files), filesWithDoubts, files, warnings, suggestions });
}

export function printUndoAsJson(report: UndoReport | undefined): void {
  const files = report?.files.map((file) => {
    const { path, status } = file;
    return status === 'failed'
      ? { path, status, reason: file.reason, message: file.message }
      : { path, status, removed: file.removed };
  });
  print({ action: 'undo', started: report?.started ?? null, files: files ?? [] });
}

function describe(file: FileReport): object {
  const { path, status } = file;
  if (status === 'skipped' || status === 'failed') return { path, status, reason: file.reason, message: file.message };
  if (status === 'counted') return { path, status, longLines: file.count, longest: file.longest };
  const { format, counts, services, notices, doubts } = file.summary;
  return {
    path,
    status,
    backup: status === 'changed' ? file.backup : undefined,
    output: file.output,
    encoding: format.encoding,
    bom: format.bom,
    lineEnd: format.lineEnd,
    changes: { pause: counts.pause, codes: counts.codes, wrap: counts.wrap, blanks: counts.blanks },
    services,
    notices,
    doubts: doubts.map(({ line, kind, message }) => ({ line, kind, message })),
  };
}

function print(report: object): void {
  // JSON itself escapes only the control codes below the space.
  const escape = (character: string): string =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  stdout.line(JSON.stringify({ version: FORMAT_VERSION, ...report }, undefined, 2).replace(UNPRINTABLE, escape));
}
