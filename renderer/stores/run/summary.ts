// The end of a run: its summary, and its list of changed files.
import { messageOf } from '../../../shared/ipc/errors';
import type { QueuedFile } from '../../../shared/ipc/queue';
import type { Outcome } from '../../../shared/runs/report';
import { request } from '../../bridge';
import { useOptions } from '../options/store';
import { needsReview } from '../queue/states';
import { useQueue } from '../queue/store';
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
  const wantsList = useOptions.getState().listFile && entries.some(({ outcome }) => outcome.status === 'changed');
  // Of a single file, the page itself tells all.
  const hasNews = queue.files.length > 1 || warnings.length > 0 || wantsList;
  useRun.setState({ ...NEW_RUN, summary: hasNews ? { entries, warnings: [...warnings] } : undefined });
  await request('run:end');
  if (wantsList) await writeList();
}

function amendSummary(change: (summary: RunSummary) => Partial<RunSummary>): void {
  useRun.setState(({ summary }) => ({ summary: summary && { ...summary, ...change(summary) } }));
}

export function warn(text: string): void {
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
