import './QueuePanel.css';
import { FilePlus, FolderOpen, ListFilter, ListX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useOptions } from '../../stores/options/store';
import { setFilters } from '../../stores/queue/scanning';
import { currentIndex, isSaved, needsReview, selectFile, useQueue, type Queue } from '../../stores/queue/store';
import { cancelListing } from '../../stores/run/forecasts';
import { IconButton } from '../../ui/Button';
import { Checkbox, TextField } from '../../ui/fields';
import { Progress } from '../../ui/Progress';
import { VirtualList } from '../../ui/VirtualList';
import { counted, figure } from '../../wording';
import { CommandButton } from '../commands/CommandButton';
import { FILE_ROW_HEIGHT, FileRow } from './FileRow';

export function QueuePanel(): ReactNode {
  const queue = useQueue();
  const { files, filters, forecasts, results, hasFolder } = queue;
  const [filtersChosen, setFiltersChosen] = useState<boolean>();
  const showFilters = filtersChosen ?? (hasFolder || filters.pattern !== '' || filters.since !== '');

  return (
    <aside className="queue" aria-label="Queue">
      <div className="bar">
        <h2 className="spacer">Files</h2>
        <CommandButton command="openFiles" icon={FilePlus} iconOnly />
        <CommandButton command="openFolder" icon={FolderOpen} iconOnly />
        <IconButton
          icon={ListFilter}
          label="Filters"
          aria-expanded={showFilters}
          onClick={() => setFiltersChosen(!showFilters)}
        />
        <CommandButton command="clearList" icon={ListX} iconOnly />
      </div>
      {showFilters && (
        <div className="queue-filters" role="group" aria-label="Filters">
          <TextField
            inline
            label="Names"
            placeholder="*.txt;*.cap"
            title="Which files a folder stands for"
            value={filters.pattern}
            onChange={(pattern) => setFilters({ pattern })}
          />
          <TextField
            inline
            label="Since"
            type="date"
            title="Only files modified on or after this day"
            max="9999-12-31"
            value={filters.since}
            onChange={(since) => setFilters({ since })}
          />
          <Checkbox
            label="Include subfolders"
            checked={filters.recursive}
            onChange={(recursive) => setFilters({ recursive })}
          />
        </div>
      )}
      {files.length > 0 ? (
        <VirtualList
          label="Files"
          className="spacer"
          items={files}
          rowHeight={FILE_ROW_HEIGHT}
          selected={currentIndex(queue)}
          onSelect={selectFile}
          textOf={(file) => file.name}
        >
          {(file) => (
            <FileRow
              file={file}
              outcome={results.get(file.id) ?? file.refusal ?? forecasts.get(file.id)}
              isDone={results.has(file.id)}
            />
          )}
        </VirtualList>
      ) : (
        <div className="spacer" />
      )}
      <div className="queue-status">
        <Status queue={queue} />
      </div>
    </aside>
  );
}

function Status({ queue }: { queue: Queue }): ReactNode {
  const isCount = useOptions((state) => state.count);
  const { files, found, checking, forecasts } = queue;
  if (found !== undefined) return <Progress label={`Found ${counted(found, 'file')}…`} onCancel={cancelListing} />;
  if (checking) {
    const label = `Checking ${figure(checking.filesDone)} of ${figure(checking.filesTotal)}`;
    return <Progress label={label} progress={checking} onCancel={cancelListing} />;
  }
  const parts = [counted(files.length, 'file')];
  if (isCount) {
    const counts = files
      .map(({ id }) => forecasts.get(id))
      .map((each) => (each?.status === 'counted' ? each.count : 0));
    parts.push(
      counted(
        counts.reduce((sum, count) => sum + count, 0),
        'long line',
      ),
    );
  } else {
    const toReview = files.filter((file) => needsReview(queue, file)).length;
    const saved = files.filter((file) => isSaved(queue, file)).length;
    if (toReview > 0) parts.push(`${figure(toReview)} to review`);
    if (saved > 0) parts.push(`${figure(saved)} saved`);
  }
  return <p className="muted">{parts.join(' · ')}</p>;
}
