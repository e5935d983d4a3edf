import type { CleanOptions, Service } from '../options';
import { isCommonWord } from '../prose/words';
import { isAsciiLetter, isAsciiLower, isBlank } from '../text/bytes';
import type { Charset } from '../text/charset';
import { hasLetters, MARKS_OF_A_PLAIN_PROMPT, MAX_PROMPT_LENGTH, nextAnchor, startsAsPager } from './cues';
import { goesOnAsSentence } from './mentions';
import { hintLength, isAnswer, plainPromptLength } from './pager-words';
import { type CompiledRule, indexFor, type RuleIndex, rulesOf, UNLISTED } from './rules';

/** Rules see this much of a line. */
const MAX_TESTED_BYTES = 4096;
/** A prompt starts no further than this before the word that gives it away. */
const MAX_BYTES_BEFORE_ANCHOR = 32;
/** After a shorter prompt, or one that is no board's question, as many blanks are as likely to be the text's indent as a wipe. */
const SHORTEST_WIPED_PROMPT = 11;

export interface Match {
  compiled: CompiledRule;
  /** The text that goes, with its hint, its answer and the blanks that wiped it. */
  text: string;
  start: number;
  /** Where the rest of the line starts. */
  end: number;
}

/** Finds the rule that matches at a place in a line, trying only those whose literal start is there. */
export class PromptMatcher {
  /** Prompts that no service lists go too. */
  readonly takesUnlisted: boolean;
  private readonly index: RuleIndex;

  constructor(
    options: Pick<CleanOptions, 'services' | 'service'>,
    private readonly charset: Charset,
    takesUnlisted = true,
  ) {
    this.index = indexFor(options);
    this.takesUnlisted = takesUnlisted && options.service.toLowerCase() === 'auto';
  }

  /** The prompt at `start`, which blanks may precede. */
  findPrompt(bytes: Uint8Array, start: number, end: number): Match | undefined {
    let textStart = start;
    while (textStart < end && isBlank(bytes[textStart]!)) textStart++;
    if (textStart === end) return undefined;
    const candidates = this.index.candidatesAt(bytes, textStart, end);
    const listed = candidates && this.firstMatch(candidates, bytes, start, textStart, end);
    if (listed || !this.takesUnlisted || !startsAsPager(bytes, textStart, end)) return listed;
    const text = this.testedText(bytes, start, end);
    const length = plainPromptLength(text);
    return length > 0 && !goesOnAsSentence(text.slice(length)) ? this.unlisted(length, bytes, start, end) : undefined;
  }

  /** Takes the first `length` characters from `start` for a prompt that no service lists. */
  unlisted(length: number, bytes: Uint8Array, start: number, end: number): Match {
    const text = this.testedText(bytes, start, end);
    const taken = isAnswer(text.slice(length)) ? text.length : length + Number(text[length] === ' ');
    return this.matchOf(UNLISTED, text, wholeLength(text, taken), bytes, start, end);
  }

  /** The unmistakable prompts of built-in services that stand inside a line, from `from` on. */
  findInside(bytes: Uint8Array, from: number, end: number): Match[] | undefined {
    const matches = this.scanInside(bytes, from, end);
    if (matches?.at(-1)!.end !== end) return matches;
    // Some prompts match only at the end of a line, where each stands in turn once those after it are gone.
    const atEnd = [matches.pop()!];
    for (;;) {
      const { start } = atEnd.at(-1)!;
      const searchFrom = Math.max(matches.at(-1)?.end ?? from, start - MAX_PROMPT_LENGTH);
      const before = searchFrom === start ? matches.pop() : this.scanInside(bytes, searchFrom, start)?.at(-1);
      if (before?.end !== start) return [...matches, ...atEnd.toReversed()];
      atEnd.push(before);
    }
  }

  private scanInside(bytes: Uint8Array, from: number, end: number): Match[] | undefined {
    let matches: Match[] | undefined;
    let tried = from;
    for (let anchor = nextAnchor(bytes, from, end); anchor >= 0; anchor = nextAnchor(bytes, tried, end)) {
      let match: Match | undefined;
      for (let at = Math.max(tried, anchor - MAX_BYTES_BEFORE_ANCHOR); at <= anchor && !match; at++) {
        // Not from the middle of a rule of dashes.
        if (bytes[at] !== bytes[at - 1] || at === matches?.at(-1)!.end) match = this.unmistakableAt(bytes, at, end);
      }
      if (match) (matches ??= []).push(match);
      tried = match?.end ?? anchor + 1;
    }
    return matches;
  }

  findBanner(service: Service, bytes: Uint8Array, start: number, end: number): Match | undefined {
    let text: string | undefined;
    for (const compiled of rulesOf(service)) {
      if (compiled.rule.kind !== 'banner') continue;
      text ??= this.testedText(bytes, start, end);
      const length = compiled.test(text);
      if (length > 0) return this.matchOf(compiled, text, length, bytes, start, end);
    }
    return undefined;
  }

  private unmistakableAt(bytes: Uint8Array, at: number, end: number): Match | undefined {
    const first = bytes[at]!;
    if (isBlank(first) || isAsciiLower(first)) return undefined;
    const candidates = this.index
      .candidatesAt(bytes, at, end)
      ?.filter(({ service, rule, literal }) => service.builtIn && rule.kind === 'pattern' && literal !== '');
    const match = candidates && this.firstMatch(candidates, bytes, at, at, end, 3 * MAX_PROMPT_LENGTH);
    return match && isUnmistakable(match.text.trim()) ? match : undefined;
  }

  private firstMatch(
    candidates: CompiledRule[],
    bytes: Uint8Array,
    start: number,
    textStart: number,
    end: number,
    limit?: number,
  ): Match | undefined {
    let text: string | undefined;
    for (const compiled of candidates) {
      if (end - textStart < compiled.literal.length || !hasLetters(bytes, textStart, compiled.literal)) continue;
      text ??= this.testedText(bytes, start, end, limit);
      let length = compiled.test(text);
      if (length <= 0) continue;
      if (compiled.service.builtIn && compiled.rule.kind !== 'skip' && length < text.length) {
        length = wholeLength(text, length);
        if (goesOnAsSentence(text.slice(length))) continue;
      }
      const match = this.matchOf(compiled, text, length, bytes, start, end);
      return compiled.service.builtIn ? withoutFirstLetterOfText(match, bytes, end) : match;
    }
    return undefined;
  }

  private testedText(bytes: Uint8Array, start: number, end: number, limit = MAX_TESTED_BYTES): string {
    const text = this.charset.decode(bytes, start, Math.min(end, start + limit));
    // `$` must not match where the line was only cut short.
    return end - start > limit ? `${text}\n-` : text;
  }

  private matchOf(
    compiled: CompiledRule,
    text: string,
    length: number,
    bytes: Uint8Array,
    start: number,
    lineEnd: number,
  ): Match {
    const end = length < text.length ? Math.min(lineEnd, this.charset.offsetAfter(bytes, start, length)) : lineEnd;
    return { compiled, text: this.charset.decode(bytes, start, end), start, end };
  }
}

/** A writer may put a dash or a bracket on each side of a word: "and--more--besides", "ten [more] minutes". */
function isUnmistakable(prompt: string): boolean {
  return (
    prompt.replace(/[\w\s]/g, '').length >= MARKS_OF_A_PLAIN_PROMPT && !/^[-.[]+more[-.\]]+$|^\W\w+\W+$/.test(prompt)
  );
}

/** Widens a prompt of `length` characters by its hint, or by the blanks left of a wipe whose codes were lost. */
function wholeLength(text: string, length: number): number {
  const shown = text.slice(0, length).trimEnd().length;
  if (length - shown > 1) return length;
  const hint = hintLength(text.slice(shown));
  if (hint > 0) return shown + hint;
  const blanks = /^ */.exec(text.slice(shown))![0].length;
  if (shown < SHORTEST_WIPED_PROMPT || blanks < shown || !'?:]'.includes(text[shown - 1]!)) return length;
  // The prompt's own last blank may have been wiped too.
  return shown + (blanks <= shown + 2 ? blanks : shown);
}

/** An answer may be glued to the text: "Nand so on". But "Some" is a word, and "ome" is none. */
function withoutFirstLetterOfText(match: Match, bytes: Uint8Array, lineEnd: number): Match {
  const { text, end } = match;
  if (!/\W[A-Za-z]$/.test(text)) return match;
  let wordEnd = end;
  while (wordEnd < lineEnd && isAsciiLetter(bytes[wordEnd]!)) wordEnd++;
  const isWord = wordEnd > end && isCommonWord(bytes, end - 1, wordEnd) && !isCommonWord(bytes, end, wordEnd);
  return isWord ? { ...match, text: text.slice(0, -1), end: end - 1 } : match;
}
