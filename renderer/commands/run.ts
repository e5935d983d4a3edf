import type { RUN_COMMANDS } from '../../shared/ipc/commands/run';
import { request } from '../bridge';
import { useOptions } from '../stores/options/store';
import { needsReview, useQueue } from '../stores/queue/store';
import { currentPreview, isTooLargeToShow, usePreview } from '../stores/review/preview';
import { copyResult, save, saveAs, saveRest, skip, skipRest } from '../stores/run/decisions';
import { useRun } from '../stores/run/store';
import { endRun } from '../stores/run/summary';
import { isIdle, type Actions } from './action';
import { canChoose, hasDiff } from './review';

const queue = useQueue.getState;
const options = useOptions.getState;

const canWrite = (): boolean => isIdle() && !options().count && !options().isBroken && queue().found === undefined;
const hasWork = (): boolean => queue().files.some((file) => needsReview(queue(), file));

/** What is on show is what would be written, or it is too large to show. */
function hasResult(): boolean {
  const preview = usePreview.getState();
  return !preview.isStale && (hasDiff() || isTooLargeToShow(preview, queue().current));
}

function canSave(): boolean {
  const isUnchanged = queue().current?.path !== undefined && currentPreview()?.outcome.status === 'unchanged';
  return canWrite() && hasResult() && !isUnchanged;
}

export const RUN_ACTIONS: Actions<typeof RUN_COMMANDS> = {
  save: { when: canSave, run: save },
  saveAs: { when: () => canWrite() && hasResult(), run: saveAs },
  copyResult: { when: canChoose, run: copyResult },
  skip: { when: () => canWrite() && hasWork(), run: skip },
  saveRest: { when: () => canWrite() && hasWork() && !usePreview.getState().isStale, run: saveRest },
  skipRest: { when: () => canWrite() && hasWork(), run: skipRest },
  stop: {
    when: () => !isIdle() || hasWork() || useRun.getState().log.size > 0,
    run: () => (isIdle() ? endRun() : request('run:cancel')),
  },
};
