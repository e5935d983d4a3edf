// Which files the list shows, in which order, and which of them are selected.
import { create } from 'zustand';
import { DOUBT_KINDS } from '../../../shared/engine';
import type { QueuedFile } from '../../../shared/ipc/queue';
import { memoized } from './memoized';
import { doubtsIn, needsReview, stateOf, worstOf, type FileState } from './states';
import { useQueue, type Queue } from './store';

export type Order = 'need' | 'name' | 'folder' | 'changes' | 'size';

export interface Triage {
  order: Order;
  state: FileState | 'all';
  /** Part of a name or of its folder. */
  search: string;
  /** Several selected files. They count only while the current file is among them. */
  marked: ReadonlySet<number>;
  /** Where a range that is selected with Shift begins. */
  anchor?: QueuedFile;
  /** Each new object puts the focus in the search field. */
  searchWanted?: object;
}

export const UNFILTERED = { state: 'all', search: '', marked: new Set() } satisfies Partial<Triage>;

export const useTriage = create<Triage>(() => ({ ...UNFILTERED, order: 'need' }));

const NAMES = new Intl.Collator(undefined, { numeric: true });

/** Lower comes first. A file keeps its place once decided, so that the list does not move under the reviewer. */
function needOf({ lastForecasts, results, outdated }: Queue, file: QueuedFile): number {
  if (outdated.has(file.id)) return -1;
  const forecast = lastForecasts.get(file.id);
  const doubts = doubtsIn(forecast);
  const worst = worstOf(doubts);
  if (worst) return DOUBT_KINDS.indexOf(worst.kind) + 1 / (doubts.length + 1);
  const hasFailed = [results.get(file.id), file.refusal, forecast].some((each) => each?.status === 'failed');
  return DOUBT_KINDS.length + (hasFailed ? 0 : 1);
}

function changesIn({ lastForecasts }: Queue, file: QueuedFile): number {
  const forecast = lastForecasts.get(file.id);
  if (forecast?.status === 'counted') return forecast.count;
  return forecast?.status === 'changed' ? Object.values(forecast.summary.counts).reduce((a, b) => a + b) : 0;
}

function sortedBy(files: readonly QueuedFile[], keyOf: (file: QueuedFile) => number): QueuedFile[] {
  return files
    .map((file) => ({ file, key: keyOf(file) }))
    .sort((a, b) => a.key - b.key)
    .map(({ file }) => file);
}

const inOrder = memoized(
  (queue: Queue, order: Order) => {
    const follows = order === 'need' || order === 'changes';
    return [order, queue.files, follows && queue.lastForecasts, follows && queue.results, follows && queue.outdated];
  },
  (queue, order): readonly QueuedFile[] => {
    const { files } = queue;
    if (order === 'folder') return files;
    if (order === 'name') return files.toSorted((a, b) => NAMES.compare(a.name, b.name));
    if (order === 'size') return sortedBy(files, (file) => -file.size);
    return sortedBy(files, (file) => (order === 'need' ? needOf(queue, file) : -changesIn(queue, file)));
  },
);

export const shownIn: (queue: Queue, triage: Triage) => readonly QueuedFile[] = memoized(
  (queue, { order, state, search }) => [
    inOrder(queue, order),
    state,
    search,
    ...[queue.lastForecasts, queue.results, queue.outdated, queue.destination].map((each) => state !== 'all' && each),
  ],
  (queue, triage) => {
    const files = inOrder(queue, triage.order);
    if (!isFiltered(triage)) return files;
    const part = triage.search.trim().toLowerCase().replaceAll('\\', '/');
    const hasPart = ({ subfolder, name }: QueuedFile): boolean =>
      `${subfolder.replaceAll('\\', '/')}/${name}`.toLowerCase().includes(part);
    const hasState = (file: QueuedFile): boolean =>
      triage.state === 'all' || stateOf(queue, file, queue.lastForecasts) === triage.state;
    return files.filter((file) => hasState(file) && hasPart(file));
  },
);

export function isFiltered({ state, search }: Triage = useTriage.getState()): boolean {
  return state !== 'all' || search.trim() !== '';
}

export function shownFiles(): readonly QueuedFile[] {
  return shownIn(useQueue.getState(), useTriage.getState());
}

/** The shown files after the current one, and then round from the top. That one need not be shown itself. */
export function filesAhead(): QueuedFile[] {
  const queue = useQueue.getState();
  const all = inOrder(queue, useTriage.getState().order);
  const next = all.indexOf(queue.current!) + 1;
  const shown = isFiltered() ? new Set(shownFiles()) : undefined;
  return [...all.slice(next), ...all.slice(0, next)].filter((file) => shown?.has(file) ?? true);
}

/** "The rest" never reaches a file that the filters hide. */
export function hasShownWork(): boolean {
  const queue = useQueue.getState();
  return shownFiles().some((file) => needsReview(queue, file));
}

export function isMarked({ marked }: Triage, current: QueuedFile | undefined, file: QueuedFile): boolean {
  return file === current || (current !== undefined && marked.has(current.id) && marked.has(file.id));
}

export function selectedFiles(): QueuedFile[] {
  const { current } = useQueue.getState();
  const triage = useTriage.getState();
  if (!current) return [];
  return triage.marked.has(current.id) ? shownFiles().filter((file) => isMarked(triage, current, file)) : [current];
}

/** Shows a file, and selects it alone. */
export function showFile(current: QueuedFile | undefined): void {
  select(current, []);
}

function select(current: QueuedFile | undefined, files: readonly QueuedFile[], anchor = current): void {
  useTriage.setState({ marked: new Set(files.map(({ id }) => id)), anchor });
  if (current) useQueue.setState({ current });
}

export function toggleSelected(file: QueuedFile): void {
  const selected = selectedFiles();
  const others = selected.filter((each) => each !== file);
  if (others.length === selected.length) select(file, [...selected, file]);
  else select(others.at(-1), others);
}

export function selectUpTo(file: QueuedFile): void {
  const files = shownFiles();
  const { current } = useQueue.getState();
  const { anchor, marked } = useTriage.getState();
  const from = anchor && marked.has(current!.id) ? anchor : current;
  const ends = [files.indexOf(from!), files.indexOf(file)].filter((index) => index >= 0);
  select(file, files.slice(Math.min(...ends), Math.max(...ends) + 1), from);
}

export function selectAll(): void {
  const files = shownFiles();
  const { current } = useQueue.getState();
  select(current && files.includes(current) ? current : files[0], files);
}
