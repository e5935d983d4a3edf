import * as v from 'valibot';
import type { CleanOptions } from '../../../shared/engine/options';
import type { PreviewReply, PreviewRequest, ReviewedFile } from '../../../shared/ipc/preview';
import { faultOf } from '../../files/faults';
import { captureBytes, forgetCapture, loadCapture } from './captures';
import { handle } from '../bridge/ipc';
import { JobThread } from '../threads/job-thread';
import { onQueueCleared, optionsFor } from '../queue/entries';
import { cleanOptionsSchema } from '../schemas/options';
import { choiceSchema, reviewedFileSchema } from '../schemas/reviewed-file';
import { warmUp } from './warm-up';

/** An overtaken preview may go on for this long. Beyond it, a fresh thread is quicker than waiting. */
const PATIENCE_MS = 400;

const OVERTAKEN = new Error('A newer preview replaced this one.');

/** Enough for the first screens. Even, so that it cuts no code of UTF-16 in two. */
const HEAD_BYTES = 128 * 1024;

const thread = new JobThread();
/** For the short jobs, which must not wait for a whole file. */
const quickThread = new JobThread();
let latest: PreviewRequest | undefined;
let running: Promise<unknown> | undefined;

export function setUpPreviews(): void {
  // If it fails, the first real preview does too, and says why.
  for (const each of [thread, quickThread]) warmUp(each, () => latest === undefined).catch(() => {});
  onQueueCleared(forgetCapture);
  const schema = v.object({
    file: reviewedFileSchema,
    options: cleanOptionsSchema,
    count: v.boolean(),
    reload: v.boolean(),
    heldSource: v.optional(v.string()),
  });
  handle('capture:preview', v.strictTuple([schema]), preview);

  const fileAndOptions = v.strictTuple([reviewedFileSchema, cleanOptionsSchema]);
  handle('capture:head', fileAndOptions, previewHead);
  handle(
    'capture:stretch',
    v.strictTuple([v.array(v.string()), cleanOptionsSchema, v.array(v.array(choiceSchema))]),
    (...args) => quickThread.run('cleanStretch', ...args),
  );

  // A thread of its own, since an overtaken preview takes its thread with it. It works ahead of need, so it gives way.
  const inspector = new JobThread({ givesWay: true });
  handle('capture:services', fileAndOptions, async (file, options) =>
    inspector.run('detectServices', await captureBytes(file.id), optionsFor(file, options)),
  );
  handle('capture:blocks', fileAndOptions, async (file, options) =>
    inspector.run('explainBlocks', await captureBytes(file.id), optionsFor(file, options)),
  );
  handle('capture:screen', fileAndOptions, async (file, options) =>
    inspector.run('screenRows', await captureBytes(file.id), optionsFor(file, options)),
  );
}

/** It leaves the choices out: they may name lines beyond it, and the whole follows in a moment. */
async function previewHead(file: ReviewedFile, options: CleanOptions): Promise<PreviewReply> {
  const { bytes, fingerprint } = await loadCapture(file.id);
  // A copy, or the thread would be sent all that lies under the view.
  const head = { bytes: new Uint8Array(bytes.subarray(0, HEAD_BYTES)), fingerprint };
  return quickThread.run('preview', head, { options: { ...optionsFor(file, options), choices: [] }, count: false });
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
