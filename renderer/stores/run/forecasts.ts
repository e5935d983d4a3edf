// Works out in the background what cleaning would do to each file in the list. The preview does so for the one on show.
import type { QueuedFile } from '../../../shared/ipc/queue';
import { MAX_DIFF_BYTES } from '../../../shared/runs/report';
import { listen, request } from '../../bridge';
import { showError } from '../messages/toasts';
import { useOptions } from '../options/store';
import { isUndecided, noteForecasts, useQueue } from '../queue/store';
import { reviewed } from '../review/choices';
import { useRun } from './store';

/** Lets the preview have the processor first, and a run of clicks come to rest. */
const DELAY_MS = 300;

let checkId = 0;
let timer: number | undefined;

export function keepForecasts(): void {
  listen('queue:checked', ({ checkId: id, outcomes, progress }) => {
    if (id !== checkId) return;
    noteForecasts(outcomes);
    // The last event can arrive after the reply that ends the check.
    if (useQueue.getState().checking) useQueue.setState({ checking: progress });
  });
  useOptions.subscribe((now, before) => {
    if (now.options === before.options && now.count === before.count) return;
    useQueue.setState({ forecasts: new Map() });
    restart();
  });
  useQueue.subscribe((now, before) => {
    if (now.files !== before.files || (now.found === undefined) !== (before.found === undefined)) restart();
    else if (now.current !== before.current || now.results !== before.results) checkSoon();
  });
  useRun.subscribe((now, before) => {
    if (Boolean(now.saving) !== Boolean(before.saving)) checkSoon();
  });
}

export async function cancelListing(): Promise<void> {
  useQueue.setState({ isCheckCancelled: true });
  abandonCheck();
  await request('queue:cancel');
}

/** What a check still has to tell is out of date, or no longer wanted. */
export function abandonCheck(): void {
  checkId++;
  useQueue.setState({ checking: undefined });
}

function restart(): void {
  useQueue.setState({ isCheckCancelled: false });
  abandonCheck();
  checkSoon();
}

function checkSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => check().catch(showError), DELAY_MS);
}

async function check(): Promise<void> {
  const queue = useQueue.getState();
  if (queue.isCheckCancelled || queue.checking || queue.found !== undefined || useRun.getState().saving) return;
  const isPreviewed = (file: QueuedFile): boolean => file === queue.current && file.size <= MAX_DIFF_BYTES;
  const files = queue.files.filter(
    (file) => isUndecided(queue, file) && !queue.forecasts.has(file.id) && !isPreviewed(file),
  );
  if (files.length === 0) return;

  const thisCheck = ++checkId;
  const { options, count } = useOptions.getState();
  useQueue.setState({ checking: { filesDone: 0, filesTotal: files.length, bytesDone: 0, bytesTotal: 0 } });
  await request('queue:check', thisCheck, count ? 'count' : 'check', files.map(reviewed), options);
  if (thisCheck !== checkId) return;
  useQueue.setState({ checking: undefined });
  // The file that was on show meanwhile may have been left without a forecast.
  if (useQueue.getState().current !== queue.current) checkSoon();
}
