// A run's report for people. Results go to standard output; skips, faults and totals to standard error.
import { basename, dirname } from 'node:path';
import type { ChangeKind, Summary } from '../../shared/engine';
import { countByStatus, type FileReport, type RunReport } from '../../shared/runs/report';
import type { Action } from './action';
import { doubtsOf, mentionDoubts } from './doubts';
import { stderr, stdout, type Colour, type Output } from './output';
import { counted, nameOf, printable, shortPath } from './wording';

const LABEL_COLUMNS = 10;

const CHANGE_WORDS: Record<ChangeKind, (count: number) => string> = {
  pause: (count) => `${counted(count, 'prompt')} removed`,
  wrap: (count) => `${counted(count, 'paragraph')} wrapped`,
  codes: (count) => `codes obeyed in ${counted(count, 'place')}`,
  blanks: (count) => `${counted(count, 'blank run')} cut`,
};

interface Cleaned {
  path: string;
  summary: Summary;
  backup?: string;
  output?: string;
}

export function printRow(to: Output, colour: Colour, label: string, path: string, detail?: string): void {
  to.line(`${to.paint(colour, label.padEnd(LABEL_COLUMNS))}${nameOf(path)}${detail ? `: ${printable(detail)}` : ''}`);
}

/** Faults wait for the end, where they cannot scroll away. */
export function printFile(file: FileReport, action: Action, width: number): void {
  if (file.status === 'failed') return;
  if (file.status === 'skipped') {
    const wayOut = file.reason === 'binary' ? ' If it is text, add --as-text.' : '';
    if (file.reason !== 'stopped') printRow(stderr, 'yellow', 'skipped', file.path, file.message + wayOut);
  } else if (file.status === 'counted') {
    const longest = file.count > 0 ? `; the longest has ${file.longest}` : '';
    stdout.line(`${nameOf(file.path)}: ${counted(file.count, 'line')} over ${width} columns${longest}`);
  } else if (action !== 'doubts') {
    if (action === 'check' && file.status === 'changed') stdout.line(nameOf(file.path));
    if (action === 'clean' && file.status === 'changed') printRow(stdout, 'green', 'cleaned', file.path, story(file));
    if (action === 'clean' && file.status === 'unchanged') printRow(stdout, 'dim', 'unchanged', file.path, story(file));
    for (const notice of file.summary.notices) printRow(stderr, 'cyan', 'note', file.path, notice);
    if (action !== 'check' && file.output === undefined) mentionDoubts(file, 'doubt'.padEnd(LABEL_COLUMNS));
  }
}

function story({ path, summary, backup, output }: Cleaned): string {
  const changes = Object.entries(CHANGE_WORDS).flatMap(([kind, words]) => {
    const count = summary.counts[kind as ChangeKind];
    return count > 0 ? [words(count)] : [];
  });
  const parts = [
    summary.changed && (changes.join(', ') || 'converted to UTF-8'),
    backup && `backup ${dirname(backup) === dirname(path) ? basename(backup) : backup}`,
    output && summary.doubts.length > 0 && counted(summary.doubts.length, 'doubt'),
    output && `written to ${shortPath(output)}`,
  ];
  return parts.filter(Boolean).join('; ');
}

export function printEnding({ files, stopped }: RunReport, action: Action): void {
  for (const file of files) {
    if (file.status === 'failed') printRow(stderr, 'red', 'failed', file.path, file.message + switchHint(file.path));
  }
  if (!['clean', 'check', 'count', 'doubts'].includes(action)) return;
  const doubted = files.filter((file) => doubtsOf(file).length > 0);
  const isQuiet = action === 'count' || (action === 'clean' && doubted.length === 0);
  if (files.length === 1 && !stopped && isQuiet) return;
  const totals = countByStatus(files);
  const notDone = files.filter((file) => file.status === 'skipped' && file.reason === 'stopped').length;
  const parts: [number, string][] = [
    [totals.changed, action === 'clean' ? 'cleaned' : 'would change'],
    [totals.unchanged, 'unchanged'],
    [totals.counted, 'counted'],
    [totals.skipped - notDone, 'skipped'],
    [totals.failed, 'failed'],
    [notDone, 'not done'],
  ];
  const told = parts.filter(([count]) => count > 0).map((part) => part.join(' '));
  const counts = `${counted(files.length, 'file')}${told.length > 0 ? ': ' : ''}${told.join(', ')}.`;
  stderr.line([stopped && 'Stopped.', counts, doubtsInBrief(doubted, action)].filter(Boolean).join(' '));
}

function doubtsInBrief(doubted: readonly FileReport[], action: Action): string {
  if (doubted.length === 0) return action === 'doubts' ? 'None has doubts.' : '';
  const areUnlisted = action === 'check' || doubted.some((file) => 'output' in file);
  return `${doubted.length} ${doubted.length === 1 ? 'has' : 'have'} doubts${areUnlisted ? ', which --doubts lists' : ''}.`;
}

/** A mistyped DOS switch is a path that matches nothing. */
function switchHint(path: string): string {
  return /^(?:[a-z]:)?[\\/](?:[a-z]-?|[a-z]?[\d-]+)$/i.test(path) ? ' If you meant a switch, see cfwrap --help.' : '';
}
