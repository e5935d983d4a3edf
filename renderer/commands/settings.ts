import type { SETTINGS_COMMANDS } from '../../shared/ipc/commands/settings';
import { openDialog } from '../stores/messages/dialogs';
import { useCursor } from '../stores/review/cursor';
import { findPrompts, teachLine } from '../stores/settings/lesson';
import { openSettings } from '../stores/settings/navigation';
import { isIdle, type Actions } from './action';
import { canChoose } from './review';

const cursor = useCursor.getState;

export const SETTINGS_ACTIONS: Actions<typeof SETTINGS_COMMANDS> = {
  settings: { run: () => openSettings() },
  teach: {
    when: () => {
      const { lines } = cursor();
      return canChoose() && lines !== undefined && lines.end - lines.start === 1;
    },
    run: () => teachLine(cursor().lines!.start),
  },
  findPrompts: { when: canChoose, run: findPrompts },
  chooseService: { when: isIdle, run: () => openDialog('service') },
};
