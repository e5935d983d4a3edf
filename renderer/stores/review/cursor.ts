// Where the reviewer is: at which change (or long line), and on which lines of the diff.
import { create } from 'zustand';
import type { Choice, ChangeKind, LineRange } from '../../../shared/engine/options';
import { reviewOf, setChoices } from './choices';
import { currentPreview, usePreview, type Shown } from './preview';

export type ListName = 'changes' | 'removed' | 'choices';

interface Cursor {
  /** An index into the changes or, when counting, the long lines. -1 if there are none. */
  stop: number;
  /** The source lines under the text cursor or the selection. */
  lines?: LineRange;
  hasSelection: boolean;
  /** Each new object scrolls the diff to its source line. */
  reveal?: { line: number };
  /** Each new object opens the search box. */
  find?: object;
  list: ListName;
}

export const useCursor = create<Cursor>(() => ({ stop: -1, hasSelection: false, list: 'changes' }));

export function stopCount(shown: Shown | undefined): number {
  return shown ? shown.changes.length + shown.longLines.length : 0;
}

function lineOfStop(shown: Shown | undefined, stop: number): number | undefined {
  return shown?.changes[stop]?.source.start ?? shown?.longLines[stop]?.line;
}

/** A new preview of the same file keeps the reviewer's place: the same change, or else the next. */
export function keepCursor(): void {
  usePreview.subscribe(({ shown }, { shown: before }) => {
    if (shown === before) return;
    const { stop: oldStop } = useCursor.getState();
    const line = lineOfStop(before, oldStop) ?? 0;
    const kind = before?.changes[oldStop]?.kind;
    let stop = shown?.changes.findIndex((change) => change.source.start === line && change.kind === kind) ?? -1;
    if (stop < 0) for (stop = 0; (lineOfStop(shown, stop) ?? Infinity) < line;) stop++;
    useCursor.setState({ stop: Math.min(stop, stopCount(shown) - 1), lines: undefined, hasSelection: false });
  });
}

export function revealSourceLine(line: number): void {
  useCursor.setState({ reveal: { line } });
}

export function goToStop(stop: number): void {
  const line = lineOfStop(usePreview.getState().shown, stop);
  if (line !== undefined) useCursor.setState({ stop, reveal: { line } });
}

/** Goes round at either end. */
export function stepBy(step: 1 | -1): void {
  const count = stopCount(usePreview.getState().shown);
  goToStop((useCursor.getState().stop + step + count) % count);
}

function choose(choice: Choice): void {
  const shown = currentPreview();
  if (shown) setChoices(shown, [...reviewOf(shown.id).choices, choice]);
}

export function rejectChange(): void {
  const change = currentPreview()?.changes[useCursor.getState().stop];
  if (change) choose({ action: 'reject', kind: change.kind, lines: change.source });
}

/** Without a kind, that of the current change. */
export function rejectKind(
  kind: ChangeKind | undefined = currentPreview()?.changes[useCursor.getState().stop]?.kind,
): void {
  if (kind) choose({ action: 'reject', kind });
}

export function forceLines(action: 'keep' | 'wrap'): void {
  const { lines } = useCursor.getState();
  if (lines) choose({ action, lines });
}

export function takeBack(index: number): void {
  const shown = currentPreview();
  if (shown) setChoices(shown, reviewOf(shown.id).choices.toSpliced(index, 1));
}
