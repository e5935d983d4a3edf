import { createChain } from '../chain';
import type { CleanOptions } from '../options';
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
  const reader = createChain(options, (context, matcher) => {
    pauses = new PauseStage(context, matcher, { take: (line) => visit(line, context.charset), end: () => {} });
    return pauses;
  });
  reader.push(input);
  reader.end();
  return [...pauses.promptCounts.values()].reduce((sum, count) => sum + count, 0);
}
