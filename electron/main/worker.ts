// The far end of a JobThread.
import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../shared/ipc/errors';
import type { JobAnswer, JobOrder } from './threads/job-thread';
import * as jobs from './jobs';

function perform({ id, name, args }: JobOrder): JobAnswer {
  try {
    const job = (jobs as Record<string, (...args: never[]) => unknown>)[name]!;
    return { id, value: job(...(args as never[])) };
  } catch (error) {
    return { id, error: messageOf(error) };
  }
}

parentPort!.on('message', (order: JobOrder) => parentPort!.postMessage(perform(order)));
