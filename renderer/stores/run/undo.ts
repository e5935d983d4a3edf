import { messageOf } from '../../../shared/ipc/errors';
import type { QueuedFile } from '../../../shared/ipc/queue';
import type { Undone } from '../../../shared/ipc/run';
import { request } from '../../bridge';
import { counted } from '../../wording';
import { showToast } from '../messages/toasts';
import { forget, useQueue } from '../queue/store';
import { reloadPreview } from '../review/preview';
import { useRun } from './store';
import { warn } from './summary';
import { recallReviews } from './work';

/** It was saved, and its original is still to be had. */
export function hasOriginal({ id }: QueuedFile): boolean {
  const result = useQueue.getState().results.get(id);
  return result?.status === 'changed' && (result.backup ?? result.output) !== undefined;
}

export async function compare(file: QueuedFile): Promise<void> {
  useRun.setState({ comparison: { name: file.name, ...(await request('run:compare', file.id)) } });
}

export async function undoSaves(files: readonly QueuedFile[]): Promise<void> {
  await showUndone(
    await request(
      'run:undo-files',
      files.filter(hasOriginal).map(({ id }) => id),
    ),
  );
}

export async function undoRun(): Promise<void> {
  try {
    await showUndone(await request('run:undo'));
  } catch (error) {
    warn(`The run was not undone. ${messageOf(error)}`);
  }
}

/** Puts the restored files up for review again, with the choices that they had. */
export async function showUndone(report: Undone | undefined): Promise<void> {
  useRun.setState({ summary: undefined });
  if (!report) return showToast('There is no run to undo.', 'info');
  const { files, restoredIds: ids } = report;
  await recallReviews(ids);
  const log = new Map(useRun.getState().log);
  for (const id of ids) log.delete(id);
  useRun.setState({ log, lastSaved: undefined });
  forget('forecasts', ids);
  forget('results', ids);
  if (ids.includes(useQueue.getState().current?.id ?? -1)) reloadPreview();

  const fate =
    files.length > 0 && files.every((file) => 'removed' in file) ? 'removed from the output folder' : 'restored';
  if (files.some(({ status }) => status === 'failed')) useRun.setState({ undone: report });
  else showToast(`Undone: ${counted(files.length, 'file')} ${fate}.`);
}
