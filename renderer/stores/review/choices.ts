// What the reviewer has decided for each file, with a way back.
import { create } from 'zustand';
import type { Choice } from '../../../shared/engine/options';
import type { ReviewedFile } from '../../../shared/ipc/queue';

export interface Review {
  encoding?: string;
  choices: readonly Choice[];
  past: readonly Review['choices'][];
  future: readonly Review['choices'][];
  /** Of the bytes whose lines the choices name. */
  fingerprint?: string;
  /** How many choices were set aside, because the file has changed since they were made. */
  outdated?: number;
}

export const UNREVIEWED: Review = { choices: [], past: [], future: [] };

export const useReviews = create<Record<number, Review>>(() => ({}));

export function reviewOf(id: number | undefined, reviews = useReviews.getState()): Review {
  return reviews[id ?? -1] ?? UNREVIEWED;
}

export function reviewed({ id }: { id: number }): ReviewedFile {
  const { encoding, choices, fingerprint } = reviewOf(id);
  return choices.length > 0 ? { id, encoding, choices, fingerprint } : { id, encoding };
}

function update(id: number, change: Partial<Review>): void {
  useReviews.setState({ [id]: { ...reviewOf(id), ...change } });
}

export function setEncoding(id: number, encoding: string | undefined): void {
  update(id, { encoding });
}

export function setChoices(file: { id: number; fingerprint: string }, choices: readonly Choice[]): void {
  const old = reviewOf(file.id);
  update(file.id, {
    choices,
    past: [...old.past, old.choices],
    future: [],
    fingerprint: file.fingerprint,
    outdated: undefined,
  });
}

export function undoChoice(id: number): void {
  const { choices, past, future } = reviewOf(id);
  if (past.length > 0) update(id, { choices: past.at(-1), past: past.slice(0, -1), future: [choices, ...future] });
}

export function redoChoice(id: number): void {
  const { choices, past, future } = reviewOf(id);
  if (future.length > 0) update(id, { choices: future[0], past: [...past, choices], future: future.slice(1) });
}

/** The file no longer holds the bytes that the choices were made on. They stay on disk, with those bytes. */
export function dropChoices(id: number): void {
  update(id, { ...UNREVIEWED, fingerprint: undefined, outdated: reviewOf(id).choices.length });
}

export function acceptChangedFile(id: number): void {
  update(id, { outdated: undefined });
}
