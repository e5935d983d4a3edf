import type { ReactNode } from 'react';
import { useQueue } from '../../stores/queue/store';
import { acceptChangedFile, reviewOf, useReviews } from '../../stores/review/choices';
import { usePreview } from '../../stores/review/preview';
import { useRun } from '../../stores/run/store';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { counted } from '../../wording';
import { CommandButton } from '../commands/CommandButton';
import { DoubtBar } from './DoubtBar';

/** What stands between the current file and its being saved. */
export function FileBanners(): ReactNode {
  const id = useQueue((queue) => queue.current?.id);
  const hasChangedOnDisk = usePreview((preview) => preview.hasChangedOnDisk);
  // While files are written, the change may be our own. The save itself notices anybody else's.
  const isWriting = useRun((run) => run.saving !== undefined);
  const outdated = useReviews((reviews) => reviewOf(id, reviews).outdated ?? 0);
  return (
    <>
      {hasChangedOnDisk && !isWriting && (
        <Notice banner tone="warning" actions={<CommandButton command="reload">Reload</CommandButton>}>
          This file has changed on disk since it was read, so this preview cannot be saved.
        </Notice>
      )}
      {outdated > 0 && (
        <Notice banner tone="warning" actions={<Button onClick={() => acceptChangedFile(id!)}>Got it</Button>}>
          This file has changed since you made {counted(outdated, 'choice')} in it. Choices hold only for the text that
          they were made on, so look it over again.
        </Notice>
      )}
      <DoubtBar />
    </>
  );
}
