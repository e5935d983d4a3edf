import * as v from 'valibot';
import type { PreviewReply, PreviewRequest } from '../../../shared/ipc/preview';
import { faultOf } from '../../files/faults';
import { captureBytes, forgetCapture, loadCapture } from './captures';
import { handle } from '../bridge/ipc';
import { JobThread } from '../threads/job-thread';
import { onQueueCleared, optionsFor } from '../queue/entries';
import { cleanOptionsSchema } from '../schemas/options';
import { reviewedFileSchema } from '../schemas/reviewed-file';
import { warmUp } from './warm-up';

/** An overtaken preview may go on for this long. Beyond it, a fresh thread is quicker than waiting. */
const PATIENCE_MS = 400;

const OVERTAKEN = new Error('A newer preview replaced this one.');

const thread = new JobThread();
let latest: PreviewRequest | undefined;
let running: Promise<unknown> | undefined;

export function setUpPreviews(): void {
  // If it fails, the first real preview does too, and says why.
  warmUp(thread, () => latest === undefined).catch(() => {});
  onQueueCleared(forgetCapture);
  const schema = v.object({
    file: reviewedFileSchema,
    options: cleanOptionsSchema,
    count: v.boolean(),
    reload: v.boolean(),
    heldSource: v.optional(v.string()),
  });
  handle('capture:preview', v.strictTuple([schema]), preview);

  // A thread of its own, since an overtaken preview takes its thread with it.
  const detector = new JobThread();
  handle('capture:services', v.strictTuple([reviewedFileSchema, cleanOptionsSchema]), async (file, options) =>
    detector.run('detectServices', await captureBytes(file.id), optionsFor(file, options)),
  );
}

/** At most one preview runs, and only the latest request follows it. */
async function preview(request: PreviewRequest): Promise<PreviewReply> {
  latest = request;
  if (request.reload) forgetCapture();
  try {
    const capture = await loadCapture(request.file.id);
    await threadIsFree();
    if (request !== latest) throw OVERTAKEN;
    const job = thread.run('preview', capture, { ...request, options: optionsFor(request.file, request.options) });
    running = job.catch(() => {});
    return await job;
  } catch (error) {
    return { status: 'failed', ...faultOf(error) };
  }
}

async function threadIsFree(): Promise<void> {
  const timer = setTimeout(() => thread.abandon(OVERTAKEN), PATIENCE_MS);
  await running;
  clearTimeout(timer);
}
