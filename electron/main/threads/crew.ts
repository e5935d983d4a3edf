import path from 'node:path';
import { createCrew, type Crew } from '../../runs/crew';

/** The threads that check and save files. They start on demand. */
export const crew: Crew = createCrew({ workerScript: path.join(__dirname, '../cli/worker.js'), useThisThread: false });
