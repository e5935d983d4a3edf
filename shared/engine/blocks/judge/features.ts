/** One piece of evidence. A judgement is the sum of the weights of those that hold. */
export interface Feature<Subject> {
  /** For people, as part of a sentence: `it ends as a sentence does`. */
  name: string;
  weight: number;
  holds(this: void, subject: Subject): boolean;
}

/** Adds the features to `score`. Those that lower it must come last: they are skipped once it is down to `floor`. */
export function scoreOf<Subject>(
  features: readonly Feature<Subject>[],
  subject: Subject,
  score: number,
  floor = -Infinity,
): number {
  for (let at = 0; at < features.length; at++) {
    const { weight, holds } = features[at]!;
    if (weight < 0 && score <= floor) break;
    if (holds(subject)) score += weight;
  }
  return score;
}
