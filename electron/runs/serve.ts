// The far end of a Thread.
import { constants, getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../shared/ipc/errors';
import { systemCode } from '../files/faults';
import { StopSignal } from '../files/stop-signal';
import type { Functions, ThreadOptions, ThreadReply, ThreadRequest } from './thread';

/** Progress is passed on in steps of this size, so that a batch of small files costs one message. */
const PROGRESS_STEP_BYTES = 1024 * 1024;

/** Only on Linux does each thread have a priority of its own. Elsewhere this would slow the whole process. */
function giveWay(): void {
  if (process.platform === 'linux') setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
}

export function serve(functions: Functions): void {
  if ((workerData as ThreadOptions).givesWay) giveWay();
  const signals = new Map<number, StopSignal>();
  const reply = (message: ThreadReply): void => parentPort?.postMessage(message);

  parentPort?.on('message', async (request: ThreadRequest) => {
    const { id } = request;
    if (request.type === 'stop') return signals.get(id)?.stop();

    const signal = new StopSignal();
    signals.set(id, signal);
    let unreported = 0;
    const onBytes = (count: number): void => {
      unreported += count;
      if (unreported < PROGRESS_STEP_BYTES) return;
      reply({ type: 'bytes', id, count: unreported });
      unreported = 0;
    };
    try {
      const value = await functions[request.name]!.apply({ signal, onBytes }, request.args as never[]);
      reply({ type: 'done', id, value });
    } catch (error) {
      reply({ type: 'failed', id, message: messageOf(error), code: systemCode(error) });
    } finally {
      signals.delete(id);
    }
  });
}
