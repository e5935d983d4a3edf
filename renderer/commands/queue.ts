import type { QUEUE_COMMANDS } from '../../shared/ipc/commands/queue';
import type { QueuedFile } from '../../shared/ipc/queue';
import { request } from '../bridge';
import { ask } from '../stores/messages/dialogs';
import { canBeCleanedAnyway, cleanAnyway } from '../stores/queue/scanning';
import { tallyOf } from '../stores/queue/states';
import { isSaved, useQueue } from '../stores/queue/store';
import { selectedFiles, shownFiles, useTriage } from '../stores/queue/triage';
import { filesWithUnkeptChoices } from '../stores/run/copies';
import { reload } from '../stores/run/decisions';
import { openAtDoubt } from '../stores/run/doubts';
import { forgetFiles } from '../stores/run/work';
import { isQueueOpen, setQueueOpen, useShell } from '../stores/window/store';
import { counted, figure } from '../wording';
import { isIdle, type Action, type Actions } from './action';

const queue = useQueue.getState;

function stepFile(step: 1 | -1): Action {
  const neighbour = (): QueuedFile | undefined => shownFiles()[shownFiles().indexOf(queue().current!) + step];
  return { when: () => neighbour() !== undefined, run: () => openAtDoubt(neighbour()!) };
}

async function clearAfterAsking(): Promise<void> {
  const { length } = filesWithUnkeptChoices();
  const { size } = queue().results;
  const isHalfDone = size > 0 && tallyOf(queue()).toReview > 0;
  const text = [
    length > 0 && `Your choices in ${counted(length, 'file')} have not been saved, and will be lost.`,
    isHalfDone && `It will be forgotten which files you saved or skipped (${figure(size)} so far). No file is changed.`,
  ]
    .filter(Boolean)
    .join(' ');
  if (text !== '' && !(await ask({ title: 'Clear the list?', text, yes: 'Clear the list' }))) return;
  const cleared = request('queue:clear');
  forgetFiles();
  await Promise.all([cleared, request('run:end')]);
}

function findFile(): void {
  setQueueOpen(true);
  useTriage.setState({ searchWanted: {} });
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
    run: () => reload(),
  },
  showInFolder: {
    when: () => queue().current?.path !== undefined,
    run: () => request('queue:reveal', queue().current!.id),
  },
  clearList: { when: () => isIdle() && queue().isOpen, run: clearAfterAsking },
  nextFile: stepFile(1),
  previousFile: stepFile(-1),
  findFile: { when: () => queue().files.length > 1, run: findFile },
  showQueue: {
    when: () => queue().isOpen,
    isOn: () => isQueueOpen(useShell.getState()),
    run: () => setQueueOpen(!isQueueOpen(useShell.getState())),
  },
  cleanAnyway: {
    when: () => isIdle() && selectedFiles().some(canBeCleanedAnyway),
    run: () => cleanAnyway(selectedFiles()),
  },
};
