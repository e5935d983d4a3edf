// Fills the page's list of files: what was found, and what cleaning would do to each.
import { shell } from 'electron';
import * as v from 'valibot';
import type { FileOutcome } from '../../../shared/ipc/queue';
import type { RunProgress } from '../../../shared/runs/questions';
import { StopSignal } from '../../files/stop-signal';
import { historyFolder } from '../../runs/history';
import { runFiles } from '../../runs/run';
import { crew } from '../threads/job-thread';
import { emit, handle } from '../bridge/ipc';
import { cleanAnyway, clearQueue, countBelow, entryOf, listQueue, runItemFor, type Search } from './entries';
import { openQueue } from '../work/queues';
import { WINDOW_DATA_FOLDER } from '../memory/memory';
import { noArguments, wholeNumber } from '../schemas/basic';
import { cleanOptionsSchema, filtersSchema } from '../schemas/options';
import { reviewedFileSchema } from '../schemas/reviewed-file';
import { throttle } from '../bridge/throttle';

let scanning = new StopSignal();
let checking = new StopSignal();

function cancel(): void {
  scanning.stop();
  checking.stop();
}

export function resetListing(): void {
  cancel();
  clearQueue();
}

export function setUpListing(settingsFile: { path: string }): void {
  const searchSchema = v.strictTuple([filtersSchema, v.array(v.string())]);
  const search = (excludedExtensions: string[]): Search => {
    const outputFolder = openQueue().destination?.folder;
    return {
      excludedExtensions,
      ownFiles: [settingsFile.path, historyFolder(), WINDOW_DATA_FOLDER],
      outputFolder,
      signal: scanning,
    };
  };
  handle('queue:scan', searchSchema, (filters, exclusions) => {
    cancel();
    scanning = new StopSignal();
    const onProgress = throttle((found: number) => emit('queue:found', found));
    return listQueue(filters, { ...search(exclusions), onProgress }).finally(onProgress.stop);
  });
  handle('queue:count-below', searchSchema, async (filters, exclusions) => {
    const signal = scanning;
    const count = await countBelow(filters, search(exclusions));
    return signal.isStopped ? 0 : count;
  });
  handle('queue:clean-anyway', v.strictTuple([v.array(wholeNumber)]), (ids) => ids.map(cleanAnyway));

  const task = v.picklist(['check', 'count']);
  handle(
    'queue:check',
    v.strictTuple([wholeNumber, task, v.array(reviewedFileSchema), cleanOptionsSchema]),
    async (checkId, task, files, options) => {
      checking.stop();
      const signal = (checking = new StopSignal());
      const items = files.map((file) => runItemFor(file, options));
      const unsent: FileOutcome[] = [];
      let filesDone = 0;
      let latest: RunProgress | undefined;
      const send = (progress: RunProgress): void =>
        emit('queue:checked', { checkId, outcomes: unsent.splice(0), progress });
      const sendSoon = throttle(send);
      await runFiles(
        items,
        { task, options, backup: false, keepDate: false, crew },
        {
          signal,
          onFile: (outcome) => signal.isStopped || unsent.push({ id: items[filesDone++]!.id, outcome }),
          onProgress: (progress) => signal.isStopped || sendSoon((latest = progress)),
        },
      );
      sendSoon.stop();
      if (latest) send(latest);
    },
  );

  handle('queue:cancel', noArguments, cancel);
  handle('queue:reveal', v.strictTuple([wholeNumber]), (id) => {
    const { path } = entryOf(id, { allowRefused: true });
    if (path) shell.showItemInFolder(openQueue().outputOf(path) ?? path);
  });
}
