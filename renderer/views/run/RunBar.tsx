import './run.css';
import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../../commands/dispatch';
import { keyLabel } from '../../commands/keys';
import { override, useOptions } from '../../stores/options/store';
import { savesToFolder, useQueue } from '../../stores/queue/store';
import { useRun } from '../../stores/run/store';
import { Checkbox } from '../../ui/fields';
import { Progress } from '../../ui/Progress';
import { baseName, figure } from '../../wording';
import { CommandButton } from '../commands/CommandButton';
import { DestinationButton } from './Destination';

/** The buttons that decide each file's fate. */
export function RunBar(): ReactNode {
  return (
    <div className="run-bar" role="group" aria-label="Run">
      <RunControls />
    </div>
  );
}

function RunControls(): ReactNode {
  const progress = useRun((run) => run.saving?.progress);
  const isCount = useOptions((state) => state.count);
  const backup = useOptions((state) => state.settings.backup);
  const isText = useQueue(({ current }) => current !== undefined && current.path === undefined);
  const isInPlace = useQueue((queue) => !savesToFolder(queue));
  const isMany = useQueue(({ files }) => files.length > 1);

  if (progress) {
    const label =
      progress.filesTotal > 1
        ? `Saving: ${figure(progress.filesDone)} of ${figure(progress.filesTotal)} files done`
        : 'Saving…';
    return <Progress label={label} progress={progress} onCancel={() => runCommand('stop')} />;
  }
  if (isCount) return <p className="muted">Counting changes nothing. Choose another mode to clean and save.</p>;
  if (isText) {
    return (
      <>
        <span className="spacer" />
        <ExportButton />
        <CommandButton command="saveAs" />
        <CommandButton command="copyResult" variant="primary" icon={Copy} />
      </>
    );
  }
  return (
    <>
      <DestinationButton />
      {isInPlace && (
        <Checkbox
          label="Keep backups"
          title="Keep each original beside the cleaned file, as a .BAK file"
          checked={backup}
          onChange={(backup) => override({ backup })}
        />
      )}
      <LastSaved />
      <ExportButton />
      {isMany ? (
        <>
          <CommandButton command="stop" variant="quiet" />
          <CommandButton command="skipRest" variant="quiet" />
          <CommandButton command="saveRest" variant="quiet" />
          <span className="divider" />
        </>
      ) : (
        <CommandButton command="saveAs" variant="quiet" />
      )}
      <CommandButton command="skip">
        Skip <kbd aria-hidden>{keyLabel('skip')}</kbd>
      </CommandButton>
      <CommandButton command="save" variant="primary">
        Save <kbd aria-hidden>{keyLabel('save')}</kbd>
      </CommandButton>
    </>
  );
}

function ExportButton(): ReactNode {
  return (
    <CommandButton command="export" variant="quiet" title={`Export as HTML or Markdown (${keyLabel('export')})`} />
  );
}

function LastSaved(): ReactNode {
  const { file, outcome } = useRun((run) => run.lastSaved) ?? {};
  const { backup, output } = outcome?.status === 'changed' ? outcome : {};
  const original = output ? '' : backup ? ` Backup: ${baseName(backup)}` : ' No backup.';
  return (
    <p className="last-saved muted truncate" role="status" title={backup ?? output}>
      {file && `Saved ${file.name}.${original}`}
    </p>
  );
}
