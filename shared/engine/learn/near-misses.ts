import { MAX_PROMPT_LENGTH } from '../pauses/cues';
import { patternFor } from '../pauses/wording';
import { align, type Token, tokensOf, weightOf } from './alignment';
import type { ShownLine } from './candidates';

/** Lines that are like a rule's example, and that the rule does not take. */
export interface NearMiss {
  /** The first of them. */
  text: string;
  lines: number[];
}

const MAX_NEAR_MISSES = 12;
/** Two prompts are alike if they share this much of each, or the smaller share and their last two tokens. */
const SHARE = { anywhere: 0.6, withEnding: 0.3 };

/** The most alike come first. */
export function nearMissesOf(example: string, lines: readonly ShownLine[], taken: ReadonlySet<number>): NearMiss[] {
  const tokens = tokensOf(example.slice(0, MAX_PROMPT_LENGTH));
  const words = tokens.filter((token) => weightOf(token) > 1).map(({ key }) => key);
  const misses = new Map<string, NearMiss & { share: number }>();
  for (const { source, text: whole } of lines) {
    const text = whole.slice(0, 2 * MAX_PROMPT_LENGTH);
    if (taken.has(source) || !words.some((word) => text.includes(word))) continue;
    const share = likeness(tokens, tokensOf(text));
    if (share === 0) continue;
    const wording = patternFor(text);
    if (!misses.get(wording)?.lines.push(source)) misses.set(wording, { text, lines: [source], share });
  }
  return [...misses.values()]
    .sort((a, b) => b.share - a.share || b.lines.length - a.lines.length)
    .slice(0, MAX_NEAR_MISSES)
    .map(({ share: _share, ...miss }) => miss);
}

function likeness(example: Token[], other: Token[]): number {
  const partners = align(example, other);
  const shared = partners.filter((token) => token !== undefined);
  if (!shared.some((token) => weightOf(token) > 1)) return 0;
  const weight = (tokens: Token[]): number => tokens.reduce((sum, token) => sum + weightOf(token), 0);
  const prompt = other.slice(0, other.indexOf(shared.at(-1)!) + 1);
  const share = weight(shared) / Math.max(weight(example), weight(prompt));
  const endsAlike = partners.at(-1) !== undefined && partners.at(-2) === prompt.at(-2);
  return share >= (endsAlike ? SHARE.withEnding : SHARE.anywhere) ? share : 0;
}
