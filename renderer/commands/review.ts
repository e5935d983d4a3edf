import type { REVIEW_COMMANDS } from '../../shared/ipc/commands/review';
import { useOptions } from '../stores/options/store';
import { useQueue } from '../stores/queue/store';
import { redoChoice, reviewOf, undoChoice } from '../stores/review/choices';
import { askDiff, stepBy, stopCount, useCursor, type ListName } from '../stores/review/cursor';
import { isHandEdit } from '../stores/review/hand-edits';
import { canShowScreen } from '../stores/review/insight';
import { currentPreview, usePreview } from '../stores/review/preview';
import {
  currentChange,
  forceLines,
  readBlockAs,
  rejectChange,
  rejectKind,
  travel,
  type Reading,
} from '../stores/review/verdicts';
import { isInline, setView, useShell } from '../stores/window/store';
import { isIdle, isTyping, type Action, type Actions } from './action';

const queue = useQueue.getState;
const options = useOptions.getState;
const cursor = useCursor.getState;

export const hasDiff = (): boolean => usePreview.getState().shown !== undefined;
const isCleaning = (): boolean => hasDiff() && !options().count;
export const canChoose = (): boolean => isIdle() && isCleaning() && currentPreview() !== undefined;

/** Typing in the diff is undone as choices are. Any other field has its own history. */
const isInField = (): boolean => isTyping() && !document.activeElement!.matches('.monaco-editor .inputarea');

function history(command: 'undo' | 'redo', step: (id: number) => void, steps: 'past' | 'future'): Action {
  return {
    when: () => isInField() || (isIdle() && isCleaning() && reviewOf(queue().current?.id)[steps].length > 0),
    run: () => (isInField() ? document.execCommand(command) : travel(queue().current!.id, step)),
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

function readAs(reading: Reading): Action {
  return {
    when: () => canChoose() && !options().settings.noWrap,
    run: () => readBlockAs(reading, cursor().lines?.start ?? 0),
  };
}

function viewToggle(name: 'fold' | 'blanks' | 'colours'): Action {
  const isOn = (): boolean => useShell.getState().view[name];
  return { isOn, run: () => setView({ [name]: !isOn() }) };
}

export const REVIEW_ACTIONS: Actions<typeof REVIEW_COMMANDS> = {
  undo: history('undo', undoChoice, 'past'),
  redo: history('redo', redoChoice, 'future'),
  find: { when: hasDiff, run: () => askDiff({ do: 'find' }) },
  nextChange: { when: () => stopCount(usePreview.getState().shown) > 0, run: () => stepBy(1) },
  previousChange: { when: () => stopCount(usePreview.getState().shown) > 0, run: () => stepBy(-1) },
  reject: { when: () => canChoose() && cursor().stop >= 0, run: () => rejectChange(currentChange()!) },
  rejectKind: {
    when: () => canChoose() && cursor().stop >= 0 && !isHandEdit(currentChange()),
    run: () => rejectKind(currentChange()!.kind),
  },
  keepLines: { when: () => canChoose() && cursor().lines !== undefined, run: () => forceLines('keep') },
  wrapLines: {
    when: () => canChoose() && cursor().lines !== undefined && !options().settings.noWrap,
    run: () => forceLines('wrap'),
  },
  explain: { when: canChoose, run: () => askDiff({ do: 'explain' }) },
  makeProse: readAs('prose'),
  makeLayout: readAs('layout'),
  inline: {
    isOn: () => isInline(useShell.getState()),
    run: () => setView({ layout: isInline(useShell.getState()) ? 'side-by-side' : 'inline' }),
  },
  fold: viewToggle('fold'),
  blanks: viewToggle('blanks'),
  colours: { ...viewToggle('colours'), when: () => canShowScreen(usePreview.getState().shown) },
  showChanges: showList('changes'),
  showRemoved: showList('removed'),
  showChoices: showList('choices'),
  showDoubts: showList('doubts'),
};
