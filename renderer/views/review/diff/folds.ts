import type { LineRange } from '../../../../shared/engine/options';

export const FOLD = { contextLineCount: 3, minimumLineCount: 4 };
/** Each fold is a widget on both sides, and hundreds make scrolling slow. */
const MAX_FOLDS = 40;
/** In a long file, a fold that hides less than this share of it saves no scrolling. */
const MIN_HIDDEN_SHARE = 1 / 500;

/** Joins the marked rows into a few ranges, between which lie the longest unchanged stretches. Monaco folds those. */
export function rangesBetweenFolds(marked: readonly LineRange[], rowCount: number): LineRange[] {
  if (marked.length === 0) return [];
  const shortest = Math.max(FOLD.minimumLineCount, rowCount * MIN_HIDDEN_SHARE) + 2 * FOLD.contextLineCount;
  const gapBefore = (index: number): number => marked[index]!.start - marked[index - 1]!.end;
  const afterGaps: number[] = [];
  for (let index = 1; index < marked.length; index++) if (gapBefore(index) >= shortest) afterGaps.push(index);
  const afterFolds = afterGaps
    .sort((a, b) => gapBefore(b) - gapBefore(a))
    .slice(0, MAX_FOLDS)
    .sort((a, b) => a - b);
  return [0, ...afterFolds].map((first, at) => ({
    start: marked[first]!.start,
    end: marked[(afterFolds[at] ?? marked.length) - 1]!.end,
  }));
}
