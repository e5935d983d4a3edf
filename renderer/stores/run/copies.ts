// Ways to take the current file's result elsewhere. None of them settles the file.
import type { QueuedFile } from '../../../shared/ipc/queue';
import { request } from '../../bridge';
import { showToast } from '../messages/toasts';
import { useOptions } from '../options/store';
import { useQueue } from '../queue/store';
import { reviewOf, useReviews } from '../review/choices';
import { asReviewed } from '../review/preview';
import { saveOptions, whileSaving } from './saving';
import { useWork } from './work';

/** The choices that have gone into a copy, and so would not be lost by closing. */
const copiedChoices = new WeakSet<object>();

export async function saveAs(): Promise<void> {
  const file = useQueue.getState().current!;
  const saved = await whileSaving(() => request('capture:save-as', asReviewed(file), saveOptions()));
  if (!saved) return;
  markCopied(file);
  showToast(`Saved as ${saved.path}.${saved.backup ? ` What was there is kept as ${saved.backup}.` : ''}`);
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
