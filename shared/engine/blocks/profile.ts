import { endsSentence } from '../prose/links';
import type { Row } from '../prose/row';
import { COLON } from '../text/bytes';
import type { CleanOptions } from '../options';
import { type Found, hasLongRow, isParagraph, sign } from './section';
import { showsMessage } from './signs/headers';
import { LogLine, logLineAt } from './stretches/log-lines';

/** What the file is like round one section. */
export interface Profile {
  readonly kind: 'document' | 'messages' | 'log';
  /** The columns of the first and later lines of the last paragraph that showed both. */
  readonly indent?: { first: number; rest: number };
}

export const PLAIN_DOCUMENT: Profile = { kind: 'document' };

/**
 * What a section tells of its file. It rests only on lines that wrapping neither changes nor makes, and distances are
 * counted in sections, not lines. So a second run finds the same profile.
 */
export const enum Clue {
  None,
  /** Commands or their output, which a manual may show too. */
  Commands,
  Session,
  Logger,
  LoggerEnd,
  Message,
}

/** The profile sees this many sections ahead, and a log without a logger's header ends this many after its last clue. */
export const LOOK_AHEAD = 24;
/** Two prompts in the middle of a file make a log of what lies between them if they are this near. */
const MAX_BRIDGED = 8;
/** A command's output is taken to run on to a blank line, but for no more rows than this. */
const MAX_OUTPUT_ROWS = 60;
/** This many stamps or reports in one section make it part of a log. */
const MIN_REPORTS = 3;

const CLUES: Partial<Record<LogLine, Clue>> = {
  [LogLine.Output]: Clue.Commands,
  [LogLine.Command]: Clue.Commands,
  [LogLine.Session]: Clue.Session,
  [LogLine.Logger]: Clue.Logger,
  [LogLine.LoggerEnd]: Clue.LoggerEnd,
};

const COMMAND = sign('log', 'It is a command at a prompt, or its output');
const REPORT = sign('log', 'It is a line of a log');
const IN_LOG = sign('log', 'It is part of a terminal log');

/** Reads the file ahead of the blocks, marks the rows of terminal logs, and gives each section its profile. */
export class Profiler {
  private profile = PLAIN_DOCUMENT;
  private isIntroduced = false;
  private position = 0;
  private lastSession = -Infinity;
  /** Up to this section, the file is a log. */
  private logEnd = -1;
  private hasMessages = false;
  private beganAsLog = false;

  constructor(private readonly options: CleanOptions) {}

  /** Must be given every section in order, as it is read. Marks the rows that are a log's by themselves. */
  clueOf(rows: readonly Row[]): Clue {
    let clue = Clue.None;
    let reports = 0;
    let command: Row | undefined;
    let outputEnd = 0;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]!;
      const isOutput = at < outputEnd && row.column >= command!.column && row.leader === command!.leader;
      if (!isOutput && showsMessage(at > 0 ? rows[at - 1] : undefined, row)) clue = Clue.Message;
      const shown = this.options.wrapLogs ? LogLine.None : logLineAt(row.bytes, row.start, row.end, row.charset);
      if (shown !== LogLine.None || isOutput) row.stretch ??= shown === LogLine.Output ? REPORT : COMMAND;
      if (shown >= LogLine.Command) {
        command = row;
        outputEnd = shown === LogLine.LoggerEnd ? 0 : at + MAX_OUTPUT_ROWS;
      } else if (!isOutput) outputEnd = 0;
      // A manual indents its examples, or leads up to them.
      if (shown === LogLine.None || row.column > 0 || (this.isIntroduced && shown < LogLine.Logger)) continue;
      if (shown === LogLine.Output ? ++reports < MIN_REPORTS : shown === LogLine.Command && at > 0) continue;
      if (CLUES[shown]! > clue || (shown === LogLine.Logger && clue !== Clue.Message)) clue = CLUES[shown]!;
    }
    const last = rows[rows.length - 1];
    this.isIntroduced = !!last && !last.stretch && last.lastByte === COLON && clue === Clue.None;
    const isFullOfReports = reports >= MIN_REPORTS && reports * MIN_REPORTS >= rows.length;
    if (isFullOfReports) for (const row of rows) row.stretch ??= IN_LOG;
    return clue;
  }

  /** The profile of the next section, whose rows it marks if they are a log's. `clues` start with its own. */
  next(rows: readonly Row[], clues: readonly Clue[]): Profile {
    const kind = this.options.terminalLog || this.isLog(clues) ? 'log' : this.hasMessages ? 'messages' : 'document';
    this.position++;
    if (kind === 'log') for (const row of rows) row.stretch ??= IN_LOG;
    if (kind !== this.profile.kind) this.profile = { ...this.profile, kind };
    return this.profile;
  }

  /** Notes how the section's paragraphs are indented: as they were written out, which is what a second run sees. */
  learnFrom(rows: readonly Row[], blocks: readonly Found[]): void {
    for (const block of blocks) {
      if (!isParagraph(block) || block.kind !== 'paragraph') continue;
      if ((block.wrappedLines ?? block.to - block.from) < 2) continue;
      const first = rows[block.from]!.column;
      const { indent } = this.profile;
      if (first === 0 || block.restColumn > first || !endsSentence(rows[block.to - 1]!)) continue;
      // Short rows are not always judged.
      if (!hasLongRow(rows, block.from, block.to, this.options)) continue;
      if (indent?.first !== first || indent.rest !== block.restColumn)
        this.profile = { ...this.profile, indent: { first, rest: block.restColumn } };
    }
  }

  private isLog(clues: readonly Clue[]): boolean {
    const { position } = this;
    const own = clues[0]!;
    if (position === 0 && opensAsLog(clues)) {
      this.beganAsLog = true;
      this.logEnd = clues.slice(0, 2).includes(Clue.Logger) ? Infinity : LOOK_AHEAD;
    }
    if (own === Clue.Message || own === Clue.LoggerEnd) {
      const wasLog = position <= this.logEnd;
      this.hasMessages ||= own === Clue.Message;
      this.logEnd = -1;
      this.lastSession = -Infinity;
      return wasLog && own === Clue.LoggerEnd;
    }
    if (own === Clue.Session) this.lastSession = position;
    const starts = own === Clue.Logger ? !clues.includes(Clue.Message) : own === Clue.Session && this.beganAsLog;
    if (starts || (own !== Clue.None && position <= this.logEnd))
      this.logEnd = Math.max(this.logEnd, position + LOOK_AHEAD);
    if (position <= this.logEnd) return true;
    if (own !== Clue.None || position - this.lastSession >= MAX_BRIDGED) return false;
    const ahead = clues.findIndex((clue) => clue !== Clue.None);
    return clues[ahead] === Clue.Session && position + ahead - this.lastSession <= MAX_BRIDGED;
  }
}

/** It starts with a clue, or with a banner and then clue after clue. A caller's log of a message base does not count. */
function opensAsLog(clues: readonly Clue[]): boolean {
  const count = (wanted: Clue): number => clues.filter((clue) => clue === wanted).length;
  if (count(Clue.Message) > 0 && count(Clue.Session) < 2) return false;
  const startsWithClue = clues[0] !== Clue.None || clues[1] === Clue.Logger;
  return startsWithClue || (count(Clue.Session) + count(Clue.Commands)) * 2 > Math.min(clues.length, MAX_BRIDGED) + 1;
}
