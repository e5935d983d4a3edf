// Whether files are saved in place or to an output folder.
import type { Destination } from '../../../shared/ipc/run';
import { listen, request } from '../../bridge';
import { scanAgain } from '../queue/scanning';
import { forget, useQueue, type Queue } from '../queue/store';
import { useShell } from '../window/store';
import { useRun } from './store';

export type DestinationChoice = 'in-place' | 'last' | 'choose';

export function followDestination(): void {
  listen('run:destination', (destination) => void adopt(destination));
}

/** An archive's originals are rewritten only when the user has said so, as are those of one who used a folder last. */
export function mustAskDestination({ destination, hasFolder }: Queue, lastFolder: string | undefined): boolean {
  return destination === undefined && (hasFolder || lastFolder !== undefined);
}

/** False if the user cancels. Throws if the folder will not do. */
export async function chooseDestination(choice: DestinationChoice): Promise<boolean> {
  const destination = await request('run:destination', choice);
  if (destination) await adopt(destination);
  return destination !== undefined;
}

async function adopt(destination: Destination): Promise<void> {
  const { destination: before, results } = useQueue.getState();
  useShell.setState({ lastFolder: destination.folder });
  useQueue.setState({ destination });
  if (destination.folder === before?.folder) return;
  // What was saved to one place has still to be saved to the other.
  forget(
    'results',
    [...results].flatMap(([id, { status }]) => (status === 'skipped' ? [] : id)),
  );
  useRun.setState({ log: new Map(), lastSaved: undefined });
  // The folder may lie among the files, and is never input.
  await scanAgain();
}

/** Asks where to save, if that is still open. False if the user cancels. */
export async function settleDestination(): Promise<boolean> {
  if (!mustAskDestination(useQueue.getState(), useShell.getState().lastFolder)) return true;
  const isChosen = await new Promise<boolean>((resolve) => useRun.setState({ answerDestination: resolve }));
  useRun.setState({ answerDestination: undefined });
  return isChosen;
}
