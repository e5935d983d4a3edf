import { createChain } from '../chain';
import type { CleanOptions } from '../options';
import { PromptMatcher } from '../pauses/matcher';
import { PauseStage } from '../pauses/pause-stage';
import type { Charset } from '../text/charset';
import type { Line } from '../text/line';

/** Runs the stages up to the pauses, shows each line to `visit`, and returns the number of prompts found. */
export function visitAfterPauses(
  input: Uint8Array,
  options: CleanOptions,
  visit: (line: Line, charset: Charset) => void,
): number {
  let pauses!: PauseStage;
  const reader = createChain(options, (context) => {
    // Only the rules count here, so that a prompt which they lack can be given one.
    const matcher = new PromptMatcher(options, context.charset, false);
    pauses = new PauseStage(context, matcher, { take: (line) => visit(line, context.charset), end: () => {} });
    return pauses;
  });
  reader.push(input);
  reader.end();
  return [...pauses.promptCounts.values()].reduce((sum, count) => sum + count, 0);
}
