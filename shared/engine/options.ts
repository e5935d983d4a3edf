/** `SkipN=text;b;f;p`: removes a whole line that starts with, or equals, `text`. */
export interface SkipRule {
  kind: 'skip';
  /** The INI key, such as `Skip2`. */
  key: string;
  text: string;
  /** Up to this many blank lines before the match go with it. */
  blanksBefore: number;
  /** This many lines after it go when the whole line matched. */
  linesAfter: number;
  /** This many go instead when the line only starts with `text`. */
  linesAfterPartial: number;
}

/**
 * A regular expression in RE2 syntax, matched at the start of a line. Only the match goes.
 * - `pattern` (`PatternN`): a prompt that nobody would write by chance.
 * - `weak` (`WeakPatternN`): a prompt that could be content, so it goes only with evidence of its service.
 * - `banner` (`BannerN`): a line that the service repeats after a prompt; it goes only there.
 */
export interface PatternRule {
  kind: 'pattern' | 'weak' | 'banner';
  key: string;
  source: string;
}

export type Rule = SkipRule | PatternRule;

export interface Service {
  name: string;
  /** Skip rules must equal the line, not just start it. */
  fullLine: boolean;
  rules: readonly Rule[];
  /** The rules are cfwrap's own, unedited, and so may run on the faster, backtracking regex engine. */
  shipped?: boolean;
  /** It is a built-in service, edited or not, and so spares a prompt that the text only shows or talks about. */
  builtIn?: boolean;
}

/** Lines `start` up to but not including `end`, counted from 0. */
export interface LineRange {
  start: number;
  end: number;
}

/** A prompt removed, terminal codes obeyed, a paragraph re-wrapped, or blank lines cut. */
export type ChangeKind = 'pause' | 'codes' | 'wrap' | 'blanks';

/** A reviewer's decision. It names source lines, so it outlives a change of width. */
export type Choice =
  /** Rejects every change of a kind within `lines`, or in the whole text without them. */
  | { action: 'reject'; kind: ChangeKind; lines?: LineRange }
  /** Leaves the lines byte for byte as they are. */
  | { action: 'keep'; lines: LineRange }
  /** Wraps the lines as running text, whatever they look like. */
  | { action: 'wrap'; lines: LineRange }
  /** Puts lines that were typed by hand in their place. No stage changes those. An empty range inserts them. */
  | { action: 'edit'; lines: LineRange; text: readonly string[] };

export interface CleanOptions {
  width: number;
  minWrapStartLength: number;
  maxAdjacentBlankLines: number;
  minHangingIndent: number;
  twoSpaces: boolean;
  oneSpaceWords: readonly string[];
  leaders: readonly string[];
  programStartChars: string;
  programEndChars: string;
  fortranNumbers: boolean;
  fortranComments: boolean;
  /** Every known service: the built-in ones and the user's. */
  services: readonly Service[];
  /** `Auto`, `None`, or the name of one of `services`, in any letter case. */
  service: string;
  justify: boolean;
  unwrap: boolean;
  noWrap: boolean;
  chop: boolean;
  keepCodes: boolean;
  keepScreens: boolean;
  stripPages: boolean;
  keepHyphens: boolean;
  /** Takes the whole input for a terminal log, whatever it looks like. */
  terminalLog: boolean;
  /** Takes nothing for a terminal log, unless `terminalLog` says so. */
  wrapLogs: boolean;
  /** Cleans the input even if it does not look like text. */
  asText: boolean;
  /** The input's encoding; detected when left out. */
  encoding?: string;
  toUtf8: boolean;
  choices?: readonly Choice[];
}
