// What the settings editor knows of the review.
import { create } from 'zustand';
import type { CleanOptions } from '../../../shared/engine/options';
import { override, useOptions } from '../options/store';
import { useQueue } from '../queue/store';
import { reviewOf, useReviews } from './choices';
import { usePreview } from './preview';

export { revealSourceLine } from './cursor';

export interface OpenCapture {
  id: number;
  name: string;
  /** Those in force for this capture, without the reviewer's choices. */
  options: CleanOptions;
}

const useOpen = create<{ capture?: OpenCapture }>(() => ({}));

export function keepOpenCapture(): void {
  let inputs: readonly unknown[] = [];
  const refresh = (): void => {
    const preview = usePreview.getState();
    const shown = preview.shown?.isPartial ? undefined : preview.shown;
    const { options } = useOptions.getState();
    const encoding = reviewOf(shown?.id).encoding ?? options.encoding;
    const next = [shown?.id, shown?.fingerprint, options, encoding];
    if (next.every((input, index) => input === inputs[index])) return;
    inputs = next;
    const name = useQueue.getState().current?.name ?? '';
    useOpen.setState({ capture: shown && { id: shown.id, name, options: { ...options, encoding } } });
  };
  for (const store of [usePreview, useOptions, useReviews]) store.subscribe(refresh);
}

/** The capture whose diff is on show. A new object means other bytes or other options. */
export function useOpenCapture(): OpenCapture | undefined {
  return useOpen((state) => state.capture);
}

export function openCapture(): OpenCapture | undefined {
  return useOpen.getState().capture;
}

export function setService(service: string): void {
  override({ service });
}
