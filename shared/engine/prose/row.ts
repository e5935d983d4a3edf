import type { LayoutKind } from '../document';
import { isAsciiLetter, isBlank } from '../text/bytes';
import type { Charset } from '../text/charset';
import type { Line } from '../text/line';
import type { Leaders } from './leaders';

/** Something about a row that speaks for layout. */
export interface Sign {
  kind: LayoutKind;
  reason: string;
  /** How much evidence of prose it takes to outweigh it. */
  weight: number;
}

/** The bullet, number or term that a row's text hangs from. */
export interface Marker {
  /** An `input` line starts with `12:`, as a service's line editor numbers what the caller types. */
  kind: 'bullet' | 'number' | 'letter' | 'input' | 'term';
  textStart: number;
}

/** The spacing between a row's words, tabs expanded. The usual extra space after a sentence does not count. */
export interface Gaps {
  /** The columns at which text goes on after more than one space, and those of them after a wide gap. */
  stops: number[];
  wideStops: number[];
  widest: number;
  narrowest: number;
  hasTab: boolean;
}

/** A line seen as a quote leader, which may be empty, and the text after it. */
export class Row {
  readonly bytes: Uint8Array;
  readonly charset: Charset;
  readonly end: number;
  readonly width: number;
  /** Where the text after the leader starts, and at which column. */
  start: number;
  column: number;
  /** Equal for equal leaders, however they are spaced, and for no others; 0 for none. */
  leader = 0;
  /** The columns of the text that letters and spaces fill. */
  wordColumns: number;
  /** The sign that it has from the stretch of the file that it lies in. */
  stretch: Sign | undefined = undefined;
  /** Its heaviest sign. This and the next two are filled in as its section is judged. */
  sign: Sign | undefined = undefined;
  marker: Marker | undefined = undefined;
  gaps: Gaps | undefined = undefined;
  /** How its text ends. Kept by prose/links.ts, since each row is asked many times. */
  ending = 0;
  private text: string | undefined = undefined;

  constructor(
    readonly line: Line,
    leaders: Leaders,
  ) {
    this.charset = leaders.charset;
    const { bytes, textStart, textEnd } = line;
    this.bytes = bytes;
    this.end = textEnd;
    this.width = line.width;
    this.start = textStart;
    this.column = line.indent;
    this.wordColumns = line.lower + line.upper + line.spaces;
    if (!leaders.mayStart(line)) return;
    const leaderEnd = leaders.end(bytes, textStart, textEnd);
    if (leaderEnd > textStart) {
      this.leader = leaders.idOf(bytes, textStart, leaderEnd);
      this.passLeader(leaderEnd);
    }
  }

  /** It holds nothing but a quote leader. */
  get isBlank(): boolean {
    return this.start === this.end;
  }

  /** The columns that the text takes. */
  get length(): number {
    return this.width - this.column;
  }

  get firstByte(): number {
    return this.bytes[this.start]!;
  }

  get lastByte(): number {
    return this.bytes[this.end - 1]!;
  }

  /** The start of the text as a string, for the few rows that a quick look at their bytes leaves in doubt. */
  head(maxBytes = 200): string {
    const { charset, bytes, start, end } = this;
    if (end - start > maxBytes) return charset.decode(bytes, start, start + maxBytes);
    return (this.text ??= charset.decode(bytes, start, end));
  }

  columnAt(offset: number): number {
    return this.charset.columnAfter(this.bytes, this.start, offset, this.column);
  }

  private passLeader(leaderEnd: number): void {
    const { bytes } = this;
    let at = this.start;
    let marks = 0;
    for (; at < leaderEnd; at++) if (!isBlank(bytes[at]!) && !isAsciiLetter(bytes[at]!)) marks++;
    while (at < this.end && isBlank(bytes[at]!)) at++;
    const column = this.columnAt(at);
    this.wordColumns -= column - this.column - marks;
    this.column = column;
    this.start = at;
  }
}
