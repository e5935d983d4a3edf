import type { CleanOptions, PatternRule } from '../options';
import { LONGEST_ANSWER } from '../pauses/cues';
import { type Candidate, candidatesIn, readingsOf, type ShownLine, shownLines } from './candidates';
import { Likelihood } from './likelihood';
import { type NearMiss, nearMissesOf } from './near-misses';
import { tryRule } from './try-rule';
import { isTypedWord, patternForRests } from './widen';
import { asksForKey, endsAsPrompt, patternFor } from '../pauses/wording';

export interface Suggestion {
  rule: PatternRule;
  /** The prompt as it stands on its line, and the same without its indent. */
  prompt: string;
  example: string;
  /** Some of the answers and texts that follow it. */
  rests: string[];
  /** How often the rule matches, and on which lines. */
  count: number;
  lines: number[];
  nearMisses: NearMiss[];
}

/** A board shows its prompts well within this many lines. */
const STUDIED_LINES = 20_000;
const MAX_SUGGESTIONS = 8;
const MAX_RESTS = 20;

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
  return chosen.map((candidate) => suggestionFor(candidate, lines, input, options)).filter(({ count }) => count > 1);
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
    own.find(({ example }) => asksForKey(example) && endsAsPrompt(example)) ??
    own.find(({ example }, place) => /[?>]$/.test(example) && isTypedWord(readings[place]!.rest));
  if (prompt) return suggestionFor(fullestReading(prompt, readings, candidates), lines, input, options);
  const { text } = lines[at]!;
  return suggestionFor({ pattern: patternFor(text), example: text, occurrences: [] }, lines, input, options);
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
  shown: readonly ShownLine[],
  input: Uint8Array,
  options: CleanOptions,
): Suggestion {
  const seen = [...new Set(occurrences.map(({ rest }) => rest.trim()))];
  // A few of each kind are enough to make the pattern's end again.
  const rests = [true, false].flatMap((typed) =>
    seen.filter((rest) => rest && isTypedWord(rest) === typed).slice(0, MAX_RESTS),
  );
  const rule: PatternRule = {
    kind: 'pattern',
    key: 'Pattern1',
    source: pattern + patternForRests(rests, asksForKey(example)),
  };
  const { matches, taken } = tryRule(input, { name: '', fullLine: false, rules: [rule] }, rule, options);
  const lines = taken.filter(({ text }) => text !== '').map(({ line }) => line);
  const nearMisses = nearMissesOf(example, shown, new Set(lines));
  return { rule, prompt: example, example: example.trim(), rests, count: matches, lines, nearMisses };
}
