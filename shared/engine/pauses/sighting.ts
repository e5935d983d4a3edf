import type { Charset } from '../text/charset';
import { isBlank } from '../text/bytes';
import { HAS_COLON, type Line } from '../text/line';
import { stampEnd } from '../text/stamps';
import { countMarks, LONGEST_ANSWER, MARKS_OF_A_PLAIN_PROMPT, MAX_PROMPT_LENGTH, mayAskForKey } from './cues';
import type { Match, PromptMatcher } from './matcher';
import { type Reading, readingsOf } from './pager-words';

/** What may be a prompt on a line. The lines round it, and those further on, decide whether it is. */
export interface Sighting {
  line: Line;
  /** Where the line starts, a logger's time stamp aside. */
  start: number;
  /** A prompt at that start. One that was rubbed out takes none of the line. */
  first: Match | undefined;
  wasRubbedOut: boolean;
  /** Prompts further on in the line. */
  inside: readonly Match[];
  /** Without a first prompt, the ways in which the line asks for a key. */
  readings: readonly Reading[];
  /** The nearest lines of text, and whether a blank line parts it from one of them. */
  earlier?: Line;
  above?: Line;
  below?: Line;
  isSetOff?: boolean;
}

const NONE: readonly never[] = [];

export function sightingOn(line: Line, matcher: PromptMatcher, charset: Charset): Sighting | undefined {
  const { bytes, end } = line;
  let start = line.start;
  let first = matcher.findPrompt(bytes, start, end);
  let textStart = line.textStart;
  if (!first && line.flags & HAS_COLON && (start = stampEnd(bytes, start, end)) > line.start) {
    first = matcher.findPrompt(bytes, start, end);
    for (textStart = start; textStart < end && isBlank(bytes[textStart]!);) textStart++;
  }
  const rubbedOut = !first && line.erased ? rubbedOutPrompt(line, start, matcher, charset) : undefined;

  const inside =
    countMarks(line) >= MARKS_OF_A_PLAIN_PROMPT && first?.compiled.rule.kind !== 'skip'
      ? matcher.findInside(bytes, first?.end ?? textStart + 1, end)
      : undefined;
  // One that must have its line to itself will have it, once the others are gone.
  if (inside && first?.compiled.rule.kind !== 'pattern')
    first = wholePrompt(matcher, bytes, start, inside[0]!.start) ?? first;
  first ??= rubbedOut;
  const readings =
    !first && matcher.takesUnlisted && textStart < line.textEnd && mayAskForKey(line, textStart)
      ? readingsOf(charset.decode(bytes, start, Math.min(end, start + 4 * MAX_PROMPT_LENGTH)))
      : NONE;
  if (!first && !inside && readings.length === 0) return undefined;
  return {
    line,
    start,
    first,
    wasRubbedOut: first !== undefined && first === rubbedOut,
    inside: inside ?? NONE,
    readings,
  };
}

function wholePrompt(matcher: PromptMatcher, bytes: Uint8Array, start: number, end: number): Match | undefined {
  const match = matcher.findPrompt(bytes, start, end);
  return match?.end === end && match.compiled.rule.kind !== 'skip' ? match : undefined;
}

function rubbedOutPrompt(line: Line, start: number, matcher: PromptMatcher, charset: Charset): Match | undefined {
  const erased = charset.encode(line.erased![0] ?? '');
  const match = erased && matcher.findPrompt(erased, 0, erased.length);
  if (!match || erased.length - match.end > LONGEST_ANSWER) return undefined;
  // A Skip rule takes whole lines, and so must not take the text that was written over its prompt.
  return match.compiled.rule.kind === 'skip' && !line.isBlank ? undefined : { ...match, start, end: start };
}
