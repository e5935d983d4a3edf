// Keeps the preview in step with the file on show, the options and the reviewer's choices.
import { create } from 'zustand';
import type { LineRange } from '../../../shared/engine/options';
import type { Preview, PreviewLists } from '../../../shared/ipc/preview';
import type { QueuedFile, Refusal, ReviewedFile } from '../../../shared/ipc/queue';
import { MAX_DIFF_BYTES } from '../../../shared/runs/report';
import { listen, request } from '../../bridge';
import { showError } from '../messages/toasts';
import { useOptions } from '../options/store';
import { forget, isSaved, noteForecasts, useQueue } from '../queue/store';
import { dropChoices, reviewed, reviewOf, useReviews } from './choices';
import type { Shown } from './shown';
import { redoInView, redoStretch, type CleanLines } from './stretch';

interface PreviewState {
  /** Always of the current file, though while `isStale` not of the current options. */
  shown?: Shown;
  refusal?: Refusal;
  isStale: boolean;
  hasChangedOnDisk: boolean;
}

export const usePreview = create<PreviewState>(() => ({ isStale: false, hasChangedOnDisk: false }));

/** Above this size, a choice or an option is shown first by redoing a stretch. */
const STRETCH_ABOVE = 100_000;
/** Above this size, the start of a file is shown while the whole is being cleaned. */
const HEAD_ABOVE = 1_500_000;
/**
 * What was shown ahead of the engine's run over the whole file gets that run after a rest. The rest grows with the file,
 * as the run does, so that a reviewer at work does not compete with it.
 */
const restBeforeConfirming = ({ size }: QueuedFile): number => 400 * Math.max(1, size / 1_000_000);

/** What the latest request was made from. */
let inputs: readonly unknown[] = [];
/** What the preview on show was made from, but for the choices. */
let shownBasis: readonly unknown[] = [];
let confirmTimer: number | undefined;
/** The source lines that the diff has in view. */
let inView: LineRange = { start: 0, end: 0 };

export function keepPreview(): void {
  useOptions.subscribe(() => refresh());
  useQueue.subscribe(() => refresh());
  useReviews.subscribe(() => refresh());
  listen('capture:changed', ({ id, fingerprint }) => {
    const { shown } = usePreview.getState();
    if (shown?.id === id) usePreview.setState({ hasChangedOnDisk: fingerprint !== shown.fingerprint });
  });
}

export function noteInView(lines: LineRange): void {
  inView = lines;
}

export function reloadPreview(): void {
  refresh({ reload: true });
}

/** The preview, if it shows just what saving would write. */
export function currentPreview(): Shown | undefined {
  const { shown, isStale } = usePreview.getState();
  return isStale ? undefined : shown;
}

/** A file with its choices and, if it is on show, tied to the bytes that are shown. */
export function asReviewed(file: QueuedFile): ReviewedFile {
  const { shown } = usePreview.getState();
  return shown?.id === file.id ? { ...reviewed(file), fingerprint: shown.fingerprint } : reviewed(file);
}

/** It has no diff, but can be saved as a stream. */
export function isTooLargeToShow({ refusal }: PreviewState, file: QueuedFile | undefined): boolean {
  return refusal?.reason === 'too-large' && (file?.size ?? 0) > MAX_DIFF_BYTES;
}

/** Shows a result that is known without the engine. `record` then stores the choices that it holds. */
export function showAhead(shown: Shown, record: () => void): void {
  usePreview.setState({ shown });
  record();
}

function same(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}

function basisOf(file: QueuedFile | undefined): unknown[] {
  const { options, count } = useOptions.getState();
  return [file, options, count, reviewOf(file?.id).encoding];
}

function refresh({ reload = false } = {}): void {
  const queue = useQueue.getState();
  const file = queue.current && !queue.current.refusal && !isSaved(queue, queue.current) ? queue.current : undefined;
  const review = reviewOf(file?.id);
  const next = [...basisOf(file), review];
  if (!reload && same(next, inputs)) return;
  const isOtherFile = file?.id !== (inputs[0] as QueuedFile | undefined)?.id;
  const mustRead = reload || file !== inputs[0];
  inputs = next;
  clearTimeout(confirmTimer);

  if (isOtherFile) usePreview.setState({ shown: undefined, refusal: undefined, hasChangedOnDisk: false });
  if (mustRead) shownBasis = [];
  if (!file) return usePreview.setState({ isStale: false });

  const { shown } = usePreview.getState();
  const { fingerprint = shown?.fingerprint } = review;
  const isSameText = shown && shown.fingerprint === fingerprint && shown.outcome.status !== 'counted';
  const onlyChoicesDiffer = isSameText && same(basisOf(file), shownBasis);
  if (onlyChoicesDiffer && shown.choices === review.choices) return confirmSoon(file, shown);
  usePreview.setState({ isStale: true });
  (onlyChoicesDiffer && file.size > STRETCH_ABOVE ? patch(file, shown) : load(file, mustRead)).catch(showError);
}

function confirmSoon(file: QueuedFile, shown: Shown): void {
  usePreview.setState({ shown, isStale: false });
  confirmTimer = setTimeout(() => load(file, false).catch(showError), restBeforeConfirming(file));
}

const cleanLines: CleanLines = (lines, choiceLists) =>
  request('capture:stretch', lines, useOptions.getState().options, choiceLists);

async function patch(file: QueuedFile, shown: Shown): Promise<void> {
  const askedWith = inputs;
  // The run over the whole file meets the same fault, if it is one, and reports it.
  const patched = await redoStretch(shown, reviewOf(file.id).choices, cleanLines).catch(() => undefined);
  if (askedWith !== inputs) return;
  return patched ? confirmSoon(file, patched) : load(file, false);
}

async function load(file: QueuedFile, reload: boolean): Promise<void> {
  const askedWith = inputs;
  const { options, count } = useOptions.getState();
  const { shown: held, isStale } = usePreview.getState();
  const asked = request('capture:preview', {
    file: reviewed(file),
    options,
    count,
    reload,
    heldSource: held?.sourceKey,
  });
  if (isStale) forget('forecasts', [file.id]);
  // If a part fails, so does the whole, which says why.
  if (!held && !count && file.size > HEAD_ABOVE) showHead(file).catch(() => {});
  else if (held && isStale && !reload && !count && file.size > STRETCH_ABOVE) showInView(file, held).catch(() => {});
  const reply = await asked;
  if (askedWith !== inputs) return;

  if (reply.status !== 'previewed') {
    usePreview.setState({ shown: undefined, refusal: reply, isStale: false, hasChangedOnDisk: false });
    if (!isTooLargeToShow(usePreview.getState(), file)) noteForecasts([{ id: file.id, outcome: reply }]);
    return;
  }
  const { fingerprint = reply.fingerprint, choices } = reviewOf(file.id);
  if (fingerprint !== reply.fingerprint) return dropChoices(file.id);
  shownBasis = basisOf(file);
  usePreview.setState(({ hasChangedOnDisk }) => ({
    shown: { ...unpack(reply, held), id: file.id, choices: count ? [] : choices, isPartial: false },
    refusal: undefined,
    isStale: false,
    hasChangedOnDisk: hasChangedOnDisk && !reload && reply.fingerprint === held?.fingerprint,
  }));
  noteForecasts([{ id: file.id, outcome: reply.outcome }]);
}

async function showHead(file: QueuedFile): Promise<void> {
  const askedWith = inputs;
  const reply = await request('capture:head', reviewed(file), useOptions.getState().options);
  if (askedWith !== inputs || !usePreview.getState().isStale || reply.status !== 'previewed') return;
  usePreview.setState({ shown: { ...unpack(reply), sourceKey: '', id: file.id, choices: [], isPartial: true } });
}

/** The preview stays stale, since the rest of it is still of the old options. */
async function showInView(file: QueuedFile, held: Shown): Promise<void> {
  const askedWith = inputs;
  const hasOnlyNewOptions = held.choices === reviewOf(file.id).choices && !same(basisOf(file), shownBasis);
  if (!hasOnlyNewOptions || held.isPartial || held.outcome.status === 'counted') return;
  const shown = await redoInView(held, inView, cleanLines);
  if (!shown || askedWith !== inputs || usePreview.getState().shown !== held) return;
  shownBasis = [];
  usePreview.setState({ shown });
}

function unpack({ lists, output, ...preview }: Preview, held?: Shown): Omit<Shown, 'id' | 'choices' | 'isPartial'> {
  const sourceLines = preview.source?.split('\n') ?? held!.sourceLines;
  return {
    ...preview,
    ...(JSON.parse(lists) as PreviewLists),
    source: preview.source ?? held!.source,
    sourceLines,
    outputLines: output?.split('\n') ?? sourceLines,
  };
}
