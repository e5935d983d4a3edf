import { ArrowDownWideNarrow } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { tallyOf, type FileState } from '../../stores/queue/states';
import { useQueue } from '../../stores/queue/store';
import { showFile, shownFiles, useTriage, type Order, type Triage } from '../../stores/queue/triage';
import { IconButton } from '../../ui/Button';
import { below, Menu, type Point } from '../../ui/Popover';
import { figure } from '../../wording';

const STATES: Record<FileState, string> = {
  doubts: 'With doubts',
  sure: 'Without doubts',
  unchanged: 'Nothing to change',
  failed: 'Failed',
  saved: 'Saved',
  skipped: 'Skipped',
  unchecked: 'Not checked yet',
};

const ORDERS: Record<Order, string> = {
  need: 'Worst doubts first',
  folder: 'By folder',
  name: 'By name',
  changes: 'Most changes first',
  size: 'Largest first',
};

/** Narrows and sorts the list. */
export function TriageControls(): ReactNode {
  const { state, search, order, searchWanted } = useTriage();
  const tally = useQueue(tallyOf);
  const total = useQueue((queue) => queue.files.length);
  const field = useRef<HTMLInputElement>(null);
  const [menuAt, setMenuAt] = useState<Point>();
  useEffect(() => {
    if (!searchWanted) return;
    field.current!.select();
    useTriage.setState({ searchWanted: undefined });
  }, [searchWanted]);

  function enterList({ key, currentTarget }: KeyboardEvent): void {
    if (key !== 'Enter' && key !== 'ArrowDown') return;
    showFile(shownFiles()[0]);
    currentTarget.closest('aside')!.querySelector<HTMLElement>('[role=listbox]')?.focus();
  }

  return (
    <div className="queue-filters">
      <input
        ref={field}
        className="input"
        type="search"
        aria-label="Find a file"
        placeholder="Find a file"
        value={search}
        onChange={(event) => useTriage.setState({ search: event.target.value })}
        onKeyDown={enterList}
      />
      <div className="row">
        <select
          className="input"
          aria-label="Files to show"
          value={state}
          onChange={(event) => useTriage.setState({ state: event.target.value as Triage['state'] })}
        >
          <option value="all">All files ({figure(total)})</option>
          {(Object.keys(STATES) as FileState[]).map((each) => (
            <option key={each} value={each}>
              {STATES[each]} ({figure(tally[each])})
            </option>
          ))}
        </select>
        <IconButton
          icon={ArrowDownWideNarrow}
          label="Sort"
          aria-haspopup="menu"
          onClick={(event) => setMenuAt(below(event))}
        />
      </div>
      {menuAt && (
        <Menu
          label="Sort"
          at={menuAt}
          onClose={() => setMenuAt(undefined)}
          groups={[
            (Object.keys(ORDERS) as Order[]).map((each) => ({
              label: ORDERS[each],
              note: each === order ? '✓' : '',
              run: () => useTriage.setState({ order: each }),
            })),
          ]}
        />
      )}
    </div>
  );
}
