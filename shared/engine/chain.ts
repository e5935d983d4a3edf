import { LINE_END_WRITTEN } from './decode/line-ends';
import { type Listener, Reader } from './decode/reader';
import type { CleanOptions } from './options';
import { DoubtLog } from './output/doubt-log';
import { PromptMatcher } from './pauses/matcher';
import type { Sink } from './report';
import { ScreenStage } from './screen/screen-stage';
import type { LineStage, StageContext } from './stage';

/** The longest answer that may stand between a prompt and the codes that rub it out. */
const MAX_ANSWER_LENGTH = 3;

export interface Chain {
  readonly reader: Reader;
  readonly doubts: DoubtLog;
  push(chunk: Uint8Array): void;
  end(): void;
}

interface Extras extends Pick<Sink, 'block' | 'wantsColours'> {
  watcher?: Omit<Listener, 'take'>;
  batchLength?: number;
}

/** Wires the stages that every job starts with, decoding and the screen, to those that `rest` makes. */
export function createChain(
  options: CleanOptions,
  rest: (context: StageContext, matcher: PromptMatcher) => LineStage,
  { block, wantsColours = false, watcher, batchLength }: Extras = {},
): Chain {
  const { encoding, asText, toUtf8 } = options;
  const reader: Reader = new Reader(
    { encoding, asText, toUtf8, batchLength },
    {
      block(bytes) {
        watcher?.block?.(bytes);
        screen?.preview(bytes);
      },
      take: (line) => first.take(line),
      pause: watcher?.pause,
    },
  );
  const context: StageContext = {
    options,
    charset: reader.charset,
    doubts: new DoubtLog(),
    lineEnd: () => LINE_END_WRITTEN[reader.lineEnds],
    onBlock: block,
  };
  const matcher = new PromptMatcher(options, context.charset);
  const next = rest(context, matcher);
  const surroundings = {
    isPrompt: (text: Uint8Array) =>
      text.length - (matcher.findPrompt(text, 0, text.length)?.end ?? -Infinity) <= MAX_ANSWER_LENGTH,
    encoding: () => reader.encoding.name,
    wantsColours,
  };
  const screen = options.keepCodes ? undefined : new ScreenStage(context, surroundings, next);
  const first = screen ?? next;
  return {
    reader,
    doubts: context.doubts,
    push: (chunk) => reader.push(chunk),
    end() {
      reader.end();
      first.end();
    },
  };
}
