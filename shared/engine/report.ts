import type { Block } from './document';
import type { ChangeKind, LineRange } from './options';

/**
 * One thing that the engine did. Changes come in source order. A `wrap` change spans its whole paragraph, so the
 * changes inside that paragraph follow it and lie within its ranges; no others overlap, except on one shared line.
 */
export interface Change {
  /** Lines typed by hand count as `wrap`, under the rule `EDITED_BY_HAND`. */
  kind: ChangeKind;
  /** The rule behind it, for people: `CompuServe Pattern1`, `Quoted paragraph`. */
  rule: string;
  source: LineRange;
  /** Empty where lines were only removed. */
  output: LineRange;
  /** The visible text that went, an entry a line. Empty when only spacing and codes changed. */
  removed: string[];
}

export const EDITED_BY_HAND = 'Edited by hand';

/** How the text is stored. */
export interface TextFormat {
  /** A name that `CleanOptions.encoding` accepts, such as `utf-8` or `cp437`. Plain ASCII is `ascii`. */
  encoding: string;
  bom: boolean;
  lineEnd: 'crlf' | 'lf' | 'cr' | 'lfcr';
}

export type DoubtKind =
  /** Codes erased words that were neither a prompt, a correction nor a redraw. */
  | 'erased'
  /** A rule removed what looks like real text. */
  | 'removal'
  /** What a full-screen program drew was dropped. */
  | 'screen'
  | 'binary'
  /** The code page is a guess. */
  | 'encoding'
  /** A prompt that no service lists was removed. */
  | 'rhythm'
  /** What was re-wrapped may have been layout. */
  | 'close-call'
  /** A line that looks like a prompt stayed. */
  | 'prompt';

export interface Doubt {
  /** In the input, from 1. */
  line: number;
  kind: DoubtKind;
  message: string;
}

export interface Summary {
  format: TextFormat;
  /** The output differs from the input: there are changes, or it was converted to UTF-8. */
  changed: boolean;
  counts: Record<ChangeKind, number>;
  /** The services whose prompts were found, the commonest first. */
  services: string[];
  /** Things worth telling the user about the whole file. */
  notices: string[];
  /** The places that need a person, in the order of their lines. */
  doubts: Doubt[];
  /** Some lines of the input do not end as `format` says. */
  hasMixedLineEnds: boolean;
  /** It repeats heads or feet, which `stripPages` removes. */
  hasRunningHeads: boolean;
}

export type CaptureErrorCode =
  | 'binary'
  | 'line-too-long'
  | 'unknown-encoding'
  | 'unknown-service'
  | 'bad-pattern'
  /** The result would have lost a word. */
  | 'audit'
  /** A line typed by hand holds a character that the encoding lacks. */
  | 'unencodable';

/** Input or options that the engine refuses. The message gives the cause and the way out; callers add the file. */
export class CaptureError extends Error {
  override readonly name = 'CaptureError';

  constructor(
    readonly code: CaptureErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export interface Sink {
  /** The bytes are the sink's to keep. */
  write(bytes: Uint8Array): void;
  change?(change: Change): void;
  block?(block: Block): void;
  /** Blocks of layout are to carry their colours. */
  wantsColours?: boolean;
}

export interface Cleaner {
  /** The chunk is copied. How the input is cut into chunks has no effect on the result. */
  push(chunk: Uint8Array): void;
  end(): Summary;
}
