// A run's jobs on a worker thread: both ends, since they share a way to shorten the messages.
import type { CleanOptions } from '../../shared/engine';
import { performJobs, type Job, type JobControl, type JobResult } from './job';
import { Thread } from './thread';

/** Without options, a job has those of the one before it. The engine compiles its rules once for each object. */
type SentJob = Omit<Job, 'options'> & { options?: CleanOptions };

let receivedOptions: CleanOptions;

/** What a worker's script must serve. */
export function performSent(this: JobControl, sent: SentJob[]): Promise<JobResult[]> {
  const jobs = sent.map((job) => ({ ...job, options: (receivedOptions = job.options ?? receivedOptions) }));
  return performJobs(jobs, this);
}

export class WorkerLane {
  private readonly thread: Thread<{ performSent: typeof performSent }>;
  private sentOptions: CleanOptions | undefined;

  constructor(script: string) {
    this.thread = new Thread(script, { onLost: () => (this.sentOptions = undefined) });
  }

  perform(jobs: readonly Job[], control: JobControl): Promise<JobResult[]> {
    const sent = jobs.map((job) => this.abridge(job));
    return this.thread.runWith(control, 'performSent', sent);
  }

  close(): Promise<void> {
    return this.thread.close();
  }

  private abridge(job: Job): SentJob {
    if (job.options === this.sentOptions) return { ...job, options: undefined };
    this.sentOptions = job.options;
    return job;
  }
}
