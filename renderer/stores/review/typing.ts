// Takes what is typed in the result, and makes one step of Undo from a run of keys.
import { reviewOf, setChoices, useReviews, type Review } from './choices';
import { sameLines, withReplacement, type Replacement } from './hand-edits';
import { showAhead, usePreview } from './preview';
import type { Shown } from './shown';

/** A longer pause, or a move to another place, begins a new step. */
const PAUSE_MS = 2000;

/** The step that is being typed. */
let step: { began: Shown; review: Review; latest: Review['choices']; line: number; time: number } | undefined;

/** The replacements come from last to first, so that each leaves the places of the others as they are. */
export function type(shown: Shown, replacements: readonly Replacement[]): Shown {
  const review = reviewOf(shown.id);
  // What was typed over an older result would undo a choice that is still on its way.
  if (shown !== usePreview.getState().shown || shown.choices !== review.choices) return shown;
  const edited = replacements.reduce(withReplacement, shown);
  if (edited === shown) return shown;

  const { line } = replacements[0]!.start;
  const time = performance.now();
  const goesOn = step?.latest === review.choices && Math.abs(line - step.line) <= 1 && time - step.time < PAUSE_MS;
  const first = goesOn ? step! : { began: shown, review };
  if (sameLines(edited.outputLines, first.began.outputLines)) {
    // Typed and rubbed out again: no edit is left.
    step = undefined;
    showAhead(first.began, () => useReviews.setState({ [shown.id]: first.review }));
    return first.began;
  }
  step = { ...first, latest: edited.choices, line, time };
  showAhead(edited, () => {
    if (goesOn) useReviews.setState({ [shown.id]: { ...review, choices: edited.choices } });
    else setChoices(shown, edited.choices);
  });
  return edited;
}
