/** One piece of evidence. A judgement is the sum of the weights of those that hold. */
export interface Feature<Subject> {
  /** For people, as part of a sentence: `it ends as a sentence does`. */
  name: string;
  weight: number;
  holds(this: void, subject: Subject): boolean;
}

export function scoreOf<Subject>(features: readonly Feature<Subject>[], subject: Subject): number {
  let score = 0;
  for (let at = 0; at < features.length; at++) if (features[at]!.holds(subject)) score += features[at]!.weight;
  return score;
}
