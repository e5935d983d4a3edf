// Steps through the doubts of the whole queue, in the order of the list.
import { create } from 'zustand';
import type { Doubt } from '../../../shared/engine';
import type { QueuedFile } from '../../../shared/ipc/queue';
import { showToast } from '../messages/toasts';
import { doubtsIn } from '../queue/states';
import { useQueue } from '../queue/store';
import { filesAhead, showFile } from '../queue/triage';
import { revealSourceLine } from '../review/cursor';

/** The doubt that was gone to last. It may have been settled since, and is then only a place. */
export const useDoubt = create<{ id?: number; doubt?: Doubt }>(() => ({}));

function openDoubts(file: QueuedFile | undefined): readonly Doubt[] {
  const { lastForecasts, results } = useQueue.getState();
  return doubtsIn(file && !results.has(file.id) ? lastForecasts.get(file.id) : undefined);
}

export function indexOfDoubt(doubts: readonly Doubt[], at: Doubt | undefined): number {
  return doubts.findIndex(({ line, kind, message }) => line === at?.line && kind === at.kind && message === at.message);
}

export function goToDoubt(file: QueuedFile, doubt: Doubt): void {
  showFile(file);
  useDoubt.setState({ id: file.id, doubt });
  revealSourceLine(doubt.line - 1);
}

export function hasOpenDoubts(): boolean {
  return useQueue.getState().files.some((file) => openDoubts(file).length > 0);
}

export function stepDoubt(step: 1 | -1): void {
  const { current } = useQueue.getState();
  const inDirection = <Item>(items: readonly Item[]): readonly Item[] => (step === 1 ? items : items.toReversed());
  const { id, doubt: at } = useDoubt.getState();
  const doubts = inDirection(openDoubts(current));
  const index = indexOfDoubt(doubts, at);
  const isBeyond = (doubt: Doubt, place: number): boolean =>
    index >= 0 ? place > index : step * (doubt.line - at!.line) >= 0;
  const inThisFile = id === current?.id ? doubts.find(isBeyond) : doubts[0];
  if (inThisFile) return goToDoubt(current!, inThisFile);

  const doubtful = filesAhead().filter((file) => openDoubts(file).length > 0);
  const file = inDirection(doubtful.filter((each) => each !== current))[0] ?? doubtful[0];
  if (file) goToDoubt(file, inDirection(openDoubts(file))[0]!);
  else showToast('None of the files shown has a doubt. Clear the filter to see the others.', 'info');
}

/** Shows a file at its first doubt, if it has any. */
export function openAtDoubt(file: QueuedFile): void {
  const [doubt] = openDoubts(file);
  if (doubt) goToDoubt(file, doubt);
  else showFile(file);
}
