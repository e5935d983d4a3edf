import type { StageContext } from '../stage';
import { BACKSPACE, CR, NO_BYTES } from '../text/bytes';
import { latin1Of } from '../text/latin1';
import { stampEnd } from '../text/stamps';
import { AlternateScreen } from './alternate-screen';
import { type Ahead, lookAhead } from './evidence';
import { BLANK, glyphsOf, lineDrawing, readsAsWords, textOfGlyphs } from './glyphs';
import { Modes } from './modes';
import { Page } from './page';
import { Action, Command } from './parser';
import { type Field, Referee } from './referee';
import { Screen } from './screen';
import { MAX_WIDTH, USUAL_WIDTH } from './size';
import type { Scrollback } from './scrollback';
import type { ScreenRule } from './stretch';
import { redrawsWholeLine, widthByHint, widthByMoveUp, widthByReturn } from './width';

const RESIZE = 8;
const WHOLE_SCREEN = 2;
/** One line of the input can scroll any number of rows. No more than this many are held. */
const MAX_SCROLLED_ROWS = 4096;

/** What the terminal needs to know of the other stages. */
export interface Surroundings {
  /** Whether the text is a prompt, with at most its answer after it. */
  isPrompt(bytes: Uint8Array): boolean;
  /** The name of the input's encoding. */
  encoding(): string;
  wantsColours: boolean;
}

/** Plays lines on a screen: hands each command to the screen, or to the referee if it may erase text. */
export class Terminal implements Field {
  readonly main: Screen;
  alternate: AlternateScreen | undefined;
  readonly command = new Command();
  readonly modes: Modes;
  readonly isPrompt: Field['isPrompt'];
  private readonly referee: Referee;

  // Of the line that is being played.
  private bytes = NO_BYTES;
  private end = 0;
  private stamp = '';
  private lastGlyphs: readonly string[] = [];

  constructor(
    private readonly context: StageContext,
    private readonly scrollback: Scrollback,
    private readonly surroundings: Surroundings,
  ) {
    this.main = new Screen(new Page(context.charset, scrollback), scrollback, context.charset);
    this.modes = new Modes(surroundings.wantsColours);
    this.isPrompt = surroundings.isPrompt;
    this.referee = new Referee(this, context.charset);
  }

  get screen(): Screen {
    return this.alternate?.screen ?? this.main;
  }

  get isAlternate(): boolean {
    return this.alternate !== undefined;
  }

  ahead(from: number): Ahead {
    return lookAhead(this.bytes, from, this.end, this.context.charset);
  }

  blame(rule: ScreenRule): void {
    this.main.page.stretch.blame(rule);
  }

  /** Plays the text of a line. In junk, no code is obeyed but those that end a line. */
  play(bytes: Uint8Array, start: number, end: number, source: number, isJunk: boolean): void {
    const { command } = this;
    this.bytes = bytes;
    this.end = end;
    this.main.page.source = this.screen.page.source = source;
    this.referee.beginLine();
    if (isJunk) this.blame('Binary bytes');
    for (let at = this.passStamp(start); at < end;) {
      const textEnd = command.textEnd(bytes, at, end);
      if (textEnd > at) this.write(at, textEnd);
      if (textEnd === end) break;
      at = command.read(bytes, textEnd, end);
      if (isJunk) this.passJunk();
      else if (!this.modes.obey(command) && !this.move(textEnd, at)) this.edit(at);
      if (this.screen.top - this.screen.page.base > MAX_SCROLLED_ROWS) this.spill();
    }
    this.placeStamp();
  }

  lineFeed(keepsColumn: boolean): void {
    const { screen } = this;
    screen.index();
    if (!keepsColumn) screen.column = 0;
    if (screen.page.peek(screen.y)?.isBlank) screen.page.unwrap(screen.y);
    this.referee.cameDown();
  }

  resize(width: number, height: number): void {
    if (width >= USUAL_WIDTH / 4 && width <= 4 * MAX_WIDTH) this.scrollback.width = width;
    this.main.learnHeight(height);
  }

  leaveAlternate(keeps: boolean): void {
    this.alternate?.leave(keeps);
    this.alternate = undefined;
  }

  /** Hands on the rows that have scrolled off, in the middle of a line. */
  private spill(): void {
    if (this.alternate) return this.alternate.report();
    const { page, top } = this.main;
    page.unwrap(top);
    this.scrollback.flush();
    const scrolled = page.split(top);
    scrolled.spillInto(page.stretch);
    this.scrollback.release(scrolled, false);
  }

  /** A stamp that a CR puts another in place of was on the screen: it is a clock. */
  private passStamp(start: number): number {
    const { bytes, end } = this;
    const textStart = stampEnd(bytes, start, end);
    if (textStart === start) return start;
    const afterCr = start + bytes.subarray(start, end).indexOf(CR) + 1;
    if (afterCr > start && stampEnd(bytes, afterCr, end) > afterCr) return start;
    this.stamp = latin1Of(bytes, start, textStart);
    return textStart;
  }

  private placeStamp(): void {
    if (this.stamp === '') return;
    const { row } = this.screen;
    this.report(row.stamp);
    [row.stamp, row.line, this.stamp] = [this.stamp, undefined, ''];
  }

  /** Lists as removed what was never shown as text. */
  private report(text: string): void {
    const { row, page } = this.screen;
    if (/\w/.test(text)) row.erasures.push({ text, source: page.source, isExplained: true });
  }

  private passJunk(): void {
    const { action } = this.command;
    if (action === Action.CarriageReturn || action === Action.NewLine) this.lineFeed(false);
    else if (action !== Action.SetPen) this.partWords();
  }

  private partWords(): void {
    const { screen } = this;
    if (screen.column > 0 && screen.column === screen.row.length) screen.column++;
  }

  private write(start: number, end: number): void {
    const { screen, modes } = this;
    let glyphs = glyphsOf(this.bytes, start, end, this.context.charset);
    if (modes.drawsLines) glyphs = this.drawn(glyphs);
    if (screen.column < screen.row.length && !modes.isInserting) glyphs = this.referee.covering(glyphs, start);
    this.placeStamp();
    if (modes.isInserting) screen.shift(glyphs.length);
    screen.write(glyphs, modes.pen);
    this.lastGlyphs = glyphs;
    this.referee.wrote();
  }

  private drawn(glyphs: string[]): string[] {
    const { charset, options } = this.context;
    if (readsAsWords(glyphs)) {
      this.modes.endLineDrawing();
      return glyphs;
    }
    this.report(textOfGlyphs(glyphs.join(''), charset).trim());
    const isAscii = this.surroundings.encoding() === 'ascii' && !options.toUtf8;
    return glyphs.map((glyph) => lineDrawing(glyph, charset, isAscii));
  }

  /** Obeys the command from `start` to `next` if it moves the cursor, and says whether it does. */
  private move(start: number, next: number): boolean {
    const { screen, referee } = this;
    const { action, first, second } = this.command;
    const count = Math.max(1, first);
    switch (action) {
      case Action.CarriageReturn:
        this.carriageReturn(start);
        break;
      case Action.NewLine:
        this.blame('Line end');
        if (next < this.end || screen.column === 0) this.lineFeed(false);
        break;
      case Action.Index:
        this.lineFeed(true);
        break;
      case Action.Filler:
        if (this.ahead(next).text.trim() !== '') this.partWords();
        break;
      case Action.Forward:
        screen.toColumn(screen.column + count);
        break;
      case Action.Backspace:
      case Action.Back:
        screen.back(count);
        referee.cameBack(action === Action.Back ? 'back' : 'backspace');
        break;
      case Action.ToColumn:
        if (this.lastGlyphs.length > 1)
          this.learnWidth(() => widthByHint(screen.column - this.lastGlyphs.length, count - 1));
        screen.toColumn(count - 1);
        referee.cameBack('back');
        break;
      case Action.Up:
      case Action.PreviousLine:
      case Action.ReverseIndex:
        this.learnWidth(() => widthByMoveUp(referee.rowText, screen.column, count, this.backspacesAt(next)));
        referee.jumped('up');
        if (action === Action.PreviousLine) screen.column = 0;
        if (action === Action.ReverseIndex) screen.reverseIndex();
        else screen.up(count);
        break;
      case Action.Down:
      case Action.NextLine:
        this.down(count);
        if (action === Action.NextLine) screen.column = 0;
        break;
      case Action.ToPosition:
      case Action.ToRow:
        referee.jumped('position');
        screen.toRow(count - 1);
        if (action === Action.ToPosition) screen.toColumn(second - 1);
        break;
      case Action.SetRegion:
        referee.jumped('position');
        screen.setRegion(count - 1, (second || Infinity) - 1);
        break;
      case Action.Save:
        screen.save();
        break;
      case Action.Restore:
        referee.jumped('up');
        screen.restore();
        break;
      default:
        return false;
    }
    return true;
  }

  /** Obeys a command that changes what the screen shows. */
  private edit(next: number): void {
    const { screen, referee, modes } = this;
    const { action, first, second, parameters, isOn } = this.command;
    const count = Math.max(1, first);
    switch (action) {
      case Action.EraseInLine:
        return referee.erase(next, first === 0 ? screen.column : 0, first === 1 ? screen.column + 1 : Infinity);
      case Action.EraseCharacters:
        screen.leaveMargin();
        return referee.erase(next, screen.column, screen.column + count);
      case Action.EraseInDisplay: {
        const isHome = referee.arrival === 'position' && screen.y === screen.top && screen.column === 0;
        if (first === WHOLE_SCREEN || (first === 0 && isHome)) return this.clear();
        return first < WHOLE_SCREEN ? referee.eraseRows(next, first === 0) : undefined;
      }
      case Action.DeleteCharacters:
      case Action.InsertBlanks:
        screen.isExplained = true;
        screen.leaveMargin();
        return screen.shift(action === Action.InsertBlanks ? count : -count);
      case Action.InsertLines:
      case Action.DeleteLines:
        screen.isExplained = modes.isLive;
        screen.column = 0;
        return action === Action.InsertLines ? screen.insertRows(screen.y, count) : screen.deleteRows(screen.y, count);
      case Action.ScrollUp:
        return screen.scrollUp(count);
      case Action.ScrollDown:
        return screen.scrollDown(count);
      case Action.WindowOperation:
        return first === RESIZE ? this.resize(parameters[2]!, second) : undefined;
      case Action.Repeat:
        return this.repeat(Math.max(0, Math.min(count, MAX_WIDTH - screen.column)));
      case Action.PageBreak:
        return this.clear();
      case Action.AlternateScreen:
        modes.isLive = true;
        if (!isOn) return this.leaveAlternate(this.context.options.keepScreens);
        this.alternate ??= new AlternateScreen(this.context, this.scrollback, this.main);
        return;
      default:
    }
  }

  private repeat(count: number): void {
    this.screen.write(Array<string>(count).fill(this.lastGlyphs.at(-1) || BLANK), this.modes.pen);
  }

  private learnWidth(shown: () => number | undefined): void {
    const width = this.scrollback.width === 0 && this.referee.followsText && shown();
    if (!width) return;
    this.screen.learnWidth(width);
    this.referee.wrote();
  }

  private backspacesAt(start: number): number {
    let at = start;
    while (at < this.end && this.bytes[at] === BACKSPACE) at++;
    return at - start;
  }

  /** A terminal stays on its last row, but which row that is may be a guess, and words must not run together. */
  private down(count: number): void {
    const { screen } = this;
    const { y } = screen;
    screen.down(count);
    if (screen.y === y && !this.modes.isLive && this.referee.writtenY === y) screen.index();
  }

  private carriageReturn(at: number): void {
    const { screen, referee, bytes } = this;
    const ahead = referee.followsText ? this.ahead(at + 1) : undefined;
    const { isEditing } = this.modes;
    if (
      ahead &&
      screen.row.wrap === 'text' &&
      redrawsWholeLine(textOfGlyphs(screen.lineStart, this.context.charset), ahead)
    ) {
      screen.forgetWidth();
      referee.wrote();
    } else if (ahead)
      this.learnWidth(() =>
        widthByReturn(bytes, at, { row: referee.rowText, column: screen.column, ahead, isEditing }),
      );
    screen.column = 0;
    if (!(ahead ? referee.endsLine(ahead) : referee.isBlankLine(bytes, at))) return;
    this.blame('Line end');
    this.lineFeed(false);
  }

  private clear(): void {
    this.referee.arrival = 'none';
    this.modes.endLineDrawing();
    if (this.alternate) return this.alternate.clear();
    this.main.newPage();
    this.main.row.breaksPage = true;
  }
}
