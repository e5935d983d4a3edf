import './shell.css';
import { ClipboardPaste, FilePlus, FolderOpen, History } from 'lucide-react';
import type { ReactNode } from 'react';
import icon from '../../assets/icon.svg';
import { request } from '../bridge';
import { useShell } from '../stores/window/store';
import { Button } from '../ui/Button';
import { CommandButton } from '../views/commands/CommandButton';
import { baseName, folderOf } from '../wording';
import { WorkOffers } from '../views/queue/WorkOffers';
import { Illustration } from './Illustration';

const RECENT_SHOWN = 4;

export function EmptyDesk(): ReactNode {
  const recent = useShell((shell) => shell.recent);
  return (
    <div className="empty-desk">
      <div>
        <img src={icon} alt="" width={64} height={64} />
        <h1>Drop capture files or folders here</h1>
        <p className="muted">
          cfwrap removes page prompts, rejoins and re-wraps the paragraphs, and leaves tables and other layout alone.
          You see every change before anything is saved.
        </p>
        {recent.length === 0 && <Illustration />}
        <div className="row">
          <CommandButton command="openFiles" variant="primary" icon={FilePlus} />
          <CommandButton command="openFolder" icon={FolderOpen} />
          <CommandButton command="pasteCapture" icon={ClipboardPaste}>
            Paste text
          </CommandButton>
        </div>
        <CommandButton command="openSample" variant="quiet" className="button-link">
          Try it on a sample capture
        </CommandButton>
        <WorkOffers />
        {recent.length > 0 && (
          <nav className="recent" aria-label="Recent">
            <h2 className="muted">Recent</h2>
            {recent.slice(0, RECENT_SHOWN).map((path, index) => (
              <Button
                key={path}
                variant="quiet"
                icon={History}
                title={path}
                onClick={() => request('open:recent', index)}
              >
                <span className="truncate">{baseName(path)}</span>
                <span className="truncate muted">{folderOf(path)}</span>
              </Button>
            ))}
          </nav>
        )}
      </div>
    </div>
  );
}
