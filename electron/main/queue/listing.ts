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
import { clearQueue, entryOf, listQueue, runItemFor } from './entries';
import { noArguments, wholeNumber } from '../schemas/basic';
import { cleanOptionsSchema } from '../schemas/options';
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
  const filters = v.object({ pattern: v.string(), recursive: v.boolean(), since: v.string() });
  handle('queue:scan', v.strictTuple([filters, v.array(v.string())]), (filters, excludedExtensions) => {
    cancel();
    scanning = new StopSignal();
    const onProgress = throttle((found: number) => emit('queue:found', found));
    const ownFiles = [settingsFile.path, historyFolder()];
    return listQueue(filters, { excludedExtensions, ownFiles, signal: scanning, onProgress }).finally(onProgress.stop);
  });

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
  handle('queue:clear', noArguments, resetListing);
  handle('queue:reveal', v.strictTuple([wholeNumber]), (id) => {
    const { path } = entryOf(id, { allowRefused: true });
    if (path) shell.showItemInFolder(path);
  });
}
