// Keeps the list of files in step with what has been opened and with the filters.
import { OVERRULABLE_SKIPS, type Filters, type QueuedFile } from '../../../shared/ipc/queue';
import type { ResumedWork } from '../../../shared/ipc/work';
import { excludedExtensions } from '../../../shared/settings';
import { sameValue } from '../../../shared/settings/values';
import { listen, request } from '../../bridge';
import { counted } from '../../wording';
import { showError, showToast } from '../messages/toasts';
import { useOptions } from '../options/store';
import { EMPTY_QUEUE, forget, useQueue } from './store';
import { UNFILTERED, useTriage } from './triage';

const TYPING_PAUSE_MS = 250;

let lastScan = 0;
let timer: number | undefined;
/** Outlives a scan that is overtaken. */
let hasNewFiles = false;
let pathToShow: string | undefined;
let prepare: ((ids: number[]) => Promise<void>) | undefined;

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

/** Has files that are new to the list prepared before anything sees them. */
export function beforeListing(step: typeof prepare): void {
  prepare = step;
}

export function emptyList(): void {
  lastScan++;
  clearTimeout(timer);
  useQueue.setState(EMPTY_QUEUE);
  useTriage.setState(UNFILTERED);
}

export function listResumed({
  currentPath,
  ...kept
}: Pick<ResumedWork, 'currentPath' | 'filters' | 'destination'>): Promise<void> {
  pathToShow = currentPath;
  useQueue.setState({ ...kept, isOpen: true, found: 0 });
  return scan();
}

export async function scanAgain(): Promise<void> {
  if (useQueue.getState().isOpen) await scan();
}

export function canBeCleanedAnyway(file: QueuedFile): boolean {
  const outcome = file.refusal ?? useQueue.getState().forecasts.get(file.id);
  return outcome?.status === 'skipped' && OVERRULABLE_SKIPS.includes(outcome.reason);
}

export async function cleanAnyway(skipped: readonly QueuedFile[]): Promise<void> {
  const ids = skipped.filter(canBeCleanedAnyway).map(({ id }) => id);
  const taken = new Map((await request('queue:clean-anyway', ids)).map((file) => [file.id, file]));
  await prepare?.(ids);
  forget('forecasts', ids);
  const latest = (file: QueuedFile): QueuedFile => taken.get(file.id) ?? file;
  useQueue.setState(({ files, current }) => ({ files: files.map(latest), current: current && latest(current) }));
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
  useQueue.setState({ found: 0, filesBelow: 0 });
  const { filters } = useQueue.getState();
  const exclusions = [...excludedExtensions(useOptions.getState().settings)];
  const { files, latest, latestIsFolder, hasFolder, stopped } = await request('queue:scan', filters, exclusions);
  if (thisScan !== lastScan) return;

  // A file that is opened again starts afresh. A folder that is opened again keeps what was decided in it.
  const fresh = new Set(hasNewFiles ? latest : []);
  const known = new Set(useQueue.getState().files.map(({ id }) => id));
  forget('forecasts', [...fresh]);
  if (!latestIsFolder) forget('results', [...fresh]);
  await prepare?.(files.flatMap(({ id }) => (fresh.has(id) || !known.has(id) ? id : [])));
  if (thisScan !== lastScan) return;

  const foundNothing = hasNewFiles && latest.length === 0;
  if (hasNewFiles) useTriage.setState(UNFILTERED);
  useQueue.setState({ ...withCurrent(files, fresh), hasFolder, found: undefined });
  hasNewFiles = false;
  pathToShow = undefined;
  if (stopped) return showToast(`The search was cancelled after ${counted(files.length, 'file')}.`, 'info');
  if (foundNothing && files.length > 0) showToast('No files were found there. Check the filters.', 'info');
  if (hasFolder && !filters.recursive) {
    const tell = (filesBelow: number): unknown => thisScan === lastScan && useQueue.setState({ filesBelow });
    request('queue:count-below', filters, exclusions).then(tell, showError);
  }
}

/** The first of the files just opened, or else the one that was on show. */
function withCurrent(files: QueuedFile[], fresh: ReadonlySet<number>): { files: QueuedFile[]; current?: QueuedFile } {
  const before = useQueue.getState().current;
  const index = files.findIndex(({ id, path }) => (pathToShow ? path === pathToShow : id === before?.id));
  const opened = files.filter(({ id }) => fresh.has(id));
  // As the same object it is not read again, which could put other bytes under a save that the user has asked for.
  if (opened.length === 0 && before && index >= 0 && sameValue(files[index]!.refusal, before.refusal)) {
    return { files: files.with(index, before), current: before };
  }
  const candidates = opened.length > 0 ? opened : index >= 0 ? [files[index]!] : files;
  return { files, current: candidates.find((file) => !file.refusal) ?? candidates[0] };
}
