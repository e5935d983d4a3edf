import type { Candidate, Occurrence, ShownLine } from './candidates';
import { LONGEST_ANSWER } from '../pauses/cues';
import { regularGaps } from '../pauses/rhythm';
import { asksForKey, endsAsPrompt, isMessageFurniture, looksLikeText, patternFor } from '../pauses/wording';

/** A frame of blank lines and a banner is no taller than this. */
const FRAME_LINES = 4;

/** The middle of a sentence, a lone letter, or the columns of a table or of a running head. */
const NO_PROMPT = /^\s*\p{Ll}+ \p{Ll}+ |^\s*\p{Ll}+\):|^\W*\w\W*$|\w {6,}\w/u;

const COLOUR_WITHOUT_ESC = /\[\d+(?:;\d+)+m/;

/** Weighs how much a recurring line behaves as a page prompt. */
export class Likelihood {
  constructor(
    private readonly lines: readonly ShownLine[],
    private readonly candidates: ReadonlyMap<string, Candidate>,
  ) {}

  /** 0 for what is no prompt; higher the surer. */
  of(candidate: Candidate): number {
    const { example, occurrences } = candidate;
    const count = occurrences.length;
    if (count < 2 || isMessageFurniture(example) || (looksLikeText(example) && !endsAsPrompt(example))) return 0;
    if (COLOUR_WITHOUT_ESC.test(example)) return 0;
    if (NO_PROMPT.test(example) && !occurrences[0]!.wasRubbedOut) return 0;
    const asks = asksForKey(example);
    const isAlone = occurrences.every(({ rest }) => rest.trim().length <= LONGEST_ANSWER);
    if (!asks && ((!isAlone && !isDecorated(example) && !example.endsWith('?')) || /^(?: {4}|\t)/.test(example)))
      return 0;

    const isRubbedOut = occurrences.filter(({ wasRubbedOut }) => wasRubbedOut).length >= 2;
    // A paragraph that was pasted twice cuts no more than once.
    const cuts = new Set(occurrences.filter((one) => this.cutsSentence(one)).map(({ at }) => this.textBeside(at, -1)))
      .size;
    const regular = regularGaps(occurrences.slice(1).map(({ at }, i) => at - occurrences[i]!.at));
    const isRegular = regular > 0 && regular >= (count - 1) * 0.3;
    const isPrompt =
      isRubbedOut ||
      (asks &&
        endsAsPrompt(example) &&
        (cuts > 0 || (isAlone && count >= 3) || (isRegular && (isAlone || count >= 3)))) ||
      (cuts >= 2 && cuts >= count / 4 && isRegular) ||
      this.keepsTime(candidate, regular);
    if (!isPrompt) return 0;
    const looks = 4 * Number(asks) + 2 * Number(isRubbedOut) + Number(endsAsPrompt(example));
    return looks + (2 * cuts + regular) / count + Math.min(count, 20) / 10;
  }

  /** It comes once a screen through much of the text, whatever stands round it. */
  private keepsTime({ example, occurrences }: Candidate, regular: number): boolean {
    const count = occurrences.length;
    const span = occurrences.at(-1)!.at - occurrences[0]!.at;
    if (regular < 2 || regular < (count - 1) * 0.6 || span < this.lines.length * 0.3) return false;
    const standsOut = isDecorated(example) || asksForKey(example) || /[?!>\]]$/.test(example) || regular >= 5;
    return standsOut && !occurrences.every((one) => this.standsInBlock(one));
  }

  private cutsSentence({ at, rest, wasRubbedOut }: Occurrence): boolean {
    const onLine = wasRubbedOut ? this.lines[at]!.text : rest.trim().length > LONGEST_ANSWER ? rest : '';
    const above = this.textBeside(at, -1);
    const below = onLine.trim() || this.textBeside(at, 1);
    const stopsMidway = above.length >= 30 && /[\p{L},]$/u.test(above) && looksLikeText(above) && !/[=_{$]/.test(above);
    return stopsMidway && /^(?:[A-Za-z]{0,4}> ?)*\p{Ll}/u.test(below);
  }

  /** The nearest line of text, past blank lines and past a banner, which recurs too. */
  private textBeside(at: number, step: number): string {
    for (let distance = 1; distance <= FRAME_LINES; distance++) {
      const text = this.lines[at + distance * step]?.text ?? '';
      if (text !== '' && (looksLikeText(text) || !this.recurs(text))) return text.trim();
    }
    return '';
  }

  /** In a header or a menu, a line always has another that recurs beside it. */
  private standsInBlock({ at }: Occurrence): boolean {
    return [-1, 1].some((step) => {
      const text = this.lines[at + step]?.text || (this.lines[at + 2 * step]?.text ?? '');
      return text !== '' && !asksForKey(text) && (this.recurs(text) || isMessageFurniture(text));
    });
  }

  private recurs(text: string): boolean {
    return (this.candidates.get(patternFor(text))?.occurrences.length ?? 0) > 1;
  }
}

const isDecorated = (text: string): boolean => /^\s*[-*=~<[(.!»«]/.test(text);
