// Each queue is kept in a file of its own, so that opening one capture does not cost an archive's half-done work.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Result, Saved } from '../../../shared/ipc/queue';
import type { Destination } from '../../../shared/ipc/run';
import type { WorkOffer } from '../../../shared/ipc/work';
import { DECLINED } from '../../../shared/runs/report';
import { WINDOW_DATA_FOLDER } from '../memory/memory';
import { FORMAT_VERSION, queueSchema, type Decision, type StoredQueue } from './formats';
import { KeptFile, keptNames } from './kept-file';

const FOLDER = path.join(WINDOW_DATA_FOLDER, 'queues');
/** Of the queues in which nothing was decided, or nothing is left. The others stay until they are discarded. */
const SPARE_QUEUES_KEPT = 2;

type Head = Omit<StoredQueue, 'version' | 'lastUsed' | 'decisions' | 'destination'>;

export class KeptQueue {
  head?: Head;
  destination?: Destination;
  private lastUsed = '';
  private readonly decisions = new Map<string, Decision>();
  private readonly file: KeptFile<StoredQueue>;

  constructor(readonly key: string = randomUUID()) {
    this.file = new KeptFile(FOLDER, key, queueSchema, 'an earlier queue');
    const stored = this.file.read();
    if (!stored) return;
    const { version: _version, lastUsed, decisions, destination, ...head } = stored;
    Object.assign(this, { lastUsed, destination, head });
    for (const decision of decisions) this.decisions.set(decision.path, decision);
  }

  get paths(): string[] {
    return [...new Set(this.head?.openings.flatMap(({ names, cwd }) => names.map((name) => path.resolve(cwd, name))))];
  }

  get offer(): Omit<WorkOffer, 'isOfOpenFiles'> {
    const { files = 0, left = 0 } = this.head ?? {};
    return { key: this.key, paths: this.paths, lastUsed: this.lastUsed, files, left, decided: this.decisions.size };
  }

  /** Without a head, the queue is no longer kept. */
  setHead(head: Head | undefined): void {
    this.head = head;
    this.write();
  }

  setDestination(destination: Destination): void {
    // What was saved to one place has still to be saved to the other.
    const isOther = destination.folder !== this.destination?.folder;
    for (const { path, saved } of this.decisions.values()) if (saved && isOther) this.decisions.delete(path);
    this.destination = destination;
    this.write();
  }

  /** Notes a save or, without one, a skip. */
  decide(file: string, saved?: Saved): void {
    const kept = saved && {
      counts: saved.summary.counts,
      backup: saved.backup,
      output: saved.output,
      isCopy: saved.isCopy,
    };
    this.decisions.set(file, { path: file, stamp: stampOf(file), saved: kept });
    this.write();
  }

  undecide(file: string): void {
    if (this.decisions.delete(file)) this.write();
  }

  /** Where the file was saved to, if to an output folder. */
  outputOf(file: string): string | undefined {
    return this.decisions.get(file)?.saved?.output;
  }

  /** Nothing, if the file has changed since the decision, or its copy is gone. The decision stays, as a disk may come back. */
  resultOf(file: string): Result | undefined {
    const { stamp, saved } = this.decisions.get(file) ?? {};
    if (stamp === undefined) return undefined;
    if (stamp !== stampOf(file) || (saved?.output && !fs.existsSync(saved.output))) return undefined;
    if (!saved) return DECLINED as Result;
    const { counts, ...places } = saved;
    return { status: 'changed', summary: { counts }, ...places };
  }

  private write(): void {
    this.lastUsed = new Date().toISOString();
    this.file.write(() => {
      const { head, lastUsed, destination } = this;
      return (
        head && { version: FORMAT_VERSION, lastUsed, ...head, destination, decisions: [...this.decisions.values()] }
      );
    });
  }
}

function stampOf(file: string): string {
  try {
    const { size, mtimeMs } = fs.statSync(file);
    return `${size} ${mtimeMs}`;
  } catch {
    return '';
  }
}

let open: KeptQueue | undefined;
let earlier: KeptQueue[] | undefined;

export function openQueue(): KeptQueue {
  return (open ??= new KeptQueue());
}

/** Leaves the open queue for later, and begins another or takes up an earlier one. */
export function switchQueue(next?: KeptQueue): void {
  earlier = [...earlierQueues(), ...(open ? [open] : [])].filter((queue) => queue !== next);
  open = next;
}

/** The latest first. */
export function earlierQueues(): KeptQueue[] {
  earlier ??= keptNames(FOLDER).flatMap((key) => (key === open?.key ? [] : new KeptQueue(key)));
  const queues = earlier.filter(({ head }) => head).sort((a, b) => b.offer.lastUsed.localeCompare(a.offer.lastUsed));
  const spareSeen = new Set<string>();
  for (const queue of queues) {
    const { decided, left, files, paths } = queue.offer;
    if (decided > 0 && left > 0) continue;
    const isDone = files <= 1 && left === 0;
    if (isDone || spareSeen.has(paths.join()) || spareSeen.size >= SPARE_QUEUES_KEPT) queue.setHead(undefined);
    else spareSeen.add(paths.join());
  }
  return (earlier = queues.filter(({ head }) => head));
}
