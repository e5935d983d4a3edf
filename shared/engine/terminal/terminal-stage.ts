import { ByteBuffer } from '../text/bytes';
import type { Charset } from '../text/charset';
import { BREAKS_PAGE, type Edit, HAS_CODES, IS_PAINTED, IS_PIECE, type Line } from '../text/line';
import { scanLine } from '../text/scan-line';
import { Action, Code, isControl } from './codes';
import { PaintWatch } from './painted-screen';
import { type Replay, replay } from './replay';

const RULE = 'Terminal codes';
const STRIPPED: Edit = { kind: 'codes', rule: RULE, removed: [] };
/** A screen is judged by at most this many lines. */
const MAX_SCREEN_LINES = 200;
const USUAL_BATCH_BYTES = 256 * 1024;
/** The widest cursor-forward that is turned into spaces without a full replay. */
const MAX_SIMPLE_FORWARD = 80;

/** The lines that a replay shows, as the edited form of `line`. */
function linesShown({ shown }: Replay, line: Line, edit: Edit, charset: Charset, lineEnd: number): Line[] {
  const pieces: Line[] = [];
  for (let at = 0; at <= shown.length; at = pieces.at(-1)!.end + 1) {
    pieces.push(scanLine(shown, at, shown.length, line.source, charset).replace(line, edit));
  }
  if (pieces.length === 1) return pieces;
  for (const piece of pieces) {
    piece.flags |= IS_PIECE;
    if (piece !== pieces.at(-1)) piece.lineEnd = line.lineEnd || lineEnd;
  }
  return pieces;
}

/** The second stage: replaces each line that holds codes with what the caller saw. */
export class TerminalStage {
  paintedScreens = 0;
  /** Lines with codes that wait to learn whether they belong to a painted screen. */
  private screen: Line[] = [];
  private readonly paintWatch = new PaintWatch();
  private readonly code = new Code();
  private stripped = new ByteBuffer(0);

  constructor(
    private readonly charset: Charset,
    private readonly lineEnd: () => number,
  ) {}

  obey(lines: Line[], isLast: boolean): Line[] {
    const out: Line[] = [];
    // Lines of earlier batches may still point into the old buffer.
    this.stripped = new ByteBuffer(this.stripped.length > 0 ? USUAL_BATCH_BYTES : 0);
    for (const line of lines) {
      if (line.flags & HAS_CODES) this.take(line, out);
      else if (this.screen.length === 0 && !this.paintWatch.isPainted) out.push(line);
      else if (line.isBlank && this.screen.length < MAX_SCREEN_LINES)
        (this.paintWatch.isPainted ? out : this.screen).push(line);
      else {
        this.endScreen(out);
        out.push(line);
      }
    }
    if (isLast) this.endScreen(out);
    return out;
  }

  private take(line: Line, out: Line[]): void {
    const stripped = this.withoutSimpleCodes(line);
    if (!stripped && this.clearsScreen(line)) this.endScreen(out);
    const wasPainted = this.paintWatch.isPainted;
    if (!stripped) this.paintWatch.watch(line);
    this.screen.push(stripped ?? line);
    if (this.paintWatch.isPainted) {
      if (!wasPainted) this.paintedScreens++;
      for (const held of this.screen) out.push(asPainted(held));
      this.screen = [];
    } else if (this.screen.length >= MAX_SCREEN_LINES) this.endScreen(out);
  }

  private endScreen(out: Line[]): void {
    for (const line of this.screen) {
      if (!(line.flags & HAS_CODES)) {
        out.push(line);
        continue;
      }
      const played = replay(line, this.charset);
      const pieces = linesShown(played, line, STRIPPED, this.charset, this.lineEnd());
      if (played.overwritten.length > 0) pieces[0]!.erased = played.overwritten;
      for (const piece of pieces) {
        if (played.breaksPage) piece.flags |= BREAKS_PAGE;
        out.push(piece);
      }
    }
    this.screen = [];
    this.paintWatch.reset();
  }

  /** Most lines hold only colours and cursor-forward, which need no screen. Undefined for any other line. */
  private withoutSimpleCodes(line: Line): Line | undefined {
    const { bytes, end } = line;
    const { code, stripped } = this;
    const start = stripped.length;
    let out = stripped.reserve(end - line.start);
    let to = start;
    for (let at = line.start; at < end;) {
      for (let byte = bytes[at]!; !isControl(byte); byte = bytes[at]!) {
        out[to++] = byte;
        if (++at === end) break;
      }
      if (at === end) break;
      at = code.read(bytes, at, end);
      if (code.action === Action.Forward && code.first <= MAX_SIMPLE_FORWARD && to - start < 2 * MAX_SIMPLE_FORWARD) {
        stripped.length = to;
        stripped.pushSpaces(Math.max(1, code.first));
        to = stripped.length;
        out = stripped.reserve(end - at);
      } else if (code.action !== Action.Ignore && !(code.action === Action.EraseInLine && code.first === 0)) {
        stripped.length = start;
        return undefined;
      }
    }
    stripped.length = to;
    return scanLine(out, start, to, line.source, this.charset).replace(line, STRIPPED);
  }

  private clearsScreen({ bytes, start, end }: Line): boolean {
    for (let at = start; at < end && isControl(bytes[at]!);) {
      at = this.code.read(bytes, at, end);
      if (this.code.action === Action.PageBreak) return true;
    }
    return false;
  }
}

function asPainted(line: Line): Line {
  const painted = line.original ?? line;
  painted.flags |= IS_PAINTED;
  return painted;
}
