import { LINE_END_WRITTEN } from './decode/line-ends';
import { Reader } from './decode/reader';
import type { CleanOptions } from './options';
import { DoubtLog } from './output/doubt-log';
import { PromptMatcher } from './pauses/matcher';
import type { Sink } from './report';
import type { LineStage, StageContext } from './stage';
import { TerminalStage } from './terminal/terminal-stage';

/** Wires the stages that every job starts with, decoding and the screen, to those that `rest` makes. */
export function createChain(
  options: CleanOptions,
  rest: (context: StageContext, matcher: PromptMatcher) => LineStage,
  sink: Pick<Sink, 'block' | 'wantsColours'> = {},
): Reader {
  const reader: Reader = new Reader({ encoding: options.encoding }, (batch, isLast) => {
    for (const line of options.keepCodes ? batch : terminal.obey(batch, isLast)) next.take(line);
    if (isLast) next.end();
  });
  const context: StageContext = {
    options,
    charset: reader.charset,
    doubts: new DoubtLog(),
    lineEnd: () => LINE_END_WRITTEN[reader.lineEnds],
    onBlock: sink.block?.bind(sink),
  };
  const terminal = new TerminalStage(context.charset, context.lineEnd);
  const next = rest(context, new PromptMatcher(options, context.charset));
  return reader;
}
