// The choices made in each capture, kept by the bytes that they were made on. They belong to no queue.
import path from 'node:path';
import type { CleanOptions } from '../../../shared/engine/options';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import type { KeptReview } from '../../../shared/ipc/work';
import { realPathOf } from '../../files/disk';
import { fingerprintOf } from '../../files/fingerprint';
import { inspect, readWhole } from '../../files/read';
import { WINDOW_DATA_FOLDER } from '../memory/memory';
import { entryOf, optionsFor } from '../queue/entries';
import { JobThread } from '../threads/job-thread';
import { FORMAT_VERSION, reviewsSchema, type StoredReview, type StoredReviews } from './formats';
import { flushKeptFiles, KeptFile, keptNames } from './kept-file';

const FOLDER = path.join(WINDOW_DATA_FOLDER, 'choices');
/** Enough for the original and several saves, any of which an undo can bring back. */
const REVIEWS_KEPT = 8;

class CaptureRecord {
  reviews: StoredReview[];
  private readonly file: KeptFile<StoredReviews>;

  constructor(
    name: string,
    readonly capture: string,
  ) {
    this.file = new KeptFile(FOLDER, name, reviewsSchema, `your choices in ${capture}`);
    this.reviews = this.file.read()?.reviews ?? [];
  }

  for(fingerprint: string | undefined): StoredReview | undefined {
    return this.reviews.find((review) => review.fingerprint === fingerprint);
  }

  put(review: StoredReview): void {
    const others = this.reviews.filter(({ fingerprint }) => fingerprint !== review.fingerprint);
    const reviews = (this.reviews = [review, ...others].slice(0, REVIEWS_KEPT));
    const holdsAny = reviews.some(({ choices, encoding }) => choices.length > 0 || encoding);
    this.file.write(() => (holdsAny ? { version: FORMAT_VERSION, path: this.capture, reviews } : undefined));
  }
}

const thread = new JobThread();
const records = new Map<string, CaptureRecord>();
let namesOnDisk: Set<string> | undefined;
let turn: Promise<unknown> = Promise.resolve();

/** One at a time, since each may wait for the disk, and must see what the one before it did. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = turn.then(work);
  turn = result.catch(() => {});
  return result;
}

function recordOf(id: number, { create = false } = {}): CaptureRecord | undefined {
  const { path: named, refusal } = entryOf(id, { allowRefused: true });
  namesOnDisk ??= new Set(keptNames(FOLDER));
  if (named === undefined || refusal || (!create && namesOnDisk.size + records.size === 0)) return undefined;
  const capture = followLinks(named);
  const name = fingerprintOf(Buffer.from(capture));
  if (!records.has(name) && (create || namesOnDisk.has(name))) records.set(name, new CaptureRecord(name, capture));
  return records.get(name);
}

function followLinks(file: string): string {
  try {
    return realPathOf(file);
  } catch {
    return file;
  }
}

async function fingerprintNow({ capture }: CaptureRecord): Promise<string | undefined> {
  return (await inspect(capture).catch(() => undefined))?.fingerprint;
}

export async function keepReview({ id, encoding, choices, fingerprint: known }: KeptReview): Promise<void> {
  const record = recordOf(id, { create: true });
  if (!record) return;
  await inTurn(async () => {
    const fingerprint = known ?? (await fingerprintNow(record));
    if (fingerprint) record.put({ fingerprint, encoding, choices: [...choices] });
  });
}

export function recallReviews(ids: readonly number[]): Promise<KeptReview[]> {
  return inTurn(async () => {
    const recalled: KeptReview[] = [];
    for (const id of ids) {
      const record = recordOf(id);
      const fingerprint = record && (await fingerprintNow(record));
      if (!record || !fingerprint) continue;
      recalled.push({
        id,
        ...(record.for(fingerprint) ?? { choices: [], outdated: record.reviews[0]?.choices.length }),
      });
    }
    return recalled;
  });
}

/** The encoding that the user named for a capture while it held these bytes. */
export function chosenEncoding(id: number, fingerprint: string): string | undefined {
  return recordOf(id)?.for(fingerprint)?.encoding;
}

/**
 * Gives the bytes that a save in place will write the choices of the bytes that it replaces, so that no later batch
 * makes a rejected change after all. It comes before the save, which may then be cut short at any point.
 */
export async function carryReviews(files: readonly ReviewedFile[], options: CleanOptions): Promise<void> {
  await inTurn(async () => {
    for (const file of files) {
      const record = recordOf(file.id);
      if (!record) continue;
      try {
        const { bytes, fingerprint } = await readWhole(record.capture);
        if (fingerprint !== (file.fingerprint ?? fingerprint)) continue;
        const carried = await thread.run('carryChoices', bytes, optionsFor(file, options));
        if (carried.fingerprint === fingerprint) continue;
        record.put({ ...carried, encoding: file.encoding && (options.toUtf8 ? 'utf-8' : file.encoding) });
      } catch {
        // The save meets the same fault and reports it, or else the file is too large to have choices.
      }
    }
  });
  await flushKeptFiles();
}

export async function reviewsSettled(): Promise<void> {
  await turn;
}
