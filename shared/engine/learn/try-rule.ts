import type { CleanOptions, Rule, Service } from '../options';
import { IS_REMOVED, textOf } from '../text/line';
import { visitAfterPauses } from './shown-text';
import { asksForKey, endsAsPrompt, looksLikeText, patternFor, withoutAnswer } from '../pauses/wording';

/** A person seldom asks the same question this often. */
const REPEATS_OF_A_PROMPT = 3;
const WORDS_OF_AN_ENDING = 2;

export interface TakenLine {
  line: number;
  /** The line, or the start of it, that would go. Empty for a blank line. */
  text: string;
  looksLikeText: boolean;
}

export interface RuleTrial {
  matches: number;
  taken: TakenLine[];
}

/** What one rule of a service would take from a capture. */
export function tryRule(input: Uint8Array, service: Service, rule: Rule, options: CleanOptions): RuleTrial {
  if (rule.kind !== 'banner') return trial(input, { ...service, rules: [rule], shipped: false }, options);

  // A banner goes only after a prompt, so it is credited with what the prompts alone would leave.
  const prompts = service.rules.filter(({ kind }) => kind !== 'banner');
  const without = new Map(
    trial(input, { ...service, rules: prompts, shipped: false }, options).taken.map(({ line, text }) => [line, text]),
  );
  const all = trial(input, { ...service, rules: [...prompts, rule], shipped: false }, options).taken;
  const taken = all.filter(({ line, text }) => without.get(line) !== text);
  return { matches: taken.filter(({ text }) => text !== '').length, taken };
}

function trial(input: Uint8Array, service: Service, options: CleanOptions): RuleTrial {
  const taken: TakenLine[] = [];
  // Under a name of its own, since the service may be called Auto or None while it is being edited.
  const alone = { ...options, services: [{ ...service, name: 'Trial' }], service: 'Trial' };
  const matches = visitAfterPauses(input, alone, (line, charset) => {
    if (line.edit?.kind !== 'pause') return;
    const text = line.edit.removed[0] ?? line.erased?.[0] ?? '';
    const hasRest = !(line.flags & IS_REMOVED) && textOf(line, charset).trim() !== '';
    const startsSentence = hasRest && !asksForKey(text) && !endsAsPrompt(text);
    taken.push({ line: line.source, text, looksLikeText: startsSentence || looksLikeText(text) });
  });
  return { matches, taken: withoutDoubtOfRepeats(taken) };
}

/** A wordy prompt reads as text, but gives itself away by ending as others do, whatever varies before that. */
function withoutDoubtOfRepeats(taken: TakenLine[]): TakenLine[] {
  const alike = new Map<string, TakenLine[]>();
  for (const line of taken) {
    const prompt = withoutAnswer(line.text);
    if (!endsAsPrompt(prompt)) continue;
    const ending = patternFor(prompt.split(' ').slice(-WORDS_OF_AN_ENDING).join(' '));
    if (!alike.get(ending)?.push(line)) alike.set(ending, [line]);
  }
  for (const lines of alike.values()) {
    if (lines.length >= REPEATS_OF_A_PROMPT) for (const line of lines) line.looksLikeText = false;
  }
  return taken;
}
