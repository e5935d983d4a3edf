// Sends the work to the main process as it is done, to be kept, and takes up work that was kept.
import { create } from 'zustand';
import type { DeskState, KeptReview, WorkOffer } from '../../../shared/ipc/work';
import { sameValue } from '../../../shared/settings/values';
import { listen, request } from '../../bridge';
import { showError } from '../messages/toasts';
import { override, useOptions } from '../options/store';
import { beforeListing, emptyList, listResumed } from '../queue/scanning';
import { tallyOf } from '../queue/states';
import { noteResults, useQueue, type Queue } from '../queue/store';
import { reviewOf, UNREVIEWED, useReviews, type Review } from '../review/choices';
import { NEW_RUN, useRun } from './store';

interface Work {
  offers: readonly WorkOffer[];
  /** False once the work could not be written. */
  isKept: boolean;
}

export const useWork = create<Work>(() => ({ offers: [], isKept: true }));

/** Those that came from the main process, and so need not go back. */
const recalled = new WeakSet<Review>();
let sentDesk: DeskState | undefined;

export function keepWork(): void {
  listen('work:unkept', (message) => {
    if (useWork.getState().isKept) showError(message);
    useWork.setState({ isKept: false });
  });
  beforeListing(async (ids) => {
    const [results] = await Promise.all([request('work:results', ids), recallReviews(ids)]);
    noteResults(results);
  });
  useReviews.subscribe(sendReviews);
  useOptions.subscribe(() => sendDesk());
  useQueue.subscribe((now, before) => {
    sendDecisions(now, before);
    sendDesk(now.files !== before.files || now.results !== before.results);
    if (now.files !== before.files) void loadOffers();
  });
  void loadOffers();
}

async function loadOffers(): Promise<void> {
  useWork.setState({ offers: await request('work:offers') });
}

export async function discardWork({ key }: WorkOffer): Promise<void> {
  await request('work:discard', key);
  await loadOffers();
}

export async function resumeWork({ key }: WorkOffer): Promise<void> {
  forgetFiles();
  await request('run:end');
  const { overrides, count, listFile, ...place } = await request('work:resume', key);
  useOptions.setState({ overrides: {}, count, listFile });
  override(overrides);
  await listResumed(place);
}

/** Empties the page. What was kept of its files stays. */
export function forgetFiles(): void {
  emptyList();
  useRun.setState(NEW_RUN);
  useReviews.setState({}, true);
}

/** Gives each file the choices that were made on the bytes that it holds now. */
export async function recallReviews(ids: number[]): Promise<void> {
  const isNews = ({ id, choices, encoding, fingerprint, outdated }: KeptReview): boolean => {
    const held = reviewOf(id);
    const isSame = sameValue([choices, encoding, outdated], [held.choices, held.encoding, held.outdated]);
    return !isSame || fingerprint !== held.fingerprint;
  };
  const news = (await request('work:reviews', ids)).filter(isNews);
  const reviews = news.map(({ id, ...kept }): [number, Review] => [id, { ...UNREVIEWED, ...kept }]);
  for (const [, review] of reviews) recalled.add(review);
  if (reviews.length > 0) useReviews.setState(Object.fromEntries(reviews));
}

function sendReviews(now: Record<number, Review>, before: Record<number, Review>): void {
  const outdated = new Set<number>();
  for (const [key, review] of Object.entries(now)) {
    const id = Number(key);
    if (review.outdated) outdated.add(id);
    if (review === before[id] || recalled.has(review)) continue;
    const { encoding, choices, fingerprint } = review;
    // Other bytes have turned up, for which there may be choices too.
    if (review.outdated !== undefined && before[id]?.outdated === undefined) recallReviews([id]).catch(showError);
    else request('work:keep-review', { id, encoding, choices, fingerprint }).catch(showError);
  }
  if (!sameValue([...outdated], [...useQueue.getState().outdated])) useQueue.setState({ outdated });
}

function sendDecisions({ results, isOpen }: Queue, { results: before }: Queue): void {
  if (results === before || !isOpen) return;
  const skipped = [...results].filter(
    ([id, result]) => result.status === 'skipped' && result.reason === 'declined' && result !== before.get(id),
  );
  const undecided = [...before.keys()].filter((id) => (results.get(id)?.status ?? 'failed') === 'failed');
  if (skipped.length + undecided.length === 0) return;
  request(
    'work:decide',
    skipped.map(([id]) => id),
    undecided,
  ).catch(showError);
}

/** `isDue` if there are other files, or one has been decided. */
function sendDesk(isDue = false): void {
  const queue = useQueue.getState();
  if (!queue.isOpen || queue.found !== undefined) return;
  const { overrides, count, listFile } = useOptions.getState();
  const { files, filters, current } = queue;
  // While files are checked, the count falls many times a second, which is not worth a write.
  const left = queue.checking && sentDesk && !isDue ? sentDesk.left : tallyOf(queue).left;
  const desk = { filters, overrides, count, listFile, currentId: current?.id, files: files.length, left };
  if (!isDue && sameValue(desk, sentDesk)) return;
  sentDesk = desk;
  request('work:keep', desk).catch(showError);
}
