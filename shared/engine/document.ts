import type { LineRange } from './options';

/** The document: typed blocks in source order, which hold every line of the text output that is not blank. */
export interface Block {
  kind: BlockKind;
  source: LineRange;
  /** Why it is of this kind, for people: `Its words stand in columns`. */
  reason: string;
  /** From 0.5, a toss-up, to 1, an exact rule. */
  certainty: number;
  /** How many blank lines stand before it in the output. */
  blanksBefore: number;
  /** Its lines as the text output has them. */
  lines: string[];
  /** Of running text only, whether or not it was re-wrapped. */
  prose?: Prose;
  /** For each of `lines`. Only of layout that has any, and only for a sink that asks. */
  colours?: ColourRun[][];
}

export type ProseKind = 'paragraph' | 'hanging' | 'item' | 'quote';
export type LayoutKind = 'header' | 'table' | 'art' | 'program' | 'numbered' | 'fragile' | 'log' | 'layout';
export type BlockKind = ProseKind | LayoutKind;

/** The parts of a block of running text. Together they hold all its words. */
export interface Prose {
  /** The quote leaders, the outermost first: `['JD>', '>']`. */
  leaders: string[];
  /** The bullet, number or term that the text hangs from. Empty without one. */
  marker: string;
  /** The column at which its first line starts, after any leader. */
  indent: number;
  /** Its words on one line. */
  text: string;
}

/** How a terminal drew some text. A colour is an index of the 256 of xterm, or `#rrggbb`. */
export interface Pen {
  foreground?: number | string;
  background?: number | string;
  bold?: true;
  italic?: true;
  underline?: true;
  inverse?: true;
}

/** The string positions from `start` up to `end` of a line. Runs are in order; text in none has the default pen. */
export interface ColourRun {
  start: number;
  end: number;
  pen: Pen;
}

/** A row as a terminal showed it. */
export interface ScreenRow {
  /** The first line of the input that drew on it, from 0. */
  source: number;
  text: string;
  colours?: ColourRun[];
}
