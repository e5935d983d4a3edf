// Keeps the list of files in step with what has been opened and with the filters.
import type { Filters } from '../../../shared/ipc/queue';
import { excludedExtensions } from '../../../shared/settings';
import { sameValue } from '../../../shared/settings/values';
import { listen, request } from '../../bridge';
import { counted } from '../../wording';
import { showError, showToast } from '../messages/toasts';
import { useOptions } from '../options/store';
import { EMPTY_QUEUE, forget, useQueue } from './store';

const TYPING_PAUSE_MS = 250;

let lastScan = 0;
let timer: number | undefined;
/** Outlives a scan that is overtaken. */
let hasNewFiles = false;

export function followOpenings(): void {
  listen('queue:opened', () => {
    hasNewFiles = true;
    useQueue.setState({ isOpen: true });
    scan().catch(showError);
  });
  listen('queue:found', (found) => useQueue.setState((queue) => (queue.found === undefined ? queue : { found })));
  useOptions.subscribe((now, before) => {
    if (!sameValue(now.settings.exclusions, before.settings.exclusions)) scanSoon();
  });
}

export function setFilters(change: Partial<Filters>): void {
  useQueue.setState(({ filters }) => ({ filters: { ...filters, ...change } }));
  scanSoon();
}

export async function clearList(): Promise<void> {
  lastScan++;
  clearTimeout(timer);
  useQueue.setState(EMPTY_QUEUE);
  await request('queue:clear');
}

function scanSoon(): void {
  if (!useQueue.getState().isOpen) return;
  // The list is out of date from this moment, which keeps "Save the rest" off it.
  lastScan++;
  useQueue.setState({ found: 0 });
  clearTimeout(timer);
  timer = setTimeout(() => scan().catch(showError), TYPING_PAUSE_MS);
}

async function scan(): Promise<void> {
  const thisScan = ++lastScan;
  clearTimeout(timer);
  useQueue.setState({ found: 0 });
  const exclusions = [...excludedExtensions(useOptions.getState().settings)];
  const { files, latest, hasFolder, stopped } = await request('queue:scan', useQueue.getState().filters, exclusions);
  if (thisScan !== lastScan) return;

  // Opening a file again starts it afresh.
  const fresh = hasNewFiles ? latest : [];
  const foundNothing = hasNewFiles && latest.length === 0;
  hasNewFiles = false;
  forget('forecasts', fresh);
  forget('results', fresh);

  const freshIds = new Set(fresh);
  const opened = files.filter(({ id }) => freshIds.has(id));
  const shown = files.find(({ id }) => id === useQueue.getState().current?.id);
  const candidates = opened.length > 0 ? opened : shown ? [shown] : files;
  useQueue.setState({
    files,
    hasFolder,
    current: candidates.find((file) => !file.refusal) ?? candidates[0],
    found: undefined,
  });
  if (stopped) showToast(`The search was cancelled after ${counted(files.length, 'file')}.`, 'info');
  else if (foundNothing && files.length > 0) showToast('No files were found there. Check the filters.', 'info');
}
