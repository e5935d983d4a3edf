import { Audit } from './audit/audit';
import { type Chain, createChain } from './chain';
import { encodeText } from './decode/whole-text';
import type { Block } from './document';
import type { CleanOptions } from './options';
import { ChangeLog } from './output/change-log';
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

/**
 * Cleans a stream: decode, screen, pauses, blocks, wrap, audit, encode. Throws a `CaptureError` on what it refuses.
 * The sink gets no byte that has not passed the audit.
 */
export function createCleaner(options: CleanOptions, sink: Sink, batchLength?: number): Cleaner {
  const review = new Review(options.choices ?? []);
  const log = new ChangeLog(sink.change?.bind(sink));
  const writer = new LineWriter(log, review, (edit, offset) => encoder.type(edit, offset));
  const audit = new Audit({
    decode: (bytes) => chain.reader.charset.decode(bytes, 0, bytes.length),
    leaders: options.leaders,
    chops: options.chop,
  });
  const release = (end?: number): void => encoder.encode(audit.check(writer.take(), log.takePassages(), end));

  let pauses!: PauseStage;
  const chain: Chain = createChain(
    options,
    (context, matcher) =>
      (pauses = new PauseStage(
        context,
        matcher,
        createBlockStages(context, matcher, writer, review, (text) => blocksOfTyped(text, options)),
      )),
    {
      block: sink.block?.bind(sink),
      wantsColours: sink.wantsColours,
      watcher: { block: (bytes) => audit.read(bytes), pause: () => release(writer.settledLength) },
      batchLength,
    },
  );
  const encoder: Encoder = new Encoder(chain.reader, options.toUtf8, (bytes) => sink.write(bytes));

  return {
    push: chain.push,
    end: () => {
      chain.end();
      writer.end();
      release();
      encoder.end();
      const notices = noteGuessedEncoding(chain, options);
      return {
        format: chain.reader.format,
        changed: encoder.converted || Object.values(log.counts).some((count) => count > 0),
        counts: log.counts,
        services: [...pauses.promptCounts].sort((a, b) => b[1] - a[1]).map(([service]) => service.name),
        notices,
        doubts: chain.doubts.list().filter(({ kind, line }) => !review.settles(kind, line - 1)),
        hasMixedLineEnds: chain.reader.hasMixedLineEnds,
        hasRunningHeads: pauses.hasRunningHeads,
      };
    },
  };
}

/** A wrong guess does no harm while the bytes are written back as they came. Converting them makes it final. */
function noteGuessedEncoding({ reader, doubts }: Chain, { toUtf8 }: CleanOptions): string[] {
  const { guess, guessedLine = 0, encoding } = reader;
  const others = guess === 'foreign' ? ', such as cp866 or shift_jis' : '';
  const message = `It was read as ${encoding.name}, but may be in another code page${others}. If so, name the encoding.`;
  if (guess !== 'sure' && toUtf8) doubts.note('encoding', guessedLine, message);
  return guess === 'foreign' ? [message] : [];
}

/** What was typed by hand stays as it is, but a page must still know whether it is a paragraph or a table. */
function blocksOfTyped(text: readonly string[], options: CleanOptions): Block[] {
  const blocks: Block[] = [];
  const choices = (['pause', 'blanks'] as const).map((kind) => ({ action: 'reject' as const, kind }));
  const asTyped = { ...options, choices, noWrap: true, keepCodes: true, asText: true, encoding: 'utf-8' };
  const cleaner = createCleaner(asTyped, { write: () => {}, block: (block) => blocks.push(block) });
  cleaner.push(encodeText(text.join('\n'), { encoding: 'utf-8', bom: false })!);
  cleaner.end();
  return blocks;
}

/** Cleans a whole text. */
export function clean(input: Uint8Array, options: CleanOptions, batchLength?: number): CleanResult {
  const parts: Uint8Array[] = [];
  const changes: Change[] = [];
  const sink: Sink = { write: (bytes) => parts.push(bytes), change: (change) => changes.push(change) };
  const cleaner = createCleaner(options, sink, batchLength);
  cleaner.push(input);
  return { ...cleaner.end(), output: concatBytes(parts), changes };
}
