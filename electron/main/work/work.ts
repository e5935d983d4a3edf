// Keeps the user's work as it is done, and gives it back.
import * as v from 'valibot';
import type { DeskState, ResumedWork } from '../../../shared/ipc/work';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/settings';
import { handle } from '../bridge/ipc';
import { entryOf, restoreQueue, queueSources } from '../queue/entries';
import { resetListing } from '../queue/listing';
import { noArguments, wholeNumber } from '../schemas/basic';
import { filtersSchema } from '../schemas/options';
import { choiceSchema } from '../schemas/reviewed-file';
import { settingsSchema } from '../schemas/settings';
import { flushKeptFiles } from './kept-file';
import { earlierQueues, openQueue, switchQueue, type KeptQueue } from './queues';
import { keepReview, recallReviews, reviewsSettled } from './reviews';

const ids = v.array(wholeNumber);
const optionalText = v.optional(v.string());

const deskSchema = v.object({
  filters: filtersSchema,
  overrides: v.pipe(v.record(v.string(), v.unknown()), v.transform(validSettings)),
  count: v.boolean(),
  listFile: v.boolean(),
  currentId: v.optional(wholeNumber),
  files: wholeNumber,
  left: wholeNumber,
});

const pathOf = (id: number): string | undefined => entryOf(id, { allowRefused: true }).path;

export function setUpWork(): void {
  handle('work:offers', noArguments, () => {
    const opened = new Set(openQueue().paths);
    return earlierQueues().map(({ offer }) => ({
      ...offer,
      isOfOpenFiles: offer.paths.some((each) => opened.has(each)),
    }));
  });
  handle('work:resume', v.strictTuple([v.string()]), resume);
  handle('work:discard', v.strictTuple([v.string()]), (key) => earlierQueue(key).setHead(undefined));
  handle('work:keep', v.strictTuple([deskSchema]), keep);
  handle('queue:clear', noArguments, () => {
    openQueue().setHead(undefined);
    leaveWork();
  });

  handle('work:decide', v.strictTuple([ids, ids]), (skipped, undecided) => {
    for (const file of skipped.map(pathOf)) if (file) openQueue().decide(file);
    for (const file of undecided.map(pathOf)) if (file) openQueue().undecide(file);
  });
  handle('work:results', v.strictTuple([ids]), (ids) =>
    ids.flatMap((id) => {
      const outcome = openQueue().resultOf(pathOf(id) ?? '');
      return outcome ? { id, outcome } : [];
    }),
  );

  const review = v.object({
    id: wholeNumber,
    encoding: optionalText,
    choices: v.array(choiceSchema),
    fingerprint: optionalText,
  });
  handle('work:keep-review', v.strictTuple([review]), keepReview);
  handle('work:reviews', v.strictTuple([ids]), recallReviews);
}

/** Empties the list. What was in it is offered from now on. */
export function leaveWork(next?: KeptQueue): void {
  resetListing();
  switchQueue(next);
}

export async function workWritten(): Promise<void> {
  await reviewsSettled();
  await flushKeptFiles();
}

function keep({ currentId, ...state }: DeskState): void {
  const sources = queueSources();
  const currentPath = currentId === undefined ? undefined : pathOf(currentId);
  if (sources.openings.length > 0) openQueue().setHead({ ...sources, ...state, currentPath });
}

function earlierQueue(key: string): KeptQueue {
  const queue = earlierQueues().find((each) => each.key === key);
  if (!queue) throw new Error('That work is no longer kept. Open its files again.');
  return queue;
}

function resume(key: string): ResumedWork {
  const queue = earlierQueue(key);
  const { openings, cleanedAnyway, filters, overrides, count, listFile, currentPath } = queue.head!;
  if (openQueue().offer.decided === 0) openQueue().setHead(undefined);
  leaveWork(queue);
  restoreQueue({ openings, cleanedAnyway });
  return { filters, overrides: validSettings(overrides), count, listFile, currentPath, destination: queue.destination };
}

/** Each is checked on its own, so that a bad or unknown one costs only itself. */
function validSettings(values: Record<string, unknown>): Partial<Settings> {
  const base = { ...DEFAULT_SETTINGS, profiles: [] };
  const isValid = ([name, value]: [string, unknown]): boolean =>
    Object.hasOwn(base, name) && v.is(settingsSchema, { ...base, [name]: value });
  return Object.fromEntries(Object.entries(values).filter(isValid));
}
