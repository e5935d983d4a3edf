import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { JobControl } from './job';

/** What a thread can be asked to do. Arguments and results are copied, so they must be plain data. */
export type Functions = Record<string, (this: JobControl, ...args: never[]) => unknown>;

export type ThreadRequest = { id: number } & ({ type: 'call'; name: string; args: unknown[] } | { type: 'stop' });

export type ThreadReply = { id: number } & (
  | { type: 'bytes'; count: number }
  | { type: 'done'; value: unknown }
  | { type: 'failed'; message: string; code?: string }
);

export interface ThreadOptions {
  /** When cores are short, the other threads come first. */
  givesWay?: boolean;
  onLost?(): void;
}

interface Call {
  control?: JobControl;
  resolve(value: never): void;
  reject(error: unknown): void;
}

/** Calls the functions that a script serves, on a worker that starts when first needed, and again if it has died. */
export class Thread<Served extends Functions> {
  private worker: Worker | undefined;
  private readonly calls = new Map<number, Call>();
  private nextId = 0;

  constructor(
    private readonly script: string,
    private readonly options: ThreadOptions = {},
  ) {}

  run<Name extends keyof Served & string>(
    name: Name,
    ...args: Parameters<Served[Name]>
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    return this.runWith(undefined, name, ...args);
  }

  /** The function gets a control as its `this`, through which it tells its progress and learns of a stop. */
  async runWith<Name extends keyof Served & string>(
    control: JobControl | undefined,
    name: Name,
    ...args: Parameters<Served[Name]>
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    const worker = (this.worker ??= this.start());
    const id = this.nextId++;
    const send = (request: ThreadRequest): void => worker.postMessage(request);
    const answer = (): Promise<never> =>
      new Promise((resolve, reject) => this.calls.set(id, { control, resolve, reject }));
    try {
      worker.ref();
      send({ type: 'call', id, name, args });
      return await (control?.signal.during(answer, () => send({ type: 'stop', id })) ?? answer());
    } finally {
      this.calls.delete(id);
      if (this.calls.size === 0) worker.unref();
    }
  }

  /** Ends the worker in mid-call, failing all that wait for it. */
  abandon(reason: unknown): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.options.onLost?.();
    for (const call of this.calls.values()) call.reject(reason);
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  private start(): Worker {
    const workerData = { givesWay: this.options.givesWay };
    // Read here and passed as text: only Electron's main thread can be relied on to read from an asar archive.
    const worker = new Worker(readFileSync(this.script, 'utf8'), { eval: true, workerData });
    const lose = (error: unknown): void => {
      if (this.worker === worker) this.abandon(error);
    };
    worker.on('error', lose);
    worker.on('exit', () => lose(new Error('The thread that was cleaning it ended early. Try again.')));
    worker.on('message', (reply: ThreadReply) => {
      const call = this.calls.get(reply.id);
      if (reply.type === 'bytes') call?.control?.onBytes(reply.count);
      else if (reply.type === 'done') call?.resolve(reply.value as never);
      else call?.reject(Object.assign(new Error(reply.message), { code: reply.code }));
    });
    return worker;
  }
}
