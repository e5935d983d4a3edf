import { FileDiff, ShieldCheck, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../../commands/dispatch';
import { keyLabel } from '../../commands/keys';
import { closeDialog } from '../../stores/messages/dialogs';
import { dismissWelcome } from '../../stores/settings/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Illustration } from '../Illustration';

function close(): void {
  dismissWelcome();
  closeDialog();
}

export function WelcomeDialog(): ReactNode {
  return (
    <Dialog
      title="Welcome to cfwrap"
      onClose={close}
      actions={
        <>
          <Button
            onClick={() => {
              close();
              runCommand('openSample');
            }}
          >
            Try the sample
          </Button>
          <Button variant="primary" data-autofocus onClick={close}>
            Get started
          </Button>
        </>
      }
    >
      <Illustration />
      <ul className="welcome stack">
        <li>
          <FileDiff aria-hidden />
          <p>
            <b>You see every change first.</b> Step through them with {keyLabel('nextChange')}, and reject any that you
            do not want.
          </p>
        </li>
        <li>
          <ShieldCheck aria-hidden />
          <p>
            <b>Your originals are safe.</b> Nothing is written until you save, and a run with backups can be undone.
          </p>
        </li>
        <li>
          <SquareTerminal aria-hidden />
          <p>
            <b>It works from a terminal too,</b> with the same settings. {keyLabel('help')} lists the switches and the
            keys.
          </p>
        </li>
      </ul>
    </Dialog>
  );
}
