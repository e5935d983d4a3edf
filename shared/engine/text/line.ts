import type { ColourRun } from '../document';
import type { ChangeKind } from '../options';
import type { Charset } from './charset';

/** Line ends, as they are written. */
export const NO_END = 0;
export const LF_END = 1;
export const CRLF_END = 2;
export const CR_END = 3;

/** The line holds control codes other than tabs. */
export const HAS_CODES = 1;
/** A tab or several spaces stand between two of its words, and not just two after a sentence. */
export const HAS_GAP = 2;
/** It holds a tab or a character beyond ASCII, so bytes are not columns. */
export const UNEVEN = 4;
export const HAS_BOX_ART = 8;
/** It holds one of `|={}\_#$%@`, which prose seldom does. */
export const HAS_MARKS = 16;
/** It is one of several that a single source line became. */
export const IS_PIECE = 32;
/** A stage took it out. It travels on only so that the change can be reported, or rejected. */
export const IS_REMOVED = 64;
/** The screen was cleared or a page ejected on it. */
export const BREAKS_PAGE = 256;
export const HAS_COLON = 512;
export const HAS_ANGLE = 1024;

/** Two dots stand together, or with one space between them. */
export const HAS_DOTS = 2048;
/** It holds a control code other than ESC. */
export const HAS_ODD_CODES = 4096;

/** What a stage did to a line. The same deed on neighbouring lines is reported as one change. */
export interface Edit {
  kind: ChangeKind;
  rule: string;
  removed: string[];
}

/** A range of bytes that is one line, with the measures that one pass over it gives. */
export class Line {
  /** The end of the text, before the line end. */
  end = 0;
  /** Where the next line starts in `bytes`. */
  next = 0;
  lineEnd = NO_END;
  /** The text without its blanks at either end. */
  textStart = 0;
  textEnd = 0;
  /** The columns at which that text starts and ends. */
  indent = 0;
  width = 0;
  flags = 0;
  /** Columns of the text filled by small letters (and those of scripts without case), by capitals and by spaces. */
  lower = 0;
  upper = 0;
  spaces = 0;
  /** Only between these offsets may one space be the wrong gap: after a sentence, or after another blank. */
  spacingFrom = 0;
  spacingTo = 0;
  edit: Edit | undefined = undefined;
  /** The line as it was read, if this one replaces it. */
  original: Line | undefined = undefined;
  /** The texts that stood on its row and were rubbed out, in order. The writer reports them as removed. */
  erased: readonly string[] | undefined = undefined;
  /** By offsets into `bytes`. See `coloursOf`. */
  colours: readonly ColourRun[] | undefined = undefined;
  /** The number of the input line after it. Rows that the cursor went back to come from several lines. */
  sourceEnd: number;

  /** @param source its number in the input, from 0 */
  constructor(
    readonly bytes: Uint8Array,
    readonly start: number,
    readonly source: number,
  ) {
    this.sourceEnd = source + 1;
  }

  get isBlank(): boolean {
    return this.textStart === this.textEnd;
  }

  /** The stretches must come in order. */
  noteSpacing(from: number, to: number): void {
    if (this.spacingTo === 0) this.spacingFrom = from;
    if (to > this.spacingTo) this.spacingTo = to;
  }

  remove(edit: Edit): void {
    this.flags |= IS_REMOVED;
    this.edit = edit;
  }

  /** Marks this line as the edited form of `line`. */
  replace(line: Line, edit: Edit): this {
    this.original = line.original ?? line;
    this.lineEnd = line.lineEnd;
    this.sourceEnd = line.sourceEnd;
    this.erased = line.erased;
    if (this.bytes === line.bytes) this.colours = line.colours;
    this.flags |= line.flags & IS_PIECE;
    this.edit = edit;
    return this;
  }
}

export const textOf = (line: Line, charset: Charset): string => charset.decode(line.bytes, line.start, line.end);
