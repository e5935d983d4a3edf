import { createChain } from './chain';
import type { Reader } from './decode/reader';
import type { CleanOptions } from './options';
import { ChangeLog } from './output/change-log';
import type { DoubtLog } from './output/doubt-log';
import { Encoder } from './output/encoder';
import { LineWriter } from './output/line-writer';
import { Review } from './output/review';
import { PauseStage } from './pauses/pause-stage';
import type { Change, Cleaner, Sink, Summary } from './report';
import { concatBytes } from './text/bytes';
import { createBlockStages } from './wrap';

export interface CleanResult extends Summary {
  output: Uint8Array;
  changes: Change[];
}

/** Cleans a stream: decode, terminal codes, pauses, blocks, wrap, encode. Throws a `CaptureError` on what it refuses. */
export function createCleaner(options: CleanOptions, sink: Sink): Cleaner {
  const review = new Review(options.choices ?? []);
  const log = new ChangeLog(sink.change?.bind(sink));
  const writer = new LineWriter(log, review);
  let pauses!: PauseStage;
  let doubts!: DoubtLog;
  const reader = createChain(
    options,
    (context, matcher) => {
      doubts = context.doubts;
      return (pauses = new PauseStage(context, matcher, createBlockStages(context, matcher, writer, review)));
    },
    sink,
  );
  const encoder = new Encoder(reader, options.toUtf8, (bytes) => sink.write(bytes));

  return {
    push: (chunk) => {
      reader.push(chunk);
      if (writer.hasText) encoder.encode(writer.take());
    },
    end: () => {
      reader.end();
      encoder.encode(writer.take());
      encoder.end();
      log.end();
      return {
        format: reader.format,
        changed: encoder.converted || Object.values(log.counts).some((count) => count > 0),
        counts: log.counts,
        services: [...pauses.promptCounts].sort((a, b) => b[1] - a[1]).map(([service]) => service.name),
        notices: encodingNotices(reader),
        doubts: doubts.list(),
        hasMixedLineEnds: false,
        hasRunningHeads: pauses.hasRunningHeads,
      };
    },
  };
}

function encodingNotices({ isInDoubt, encoding }: Reader): string[] {
  if (!isInDoubt) return [];
  return [
    `It was read as ${encoding.name}, but may be in another code page, such as cp866 or shift_jis. If so, name the encoding.`,
  ];
}

/** Cleans a whole text. */
export function clean(input: Uint8Array, options: CleanOptions): CleanResult {
  const parts: Uint8Array[] = [];
  const changes: Change[] = [];
  const cleaner = createCleaner(options, {
    write: (bytes) => parts.push(bytes),
    change: (change) => changes.push(change),
  });
  cleaner.push(input);
  return { ...cleaner.end(), output: concatBytes(parts), changes };
}
