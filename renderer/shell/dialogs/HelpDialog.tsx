import { useState, type ReactNode } from 'react';
import { COMMAND_NAMES, COMMANDS } from '../../../shared/ipc/commands';
import { keyLabel, pageLabel } from '../../commands/keys';
import { closeDialog } from '../../stores/messages/dialogs';
import { useShell } from '../../stores/window/store';
import { Dialog } from '../../ui/Dialog';
import { Tabs } from '../../ui/Tabs';

const TABS = [
  { name: 'keys', label: 'Keys' },
  { name: 'commands', label: 'Command summary' },
] as const;

export function HelpDialog(): ReactNode {
  const { version, commandSummary } = useShell();
  const [tab, setTab] = useState<(typeof TABS)[number]['name']>('keys');
  return (
    <Dialog title={`cfwrap ${version} help`} size="medium" onClose={closeDialog}>
      <Tabs label="Help" tabs={TABS} selected={tab} onSelect={(name) => setTab(name)} />
      <div key={tab} className="help-panel" role="tabpanel" aria-label={tab} tabIndex={0}>
        {tab === 'commands' ? (
          <pre className="selectable">{commandSummary}</pre>
        ) : (
          <dl className="help-keys">
            {COMMAND_NAMES.filter((name) => COMMANDS[name].key).map((name) => (
              <div key={name}>
                <dt>{pageLabel(name).replace('…', '')}</dt>
                <dd>
                  <kbd>{keyLabel(name)}</kbd>
                </dd>
              </div>
            ))}
          </dl>
        )}
      </div>
    </Dialog>
  );
}
