import { useEffect, useState, type ReactNode } from 'react';
import { serviceChoices, serviceName } from '../../../shared/settings';
import { request } from '../../bridge';
import { closeDialog } from '../../stores/messages/dialogs';
import { override, useOptions } from '../../stores/options/store';
import { reviewed } from '../../stores/review/choices';
import { usePreview } from '../../stores/review/preview';
import { openSettings } from '../../stores/settings/navigation';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { VirtualList } from '../../ui/VirtualList';

const NOTES: Record<string, string> = { Auto: 'Detect it for each file', None: 'Remove no prompts' };

/** Undefined until known. */
function useDetectedServices(): string[] | undefined {
  const [shown] = useState(usePreview.getState().shown);
  const [detected, setDetected] = useState(shown ? undefined : ([] as string[]));
  useEffect(() => {
    if (shown)
      request('capture:services', reviewed(shown), useOptions.getState().options).then(setDetected, () =>
        setDetected([]),
      );
  }, [shown]);
  return detected;
}

export function ServiceDialog(): ReactNode {
  const detected = useDetectedServices();
  return detected && <PickList detected={detected} />;
}

function PickList({ detected }: { detected: string[] }): ReactNode {
  const settings = useOptions((state) => state.settings);
  const inUse = serviceName(settings, settings.service);
  const names = [...new Set([...detected, 'Auto', 'None', ...serviceChoices(settings), ...(inUse ? [inUse] : [])])];
  const [selected, setSelected] = useState(Math.max(names.indexOf(inUse ?? ''), 0));

  function choose(service: string): void {
    override({ service });
    closeDialog();
  }
  // Left unanswered, the question is settled as it is on an unattended run.
  const cancel = (): void => (settings.service === '' ? choose('Auto') : closeDialog());

  return (
    <Dialog
      title="Whose prompts should be removed?"
      onClose={cancel}
      actions={
        <>
          <Button
            variant="quiet"
            className="button-link"
            onClick={() => {
              cancel();
              openSettings('services');
            }}
          >
            Edit services…
          </Button>
          <span className="spacer" />
          <Button onClick={cancel}>Cancel</Button>
          <Button variant="primary" onClick={() => choose(names[selected]!)}>
            Use this service
          </Button>
        </>
      }
    >
      <p className="muted">The choice holds for every file until you close the window.</p>
      <VirtualList
        takesFocus
        label="Services"
        className="list-framed service-list"
        items={names}
        rowHeight={30}
        selected={selected}
        onSelect={setSelected}
        onActivate={(index) => choose(names[index]!)}
        textOf={(name) => name}
      >
        {(name) => (
          <>
            <span className="truncate spacer">{name}</span>
            {detected.includes(name) ? (
              <span className="badge">Detected</span>
            ) : (
              <span className="muted">{NOTES[name]}</span>
            )}
          </>
        )}
      </VirtualList>
    </Dialog>
  );
}
