import fs from 'node:fs/promises';
import path from 'node:path';
import { defaultCleanOptions } from '../../../shared/settings';
import type { JobThread } from '../threads/job-thread';

/** Each round is short, since a real preview may have to wait for it. */
const COPIES = 3;
const ROUNDS = 28;

/** V8 runs new code ten times slower. So the engine practises while the user is still looking for a file. */
export async function warmUp(thread: JobThread, isWanted: () => boolean): Promise<void> {
  const text = (await fs.readFile(path.join(__dirname, 'practice.txt'), 'utf8')).repeat(COPIES);
  const captures = [text, text.replaceAll('\n', '\r\n')].map((each) => new TextEncoder().encode(each));
  for (let round = 0; round < ROUNDS && isWanted(); round++) {
    const options = defaultCleanOptions({ justify: round % 4 >= 2, width: 56 + round });
    await thread.run('preview', { bytes: captures[round % 2]!, fingerprint: '' }, { options, count: false });
  }
}
