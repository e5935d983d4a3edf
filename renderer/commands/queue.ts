import type { QUEUE_COMMANDS } from '../../shared/ipc/commands/queue';
import { request } from '../bridge';
import { ask } from '../stores/messages/dialogs';
import { clearList } from '../stores/queue/scanning';
import { currentIndex, isSaved, selectFile, useQueue } from '../stores/queue/store';
import { useReviews } from '../stores/review/choices';
import { reloadPreview } from '../stores/review/preview';
import { filesWithUnsavedChoices } from '../stores/run/decisions';
import { NEW_RUN, useRun } from '../stores/run/store';
import { counted } from '../wording';
import { isIdle, type Action, type Actions } from './action';

const queue = useQueue.getState;

function stepFile(step: 1 | -1): Action {
  const index = (): number => currentIndex(queue()) + step;
  return { when: () => queue().files[index()] !== undefined, run: () => selectFile(index()) };
}

async function clearAfterAsking(): Promise<void> {
  const { length } = filesWithUnsavedChoices();
  const text = `Your choices in ${counted(length, 'file')} have not been saved, and will be lost.`;
  if (length > 0 && !(await ask({ title: 'Clear the list?', text, yes: 'Clear the list' }))) return;
  useRun.setState(NEW_RUN);
  await Promise.all([clearList(), request('run:end')]);
  useReviews.setState({}, true);
}

export const QUEUE_ACTIONS: Actions<typeof QUEUE_COMMANDS> = {
  openFiles: { run: () => request('open:dialog', 'files') },
  openFolder: { run: () => request('open:dialog', 'folder') },
  openSample: { run: () => request('open:sample') },
  pasteCapture: { run: () => request('open:clipboard') },
  reload: {
    when: () => {
      const { current } = queue();
      return isIdle() && current?.path !== undefined && !current.refusal && !isSaved(queue(), current);
    },
    run: reloadPreview,
  },
  showInFolder: {
    when: () => queue().current?.path !== undefined,
    run: () => request('queue:reveal', queue().current!.id),
  },
  clearList: { when: () => isIdle() && queue().isOpen, run: clearAfterAsking },
  nextFile: stepFile(1),
  previousFile: stepFile(-1),
};
