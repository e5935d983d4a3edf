import { FolderOpen, Import } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SettingsProblem } from '../../../../shared/settings';
import { request } from '../../../bridge';
import { showError } from '../../../stores/messages/toasts';
import { useSettings } from '../../../stores/settings/store';
import { Button } from '../../../ui/Button';
import { Notice } from '../../../ui/Notice';
import { startImport } from '../ImportDialog';
import { OpenInEditor } from './OpenInEditor';
import { Section } from './Section';

const MOST_PROBLEMS_SHOWN = 20;

export function problemText({ line, message }: SettingsProblem): string {
  return line === undefined ? message : `Line ${line}: ${message}`;
}

function Problems({ problems, tone }: { problems: SettingsProblem[]; tone: 'warning' | 'danger' }): ReactNode {
  const more = problems.length - MOST_PROBLEMS_SHOWN;
  return (
    <>
      {problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem, at) => (
        <Notice key={at} tone={tone}>
          {problemText(problem)}
        </Notice>
      ))}
      {more > 0 && <p className="muted">And {more} more.</p>}
    </>
  );
}

function ShowFileButton(): ReactNode {
  const exists = useSettings((state) => state.file?.exists);
  return (
    <Button icon={FolderOpen} disabled={!exists} onClick={() => void request('settings:show-file').catch(showError)}>
      Show in folder
    </Button>
  );
}

/** Where the settings are kept, and the lines there that have no effect. */
export function FileSection(): ReactNode {
  const file = useSettings((state) => state.file);
  return (
    <Section title="Settings file">
      <div>
        <code className="selectable">{file?.path}</code>
        <p className="field-note">
          {file?.exists
            ? 'The command line reads it too. You can edit it by hand: saving here changes only what you edited.'
            : 'It is made when you first save.'}
        </p>
      </div>
      <Problems problems={file?.warnings ?? []} tone="warning" />
      <div className="row settings-buttons">
        <OpenInEditor />
        <ShowFileButton />
        <Button icon={Import} onClick={startImport}>
          Import…
        </Button>
      </div>
    </Section>
  );
}

/** Stands in for the forms while the file cannot be read. */
export function FileProblems(): ReactNode {
  const { file, errors } = useSettings();
  return (
    <Section title="The settings file needs mending">
      <p>
        cfwrap leaves <code className="selectable">{file?.path}</code> as it is. Correct it in a text editor; it is read
        again as soon as you save it.
      </p>
      <Problems problems={errors} tone="danger" />
      <div className="row settings-buttons">
        <OpenInEditor />
        <ShowFileButton />
      </div>
    </Section>
  );
}
