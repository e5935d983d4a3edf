import type { SETTINGS_COMMANDS } from '../../shared/ipc/commands/settings';
import { savingProblem } from '../../shared/settings/check';
import { showError } from '../stores/messages/toasts';
import { saveEdits, useSettings } from '../stores/settings/store';
import { openDialog } from '../stores/messages/dialogs';
import { useCursor } from '../stores/review/cursor';
import { findPrompts, teachLine } from '../stores/settings/lesson';
import { openSettings, useNavigation } from '../stores/settings/navigation';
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

/** The user is at work in the panel. A control that vanished or was disabled under the pointer leaves no focus. */
export function isInSettings(): boolean {
  const focused = document.activeElement;
  if (focused?.closest('.settings-panel')) return true;
  return focused === document.body && useNavigation.getState().open && useSettings.getState().dirty;
}

/** What the Save key does there. */
export function saveSettingsByKey(): void {
  // Some fields hand over what was typed only when they are left.
  const field = document.activeElement as HTMLElement;
  field.blur();
  field.focus();
  const { draft, dirty, errors, checkPattern } = useSettings.getState();
  if (!dirty || errors.length > 0) return;
  const problem = savingProblem(draft, checkPattern);
  if (problem) showError(new Error(`The settings were not saved. ${problem.message}`));
  else void saveEdits();
}
