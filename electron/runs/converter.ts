import { basename } from 'node:path';
import { createCleaner, type Summary } from '../../shared/engine';
import { createPublisher, type PageFacts } from '../../shared/engine/publish';
import type { Job } from './job';

export interface Converter {
  push(chunk: Uint8Array): void;
  end(): { summary: Summary; page?: PageFacts };
}

/** Turns a job's input into its result, in the job's format. The bytes are `write`'s to keep. */
export function createConverter(job: Job, write: (bytes: Uint8Array) => void, title = basename(job.path)): Converter {
  const { options, format, destination } = job;
  if (format === 'text') {
    const cleaner = createCleaner(options, { write });
    return { push: cleaner.push, end: () => ({ summary: cleaner.end() }) };
  }
  const page = { format, title, folders: destination?.subfolders };
  const publisher = createPublisher(options, page, (text) => write(Buffer.from(text)));
  return {
    push: publisher.push,
    end() {
      const { page: facts, ...summary } = publisher.end();
      return { summary, page: format === 'html' ? facts : undefined };
    },
  };
}
