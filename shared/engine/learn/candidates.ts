import type { CleanOptions } from '../options';
import { MAX_PROMPT_LENGTH } from '../pauses/cues';
import { stampEnd } from '../text/stamps';
import { IS_REMOVED } from '../text/line';
import { visitAfterPauses } from './shown-text';
import { patternFor } from '../pauses/wording';

/** Where a prompt may stop and the answer or the text begin. */
const PROMPT_END = /[?:!>\])«»]+|(?<=[^~*=])[~*=]{2,}|\.{2,}|(?<=[^-])-+(?!-)/g;

export interface ShownLine {
  source: number;
  text: string;
  /** What stood on the line before it was rubbed out. */
  rubbedOut: string | undefined;
}

export interface Occurrence {
  /** Its place among the shown lines. */
  at: number;
  /** What follows it on the line. */
  rest: string;
  wasRubbedOut: boolean;
}

/** A line, or the start of one, with all the places where the like of it occurs. */
export interface Candidate {
  pattern: string;
  example: string;
  occurrences: Occurrence[];
}

/** The lines that the known rules leave, from source line `from` on, up to `count` of them. */
export function shownLines(input: Uint8Array, options: CleanOptions, from: number, count: number): ShownLine[] {
  const lines: ShownLine[] = [];
  visitAfterPauses(input, options, (line, charset) => {
    if (line.source < from || lines.length >= count || line.flags & IS_REMOVED) return;
    const text = charset.decode(line.bytes, stampEnd(line.bytes, line.start, line.end), line.end);
    const rubbedOut = line.edit?.kind === 'codes' ? line.erased?.[0] : undefined;
    lines.push({ source: line.source, text: text.trimEnd(), rubbedOut });
  });
  return lines;
}

/** Each way to read the line as a prompt and a rest. */
export function readingsOf({ text, rubbedOut }: ShownLine): { prompt: string; rest: string; wasRubbedOut: boolean }[] {
  // A corrected typing slip leaves most of the line standing; a rubbed-out prompt leaves none of it.
  const wasRubbedOut = rubbedOut !== undefined && !text.startsWith(rubbedOut.slice(0, 4));
  const line = wasRubbedOut ? rubbedOut : text;
  const ends = [...line.slice(0, MAX_PROMPT_LENGTH).matchAll(PROMPT_END)].map((match) => match.index + match[0].length);
  if (line.length <= MAX_PROMPT_LENGTH && ends.at(-1) !== line.length) ends.push(line.length);
  return ends
    .filter((end) => end > 0)
    .map((end) => ({ prompt: line.slice(0, end), rest: line.slice(end), wasRubbedOut }));
}

export function candidatesIn(lines: readonly ShownLine[]): Map<string, Candidate> {
  const candidates = new Map<string, Candidate>();
  lines.forEach((line, at) => {
    for (const { prompt, rest, wasRubbedOut } of readingsOf(line)) {
      const pattern = patternFor(prompt);
      const candidate = candidates.get(pattern) ?? { pattern, example: prompt, occurrences: [] };
      candidates.set(pattern, candidate);
      candidate.occurrences.push({ at, rest, wasRubbedOut });
    }
  });
  return candidates;
}
