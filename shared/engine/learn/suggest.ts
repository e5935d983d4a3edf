import type { CleanOptions, PatternRule } from '../options';
import { LONGEST_ANSWER } from '../pauses/cues';
import { type Candidate, candidatesIn, readingsOf, shownLines } from './candidates';
import { Likelihood } from './likelihood';
import { tryRule } from './try-rule';
import { asksForKey, endsAsPrompt, patternFor } from '../pauses/wording';

export interface Suggestion {
  rule: PatternRule;
  example: string;
  /** How often the rule matches, and on which lines. */
  count: number;
  lines: number[];
}

/** A board shows its prompts well within this many lines. */
const STUDIED_LINES = 20_000;
const MAX_SUGGESTIONS = 8;

/** The prompts that the chosen services leave in a capture, each with a rule, the surest first. */
export function suggestRules(input: Uint8Array, options: CleanOptions): Suggestion[] {
  const lines = shownLines(input, options, 0, STUDIED_LINES);
  const candidates = candidatesIn(lines);
  const likelihood = new Likelihood(lines, candidates);
  const scores = new Map([...candidates.values()].map((candidate) => [candidate, likelihood.of(candidate)]));
  const likely = [...candidates.values()].filter((candidate) => scores.get(candidate)! > 0);
  likely.sort((a, b) => scores.get(b)! - scores.get(a)!);

  const chosen: Candidate[] = [];
  const explained = new Set<number>();
  for (const candidate of likely) {
    if (chosen.length === MAX_SUGGESTIONS || candidate.occurrences.some(({ at }) => explained.has(at))) continue;
    const whole = fullestReading(candidate, readingsOf(lines[candidate.occurrences[0]!.at]!), candidates);
    chosen.push(whole);
    for (const { at } of whole.occurrences) explained.add(at);
  }
  return chosen.map((candidate) => suggestionFor(candidate, input, options)).filter(({ count }) => count > 1);
}

/** A rule for lines like source line `line`. Undefined for a blank one, or one that a rule already takes. */
export function proposeRule(input: Uint8Array, line: number, options: CleanOptions): Suggestion | undefined {
  const lines = shownLines(input, options, line - STUDIED_LINES / 2, STUDIED_LINES);
  const at = lines.findIndex(({ source }) => source === line);
  if (at < 0 || (lines[at]!.text === '' && !lines[at]!.rubbedOut)) return undefined;
  const candidates = candidatesIn(lines);
  const readings = readingsOf(lines[at]!);
  const own = readings.map(({ prompt }) => candidates.get(patternFor(prompt))!);
  const likelihood = new Likelihood(lines, candidates);
  const prompt =
    own.find((candidate) => likelihood.of(candidate) > 0) ??
    own.find(({ example }) => asksForKey(example) && endsAsPrompt(example));
  if (prompt) return suggestionFor(fullestReading(prompt, readings, candidates), input, options);
  const { text } = lines[at]!;
  return suggestionFor({ pattern: patternFor(text), example: text, occurrences: [] }, input, options);
}

/** `(9 min left)` starts every prompt that `(9 min left), More?` does. The longer one leaves no scraps behind. */
function fullestReading(
  candidate: Candidate,
  readings: { prompt: string }[],
  candidates: Map<string, Candidate>,
): Candidate {
  const count = candidate.occurrences.length;
  const isFuller = (other: Candidate): boolean => {
    const added = other.example.slice(candidate.example.length);
    if (other.occurrences.length < count || (added.trim().length <= LONGEST_ANSWER && !endsAsPrompt(added)))
      return false;
    // What follows a prompt that occurs once cannot be told from it by comparing.
    return count > 1 || (endsAsPrompt(added) && !/\p{Ll}{2} \p{Ll}+ \p{Ll}+ \p{Ll}/u.test(added));
  };
  return readings.map(({ prompt }) => candidates.get(patternFor(prompt))!).findLast(isFuller) ?? candidate;
}

function suggestionFor(
  { pattern, example, occurrences }: Candidate,
  input: Uint8Array,
  options: CleanOptions,
): Suggestion {
  const rests = occurrences.map(({ rest }) => rest.trim()).filter(Boolean);
  const hasText = rests.some((rest) => rest.length > LONGEST_ANSWER);
  const answer =
    rests.some((rest) => rest.length <= LONGEST_ANSWER) || asksForKey(example)
      ? `(?: *[\\w=]{1,${hasText ? 2 : LONGEST_ANSWER}})?`
      : '';
  const rule: PatternRule = {
    kind: 'pattern',
    key: 'Pattern1',
    source: pattern + (hasText ? `(?:${answer} *$| ?)` : `${answer} *$`),
  };
  const { matches, taken } = tryRule(input, { name: '', fullLine: false, rules: [rule] }, rule, options);
  return {
    rule,
    example: example.trim(),
    count: matches,
    lines: taken.filter(({ text }) => text !== '').map(({ line }) => line),
  };
}
