import type { REVIEW_COMMANDS } from '../../shared/ipc/commands/review';
import { useOptions } from '../stores/options/store';
import { useQueue } from '../stores/queue/store';
import { redoChoice, reviewOf, undoChoice } from '../stores/review/choices';
import {
  forceLines,
  rejectChange,
  rejectKind,
  stepBy,
  stopCount,
  useCursor,
  type ListName,
} from '../stores/review/cursor';
import { currentPreview, usePreview } from '../stores/review/preview';
import { isInline, setView, useShell } from '../stores/window/store';
import { isIdle, isTyping, type Action, type Actions } from './action';

const queue = useQueue.getState;
const options = useOptions.getState;
const cursor = useCursor.getState;

export const hasDiff = (): boolean => usePreview.getState().shown !== undefined;
const isCleaning = (): boolean => hasDiff() && !options().count;
export const canChoose = (): boolean => isIdle() && isCleaning() && currentPreview() !== undefined;

function history(command: 'undo' | 'redo', step: (id: number) => void, steps: 'past' | 'future'): Action {
  return {
    when: () => isTyping() || (isIdle() && isCleaning() && reviewOf(queue().current?.id)[steps].length > 0),
    run: () => (isTyping() ? document.execCommand(command) : step(queue().current!.id)),
  };
}

function showList(list: ListName): Action {
  return {
    when: isCleaning,
    run: () => {
      useCursor.setState({ list });
      setView({ lists: 'open' });
      requestAnimationFrame(() => document.querySelector<HTMLElement>('[role=tabpanel] [role=listbox]')?.focus());
    },
  };
}

export const REVIEW_ACTIONS: Actions<typeof REVIEW_COMMANDS> = {
  undo: history('undo', undoChoice, 'past'),
  redo: history('redo', redoChoice, 'future'),
  find: { when: hasDiff, run: () => useCursor.setState({ find: {} }) },
  nextChange: { when: () => stopCount(usePreview.getState().shown) > 0, run: () => stepBy(1) },
  previousChange: { when: () => stopCount(usePreview.getState().shown) > 0, run: () => stepBy(-1) },
  reject: { when: () => canChoose() && cursor().stop >= 0, run: rejectChange },
  rejectKind: { when: () => canChoose() && cursor().stop >= 0, run: () => rejectKind() },
  keepLines: { when: () => canChoose() && cursor().lines !== undefined, run: () => forceLines('keep') },
  wrapLines: {
    when: () => canChoose() && cursor().lines !== undefined && !options().settings.noWrap,
    run: () => forceLines('wrap'),
  },
  inline: {
    isOn: () => isInline(useShell.getState()),
    run: () => setView({ layout: isInline(useShell.getState()) ? 'side-by-side' : 'inline' }),
  },
  fold: { isOn: () => useShell.getState().view.fold, run: () => setView({ fold: !useShell.getState().view.fold }) },
  showChanges: showList('changes'),
  showRemoved: showList('removed'),
  showChoices: showList('choices'),
};
