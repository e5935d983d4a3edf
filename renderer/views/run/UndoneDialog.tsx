import { useState, type ReactNode } from 'react';
import type { UndoReport } from '../../../shared/runs/report';
import { useRun } from '../../stores/run/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { VirtualList } from '../../ui/VirtualList';
import { baseName, counted, folderOf } from '../../wording';
import { FILE_ROW_HEIGHT, FileRow } from '../queue/FileRow';

/** Names the files that Undo had to leave alone. */
export function UndoneDialog({ report }: { report: UndoReport }): ReactNode {
  const [selected, setSelected] = useState(0);
  const failed = report.files.filter((file) => file.status === 'failed');
  const close = (): void => useRun.setState({ undone: undefined });
  return (
    <Dialog
      title={`${counted(report.files.length - failed.length, 'file')} restored, ${failed.length} left alone`}
      size="medium"
      onClose={close}
      actions={
        <Button variant="primary" data-autofocus onClick={close}>
          Done
        </Button>
      }
    >
      <VirtualList
        label="Files left alone"
        className="list-framed report-list"
        items={failed}
        rowHeight={FILE_ROW_HEIGHT}
        selected={selected}
        onSelect={setSelected}
      >
        {({ path, ...outcome }) => (
          <FileRow file={{ path, name: baseName(path), subfolder: folderOf(path), size: 0 }} outcome={outcome} isDone />
        )}
      </VirtualList>
      <p className="muted selectable">{failed[selected]?.message}</p>
    </Dialog>
  );
}
