// Where the reviewer is: at which change (or long line), and on which lines of the diff.
import { create } from 'zustand';
import type { LineRange } from '../../../shared/engine/options';
import { useQueue } from '../queue/store';
import { usePreview } from './preview';
import { holds, type Shown } from './shown';

export type ListName = 'changes' | 'removed' | 'choices' | 'doubts';

/** What the diff is asked to do. */
export type Errand =
  /** With `ifHidden`, it leaves the cursor alone if the line is in view. */
  { do: 'reveal'; line: number; ifHidden?: boolean } | { do: 'find' } | { do: 'explain' };

interface Cursor {
  /** An index into the changes or, when counting, the long lines. -1 if there are none. */
  stop: number;
  /** The source lines under the text cursor or the selection. */
  lines?: LineRange;
  hasSelection: boolean;
  /** It waits here until the diff shows that file. */
  errand?: Errand & { id: number | undefined };
  list: ListName;
}

/** Where the text cursor is, in the terms of the review. */
export interface Place {
  lines: LineRange;
  hasSelection: boolean;
  /** The index of the change there, or -1. */
  change: number;
}

export const useCursor = create<Cursor>(() => ({ stop: -1, hasSelection: false, list: 'changes' }));

export function stopCount(shown: Shown | undefined): number {
  return shown ? shown.changes.length + shown.longLines.length : 0;
}

function lineOfStop(shown: Shown | undefined, stop: number): number | undefined {
  return shown?.changes[stop]?.source.start ?? shown?.longLines[stop]?.line;
}

/** Past the last one, if none is left. */
function firstStopFrom(shown: Shown | undefined, line: number): number {
  let stop = 0;
  while ((lineOfStop(shown, stop) ?? Infinity) < line) stop++;
  return stop;
}

/** A new preview of the same file keeps the reviewer's place: the same change, or else the next. */
export function keepCursor(): void {
  usePreview.subscribe(({ shown }, { shown: before }) => {
    if (shown === before) return;
    const { stop: oldStop } = useCursor.getState();
    const line = lineOfStop(before, oldStop) ?? 0;
    const kind = before?.changes[oldStop]?.kind;
    let stop = shown?.changes.findIndex((change) => change.source.start === line && change.kind === kind) ?? -1;
    if (stop < 0) stop = firstStopFrom(shown, line);
    useCursor.setState({ stop: Math.min(stop, stopCount(shown) - 1) });
    if (shown?.id !== before?.id) useCursor.setState({ lines: undefined, hasSelection: false });
  });
}

export function moveTo({ change, ...place }: Place): void {
  useCursor.setState(change < 0 ? place : { ...place, stop: change });
}

export function askDiff(errand: Errand): void {
  useCursor.setState({ errand: { ...errand, id: useQueue.getState().current?.id } });
}

/** In the current file, as soon as its diff is there. */
export function revealSourceLine(line: number): void {
  askDiff({ do: 'reveal', line });
}

/** Makes the change on a line current, unless the current one is there too. */
export function arriveAt(line: number, change: number): void {
  const current = usePreview.getState().shown?.changes[useCursor.getState().stop];
  moveTo({
    lines: { start: line, end: line + 1 },
    hasSelection: false,
    change: holds(current?.source, line) ? -1 : change,
  });
}

export function goToStop(stop: number): void {
  const line = lineOfStop(usePreview.getState().shown, stop);
  if (line === undefined) return;
  useCursor.setState({ stop, lines: { start: line, end: line + 1 }, hasSelection: false });
  revealSourceLine(line);
}

/** From the current change or, if the text cursor has left that, from the cursor. Goes round at either end. */
export function stepBy(step: 1 | -1): void {
  const { shown } = usePreview.getState();
  const { stop, lines } = useCursor.getState();
  const count = stopCount(shown);
  const line = lines?.start;
  let next = stop + step;
  if (line !== undefined && line !== lineOfStop(shown, stop) && !holds(shown?.changes[stop]?.source, line)) {
    next = firstStopFrom(shown, line) - (step < 0 ? 1 : 0);
  }
  goToStop((next + count) % count);
}
