import { ChevronDown, FolderOutput, FolderPen, FolderPlus, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/ipc/errors';
import { showError } from '../../stores/messages/toasts';
import { useOptions } from '../../stores/options/store';
import { useQueue } from '../../stores/queue/store';
import { chooseDestination, mustAskDestination, type DestinationChoice } from '../../stores/run/destination';
import { useShell } from '../../stores/window/store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Notice } from '../../ui/Notice';
import { below, Menu, type Point } from '../../ui/Popover';
import { baseName } from '../../wording';

/** Says where Save writes, and changes that. */
export function DestinationButton(): ReactNode {
  const lastFolder = useShell((shell) => shell.lastFolder);
  const folder = useQueue((queue) => queue.destination?.folder);
  const isOpenQuestion = useQueue((queue) => mustAskDestination(queue, lastFolder));
  const [menuAt, setMenuAt] = useState<Point>();
  const choose = (choice: DestinationChoice) => (): void => void chooseDestination(choice).catch(showError);
  const offered = folder ?? lastFolder;
  const isInPlace = !folder && !isOpenQuestion;

  return (
    <>
      <Button
        className="destination"
        variant="quiet"
        icon={isInPlace ? FolderPen : FolderOutput}
        title={folder ? `Cleaned files go to ${folder}` : 'Where cleaned files go'}
        aria-haspopup="menu"
        onClick={(event) => setMenuAt(below(event))}
      >
        <span className="truncate">
          {folder ? `To folder ${baseName(folder)}` : isInPlace ? 'In place' : 'Where to save'}
        </span>
        <ChevronDown aria-hidden />
      </Button>
      {menuAt && (
        <Menu
          label="Where to save"
          at={menuAt}
          onClose={() => setMenuAt(undefined)}
          groups={[
            [
              { label: 'In place of the originals', note: isInPlace ? '✓' : '', run: choose('in-place') },
              ...(offered
                ? [{ label: `To ${offered}`, note: folder ? '✓' : '', run: folder ? () => {} : choose('last') }]
                : []),
            ],
            [{ label: 'Choose an output folder…', run: choose('choose') }],
          ]}
        />
      )}
    </>
  );
}

export function DestinationDialog({ answer }: { answer(isChosen: boolean): void }): ReactNode {
  const [lastFolder] = useState(useShell.getState().lastFolder);
  const backup = useOptions((state) => state.settings.backup);
  const [problem, setProblem] = useState<string>();
  const [isBusy, setIsBusy] = useState(false);

  async function choose(choice: DestinationChoice): Promise<void> {
    if (isBusy) return;
    setIsBusy(true);
    setProblem(undefined);
    try {
      if (await chooseDestination(choice)) answer(true);
    } catch (error) {
      setProblem(messageOf(error));
    }
    setIsBusy(false);
  }

  const option = (choice: DestinationChoice, icon: LucideIcon, title: string, text: string): ReactNode => (
    <Button
      className="destination-option"
      icon={icon}
      aria-disabled={isBusy}
      data-autofocus={choice === (lastFolder ? 'last' : 'choose') || undefined}
      onClick={() => choose(choice)}
    >
      <span>
        <b>{title}</b> <span className="muted">{text}</span>
      </span>
    </Button>
  );
  return (
    <Dialog
      title="Where should the cleaned files go?"
      onClose={() => answer(false)}
      actions={<Button onClick={() => answer(false)}>Cancel</Button>}
    >
      {lastFolder && option('last', FolderOutput, 'To the same folder as last time', lastFolder)}
      {option(
        'choose',
        FolderPlus,
        lastFolder ? 'To another folder…' : 'To an output folder…',
        'It gets a readable copy of every file. The originals are not touched.',
      )}
      {option(
        'in-place',
        FolderPen,
        'In place',
        backup
          ? 'The originals are rewritten, and a backup is left beside each.'
          : 'The originals are rewritten, with no backups.',
      )}
      {problem && <Notice tone="danger">{problem}</Notice>}
    </Dialog>
  );
}
