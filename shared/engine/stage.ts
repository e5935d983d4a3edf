import type { Block } from './document';
import type { DoubtLog } from './output/doubt-log';
import type { CleanOptions } from './options';
import type { Charset } from './text/charset';
import type { Line } from './text/line';

/** A stage gets lines one by one and never learns of chunks, so that they cannot affect the result. */
export interface LineStage {
  take(line: Line): void;
  /** Hands on all that it still holds, and ends the next stage. */
  end(): void;
}

/** What the stages of one cleaning share. */
export interface StageContext {
  readonly options: CleanOptions;
  readonly charset: Charset;
  readonly doubts: DoubtLog;
  /** The file's usual line end. It is known once the first line has come. */
  lineEnd(): number;
  /** Set only if the caller wants the document, which costs strings to make. */
  readonly onBlock?: (block: Block) => void;
}
