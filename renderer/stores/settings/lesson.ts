import { create } from 'zustand';
import type { Suggestion } from '../../../shared/engine';
import { request } from '../../bridge';
import { openCapture } from '../review/open-capture';

/** Rules on offer. Nothing is removed by them until the user agrees. */
export interface Lesson {
  title: string;
  ask(): Promise<Suggestion[]>;
  /** What to say if there is nothing to offer. */
  nothingFound: string;
}

export const useLesson = create<{ lesson?: Lesson }>(() => ({}));

/** Offers the prompts in the open capture that no rule removes. */
export function findPrompts(): void {
  const capture = openCapture();
  if (!capture) return;
  const lesson: Lesson = {
    title: `Prompts in ${capture.name}`,
    ask: () => request('rules:suggest', capture.id, capture.options),
    nothingFound:
      'No unknown prompts were found. If you see one, right-click it in the diff and choose “Remove lines like this”.',
  };
  useLesson.setState({ lesson });
}

/** Offers a rule for a line of the open capture, counted from 0. */
export function teachLine(line: number): void {
  const capture = openCapture();
  if (!capture) return;
  const lesson: Lesson = {
    title: 'Remove lines like this',
    ask: async () => [(await request('rules:propose', capture.id, capture.options, line)) ?? []].flat(),
    nothingFound: `Line ${line + 1} has no text to make a rule from. Point at the prompt itself.`,
  };
  useLesson.setState({ lesson });
}

export function endLesson(): void {
  useLesson.setState({ lesson: undefined });
}
