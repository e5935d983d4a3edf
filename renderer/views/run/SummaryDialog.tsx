import { FolderOpen, Undo2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Outcome } from '../../../shared/runs/report';
import { request } from '../../bridge';
import { useQueue } from '../../stores/queue/store';
import { useRun, type RunSummary } from '../../stores/run/store';
import { writeList } from '../../stores/run/summary';
import { undoRun } from '../../stores/run/undo';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Notice } from '../../ui/Notice';
import { VirtualList } from '../../ui/VirtualList';
import { counted, figure } from '../../wording';
import { FILE_ROW_HEIGHT, FileRow } from '../queue/FileRow';

/** The order of the list: what needs the user's eye comes first. */
const ORDER: Outcome['status'][] = ['failed', 'changed', 'skipped', 'unchanged'];

export function SummaryDialog({
  summary: { entries, warnings, listFile, exportedTo },
}: {
  summary: RunSummary;
}): ReactNode {
  const [selected, setSelected] = useState(0);
  const [isUndoing, setIsUndoing] = useState(false);
  const rows = useMemo(
    () => entries.toSorted((a, b) => ORDER.indexOf(a.outcome.status) - ORDER.indexOf(b.outcome.status)),
    [entries],
  );
  const total = (status: Outcome['status']): number =>
    entries.filter(({ outcome }) => outcome.status === status).length;
  const [changed, unchanged, skipped, failed] = [
    total('changed'),
    total('unchanged'),
    total('skipped'),
    total('failed'),
  ];
  const folder = useQueue((queue) => exportedTo ?? queue.destination?.folder);
  const backups = entries.flatMap(({ outcome }) => (outcome.status === 'changed' && outcome.backup) || []);
  const close = (): void => useRun.setState({ summary: undefined });
  const reveal = (index: number): void =>
    void (exportedTo ? request('export:reveal') : request('queue:reveal', rows[index]!.file.id));

  function undo(): void {
    setIsUndoing(true);
    void undoRun().finally(() => setIsUndoing(false));
  }

  return (
    <Dialog
      title={
        exportedTo
          ? `${counted(changed, 'file')} exported`
          : changed > 0
            ? `${counted(changed, 'file')} saved`
            : 'No file was changed'
      }
      size="medium"
      onClose={close}
      actions={
        <>
          <Button icon={Undo2} disabled={(folder ? changed : backups.length) === 0 || isUndoing} onClick={undo}>
            Undo
          </Button>
          <span className="spacer" />
          {!exportedTo && (
            <Button disabled={changed === 0 || listFile !== undefined} title="Write CFWRAP.LST" onClick={writeList}>
              Save the list
            </Button>
          )}
          <Button icon={FolderOpen} disabled={!rows[selected]} onClick={() => reveal(selected)}>
            Show in folder
          </Button>
          <Button variant="primary" data-autofocus onClick={close}>
            Done
          </Button>
        </>
      }
    >
      {entries.length > 1 && (
        <dl className="totals">
          <Total label={exportedTo ? 'Exported' : 'Saved'} count={changed} tone="success" />
          {!folder && <Total label="Unchanged" count={unchanged} />}
          <Total label="Skipped" count={skipped} />
          <Total label="Failed" count={failed} tone="danger" />
        </dl>
      )}
      {rows.length > 0 && (
        <VirtualList
          label="Files of the run"
          className="list-framed report-list"
          items={rows}
          rowHeight={FILE_ROW_HEIGHT}
          selected={selected}
          onSelect={setSelected}
          onActivate={reveal}
        >
          {({ file, outcome }) => <FileRow file={file} outcome={outcome} isDone />}
        </VirtualList>
      )}
      {changed > 0 && (
        <p className="muted selectable">
          {folder ? `They are in ${folder}. The originals were not touched.` : describeBackups(backups, changed)}
        </p>
      )}
      {listFile && <Notice tone="success">The changed files are listed in {listFile}</Notice>}
      {warnings.length > 0 && <Notice tone="warning">{warnings.join('\n')}</Notice>}
    </Dialog>
  );
}

function Total({ label, count, tone }: { label: string; count: number; tone?: 'success' | 'danger' }): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd className={count === 0 ? 'muted' : tone && `tone-${tone}`}>{figure(count)}</dd>
    </div>
  );
}

function describeBackups(backups: string[], saved: number): string {
  if (backups.length === 0) return 'No backups were kept, so this run cannot be undone.';
  if (backups.length < saved) return `Only ${figure(backups.length)} of them have a backup, and can be undone.`;
  return saved === 1 ? `The original is kept as ${backups[0]}` : 'Each original is kept beside its file, as a backup.';
}
