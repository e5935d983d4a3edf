import { FilePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { request } from '../../../bridge';
import { showError } from '../../../stores/messages/toasts';
import { useSettings } from '../../../stores/settings/store';
import { Button } from '../../../ui/Button';

/** Opens the settings file in the system's editor. */
export function OpenInEditor(): ReactNode {
  const exists = useSettings((state) => state.file?.exists);
  return (
    <Button icon={FilePen} disabled={!exists} onClick={() => void request('settings:edit-file').catch(showError)}>
      Open in editor
    </Button>
  );
}
