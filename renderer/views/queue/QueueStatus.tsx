import type { ReactNode } from 'react';
import { useOptions } from '../../stores/options/store';
import { tallyOf } from '../../stores/queue/states';
import { useQueue } from '../../stores/queue/store';
import { isFiltered, selectedFiles, shownIn, useTriage } from '../../stores/queue/triage';
import { cancelListing } from '../../stores/run/forecasts';
import { Progress } from '../../ui/Progress';
import { counted, figure } from '../../wording';
import { CommandButton } from '../commands/CommandButton';

export function QueueStatus(): ReactNode {
  const { sure, unchecked } = useQueue(tallyOf);
  const offersSaving = useQueue((queue) => queue.files.length > 1) && sure + unchecked > 0;
  const isCount = useOptions((state) => state.count);
  return (
    <div className="queue-foot">
      {offersSaving && !isCount && (
        <CommandButton command="saveSure">
          <span className="truncate">Save {unchecked > 0 && sure === 0 ? 'all' : figure(sure)} without doubts</span>
        </CommandButton>
      )}
      <div className="queue-status">
        <Status isCount={isCount} />
      </div>
    </div>
  );
}

function Status({ isCount }: { isCount: boolean }): ReactNode {
  const queue = useQueue();
  const triage = useTriage();
  const { files, found, checking } = queue;
  if (found !== undefined) return <Progress label={`Found ${counted(found, 'file')}…`} onCancel={cancelListing} />;
  if (checking) {
    const label = `Checking ${figure(checking.filesDone)} of ${figure(checking.filesTotal)}`;
    return <Progress label={label} progress={checking} onCancel={cancelListing} />;
  }
  const { longLines, toReview, doubts, saved, failed } = tallyOf(queue);
  const selected = selectedFiles().length;
  const some = (count: number, what: string): string | false => count > 0 && `${figure(count)} ${what}`;
  const parts = [
    selected > 1
      ? some(selected, 'selected')
      : `${isFiltered(triage) ? `${figure(shownIn(queue, triage).length)} of ` : ''}${counted(files.length, 'file')}`,
    ...(isCount
      ? [counted(longLines, 'long line')]
      : [
          some(doubts, 'with doubts'),
          toReview !== doubts && some(toReview, 'left'),
          some(saved, 'saved'),
          some(failed, 'failed'),
        ]),
  ];
  // A line breaks only between the parts.
  const unbroken = parts.flatMap((part) => (part ? part.replaceAll(' ', '\u00a0') : []));
  return <p className="muted">{unbroken.join(' · ')}</p>;
}
