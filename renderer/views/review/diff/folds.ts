import type { LineRange } from '../../../../shared/engine/options';
import type { Layout } from './layout';

export const FOLD = { contextLineCount: 3, minimumLineCount: 4 };
/** Each fold is a widget on both sides, and hundreds make scrolling slow. */
const MAX_FOLDS = 40;
/** In a long file, a fold that hides less than this share of it saves no scrolling. */
const MIN_HIDDEN_SHARE = 1 / 500;

/** Joins the marked rows into a few ranges, between which lie the longest unchanged stretches. Monaco folds those. */
export function rangesBetweenFolds(layout: Layout): LineRange[] {
  const shortest = Math.max(FOLD.minimumLineCount, layout.rowCount * MIN_HIDDEN_SHARE) + 2 * FOLD.contextLineCount;
  const marked = layout.markedRows(shortest);
  if (marked.length === 0) return [];
  const gapBefore = (index: number): number => marked[index]!.start - marked[index - 1]!.end;
  const afterFolds = Array.from({ length: marked.length - 1 }, (_, index) => index + 1)
    .sort((a, b) => gapBefore(b) - gapBefore(a))
    .slice(0, MAX_FOLDS)
    .sort((a, b) => a - b);
  return [0, ...afterFolds].map((first, at) => ({
    start: marked[first]!.start,
    end: marked[(afterFolds[at] ?? marked.length) - 1]!.end,
  }));
}
