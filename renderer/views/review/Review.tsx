import './Review.css';
import { FolderSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { useQueue } from '../../stores/queue/store';
import { usePreview } from '../../stores/review/preview';
import { Notice } from '../../ui/Notice';
import { CommandButton } from '../commands/CommandButton';
import { ChangeBar } from './ChangeBar';
import { DiffPane } from './diff/DiffPane';
import { FileHeader } from './FileHeader';
import { Lists } from './Lists';
import { NoDiff, Placeholder } from './NoDiff';

/** The current file: its diff, or why there is none. `offers` stand above a diff. */
export function Review({ offers }: { offers: ReactNode }): ReactNode {
  const file = useQueue((queue) => queue.current);
  const isScanning = useQueue((queue) => queue.found !== undefined);
  const shown = usePreview((preview) => preview.shown);
  const hasChangedOnDisk = usePreview((preview) => preview.hasChangedOnDisk);

  if (!file) {
    if (isScanning) return <Placeholder isWaiting title="Looking for files…" />;
    return (
      <Placeholder icon={FolderSearch} title="No files here">
        Nothing that you opened matches the filters. Try including subfolders, or drop other files.
      </Placeholder>
    );
  }
  const notices = shown && 'summary' in shown.outcome ? shown.outcome.summary.notices : [];
  return (
    <>
      <FileHeader file={file} />
      {hasChangedOnDisk && (
        <Notice banner tone="warning" actions={<CommandButton command="reload">Reload</CommandButton>}>
          This file has changed on disk since it was read, so this preview cannot be saved.
        </Notice>
      )}
      {notices.length > 0 && <Notice banner>{notices.join('\n')}</Notice>}
      {shown && shown.source !== '' ? (
        <>
          {offers}
          <ChangeBar shown={shown} />
          <DiffPane shown={shown} />
          <Lists shown={shown} />
        </>
      ) : (
        <NoDiff file={file} />
      )}
    </>
  );
}
