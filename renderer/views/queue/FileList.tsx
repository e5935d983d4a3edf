import { useState, type ReactNode } from 'react';
import type { CommandName } from '../../../shared/ipc/commands';
import { savesToFolder, useQueue } from '../../stores/queue/store';
import {
  isMarked,
  selectAll,
  selectUpTo,
  showFile,
  shownIn,
  toggleSelected,
  UNFILTERED,
  useTriage,
} from '../../stores/queue/triage';
import { openAtDoubt } from '../../stores/run/doubts';
import { Button } from '../../ui/Button';
import { Menu, type Point } from '../../ui/Popover';
import { VirtualList } from '../../ui/VirtualList';
import { menuItem } from '../commands/menu-items';
import { FILE_ROW_HEIGHT, FileRow } from './FileRow';

const ROW_MENU: CommandName[][] = [
  ['saveSelected', 'skipSelected', 'reviewAgain', 'cleanAnyway'],
  ['compare', 'undoSave'],
  ['export', 'showInFolder'],
];

export function FileList(): ReactNode {
  const queue = useQueue();
  const triage = useTriage();
  const [menuAt, setMenuAt] = useState<Point>();
  const { current, results, forecasts, lastForecasts, outdated } = queue;
  const files = shownIn(queue, triage);

  if (files.length === 0) {
    return (
      <div className="spacer queue-empty">
        {queue.files.length > 0 && (
          <>
            <p className="muted">No file fits.</p>
            <Button onClick={() => useTriage.setState(UNFILTERED)}>Show all</Button>
          </>
        )}
      </div>
    );
  }
  return (
    <>
      <VirtualList
        // Another order or filter is another list, which starts at its top.
        key={`${triage.order} ${triage.state} ${triage.search}`}
        label="Files"
        className="spacer"
        items={files}
        rowHeight={FILE_ROW_HEIGHT}
        selected={files.indexOf(current!)}
        selectionKey={current?.id}
        onSelect={(index) => openAtDoubt(files[index]!)}
        several={{
          has: (file) => isMarked(triage, current, file),
          toggle: toggleSelected,
          extendTo: selectUpTo,
          all: selectAll,
        }}
        onMenu={(index, at) => {
          if (!isMarked(triage, current, files[index]!)) showFile(files[index]);
          setMenuAt(at);
        }}
        textOf={(file) => file.name}
      >
        {(file) => (
          <FileRow
            file={file}
            outcome={
              results.get(file.id) ?? file.refusal ?? (file === current ? lastForecasts : forecasts).get(file.id)
            }
            isDone={results.has(file.id)}
            isOutdated={outdated.has(file.id)}
            willBeCopied={savesToFolder(queue)}
          />
        )}
      </VirtualList>
      {menuAt && (
        <Menu
          label="Selected files"
          at={menuAt}
          onClose={() => setMenuAt(undefined)}
          groups={ROW_MENU.map((group) => group.map(menuItem))}
        />
      )}
    </>
  );
}
