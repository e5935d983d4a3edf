import type { LayoutKind, ProseKind } from '../document';
import type { CleanOptions } from '../options';
import { endsSentence } from '../prose/links';
import type { Row, Sign } from '../prose/row';
import { isWordy } from '../prose/words';
import type { Profile } from './profile';

/** The weight of a sign that no evidence of prose outweighs. */
export const EXACT = Infinity;
/** It gives way to a paragraph of several lines round it. */
export const STRONG = 9;
/** It gives way to a line that is clearly a sentence. */
export const WEAK = 4;
/** It only tips a close call. */
export const FAINT = 2;

export const sign = (kind: LayoutKind, reason: string, weight = EXACT): Sign => ({ kind, reason, weight });

export const isExact = (row: Row | undefined): boolean => row?.sign?.weight === EXACT;

/** Prose that a wrapper filled is seldom narrower than this. */
export const FILLED_WIDTH = 56;
export const SCREEN_WIDTH = 80;
/** A row wider than any printer was never wrapped: it is a paragraph by itself. */
export const PRINTER_WIDTH = 132;
/** No first line is indented further than this. A row that is may be a title, a date line or the rest of a cell. */
export const MAX_INDENT = 16;
/** Text that keeps to the right of this is a cell, or the second of two columns. */
export const MAX_MARGIN = 32;
/** People who wrap by hand end a line up to this many columns early. */
export const HAND_SLACK = 12;

export const fillsScreen = (row: Row): boolean => row.width > SCREEN_WIDTH - HAND_SLACK / 2;

/** Rows of one kind. The blocks of a section hold each of its rows once. */
interface Rows {
  from: number;
  to: number;
  certainty: number;
  /** A function, since most runs never ask. */
  reason(): string;
}

export interface Layout extends Rows {
  kind: LayoutKind;
  rule?: undefined;
}

/** Rows that can be re-wrapped, and the prefixes that their lines get. */
export interface Paragraph extends Rows {
  kind: ProseKind;
  /** The kind, for people: `Quoted paragraph`. */
  rule: string;
  /** Where the words of the first row start. What comes before them stays as it is. */
  textStart: number;
  /** Each later line starts as this row does, up to the byte `restPrefixEnd`, and then has spaces to `restColumn`. */
  restRow: Row;
  restPrefixEnd: number;
  restColumn: number;
  /** When it is wrapped: by the usual rule, only if it is too wide, whatever its width, or not at all. */
  when: 'long' | 'too-wide' | 'always' | 'never';
  isCloseCall: boolean;
  /** How many lines it has, once it has been re-wrapped. */
  wrappedLines?: number;
}

export type Found = Layout | Paragraph;

export const isParagraph = (block: Found): block is Paragraph => block.rule !== undefined;

/** Whether one of the rows is long enough for a paragraph to be wrapped by the usual rule. */
export function hasLongRow(rows: readonly Row[], from: number, to: number, options: CleanOptions): boolean {
  const long = Math.min(options.minWrapStartLength, options.width + 1);
  for (let at = from; at < to; at++) if (rows[at]!.width >= long) return true;
  return false;
}

/** The rows between two blank lines. No block reaches beyond its section. */
export class Section {
  /** @param next the first row of the next section, if only one blank line lies between */
  constructor(
    readonly rows: readonly Row[],
    readonly options: CleanOptions,
    readonly profile: Profile,
    readonly next?: Row,
  ) {}

  rowAt(at: number): Row | undefined {
    return at >= 0 && at < this.rows.length ? this.rows[at] : undefined;
  }

  /** The row `step` away from `at`, unless the text stops there: at a blank, or at a change of quote leader. */
  neighbour(at: number, step: number): Row | undefined {
    const row = this.rowAt(at + step);
    return row && !row.isBlank && row.leader === this.rows[at]!.leader ? row : undefined;
  }

  /** A sentence runs into the row. Then whatever it starts with may have come there by the chance of a line break. */
  isRunInto(at: number): boolean {
    const above = this.neighbour(at, -1);
    if (!above || above.width < Math.max(FILLED_WIDTH / 2, Math.min(FILLED_WIDTH, this.rows[at]!.width) - HAND_SLACK))
      return false;
    return !isExact(above) && isWordy(above) && !endsSentence(above);
  }

  /** Gives a sign to the rows from `from` up to `to`, unless they have one as heavy. */
  mark(given: Sign, from: number, to = from + 1): void {
    for (let at = from; at < to && at < this.rows.length; at++) {
      const row = this.rows[at]!;
      if (given.weight > (row.sign?.weight ?? 0)) row.sign = given;
    }
  }
}

// These lie above the flags of text/line.ts, and tell of a row's text after its leader.
/** It does not start with an ASCII letter. */
export const STARTS_ODDLY = 1 << 20;
/** It is indented, and not as the row above is. */
export const IS_INDENTED = 1 << 22;
/** It is a single word, or has many characters that are neither letters nor spaces. */
export const IS_UNWORDY = 1 << 23;
/** It starts with a capital, under no row or under one that does not. */
export const OPENS_CAPITALS = 1 << 24;
/** It starts with the same character as the next two rows. */
export const REPEATS_START = 1 << 25;
/** It does not end in an ASCII letter. */
export const ENDS_IN_MARK = 1 << 26;
export const ANY_ROW = 1 << 27;

/** Looks at a row for the signs of one kind of layout. */
export interface Recogniser {
  /** Flags of which the row must have one. Most rows are spared the look. */
  needs: number;
  look(this: void, section: Section, at: number, row: Row): void;
}
