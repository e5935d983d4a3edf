// How much of their starts and ends two previews of one source have in common.
import type { Hunk, Shown } from './shown';

/** How many items at each end two lists are sure to share. The two stretches may overlap. */
export interface SharedEnds {
  head: number;
  tail: number;
}

export interface Likeness {
  /** Those with the same source lines and as many lines of output. */
  hunks: SharedEnds;
  outputLines: SharedEnds;
}

/** Weak on both sides, or each preview would keep all earlier ones alive. */
const noted = new WeakMap<Shown, WeakMap<Shown, Likeness>>();

/** Whoever makes one preview from another knows this, and spares a large file the comparison. */
export function noteLikeness(shown: Shown, base: Shown, likeness: Likeness): void {
  noted.set(shown, new WeakMap([[base, likeness]]));
}

export function likenessOf(shown: Shown, other: Shown): Likeness {
  return (
    noted.get(shown)?.get(other) ?? {
      hunks: sharedEnds(shown.hunks, other.hunks, takeSameRows),
      outputLines: sharedEnds(shown.outputLines, other.outputLines),
    }
  );
}

function sharedEnds<Item>(
  a: readonly Item[],
  b: readonly Item[],
  areAlike?: (a: Item, b: Item) => boolean,
): SharedEnds {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && (a[head] === b[head] || areAlike?.(a[head]!, b[head]!))) head++;
  for (let i = a.length - 1, j = b.length - 1; tail < shorter && (a[i] === b[j] || areAlike?.(a[i]!, b[j]!)); i--, j--)
    tail++;
  return { head, tail };
}

function takeSameRows(a: Hunk, b: Hunk): boolean {
  const isSameSource = a.source.start === b.source.start && a.source.end === b.source.end;
  return isSameSource && a.output.end - a.output.start === b.output.end - b.output.start;
}
