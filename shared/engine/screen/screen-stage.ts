import { KANJI_RUN } from '../decode/old-formats';
import type { LineStage, StageContext } from '../stage';
import { hasAsciiAt } from '../text/bytes';
import { latin1Of } from '../text/latin1';
import { CRLF_END, type Edit, HAS_CODES, HAS_ODD_CODES, IS_REMOVED, LF_END, type Line, UNEVEN } from '../text/line';
import { isJunk } from './junk';
import { hasLostEscapes, withEscapes } from './lost-escapes';
import { Scrollback } from './scrollback';
import { LOST_ESCAPES } from './stretch';
import { CodeStripper } from './strip-codes';
import { type Surroundings, Terminal } from './terminal';

/** A stretch that has grown beyond this is cut, to bound the memory. */
const MAX_STRETCH_LINES = 2048;
const MAX_STRETCH_BYTES = 256 * 1024;
/** Junk this close to the last is the same burst, and no new doubt. */
const BURST_LINES = 50;
const MENDED: Edit = { kind: 'codes', rule: LOST_ESCAPES, removed: [] };
const SCRIPT_HEADER = 'Script started on ';
const PUTTY_HEADER = '=~=~=~=';
const HOLDS_FILLER = /[!-~] *([\0-\x06\x10\x12\x14-\x19\x1c-\x1f])\1{15}\1* *[!-~]/;

/** The second stage: replaces the lines that hold codes with the rows that the caller saw. Others pass by. */
export class ScreenStage implements LineStage {
  private readonly scrollback: Scrollback;
  private readonly terminal: Terminal;
  private readonly stripper: CodeStripper;
  /** The cursor is at the start of an empty row, with nothing under it. */
  private isAtRest = true;
  private mendsEscapes = false;
  private lastJunk = -Infinity;

  constructor(
    private readonly context: StageContext,
    private readonly surroundings: Surroundings,
    private readonly next: LineStage,
  ) {
    this.scrollback = new Scrollback(context, next);
    this.terminal = new Terminal(context, this.scrollback, surroundings);
    this.stripper = new CodeStripper(this.terminal, this.scrollback, context.charset);
  }

  /** Sees each block of the input before its lines come. */
  preview(block: Uint8Array): void {
    this.mendsEscapes ||= hasLostEscapes(block);
  }

  take(line: Line): void {
    const { terminal } = this;
    if (line.flags & IS_REMOVED || (line.source === 0 && this.readHeader(line))) return this.passUntouched(line);
    const mended = this.mendsEscapes ? withEscapes(line) : undefined;
    const hasCodes = line.flags & HAS_CODES || mended || (terminal.command.isTelnet && this.holdsTelnet(line));
    if (!hasCodes && this.isAtRest && !terminal.modes.drawsLines) {
      if (terminal.modes.pen) line.colours = [{ start: line.start, end: line.end, pen: terminal.modes.pen }];
      return this.pass(line);
    }
    const { bytes, start, end } = mended ? { bytes: mended.bytes, start: 0, end: mended.bytes.length } : line;
    if (this.surroundings.encoding() === 'iso-2022-jp' && KANJI_RUN.test(latin1Of(bytes, start, end)))
      return this.passUntouched(line);
    const holdsJunk = (line.flags & HAS_ODD_CODES) !== 0 && this.examine(line);
    const stripped =
      this.isAtRest && !terminal.modes.drawsLines && !holdsJunk && this.stripper.strip(line, bytes, start, end);
    if (stripped && !(terminal.modes.isLive && this.keepsColumn(line) && !stripped.isBlank)) {
      if (mended) [stripped.edit, stripped.erased] = [MENDED, mended.codes];
      return this.pass(stripped);
    }

    if (this.isOversized) this.cutStretch();
    const { stretch } = terminal.main.page;
    stretch.addSource(line);
    if (mended) stretch.blame(LOST_ESCAPES);
    for (const text of mended?.codes ?? []) stretch.erasures.push({ text, source: line.source, isExplained: true });
    terminal.play(bytes, start, end, line.source, holdsJunk);
    if (line.lineEnd) this.endLine(line);
    else this.isAtRest = false;
  }

  end(): void {
    this.finish();
    this.next.end();
  }

  /** Whether the line is just a logger's header, which was never on the screen. That of `script` gives the size. */
  private readHeader({ bytes, start, end, flags }: Line): boolean {
    if (!hasAsciiAt(bytes, start, SCRIPT_HEADER)) return hasAsciiAt(bytes, start, PUTTY_HEADER) && !(flags & HAS_CODES);
    const size = /COLUMNS="(\d+)" LINES="(\d+)"/.exec(latin1Of(bytes, start, end));
    this.terminal.modes.isLive = true;
    if (size) this.terminal.resize(Number(size[1]), Number(size[2]));
    return !(flags & HAS_CODES);
  }

  private holdsTelnet({ bytes, start, end, flags }: Line): boolean {
    return (flags & UNEVEN) !== 0 && this.terminal.command.textEnd(bytes, start, end) < end;
  }

  /** Whether the line is junk. That, and filler between its words, is a doubt. */
  private examine(line: Line): boolean {
    const holdsJunk = isJunk(line);
    if (!holdsJunk && !HOLDS_FILLER.test(latin1Of(line.bytes, line.start, line.end))) return false;
    if (line.source - this.lastJunk > BURST_LINES) {
      const message = 'Binary bytes lie inside the text. Their control codes were taken out.';
      this.context.doubts.note('binary', line.source, message);
    }
    this.lastJunk = line.source;
    return holdsJunk;
  }

  private pass(line: Line): void {
    const { width } = this.scrollback;
    this.scrollback.push(line);
    this.terminal.main.pass(width > 0 && line.width > width ? Math.ceil(line.width / width) : 1);
  }

  /** No code may reach a line that is to stay as it is. */
  private passUntouched(line: Line): void {
    this.finish();
    this.next.take(line);
  }

  /** A terminal is sent CR LF for a new line, so a program that sends it a bare LF means just "down". */
  private keepsColumn(line: Line): boolean {
    return line.lineEnd === LF_END && this.context.lineEnd() === CRLF_END && (line.flags & HAS_CODES) !== 0;
  }

  private endLine(line: Line): void {
    const { terminal, scrollback } = this;
    const { main } = terminal;
    const row = main.page.peek(main.y);
    // A form feed after text starts the next page with the next line, not with an empty one.
    const endsPage = !terminal.alternate && row?.breaksPage && row.isBlank && main.page.end > main.page.base;
    if (endsPage && main.y === main.page.end) main.column = 0;
    else terminal.lineFeed(terminal.modes.isLive && this.keepsColumn(line));
    this.isAtRest =
      !terminal.alternate && main.column === 0 && main.y >= main.page.end && !main.hasHeader && !this.isOversized;
    if (!this.isAtRest) return;
    const startsPage = main.page.peek(main.y)?.breaksPage ?? false;
    main.page.truncate(main.y);
    scrollback.push(main.page.split(main.y));
    scrollback.startsPage = startsPage;
  }

  private get isOversized(): boolean {
    const { sources, byteCount, hasSpilled } = this.terminal.main.page.stretch;
    return hasSpilled || sources.length >= MAX_STRETCH_LINES || byteCount >= MAX_STRETCH_BYTES;
  }

  /** The rows still on the screen go to the next stretch, so this one's change must list them as removed. */
  private cutStretch(): void {
    const { main, alternate } = this.terminal;
    const { page } = main;
    const first = Math.max(page.base, main.top);
    alternate?.report();
    page.unwrap(first);
    for (let y = first, row = page.peek(y); row; row = page.peek(++y)) {
      page.note(y, true);
      page.stretch.discard(row, page.source, this.context.charset);
    }
    this.scrollback.flush();
    this.scrollback.release(page.split(first), false);
  }

  /** Hands on all that has been shown. A screen that its program never left is kept, since it is what was last seen. */
  private finish(): void {
    const { terminal, scrollback } = this;
    const { main } = terminal;
    terminal.leaveAlternate(true);
    scrollback.flush();
    if (!this.isAtRest) {
      const last = main.page.stretch.sources.at(-1)!;
      const end = Math.max(main.page.end, Math.min(main.y, main.page.base + main.page.stretch.rows.length));
      const endsOpen = !last.lineEnd && main.y < end;
      main.page.truncate(end);
      scrollback.release(main.page.split(end), endsOpen);
    }
    main.y = main.page.base;
    main.newPage();
    this.isAtRest = true;
  }
}
