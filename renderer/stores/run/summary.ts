// The end of a run: its summary, its list of changed files, and undoing it.
import { messageOf } from '../../../shared/ipc/errors';
import type { QueuedFile, Undone } from '../../../shared/ipc/queue';
import type { Outcome } from '../../../shared/runs/report';
import { request } from '../../bridge';
import { counted } from '../../wording';
import { showToast } from '../messages/toasts';
import { useOptions } from '../options/store';
import { forget, needsReview, useQueue } from '../queue/store';
import { UNREVIEWED, useReviews } from '../review/choices';
import { reloadPreview } from '../review/preview';
import { NEW_RUN, useRun, type Logged, type RunSummary } from './store';

const NOT_REACHED: Outcome = { status: 'skipped', reason: 'stopped', message: 'The run was stopped before it.' };

export async function endRun(): Promise<void> {
  const { log, warnings } = useRun.getState();
  const queue = useQueue.getState();
  const implied = (file: QueuedFile): Logged => ({
    file,
    outcome: file.refusal ?? (needsReview(queue, file) ? NOT_REACHED : queue.forecasts.get(file.id)!),
  });
  const others = queue.files.filter(({ id, path }) => path && !log.has(id) && !queue.results.has(id));
  const entries = [...log.values(), ...others.map(implied)];
  useRun.setState({ ...NEW_RUN, summary: { entries, warnings: [...warnings] } });
  await request('run:end');
  if (useOptions.getState().listFile && entries.some(({ outcome }) => outcome.status === 'changed')) await writeList();
}

function amendSummary(change: (summary: RunSummary) => Partial<RunSummary>): void {
  useRun.setState(({ summary }) => ({ summary: summary && { ...summary, ...change(summary) } }));
}

function warn(text: string): void {
  amendSummary(({ warnings }) => ({ warnings: [...new Set([...warnings, text])] }));
}

export async function writeList(): Promise<void> {
  try {
    const listFile = await request('run:list');
    amendSummary(() => ({ listFile }));
  } catch (error) {
    warn(`CFWRAP.LST was not written. ${messageOf(error)}`);
  }
}

export async function undoRun(): Promise<void> {
  const { summary } = useRun.getState();
  try {
    showUndone(await request('run:undo'), summary?.entries);
  } catch (error) {
    warn(`The run was not undone. ${messageOf(error)}`);
  }
}

/** Puts the restored files up for review again, with the choices that they had where those are known. */
export function showUndone(report: Undone | undefined, entries: readonly Logged[] = []): void {
  useRun.setState({ summary: undefined });
  if (!report) return showToast('There is no run to undo.', 'info');
  if (report.files.some(({ status }) => status === 'failed')) useRun.setState({ undone: report });
  else showToast(`Undone: ${counted(report.files.length, 'file')} restored.`);

  const ids = report.restoredIds;
  const log = new Map(useRun.getState().log);
  const reviews = new Map([...entries, ...log.values()].map(({ file, review }) => [file.id, review]));
  for (const id of ids) log.delete(id);
  useRun.setState({ log, lastSaved: undefined });
  useReviews.setState(Object.fromEntries(ids.map((id) => [id, reviews.get(id) ?? UNREVIEWED])));
  forget('forecasts', ids);
  forget('results', ids);
  reloadPreview();
}
