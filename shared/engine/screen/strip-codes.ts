import type { ColourRun } from '../document';
import { ByteBuffer } from '../text/bytes';
import type { Charset } from '../text/charset';
import { type Edit, HAS_BOX_ART, type Line } from '../text/line';
import { scanLine } from '../text/scan-line';
import { Action } from './parser';
import { type Size, USUAL_WIDTH } from './size';
import type { Terminal } from './terminal';

const STRIPPED: Edit = { kind: 'codes', rule: 'Terminal codes', removed: [] };
const BUFFER_BYTES = 32 * 1024;

/** Most lines with codes hold only colours and cursor-forward, which need no screen. */
export class CodeStripper {
  private out = new ByteBuffer(0);

  constructor(
    private readonly terminal: Terminal,
    private readonly size: Size,
    private readonly charset: Charset,
  ) {}

  /** The text from `start` to `end` without its codes, in place of `line`. Undefined if it needs the screen. */
  strip(line: Line, bytes: Uint8Array, start: number, end: number): Line | undefined {
    const { command, modes } = this.terminal;
    const { pen } = modes;
    // Earlier lines still point into the buffer, so a full one is replaced, not emptied.
    if (this.out.length + end - start > this.out.bytes.length) this.out = new ByteBuffer(BUFFER_BYTES);
    const { out } = this;
    const from = out.length;
    let colours: ColourRun[] | undefined;
    const margin = this.size.width || 2 * USUAL_WIDTH;
    let isSimple = true;
    for (let at = start; at < end && isSimple;) {
      const textEnd = command.textEnd(bytes, at, end);
      if (modes.pen && textEnd > at)
        (colours ??= []).push({ start: out.length, end: out.length + textEnd - at, pen: modes.pen });
      out.append(bytes, at, textEnd);
      if (textEnd === end) break;
      at = command.read(bytes, textEnd, end);
      const { action, first } = command;
      if (action === Action.Forward && out.length - from + (first || 1) < margin) out.pushSpaces(first || 1);
      else if (action === Action.CarriageReturn) isSimple = out.length === from;
      else if (action === Action.Designate || action === Action.Shift) isSimple = this.keepsLetters();
      else isSimple = modes.obey(command) || (action === Action.EraseInLine && first === 0);
    }
    const stripped = isSimple ? scanLine(out.bytes, from, out.length, line.source, this.charset) : undefined;
    if (!stripped || (stripped.flags & HAS_BOX_ART && stripped.width > USUAL_WIDTH && !this.charset.isUtf8)) {
      out.length = from;
      modes.pen = pen;
      return undefined;
    }
    stripped.replace(line, STRIPPED).colours = colours;
    return stripped;
  }

  /** A switch to line drawing is left for the screen to obey, at its place in the line. */
  private keepsLetters(): boolean {
    const { command, modes } = this.terminal;
    const { action, first, isOn } = command;
    return (action === Action.Designate ? !isOn : first === 0) && modes.obey(command);
  }
}
