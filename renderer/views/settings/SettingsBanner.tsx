import type { ReactNode } from 'react';
import { openSettings, useNavigation } from '../../stores/settings/navigation';
import { discardEdits, useSettings } from '../../stores/settings/store';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { problemText } from './forms/FileSection';
import { OpenInEditor } from './forms/OpenInEditor';

/** Says, while the panel is closed, that the settings in effect are not simply those in the file. */
export function SettingsBanner(): ReactNode {
  const { errors, dirty, file } = useSettings();
  const open = useNavigation((state) => state.open);
  const [error] = errors;
  if (error) {
    const mending = (
      <>
        <OpenInEditor />
        <Button onClick={() => openSettings()}>Details</Button>
      </>
    );
    return (
      <Notice banner tone="danger" actions={!open && mending}>
        Nothing can be saved until {file?.path} is mended. {!open && problemText(error)}
      </Notice>
    );
  }
  if (!dirty || open) return null;
  const actions = (
    <>
      <Button onClick={discardEdits}>Discard</Button>
      <Button onClick={() => openSettings()}>Review settings</Button>
    </>
  );
  return (
    <Notice banner actions={actions}>
      Unsaved edits to the settings are in effect.
    </Notice>
  );
}
