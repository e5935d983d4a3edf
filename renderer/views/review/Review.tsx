import './Review.css';
import { FolderSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { useQueue } from '../../stores/queue/store';
import { usePreview } from '../../stores/review/preview';
import { ChangeBar } from './ChangeBar';
import { DiffPane } from './diff/DiffPane';
import { FileHeader } from './FileHeader';
import { Lists } from './Lists';
import { NoDiff, Placeholder } from './NoDiff';
import { Notices } from './Notices';

/** The current file: its diff, or why there is none. `banners` stand under its name, and `offers` above a diff. */
export function Review({ banners, offers }: { banners: ReactNode; offers: ReactNode }): ReactNode {
  const file = useQueue((queue) => queue.current);
  const isScanning = useQueue((queue) => queue.found !== undefined);
  const shown = usePreview((preview) => preview.shown);

  if (!file) {
    if (isScanning) return <Placeholder isWaiting title="Looking for files…" />;
    return (
      <Placeholder icon={FolderSearch} title="No files here">
        Nothing that you opened matches the filters. Try including subfolders, or drop other files.
      </Placeholder>
    );
  }
  return (
    <>
      <FileHeader file={file} />
      {banners}
      {shown && <Notices shown={shown} />}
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
