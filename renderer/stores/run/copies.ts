// Ways to take results elsewhere. None of them settles a file.
import type { PageFormat } from '../../../shared/ipc/export';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import type { QueuedFile } from '../../../shared/ipc/queue';
import type { SaveReport } from '../../../shared/ipc/run';
import type { OutputFormat } from '../../../shared/runs/report';
import { request } from '../../bridge';
import { counted } from '../../wording';
import { showToast } from '../messages/toasts';
import { useOptions } from '../options/store';
import { useQueue } from '../queue/store';
import { reviewOf, useReviews } from '../review/choices';
import { asReviewed } from '../review/preview';
import { saveOptions, whileSaving, writeFiles } from './saving';
import { useRun } from './store';
import { useWork } from './work';

/** The choices that have gone into a copy, and so would not be lost by closing. */
const copiedChoices = new WeakSet<object>();

export async function saveAs(format: OutputFormat = 'text'): Promise<void> {
  const file = useQueue.getState().current!;
  const saved = await whileSaving(() => request('capture:save-as', asReviewed(file), saveOptions(), format));
  if (!saved) return;
  markCopied(file);
  showToast(
    `${format === 'text' ? 'Saved' : 'Exported'} as ${saved.path}.${saved.backup ? ` What was there is kept as ${saved.backup}.` : ''}`,
  );
}

/** Writes a page for each file into a folder, which is asked for. */
export async function exportFiles(
  files: readonly QueuedFile[],
  format: PageFormat,
  onStart: () => void,
): Promise<void> {
  const folder = await request('export:folder');
  if (folder === undefined) return;
  onStart();
  const write = (reviewed: ReviewedFile[]): Promise<SaveReport> =>
    request('export:files', reviewed, saveOptions(), format);
  const { outcomes, stopped, warnings } = await whileSaving(() => writeFiles(files, write));
  const filesById = new Map(files.map((file) => [file.id, file]));
  const entries = outcomes.map(({ id, outcome }) => ({ file: filesById.get(id)!, outcome }));
  const unreached = stopped ? [`It was stopped before ${counted(files.length - outcomes.length, 'file')}.`] : [];
  useRun.setState({ summary: { entries, warnings: [...warnings, ...unreached], exportedTo: folder } });
}

export async function copyResult(): Promise<void> {
  const file = useQueue.getState().current!;
  await request('capture:copy', asReviewed(file), useOptions.getState().options);
  markCopied(file);
  showToast('The cleaned text is on the clipboard.');
}

function markCopied({ id }: QueuedFile): void {
  copiedChoices.add(reviewOf(id).choices);
  // Tells those who watch for unsaved choices.
  useReviews.setState({});
}

/** The choices in a file on disk are kept, unless that has failed. Those in pasted text are not. */
export function filesWithUnkeptChoices(): QueuedFile[] {
  const { files, results } = useQueue.getState();
  const { isKept } = useWork.getState();
  return files.filter(({ id, path }) => {
    if ((path !== undefined && isKept) || results.get(id)?.status === 'changed') return false;
    const { choices } = reviewOf(id);
    return choices.length > 0 && !copiedChoices.has(choices);
  });
}
