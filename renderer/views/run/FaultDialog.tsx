import type { ReactNode } from 'react';
import { useRun } from '../../stores/run/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Notice } from '../../ui/Notice';

export function FaultDialog(): ReactNode {
  const fault = useRun((run) => run.fault);
  if (!fault) return null;
  const { file, reason, message, canReload, answer } = fault;
  // The same bytes and options would fail the same way.
  const isFinal = reason === 'audit';
  return (
    <Dialog
      title={`${file.name} was not saved`}
      onClose={() => answer('stop')}
      actions={
        <>
          <Button onClick={() => answer('stop')}>Stop</Button>
          <span className="spacer" />
          <Button title="Skip this file, and every later one with the same fault" onClick={() => answer('skip-all')}>
            Skip all like this
          </Button>
          <Button
            variant={isFinal ? 'primary' : 'normal'}
            data-autofocus={isFinal || undefined}
            onClick={() => answer('skip')}
          >
            Skip
          </Button>
          {!isFinal && (
            <Button variant="primary" data-autofocus onClick={() => answer(canReload ? 'reload' : 'retry')}>
              {canReload ? 'Reload' : 'Retry'}
            </Button>
          )}
        </>
      }
    >
      <Notice tone="danger">{message}</Notice>
      <p className="muted selectable">The file is untouched: {file.path}</p>
    </Dialog>
  );
}
