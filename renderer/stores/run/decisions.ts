// Save, Skip and their kin. Each moves on to the next file that needs a look, or ends the run.
import type { FileOutcome, QueuedFile, SaveOptions } from '../../../shared/ipc/queue';
import type { FaultAnswer } from '../../../shared/runs/questions';
import { DECLINED, type Outcome } from '../../../shared/runs/report';
import { listen, request } from '../../bridge';
import { counted } from '../../wording';
import { ask } from '../messages/dialogs';
import { showToast } from '../messages/toasts';
import { useOptions } from '../options/store';
import { currentIndex, isUndecided, needsReview, note, useQueue } from '../queue/store';
import { reviewOf, UNREVIEWED, useReviews } from '../review/choices';
import { asReviewed, reloadPreview } from '../review/preview';
import { abandonCheck } from './forecasts';
import { useRun } from './store';
import { endRun } from './summary';

export function followSaving(): void {
  listen('run:progress', (progress) => useRun.setState((run) => (run.saving ? { saving: { progress } } : run)));
}

export function save(): Promise<void> {
  const file = useQueue.getState().current!;
  return file.path ? saveFiles([file]) : saveAs();
}

export async function saveRest(): Promise<void> {
  const queue = useQueue.getState();
  const files = queue.files.filter((file) => isUndecided(queue, file));
  const question = {
    title: 'Save without backups?',
    text: `Up to ${counted(files.length, 'file')} will be changed with no backup kept, so this cannot be undone.`,
    yes: 'Save without backups',
  };
  if (useOptions.getState().settings.backup || (await ask(question))) await saveFiles(files);
}

export function skip(): Promise<void> {
  return decline([useQueue.getState().current!]);
}

export function skipRest(): Promise<void> {
  return decline(useQueue.getState().files);
}

export async function saveAs(): Promise<void> {
  const file = useQueue.getState().current!;
  const saved = await whileSaving(() => request('capture:save-as', asReviewed(file), saveOptions()));
  if (!saved) return;
  markExported(file);
  showToast(`Saved as ${saved.path}.${saved.backup ? ` What was there is kept as ${saved.backup}.` : ''}`);
}

export async function copyResult(): Promise<void> {
  const file = useQueue.getState().current!;
  await request('capture:copy', asReviewed(file), useOptions.getState().options);
  markExported(file);
  showToast('The cleaned text is on the clipboard.');
}

/** The choices that have gone into a copy, and so would not be lost by closing. */
const exportedChoices = new WeakSet<object>();

function markExported({ id }: QueuedFile): void {
  exportedChoices.add(reviewOf(id).choices);
  // Tells those who watch for unsaved choices.
  useReviews.setState({});
}

export function filesWithUnsavedChoices(): QueuedFile[] {
  return useQueue.getState().files.filter(({ id }) => {
    const { choices } = reviewOf(id);
    return choices.length > 0 && !exportedChoices.has(choices);
  });
}

function saveOptions(): SaveOptions {
  const { options, settings } = useOptions.getState();
  return { options, backup: settings.backup, keepDate: settings.keepDate };
}

async function whileSaving<Result>(work: () => Promise<Result>): Promise<Result> {
  useRun.setState({ saving: {} });
  try {
    return await work();
  } finally {
    useRun.setState({ saving: undefined, fault: undefined });
  }
}

async function saveFiles(files: QueuedFile[]): Promise<void> {
  const reviewedFiles = files.map(asReviewed);
  const options = saveOptions();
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
    // Saving tells all that the check would, and needs its threads.
    abandonCheck();
    void request('queue:cancel');
  }
  const { outcomes, stopped, warnings } = await whileSaving(() => request('run:save', reviewedFiles, options)).finally(
    stopListening,
  );

  useRun.setState((run) => ({ warnings: [...new Set([...run.warnings, ...warnings])] }));
  const wasReached = ({ id, outcome }: FileOutcome): boolean =>
    id !== toReload?.id && !(outcome.status === 'skipped' && outcome.reason === 'stopped');
  record(files, outcomes.filter(wasReached));
  restartReviews(outcomes, options);
  if (!toReload) return stopped ? endRun() : moveOn();
  useQueue.setState({ current: toReload });
  reloadPreview();
}

function decline(files: readonly QueuedFile[]): Promise<void> {
  const queue = useQueue.getState();
  const declined = files.filter((file) => needsReview(queue, file));
  const outcomeOf = (id: number): Outcome => {
    const forecast = queue.forecasts.get(id);
    return forecast?.status === 'failed' ? forecast : DECLINED;
  };
  record(
    declined,
    declined.map(({ id }) => ({ id, outcome: outcomeOf(id) })),
  );
  return moveOn();
}

function record(files: readonly QueuedFile[], outcomes: readonly FileOutcome[]): void {
  const filesById = new Map(files.map((file) => [file.id, file]));
  const log = new Map(useRun.getState().log);
  let { lastSaved } = useRun.getState();
  // That a file needs nothing is no decision: it may need something once the options change.
  const isDecision = ({ outcome }: FileOutcome): boolean => outcome.status !== 'unchanged';
  for (const { id, outcome } of outcomes.filter(isDecision)) {
    const entry = { file: filesById.get(id)!, outcome, review: reviewOf(id) };
    if (outcome.status === 'changed') lastSaved = entry;
    // The first save of a file made the backup that holds its original.
    if (log.get(id)?.outcome.status !== 'changed') log.set(id, entry);
  }
  useRun.setState({ log, lastSaved });
  note('results', outcomes.filter(isDecision));
  note(
    'forecasts',
    outcomes.filter((each) => !isDecision(each)),
  );
}

/** The lines that a saved file's choices named are gone, and so is its old encoding if it was converted. */
function restartReviews(outcomes: readonly FileOutcome[], { options }: SaveOptions): void {
  const restarted = outcomes
    .filter(({ outcome }) => outcome.status === 'changed')
    .map(({ id }) => [id, { ...UNREVIEWED, encoding: options.toUtf8 ? 'utf-8' : reviewOf(id).encoding }]);
  useReviews.setState(Object.fromEntries(restarted));
}

async function moveOn(): Promise<void> {
  const queue = useQueue.getState();
  const index = currentIndex(queue);
  const next = [...queue.files.slice(index), ...queue.files.slice(0, index)].find((file) => needsReview(queue, file));
  if (next) useQueue.setState({ current: next });
  else await endRun();
}
