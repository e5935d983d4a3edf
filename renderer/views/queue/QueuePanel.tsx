import './QueuePanel.css';
import { FilePlus, FolderOpen, FolderSearch, ListX, PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { setFilters } from '../../stores/queue/scanning';
import { useQueue } from '../../stores/queue/store';
import { IconButton } from '../../ui/Button';
import { Checkbox, TextField } from '../../ui/fields';
import { CommandButton } from '../commands/CommandButton';
import { FileList } from './FileList';
import { QueueStatus } from './QueueStatus';
import { TriageControls } from './TriageControls';

export function QueuePanel(): ReactNode {
  const isNarrowed = useQueue(({ filters }) => filters.pattern !== '' || filters.since !== '');
  const isMany = useQueue(({ files }) => files.length > 1);
  const [filtersChosen, setFiltersChosen] = useState<boolean>();
  const showFilters = filtersChosen ?? isNarrowed;

  return (
    <aside className="queue" aria-label="Queue">
      <div className="bar">
        <h2 className="spacer">Files</h2>
        <CommandButton command="openFiles" icon={FilePlus} iconOnly />
        <CommandButton command="openFolder" icon={FolderOpen} iconOnly />
        <IconButton
          icon={FolderSearch}
          label="What to take from folders"
          aria-expanded={showFilters}
          onClick={() => setFiltersChosen(!showFilters)}
        />
        <CommandButton command="clearList" icon={ListX} iconOnly />
        <CommandButton command="showQueue" icon={PanelLeftClose} iconOnly="Hide the list" aria-pressed={undefined} />
      </div>
      {showFilters && <FolderFilters />}
      {isMany && <TriageControls />}
      <FileList />
      <QueueStatus />
    </aside>
  );
}

/** What is left of the panel while it is hidden. */
export function QueueRail(): ReactNode {
  return (
    <div className="queue-rail">
      <CommandButton command="showQueue" icon={PanelLeftOpen} iconOnly="Show the list" aria-pressed={undefined} />
    </div>
  );
}

function FolderFilters(): ReactNode {
  const filters = useQueue((queue) => queue.filters);
  return (
    <div className="queue-filters" role="group" aria-label="What to take from folders">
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
  );
}
