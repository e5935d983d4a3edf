// Runs commands from the menus, the keyboard and the buttons, and tells each of those which commands can run.
import { create } from 'zustand';
import { COMMAND_NAMES, type CommandName } from '../../shared/ipc/commands';
import type { PageState } from '../../shared/ipc/window';
import { sameValue } from '../../shared/settings/values';
import { listen, request } from '../bridge';
import { showError } from '../stores/messages/toasts';
import { useOptions } from '../stores/options/store';
import { useQueue } from '../stores/queue/store';
import { useTriage } from '../stores/queue/triage';
import { useReviews } from '../stores/review/choices';
import { useCursor } from '../stores/review/cursor';
import { usePreview } from '../stores/review/preview';
import { useRun } from '../stores/run/store';
import { useWork } from '../stores/run/work';
import { useSettings } from '../stores/settings/store';
import { useShell } from '../stores/window/store';
import { isTyping } from './action';
import { ACTIONS } from './actions';
import { unsavedWork } from './closing';
import { commandForKey } from './keys';
import { isInSettings, saveSettingsByKey } from './settings';

export const usePageState = create<PageState>(() => ({ enabled: [], checked: [], unsaved: false }));

export function canRun(name: CommandName): boolean {
  return ACTIONS[name].when?.() ?? true;
}

export function runCommand(name: CommandName): void {
  if (canRun(name)) (async () => ACTIONS[name].run())().catch(showError);
}

/** Behind a dialog, only the text field in it can be worked on. */
function runUnlessBlocked(name: CommandName): void {
  const isEditing = isTyping() && (name === 'undo' || name === 'redo');
  if (isEditing || !document.querySelector('dialog:is(:modal, :popover-open)')) runCommand(name);
}

export function setUpCommands(): void {
  listen('window:command', (name) => {
    runUnlessBlocked(name);
    // A menu ticks its item by itself, whether or not the command ran.
    void request('window:state', usePageState.getState());
  });
  window.addEventListener(
    'keydown',
    (event) => {
      const name = commandForKey(event);
      if (!name) return;
      event.preventDefault();
      event.stopPropagation();
      if (name === 'save' && isInSettings()) return saveSettingsByKey();
      // Held down, Save would run through files that nobody has seen.
      if (!event.repeat || !['save', 'skip'].includes(name)) runUnlessBlocked(name);
    },
    { capture: true },
  );
  window.addEventListener(
    'paste',
    (event) => {
      if (isTyping()) return;
      event.preventDefault();
      event.stopPropagation();
      runUnlessBlocked('pasteCapture');
    },
    { capture: true },
  );

  for (const store of [
    useOptions,
    useQueue,
    useReviews,
    useCursor,
    usePreview,
    useRun,
    useSettings,
    useShell,
    useTriage,
    useWork,
  ]) {
    store.subscribe(publishSoon);
  }
  window.addEventListener('focusin', publishSoon);
  window.addEventListener('focusout', publishSoon);
  publishSoon();
}

let isPublishing = false;

/** Once for a burst of changes, when the stores agree with each other again. */
function publishSoon(): void {
  if (isPublishing) return;
  isPublishing = true;
  queueMicrotask(() => {
    isPublishing = false;
    const state: PageState = {
      enabled: COMMAND_NAMES.filter(canRun),
      checked: COMMAND_NAMES.filter((name) => ACTIONS[name].isOn?.()),
      unsaved: unsavedWork().length > 0,
    };
    if (sameValue(state, usePageState.getState())) return;
    usePageState.setState(state);
    void request('window:state', state);
  });
}
