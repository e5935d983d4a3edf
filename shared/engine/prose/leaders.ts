import { BAR, byteSet, COLON, GREATER_THAN, hasAsciiAt, HIGH_BIT, isAsciiLetter, isBlank } from '../text/bytes';
import type { Charset } from '../text/charset';
import { latin1Of } from '../text/latin1';
import { HAS_ANGLE, type Line } from '../text/line';

const MAX_INITIALS = 4;
const ASCII_BITS = 7;
/** Four ASCII characters fit the integers that V8 compares fastest. Longer leaders are numbered as they are met. */
const FULL_KEY = 1 << (3 * ASCII_BITS);
const MAX_NUMBERED_LEADERS = 1 << 16;

/** Finds quote leaders: those of `[ParLeaders]`, nested to any depth, and with initials before a `>`. */
export class Leaders {
  private readonly leaders: number[][];
  private readonly firstBytes: Uint8Array;
  private readonly allowsInitials: boolean;
  private readonly longIds = new Map<string, number>();
  private lastLongId = 0;

  constructor(
    leaders: readonly string[],
    readonly charset: Charset,
  ) {
    const texts = leaders.map((leader) => leader.trim()).filter(Boolean);
    this.leaders = texts.map((text) => Array.from(text, (c) => c.codePointAt(0)!)).sort((a, b) => b.length - a.length);
    this.firstBytes = byteSet(texts.map((text) => text[0]).join(''));
    if (this.leaders.some(([first]) => first! >= HIGH_BIT)) this.firstBytes.fill(1, HIGH_BIT);
    this.allowsInitials = texts.includes('>');
  }

  /** A quick look that spares most lines the search. */
  mayStart({ bytes, textStart, flags }: Line): boolean {
    return this.firstBytes[bytes[textStart]!] === 1 || (flags & HAS_ANGLE) !== 0;
  }

  /** Where the last leader at the start of the text ends; `start` if there is none. */
  end(bytes: Uint8Array, start: number, end: number): number {
    let last = start;
    for (let at = start; at < end;) {
      const next = this.oneLeaderEnd(bytes, at, end);
      if (next === at) break;
      for (at = last = next; at < end && isBlank(bytes[at]!);) at++;
    }
    return last;
  }

  /** The leaders one by one, the outermost first. */
  split(bytes: Uint8Array, start: number, end: number): string[] {
    const leaders: string[] = [];
    for (let at = start; at < end;) {
      const next = this.oneLeaderEnd(bytes, at, end);
      if (next === at) break;
      // `>>` is two replies deep, though it may be listed as one leader.
      leaders.push(...this.charset.decode(bytes, at, next).split(/(?<=>)(?=>)/));
      for (at = next; at < end && isBlank(bytes[at]!);) at++;
    }
    return leaders;
  }

  /** A number that is equal for equal leaders, however they are spaced, and for no others. */
  idOf(bytes: Uint8Array, start: number, end: number): number {
    let key = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at]!;
      if (isBlank(byte)) continue;
      if (key >= FULL_KEY || byte >= HIGH_BIT) return this.longIdOf(latin1Of(bytes, start, end).replace(/[ \t]/g, ''));
      key = (key << ASCII_BITS) | byte;
    }
    return key;
  }

  private longIdOf(leader: string): number {
    const { longIds } = this;
    if (longIds.has(leader)) return longIds.get(leader)!;
    if (longIds.size === MAX_NUMBERED_LEADERS) longIds.clear();
    longIds.set(leader, --this.lastLongId);
    return this.lastLongId;
  }

  private oneLeaderEnd(bytes: Uint8Array, start: number, end: number): number {
    if (this.firstBytes[bytes[start]!]) {
      for (const leader of this.leaders) {
        const after = this.match(leader, bytes, start, end);
        if (after > start) return after;
      }
    }
    if (!this.allowsInitials) return start;
    const limit = Math.min(end, start + MAX_INITIALS + 1);
    let mark = start;
    while (mark < limit && bytes[mark] !== GREATER_THAN) mark++;
    if (mark === limit) return start;
    for (let at = start; at < mark; at++) if (!isAsciiLetter(bytes[at]!)) return start;
    return mark + 1;
  }

  private match(leader: number[], bytes: Uint8Array, start: number, end: number): number {
    let at = start;
    for (const codePoint of leader) {
      if (at >= end || this.charset.codePointAt(bytes, at) !== codePoint) return start;
      at += this.charset.lengthAt(bytes, at);
    }
    // A lone `:` or `|` also starts smileys and art, so it must stand apart from the text.
    const mustStandApart = leader.length === 1 && (leader[0] === COLON || leader[0] === BAR);
    if (!mustStandApart || at === end || isBlank(bytes[at]!)) return at;
    return this.firstBytes[bytes[at]!] && !hasAsciiAt(bytes, at, '-)') ? at : start;
  }
}
