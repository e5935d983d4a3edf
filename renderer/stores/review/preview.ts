// Keeps the preview in step with the file on show, the options and the reviewer's choices.
import { create } from 'zustand';
import type { Choice } from '../../../shared/engine/options';
import type { Preview, PreviewLists } from '../../../shared/ipc/preview';
import type { QueuedFile, Refusal, ReviewedFile } from '../../../shared/ipc/queue';
import { MAX_DIFF_BYTES } from '../../../shared/runs/report';
import { listen, request } from '../../bridge';
import { showError } from '../messages/toasts';
import { useOptions } from '../options/store';
import { forget, isSaved, note, useQueue } from '../queue/store';
import { dropChoices, reviewed, reviewOf, useReviews } from './choices';

export interface Shown extends Omit<Preview, 'status' | 'lists'>, PreviewLists {
  id: number;
  source: string;
  sourceLines: readonly string[];
  /** Those that went into it. */
  choices: readonly Choice[];
}

interface PreviewState {
  /** Always of the current file, though while `isStale` not of the current options. */
  shown?: Shown;
  refusal?: Refusal;
  isStale: boolean;
  hasChangedOnDisk: boolean;
}

export const usePreview = create<PreviewState>(() => ({ isStale: false, hasChangedOnDisk: false }));

/** What the latest request was made from. */
let inputs: readonly unknown[] = [];

export function keepPreview(): void {
  useOptions.subscribe(() => refresh());
  useQueue.subscribe(() => refresh());
  useReviews.subscribe(() => refresh());
  listen('capture:changed', ({ id, fingerprint }) => {
    const { shown } = usePreview.getState();
    if (shown?.id === id) usePreview.setState({ hasChangedOnDisk: fingerprint !== shown.fingerprint });
  });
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

function refresh({ reload = false } = {}): void {
  const queue = useQueue.getState();
  const { options, count } = useOptions.getState();
  const file = queue.current && !queue.current.refusal && !isSaved(queue, queue.current) ? queue.current : undefined;
  const next = [file, options, count, reviewOf(file?.id)];
  if (!reload && next.every((input, index) => input === inputs[index])) return;
  const isOtherFile = file?.id !== (inputs[0] as QueuedFile | undefined)?.id;
  const mustRead = reload || file !== inputs[0];
  inputs = next;

  if (isOtherFile) usePreview.setState({ shown: undefined, refusal: undefined, hasChangedOnDisk: false });
  usePreview.setState({ isStale: file !== undefined });
  if (file) load(file, mustRead).catch(showError);
}

async function load(file: QueuedFile, reload: boolean): Promise<void> {
  const askedWith = inputs;
  const { options, count } = useOptions.getState();
  const held = usePreview.getState().shown;
  const asked = request('capture:preview', {
    file: reviewed(file),
    options,
    count,
    reload,
    heldSource: held?.sourceKey,
  });
  forget('forecasts', [file.id]);
  const reply = await asked;
  if (askedWith !== inputs) return;

  if (reply.status !== 'previewed') {
    usePreview.setState({ shown: undefined, refusal: reply, isStale: false, hasChangedOnDisk: false });
    if (!isTooLargeToShow(usePreview.getState(), file)) note('forecasts', [{ id: file.id, outcome: reply }]);
    return;
  }
  const { fingerprint = reply.fingerprint, choices } = reviewOf(file.id);
  if (fingerprint !== reply.fingerprint) return dropChoices(file.id);
  const lists = JSON.parse(reply.lists) as PreviewLists;
  const source = reply.source ?? held!.source;
  const sourceLines = reply.source?.split('\n') ?? held!.sourceLines;
  usePreview.setState(({ hasChangedOnDisk }) => ({
    shown: { ...reply, ...lists, id: file.id, choices: count ? [] : choices, source, sourceLines },
    refusal: undefined,
    isStale: false,
    hasChangedOnDisk: hasChangedOnDisk && !reload && reply.fingerprint === held?.fingerprint,
  }));
  note('forecasts', [{ id: file.id, outcome: reply.outcome }]);
}
