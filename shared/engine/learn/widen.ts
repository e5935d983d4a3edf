// Makes a pattern from examples. It needs no capture, so the window calls it as the user ticks them.
import { LONGEST_ANSWER } from '../pauses/cues';
import { patternFor } from '../pauses/wording';
import { align, tokensOf } from './alignment';

/** A caller may spell an answer out. */
const TYPED_WORD = /^[\w=]{1,8}$/;
/** A part that varies may be this much longer than the longest seen, and never matches without limit. */
const SPARE_LENGTH = 16;

export const isTypedWord = (rest: string): boolean => TYPED_WORD.test(rest.trim());

/** The end of a pattern, for a prompt after which the `rests` were seen on its line. */
export function patternForRests(rests: readonly string[], takesAnswer: boolean): string {
  const seen = rests.map((rest) => rest.trim()).filter(Boolean);
  const answers = seen.filter(isTypedWord);
  // Where text may follow, its short last line must not be taken for an answer.
  const hasText = answers.length < seen.length;
  const longest = hasText ? LONGEST_ANSWER - 1 : Math.max(LONGEST_ANSWER, ...answers.map(({ length }) => length));
  const answer = takesAnswer || answers.length > 0 ? `(?: *[\\w=]{1,${longest}})?` : '';
  return hasText ? `(?:${answer} *$| ?)` : `${answer} *$`;
}

/**
 * A pattern for a prompt, and for the other lines too: what they all share is kept, and the rest may vary.
 * `rests` are what was seen after the prompt itself.
 */
export function widenedPattern(example: string, rests: readonly string[], others: readonly string[]): string {
  const tokens = tokensOf(example);
  const variants = [
    { text: example, partners: tokens },
    ...others.map((text) => ({ text, partners: align(tokens, tokensOf(text)) })),
  ];
  const shared = [...tokens.keys()].filter((at) => variants.every(({ partners }) => partners[at]));
  const between = (from: number | undefined, to: number | undefined): string[] =>
    variants.map(({ text, partners }) =>
      text.slice(from === undefined ? 0 : partners[from]!.end, to === undefined ? undefined : partners[to]!.start),
    );

  const body = shared.map((at, place) => {
    const { start, end } = tokens[at]!;
    return patternForGap(between(shared[place - 1], at), place === 0) + patternFor(example.slice(start, end));
  });
  const tails = between(shared.at(-1), undefined);
  const variesAtEnd = tails[0]!.trim() !== '' && !tails.every((tail) => tail.trim() === '' || isTypedWord(tail));
  return body.join('') + (variesAtEnd ? `${anything(tails)}$` : patternForRests([...rests, ...tails], true));
}

function patternForGap(gaps: string[], isFirst: boolean): string {
  if (gaps.every((gap) => gap === '')) return '';
  if (gaps.some((gap) => gap.trim() !== '')) return `${anything(gaps)}?`;
  if (isFirst || gaps.includes('')) return '\\s*';
  return gaps.every((gap) => gap === ' ') ? ' ' : '\\s+';
}

const anything = (seen: string[]): string => `.{0,${Math.max(...seen.map(({ length }) => length)) + SPARE_LENGTH}}`;
