// Save, Skip and their kin. Each moves on to the next file that needs a look, or ends the run.
import type { FileOutcome, FileResult, QueuedFile, Result } from '../../../shared/ipc/queue';
import { DECLINED } from '../../../shared/runs/report';
import { request } from '../../bridge';
import { counted } from '../../wording';
import { ask } from '../messages/dialogs';
import { showToast } from '../messages/toasts';
import { useOptions } from '../options/store';
import { needsReview, stateOf, tallyOf } from '../queue/states';
import { isSaved, isUndecided, noteForecasts, noteResults, savesToFolder, useQueue } from '../queue/store';
import { filesAhead, isFiltered, shownFiles, UNFILTERED, useTriage } from '../queue/triage';
import { reviewOf } from '../review/choices';
import { reloadPreview, usePreview } from '../review/preview';
import { saveAs } from './copies';
import { settleDestination } from './destination';
import { openAtDoubt } from './doubts';
import { saveOptions, whileSaving, writeFiles, type Written } from './saving';
import { useRun } from './store';
import { endRun } from './summary';
import { recallReviews } from './work';

const queue = useQueue.getState;

export function canBeSaved(file: QueuedFile): boolean {
  return file.path !== undefined && !file.refusal && !isSaved(queue(), file);
}

export async function save(): Promise<void> {
  const file = queue().current!;
  if (!file.path) await saveAs();
  else if (await saveFiles(({ id }) => id === file.id)) await moveOn();
}

export async function saveSelected(files: readonly QueuedFile[]): Promise<void> {
  const ids = new Set(files.filter(canBeSaved).map(({ id }) => id));
  if (await saveFiles(({ id }) => ids.has(id))) await moveOn();
}

export async function saveRest(): Promise<void> {
  const shown = new Set(shownFiles().map(({ id }) => id));
  if (await saveFiles((file) => shown.has(file.id) && isUndecided(queue(), file))) await endRun();
}

/** Saves every file that has no doubt, and turns to those that have. */
export async function saveSure(): Promise<void> {
  const count = tallyOf(queue()).saved;
  if (!(await saveFiles((file) => file.path !== undefined && stateOf(queue(), file) === 'sure'))) return;
  const { saved, toReview } = tallyOf(queue());
  if (toReview === 0) return endRun();
  useTriage.setState(UNFILTERED);
  openAtDoubt(shownFiles().find((file) => needsReview(queue(), file))!);
  showToast(`${counted(saved - count, 'file')} saved, ${counted(toReview, 'file')} left to review.`);
}

export async function skip(files: readonly QueuedFile[]): Promise<void> {
  const resultOf = ({ id }: QueuedFile): FileResult => {
    const forecast = queue().forecasts.get(id);
    return { id, outcome: forecast?.status === 'failed' ? forecast : (DECLINED as Result) };
  };
  record(files.filter((file) => needsReview(queue(), file)).map(resultOf));
  await moveOn();
}

/** Reading a changed file again sets its choices aside, so that is asked first. */
export async function reload(hasChanged = usePreview.getState().hasChangedOnDisk): Promise<void> {
  const { id, name } = queue().current!;
  const { length } = reviewOf(id).choices;
  const question = {
    title: `Reload ${name}?`,
    text: `You made ${counted(length, 'choice')} in the text that it held before. They will not apply to the new text. To keep the result on show, use Copy the Result first.`,
    yes: 'Reload',
  };
  if (!hasChanged || length === 0 || (await ask(question))) reloadPreview();
}

/** The files are picked once the destination is known, since that decides which need saving. True if it ran to its end. */
async function saveFiles(isWanted: (file: QueuedFile) => boolean): Promise<boolean> {
  if (!(await settleDestination())) return false;
  const files = queue().files.filter(isWanted);
  if (!(await mayGoWithoutBackups(files.length))) return false;
  const { stopped, toReload } = await whileSaving(async () => {
    const written = await writeFiles(files, (reviewed) => request('run:save', reviewed, saveOptions()));
    await takeNote(written);
    return written;
  });
  if (toReload) {
    useQueue.setState({ current: toReload });
    await reload(true);
  } else if (stopped) await endRun();
  return !stopped;
}

async function mayGoWithoutBackups(count: number): Promise<boolean> {
  if (count <= 1 || useOptions.getState().settings.backup || savesToFolder(queue())) return true;
  return ask({
    title: 'Save without backups?',
    text: `Up to ${counted(count, 'file')} will be changed with no backup kept, so this cannot be undone.`,
    yes: 'Save without backups',
  });
}

async function takeNote({ outcomes, warnings }: Written): Promise<void> {
  useRun.setState((run) => ({ warnings: [...new Set([...run.warnings, ...warnings])] }));
  const results: FileResult[] = [];
  const forecasts: FileOutcome[] = [];
  for (const { id, outcome } of outcomes) {
    // That a file needs nothing, or is not text, is no decision: other options may say otherwise.
    if (outcome.status === 'unchanged' || outcome.status === 'skipped') forecasts.push({ id, outcome });
    else results.push({ id, outcome });
  }
  record(results);
  noteForecasts(forecasts);
  await recallReviews(results.flatMap(({ id, outcome }) => (outcome.status === 'changed' ? id : [])));
}

function record(results: readonly FileResult[]): void {
  const filesById = new Map(queue().files.map((file) => [file.id, file]));
  const log = new Map(useRun.getState().log);
  let { lastSaved } = useRun.getState();
  for (const { id, outcome } of results) {
    const file = filesById.get(id);
    if (!file) continue;
    if (outcome.status === 'changed') lastSaved = { file, outcome };
    // The first save of a file made the backup that holds its original.
    if (log.get(id)?.outcome.status !== 'changed') log.set(id, { file, outcome });
  }
  useRun.setState({ log, lastSaved });
  noteResults(results);
}

async function moveOn(): Promise<void> {
  const next = filesAhead().find((file) => needsReview(queue(), file));
  if (next) openAtDoubt(next);
  else if (!isFiltered() || tallyOf(queue()).toReview === 0) await endRun();
  else showToast('That was the last of the files shown. Clear the filter to see the others.', 'info');
}
