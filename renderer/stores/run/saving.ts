// One request that writes files: its progress, and the questions that its faults raise.
import type { ReviewedFile } from '../../../shared/ipc/preview';
import type { QueuedFile } from '../../../shared/ipc/queue';
import type { SaveOptions, SaveReport } from '../../../shared/ipc/run';
import type { FaultAnswer } from '../../../shared/runs/questions';
import { listen, request } from '../../bridge';
import { useOptions } from '../options/store';
import { asReviewed } from '../review/preview';
import { abandonCheck } from './forecasts';
import { useRun } from './store';

export interface Written extends SaveReport {
  /** The user stopped the run to look at this file again. */
  toReload?: QueuedFile;
}

export function followSaving(): void {
  listen('run:progress', (progress) => useRun.setState((run) => (run.saving ? { saving: { progress } } : run)));
}

export function saveOptions(): SaveOptions {
  const { options, settings } = useOptions.getState();
  return { options, backup: settings.backup, keepDate: settings.keepDate };
}

export async function whileSaving<Result>(work: () => Promise<Result>): Promise<Result> {
  useRun.setState({ saving: {} });
  try {
    return await work();
  } finally {
    useRun.setState({ saving: undefined, fault: undefined });
  }
}

/** The files that a stop kept it from reaching are left out of the outcomes. */
export async function writeFiles(
  files: readonly QueuedFile[],
  write: (reviewed: ReviewedFile[]) => Promise<SaveReport>,
): Promise<Written> {
  const reviewedFiles = files.map(asReviewed);
  let toReload: QueuedFile | undefined;
  const stopListening = listen('run:fault', ({ id, fault }) => {
    const index = files.findIndex((file) => file.id === id);
    const answer = (answer: FaultAnswer | 'reload'): void => {
      if (answer === 'reload') toReload = files[index];
      if (answer === 'skip-all') useRun.setState((run) => ({ skippedFaults: [...run.skippedFaults, fault.reason] }));
      useRun.setState({ fault: undefined });
      void request('run:answer', answer === 'reload' ? 'stop' : answer);
    };
    if (useRun.getState().skippedFaults.includes(fault.reason)) return answer('skip');
    const canReload = fault.reason === 'changed-on-disk' && reviewedFiles[index]?.fingerprint !== undefined;
    useRun.setState({ fault: { ...fault, file: files[index]!, canReload, answer } });
  });
  if (files.length > 1) {
    // Saving needs the check's threads.
    abandonCheck();
    void request('queue:cancel');
  }
  const report = await write(reviewedFiles).finally(stopListening);
  const outcomes = report.outcomes.filter(
    ({ id, outcome }) => id !== toReload?.id && !(outcome.status === 'skipped' && outcome.reason === 'stopped'),
  );
  return { ...report, outcomes, toReload };
}
