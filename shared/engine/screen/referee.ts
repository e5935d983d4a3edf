import { CR } from '../text/bytes';
import type { Charset } from '../text/charset';
import { bytesOfLatin1 } from '../text/latin1';
import { type Ahead, asksForKey, isSentence, meaningOfCr, wouldLoseWords } from './evidence';
import { BLANK, TAB_GLYPH, textOfGlyphs } from './glyphs';
import type { Modes } from './modes';
import type { Screen } from './screen';
import type { ScreenRule } from './stretch';

/** A typewriter's accents and strokes, which stand on a letter and do not replace it. */
const STRUCK_MARKS = '\'"`^~,-/|=';
const WORD_GLYPH = /[A-Za-z\d\x80-\xff]/;

const isInWord = (text: string, at: number): boolean => at > 0 && /^\p{L}{2}$/u.test(text.slice(at - 1, at + 1));

/** How the cursor came to stand on text. */
export type Arrival = 'none' | 'backspace' | 'overprint' | 'redraw' | 'back' | 'up' | 'position';

/** What the referee sees of the terminal. */
export interface Field {
  readonly screen: Screen;
  readonly modes: Modes;
  readonly isAlternate: boolean;
  /** What is written from this offset of the line on. */
  ahead(from: number): Ahead;
  isPrompt(bytes: Uint8Array): boolean;
  blame(rule: ScreenRule): void;
}

/** Stands between a code and the text that it would erase, and lets it do so only for a reason. */
export class Referee {
  arrival: Arrival = 'none';
  /** The row that the line last wrote on, if the cursor has not jumped since. */
  writtenY = -1;
  private hasErased = false;

  constructor(
    private readonly field: Field,
    private readonly charset: Charset,
  ) {}

  get rowText(): string {
    return textOfGlyphs(this.field.screen.row.slice(), this.charset);
  }

  /** The cursor is after text that this line wrote. */
  get followsText(): boolean {
    const { screen, isAlternate } = this.field;
    return screen.y === this.writtenY && screen.column > 0 && !isAlternate;
  }

  beginLine(): void {
    this.writtenY = -1;
    this.hasErased = false;
  }

  wrote(): void {
    const { screen } = this.field;
    screen.row.writtenBy = screen.page.source;
    this.writtenY = screen.y;
    this.hasErased = false;
  }

  jumped(arrival: 'up' | 'position'): void {
    this.arrival = arrival;
    this.writtenY = -1;
  }

  cameBack(arrival: 'back' | 'backspace'): void {
    const { screen } = this.field;
    if (screen.y === this.writtenY) this.arrival = arrival;
    if (screen.page.peek(screen.y)) this.wipePrompt();
  }

  cameDown(): void {
    const { screen } = this.field;
    const hasJumped = this.arrival === 'up' || this.arrival === 'position';
    if (!hasJumped || screen.y >= screen.page.end) this.arrival = 'none';
  }

  /** In text whose lines end in CR, a second one is a blank line. */
  isBlankLine(bytes: Uint8Array, at: number): boolean {
    return this.arrival === 'none' && bytes[at - 1] === CR && this.writtenY >= 0 && this.field.screen.y > this.writtenY;
  }

  /** Judges a CR that has brought the cursor back from the end of some text. True if it ends the line. */
  endsLine(ahead: Ahead): boolean {
    const { screen, modes } = this.field;
    const row = this.rowText;
    const isDriven = this.wipePrompt() || modes.isEditing || this.hasErased || screen.row.wrap === 'text';
    const meaning = isDriven ? 'return' : meaningOfCr(row, ahead, modes.isLive);
    this.arrival = meaning === 'overprint' || meaning === 'redraw' ? meaning : 'back';
    if (meaning === 'wipe') this.wipe(asksForKey(row) || !isSentence(row));
    else if (meaning === 'overprint') this.field.blame('Overprint');
    return meaning === 'line end';
  }

  /** What to write, from `start` in the line, where the cursor stands on text. */
  covering(glyphs: string[], start: number): string[] {
    const { screen, modes } = this.field;
    const { column, row } = screen;
    const under = (at: number): string => row.cells[column + at] ?? BLANK;
    if (this.arrival === 'overprint') {
      const { length } = row;
      const isBare = (glyph: string, at: number): boolean =>
        under(at) === BLANK && (glyph !== '_' || column + at > length + 1);
      return glyphs.map((glyph, at) => (glyph === TAB_GLYPH || isBare(glyph, at) ? glyph : under(at)));
    }
    if (this.arrival === 'backspace' && !modes.isEditing) return this.struckOver(glyphs, under);
    const changed = glyphs.map((glyph, at) => (under(at) === glyph ? BLANK : under(at))).join('');
    if (changed.trim() !== '') this.prepareToErase(start, !WORD_GLYPH.test(changed));
    return glyphs;
  }

  /** After a backspace, an underline or an accent leaves the letter, and anything else corrects it. */
  private struckOver(glyphs: string[], under: (at: number) => string): string[] {
    const { screen, modes } = this.field;
    const { column, row } = screen;
    const covered = row.length - column;
    const isAccent = covered === 1 && STRUCK_MARKS.includes(glyphs[0]!) && /^[A-Za-z]$/.test(under(0)) && !modes.isLive;
    // Among other letters, an underscore is part of a name that is being retyped.
    const isUnderline = glyphs.slice(0, covered).every((glyph) => glyph === '_' || glyph === BLANK);
    const struck = glyphs.map((glyph, at) =>
      at < covered && (isUnderline ? glyph === '_' : isAccent) ? under(at) : glyph,
    );
    const isOverprint = struck.every((glyph, at) => [glyph, '_', BLANK].includes(under(at)));
    // Underscores that letters are struck over are no text to report.
    for (let at = 0; isOverprint && at < struck.length; at++) if (under(at) === '_') row.cells[column + at] = BLANK;
    this.field.blame(isOverprint ? 'Overprint' : 'Typing correction');
    screen.isExplained = true;
    return struck;
  }

  /** Erases columns of the cursor's row, for the code that ends at `next`. */
  erase(next: number, from: number, to: number): void {
    const { screen } = this.field;
    this.hasErased = true;
    if (from < screen.row.length) this.prepareToErase(next, this.arrival !== 'position', true);
    screen.erase(screen.y, from, to);
  }

  /** Erases from the cursor to the end of the screen, or from its start to the cursor. */
  eraseRows(next: number, isBelow: boolean): void {
    const { screen, modes } = this.field;
    const { page } = screen;
    const [from, to] = isBelow ? [screen.y + 1, Infinity] : [screen.top, screen.y];
    // Rows that were reached by number may not be the ones meant, unless a program drove the terminal.
    if (!modes.isLive && (this.arrival === 'position' || !isBelow)) {
      const first = page.reach(Math.min(from, screen.y));
      if (page.stretch.rows.slice(first - page.base).some((row) => row.line && !row.isBlank)) return this.startBelow();
    }
    this.erase(next, isBelow ? screen.column : 0, isBelow ? Infinity : screen.column + 1);
    screen.isExplained ||= modes.isLive;
    for (let y = page.reach(from); y < to && page.peek(y); y++) screen.erase(y, 0, Infinity);
  }

  /**
   * The cursor's row is about to lose text. The words of an earlier line are spared unless there is evidence, since a
   * cursor key typed into a message, or a lost clear-screen, also leads there. Then the new text goes below.
   */
  private prepareToErase(from: number, hasEvidence: boolean, erasesRow = false): void {
    const { screen, modes } = this.field;
    const { arrival, rowText } = this;
    if (this.wipePrompt()) return;
    if (screen.row.writtenBy < screen.page.source && !modes.isLive && !hasEvidence) {
      const ahead = this.field.ahead(from);
      const covered = rowText.slice(
        screen.column,
        erasesRow || ahead.erases ? undefined : screen.column + ahead.text.length,
      );
      // Once lines have scrolled by, which of them a row's number means is a guess.
      const isFinished = screen.row.line !== undefined;
      const isGuess = arrival === 'position' && isFinished && screen.top > screen.floor;
      // A program replaces whole words. A typed cursor key lands anywhere.
      const cutsWord =
        isFinished && [screen.column, screen.column + covered.length].some((at) => isInWord(rowText, at));
      if (cutsWord && !ahead.erases && isSentence(rowText)) return this.startBelow();
      if (!(ahead.erases && arrival === 'up') && wouldLoseWords(covered, ahead.text, isGuess)) return this.startBelow();
    }
    screen.isExplained = modes.isLive || arrival === 'redraw' || arrival === 'backspace' || asksForKey(rowText);
    this.field.blame(
      arrival === 'backspace' ? 'Typing correction' : screen.isExplained ? 'Redrawn text' : 'Erased text',
    );
  }

  private startBelow(): void {
    const { screen } = this.field;
    const { column } = screen;
    screen.newPage();
    if (this.arrival === 'position') screen.column = column;
    this.arrival = 'none';
  }

  /** A prompt goes whole once the cursor is back at its start, however little of it the codes then cover. */
  private wipePrompt(): boolean {
    const { row, column } = this.field.screen;
    const start = row.cells.findIndex((glyph, at) => glyph !== BLANK || at >= column);
    if (start < column || !this.field.isPrompt(bytesOfLatin1(row.slice()))) return false;
    this.wipe(true);
    return true;
  }

  private wipe(isExplained: boolean): void {
    const { screen } = this.field;
    screen.isExplained = isExplained;
    screen.erase(screen.y, 0, Infinity);
    this.field.blame('Redrawn text');
  }
}
