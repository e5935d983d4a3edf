import './dialogs.css';
import type { ReactNode } from 'react';
import { useDialogs } from '../../stores/messages/dialogs';
import { useSettings } from '../../stores/settings/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { RunDialogs } from '../../views/run/RunDialogs';
import { SettingsDialogs } from '../../views/settings/SettingsDialogs';
import { HelpDialog } from './HelpDialog';
import { WelcomeDialog } from './WelcomeDialog';

export function Dialogs(): ReactNode {
  const { open, question } = useDialogs();
  const showWelcome = useSettings((settings) => settings.welcomeDue) || open === 'welcome';
  return (
    <>
      {showWelcome && <WelcomeDialog />}
      {open === 'help' && <HelpDialog />}
      <SettingsDialogs />
      <RunDialogs />
      {question && (
        <Dialog
          title={question.title}
          onClose={() => question.answer(false)}
          actions={
            <>
              <Button data-autofocus onClick={() => question.answer(false)}>
                Cancel
              </Button>
              <Button variant="danger" onClick={() => question.answer(true)}>
                {question.yes}
              </Button>
            </>
          }
        >
          <p className="selectable">{question.text}</p>
        </Dialog>
      )}
    </>
  );
}
