import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Envelope } from '../../../shared/ipc/channels';
import type * as jobs from '../jobs';

type Jobs = typeof jobs;
type Job<Name extends keyof Jobs> = Extract<Jobs[Name], (...args: never[]) => unknown>;

export interface JobOrder {
  id: number;
  name: string;
  args: unknown[];
}

export type JobAnswer = { id: number } & Envelope<unknown>;

/** Runs the functions of `jobs.ts`, in turn, off the main process's thread. */
export class JobThread {
  private worker?: Worker;
  private lastId = 0;
  private readonly waiting = new Map<number, Waiter>();

  private start(): Worker {
    if (this.worker) return this.worker;
    // Passed as text, because a worker cannot be loaded from inside an asar archive.
    const worker = new Worker(fs.readFileSync(path.join(__dirname, 'worker.js'), 'utf8'), { eval: true });
    worker.on('message', (answer: JobAnswer) => {
      const job = this.waiting.get(answer.id);
      this.waiting.delete(answer.id);
      if ('error' in answer) job?.reject(new Error(answer.error));
      else job?.resolve(answer.value);
    });
    worker.on('error', (error) => worker === this.worker && this.abandon(error));
    worker.unref();
    return (this.worker = worker);
  }

  run<Name extends keyof Jobs>(name: Name, ...args: Parameters<Job<Name>>): Promise<ReturnType<Job<Name>>> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, { resolve: resolve as Waiter['resolve'], reject });
      this.start().postMessage({ id, name, args } satisfies JobOrder);
    });
  }

  /** Stops the thread in mid-job, failing all that wait for it. The next job starts a new one. */
  abandon(reason: Error): void {
    void this.worker?.terminate();
    this.worker = undefined;
    for (const job of this.waiting.values()) job.reject(reason);
    this.waiting.clear();
  }
}

interface Waiter {
  resolve(value: unknown): void;
  reject(reason: Error): void;
}
