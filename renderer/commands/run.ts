import type { RUN_COMMANDS } from '../../shared/ipc/commands/run';
import { request } from '../bridge';
import { openDialog } from '../stores/messages/dialogs';
import { useOptions } from '../stores/options/store';
import { needsReview, tallyOf } from '../stores/queue/states';
import { forget, savesToFolder, useQueue } from '../stores/queue/store';
import { hasShownWork, selectedFiles, shownFiles } from '../stores/queue/triage';
import { currentPreview, isTooLargeToShow, usePreview } from '../stores/review/preview';
import { copyResult, saveAs } from '../stores/run/copies';
import { canBeSaved, save, saveRest, saveSelected, saveSure, skip } from '../stores/run/decisions';
import { chooseDestination } from '../stores/run/destination';
import { hasOpenDoubts, stepDoubt } from '../stores/run/doubts';
import { useRun } from '../stores/run/store';
import { endRun } from '../stores/run/summary';
import { compare, hasOriginal, undoSaves } from '../stores/run/undo';
import { isIdle, type Actions } from './action';
import { canChoose, hasDiff } from './review';

const queue = useQueue.getState;
const options = useOptions.getState;
const preview = usePreview.getState;

const canWrite = (): boolean => isIdle() && !options().count && !options().isBroken && queue().found === undefined;
const canWriteMany = (): boolean => canWrite() && !preview().isStale;

/** What is on show is what would be written, or it is too large to show. */
function hasResult(): boolean {
  const { isStale, hasChangedOnDisk, shown } = preview();
  return (
    !isStale && !hasChangedOnDisk && !shown?.unencodable && (hasDiff() || isTooLargeToShow(preview(), queue().current))
  );
}

function canSave(): boolean {
  const isUnchanged = queue().current?.path !== undefined && currentPreview()?.outcome.status === 'unchanged';
  return canWrite() && hasResult() && (!isUnchanged || savesToFolder(queue()));
}

/** Not before all are checked, or the rest would be left behind unnoticed. */
function canSaveSure(): boolean {
  const { sure, unchecked } = tallyOf(queue());
  return canWriteMany() && sure > 0 && (unchecked === 0 || queue().isCheckCancelled);
}

export const RUN_ACTIONS: Actions<typeof RUN_COMMANDS> = {
  save: { when: canSave, run: save },
  saveAs: { when: () => canWrite() && hasResult(), run: () => saveAs() },
  copyResult: { when: canChoose, run: copyResult },
  export: {
    when: () => canWriteMany() && queue().files.some((file) => !file.refusal),
    run: () => openDialog('export'),
  },
  chooseFolder: { when: () => isIdle() && queue().isOpen, run: () => chooseDestination('choose') },
  skip: { when: () => canWrite() && hasShownWork(), run: () => skip([queue().current!]) },
  saveSure: { when: canSaveSure, run: saveSure },
  saveRest: { when: () => canWriteMany() && hasShownWork(), run: saveRest },
  skipRest: { when: () => canWrite() && hasShownWork(), run: () => skip(shownFiles()) },
  stop: {
    when: () => !isIdle() || tallyOf(queue()).toReview > 0 || useRun.getState().log.size > 0,
    run: () => (isIdle() ? endRun() : request('run:cancel')),
  },
  nextDoubt: { when: hasOpenDoubts, run: () => stepDoubt(1) },
  previousDoubt: { when: hasOpenDoubts, run: () => stepDoubt(-1) },

  saveSelected: {
    when: () => canWriteMany() && selectedFiles().some(canBeSaved),
    run: () => saveSelected(selectedFiles()),
  },
  skipSelected: {
    when: () => canWrite() && selectedFiles().some((file) => needsReview(queue(), file)),
    run: () => skip(selectedFiles()),
  },
  reviewAgain: {
    when: () => isIdle() && selectedFiles().some(({ id }) => queue().results.has(id)),
    run: () =>
      forget(
        'results',
        selectedFiles().map(({ id }) => id),
      ),
  },
  undoSave: { when: () => isIdle() && selectedFiles().some(hasOriginal), run: () => undoSaves(selectedFiles()) },
  compare: {
    when: () => queue().current !== undefined && hasOriginal(queue().current!),
    run: () => compare(queue().current!),
  },
};
