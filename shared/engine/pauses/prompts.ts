import type { Charset } from '../text/charset';
import { IS_REMOVED, IS_TYPED, type Line } from '../text/line';
import type { Match, PromptMatcher } from './matcher';

/** The longest answer that may stand between a prompt and the codes that rub it out. */
const MAX_ANSWER_LENGTH = 3;

/** A prompt found at the start of a line. */
export interface Prompt {
  match: Match;
  /** The line that holds what follows the prompt, from `restStart` on. */
  restLine: Line;
  restStart: number;
  wasRubbedOut: boolean;
}

/** Finds the prompt on a line, even one that its service rubbed out again, so that the terminal no longer shows it. */
export function promptOn(line: Line, matcher: PromptMatcher, charset: Charset): Prompt | undefined {
  if (line.flags & (IS_REMOVED | IS_TYPED)) return undefined;
  const rubbedOut = line.erased ? rubbedOutPrompt(line, matcher, charset) : undefined;
  if (rubbedOut) return rubbedOut;
  const match = matcher.findPrompt(line.bytes, line.start, line.end);
  return match && { match, restLine: line, restStart: match.end, wasRubbedOut: false };
}

function rubbedOutPrompt(line: Line, matcher: PromptMatcher, charset: Charset): Prompt | undefined {
  const firstText = charset.encode(line.erased![0]!);
  const match = firstText && matcher.findPrompt(firstText, 0, firstText.length);
  if (!match || firstText.length - match.end > MAX_ANSWER_LENGTH) return undefined;
  const isStillShown = line.textEnd > line.textStart && matcher.findPrompt(line.bytes, line.start, line.end);
  // A Skip rule takes whole lines, and so must not take the text that was written over its prompt.
  if (isStillShown || (match.compiled.rule.kind === 'skip' && !line.isBlank)) return undefined;
  return { match, restLine: line, restStart: line.start, wasRubbedOut: true };
}
