import type { ReactNode } from 'react';
import { useDialogs } from '../../stores/messages/dialogs';
import { useOptions } from '../../stores/options/store';
import { useQueue } from '../../stores/queue/store';
import { usePreview } from '../../stores/review/preview';
import { useLesson } from '../../stores/settings/lesson';
import { useSettings } from '../../stores/settings/store';
import { ImportDialog, useImport } from './ImportDialog';
import { LessonDialog } from './learning/LessonDialog';
import { ServiceDialog } from './ServiceDialog';

export function SettingsDialogs(): ReactNode {
  const { lesson } = useLesson();
  const { imported } = useImport();
  const open = useDialogs((dialogs) => dialogs.open);
  const showWelcome = useSettings((settings) => settings.welcomeDue) || open === 'welcome';

  // A blank `Selected` means ask, once there is a file to ask about. Choosing it in the settings is not that moment.
  const wantsService = useOptions(({ settings, count }) => settings.service === '' && !count);
  const isEditingSettings = useSettings((settings) => settings.dirty);
  const hasFile = useQueue((queue) => queue.files.some((file) => !file.refusal));
  const isReading = usePreview((preview) => preview.isStale && !preview.shown);
  const mustAsk = wantsService && hasFile && !isReading && !isEditingSettings && !showWelcome;

  return (
    <>
      {(open === 'service' || mustAsk) && <ServiceDialog />}
      {lesson && <LessonDialog lesson={lesson} />}
      {imported && <ImportDialog imported={imported} />}
    </>
  );
}
