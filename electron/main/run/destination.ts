// Where the queue's files are saved. The page can ask for a folder to be chosen, but never name one.
import path from 'node:path';
import { dialog } from 'electron';
import * as v from 'valibot';
import type { Destination } from '../../../shared/ipc/run';
import { isWithin, realPathOfPlanned } from '../../files/disk';
import { OutputFolder } from '../../runs/output-folder';
import { currentWindow, handle } from '../bridge/ipc';
import { memory, remember } from '../memory/memory';
import { listedFiles, placeBelow, queueSources, type Opening } from '../queue/entries';
import { openQueue } from '../work/queues';

export function setUpDestination(): void {
  handle('run:destination', v.strictTuple([v.picklist(['in-place', 'last', 'choose'])]), async (choice) => {
    if (choice === 'in-place') return setDestination(undefined);
    const last = memory().outputFolder;
    const folder = choice === 'last' ? last : await askForFolder('Save the Cleaned Files To', last);
    return folder === undefined ? undefined : setDestination(folder);
  });
}

export async function askForFolder(title: string, defaultPath?: string): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(currentWindow(), {
    title,
    defaultPath,
    buttonLabel: 'Use This Folder',
    properties: ['openDirectory', 'createDirectory', 'promptToCreate'],
  });
  return filePaths[0];
}

/** Throws if the folder cannot take the files. */
export function setDestination(folder: string | undefined, toBeOpened?: Opening): Destination {
  if (folder !== undefined) assertHoldsNoSource(new OutputFolder(folder), toBeOpened);
  openQueue().setDestination({ folder });
  remember({ outputFolder: folder });
  return { folder };
}

export function assertHoldsNoSource(output: OutputFolder, toBeOpened?: Opening): void {
  const openings = queueSources().openings.concat(toBeOpened ?? []);
  const opened = openings.flatMap(({ names, cwd }) => names.map((name) => path.resolve(cwd, name)));
  const source = opened.find((each) => isWithin(realPathOfPlanned(each), output.path));
  if (source === undefined) return;
  const cause = realPathOfPlanned(source) === output.path ? 'It is the folder' : `It holds ${source}`;
  throw new Error(
    `${output.path} cannot be the output folder. ${cause} that you opened. Choose one apart from the originals.`,
  );
}

/** Nothing, if files are saved in place. Throws if the folder can no longer take them. */
export function outputFolder(): OutputFolder | undefined {
  const queue = openQueue();
  if (queue.destination?.folder === undefined) return undefined;
  const output = new OutputFolder(queue.destination.folder);
  // A file that was saved earlier, even in another session, keeps its place against another of the same name.
  for (const file of listedFiles()) {
    if (queue.outputOf(file.path))
      output.claim({ path: file.path, size: file.size, group: 0, below: placeBelow(file) });
  }
  return output;
}
