import { DOUBT_KINDS, type Doubt } from '../../shared/engine';
import type { FileReport } from '../../shared/runs/report';
import { stderr, stdout } from './output';
import { nameOf, printable } from './wording';

/** A run that does other work shows only so many of a file's doubts. */
const SHOWN_IN_PASSING = 3;

export function doubtsOf(file: FileReport): readonly Doubt[] {
  return 'summary' in file ? file.summary.doubts : [];
}

function worstFirst(a: Doubt, b: Doubt): number {
  return DOUBT_KINDS.indexOf(a.kind) - DOUBT_KINDS.indexOf(b.kind);
}

/** In the form that editors can jump from. */
function describe(path: string, { line, message }: Doubt): string {
  return `${nameOf(path)}:${line}: ${printable(message)}`;
}

/** For `--doubts`. Those of one kind stay in the order of their files and lines. */
export function listDoubts(files: readonly FileReport[]): void {
  const doubts = files.flatMap((file) => doubtsOf(file).map((doubt) => ({ ...doubt, path: file.path })));
  for (const doubt of doubts.sort(worstFirst)) stdout.line(describe(doubt.path, doubt));
}

/** A file that was cleaned in place cannot be asked for its doubts afterwards, so they are told at once. */
export function mentionDoubts(file: FileReport, label: string): void {
  const doubts = doubtsOf(file).toSorted(worstFirst);
  const shown = doubts.slice(0, SHOWN_IN_PASSING).map((doubt) => describe(file.path, doubt));
  if (doubts.length > shown.length) shown.push(`${nameOf(file.path)}: and ${doubts.length - shown.length} more.`);
  for (const line of shown) stderr.line(stderr.paint('yellow', label) + line);
}
