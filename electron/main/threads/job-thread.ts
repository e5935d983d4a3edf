// The window's threads. All start on demand, from one script.
import path from 'node:path';
import { createCrew, type Crew } from '../../runs/crew';
import { Thread, type ThreadOptions } from '../../runs/thread';
import type * as jobs from '../jobs';

const SCRIPT = path.join(__dirname, 'worker.js');

/** Checks and saves files. */
export const crew: Crew = createCrew({ workerScript: SCRIPT, useThisThread: false });

/** Runs the functions of `jobs.ts` apart from the crew, so that they never wait for a run. */
export class JobThread extends Thread<typeof jobs> {
  constructor(options?: ThreadOptions) {
    super(SCRIPT, options);
  }
}
