import { wordEnd, wordStart } from '../prose/words';
import { HIGH_BIT, HYPHEN, PERIOD, SPACE } from '../text/bytes';
import type { Charset } from '../text/charset';
import { WIDTH_MASK } from '../text/unicode';
import { isLetterAt, Join, type Joins } from './joins';
import type { StructureGuard } from './structure-guard';

const MAX_COMPOUND_BYTES = 80;
const MAX_ABBREVIATION_BYTES = 6;
/** Chinese and Japanese punctuation that must not start a line, and that must not end one. */
const CLINGS_TO_PREVIOUS = '、。，．！？：；）」』】〕〉》ー々ゝゞっゃゅょッャュョ・';
const CLINGS_TO_NEXT = '（「『【〔〈《';
/** Letters joined by single hyphens, with the punctuation that may stand round a word. No option, path or URL is. */
const COMPOUND_WORD = /^[("'“‘[*_]*[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+)+[)"'”’\].,;:!?*_]*$/u;

/** Chooses where the lines of one paragraph end. A break is the offset at which a line's text stops. */
export class LineBreaker {
  private text: Uint8Array = new Uint8Array(0);
  private end = 0;
  private bytesAreColumns = true;
  /** Since `begin`, every line has ended at the last gap that fitted, with no rule to overrule it. */
  wasGreedy = true;

  constructor(
    private readonly guard: StructureGuard,
    private readonly joins: Joins,
    private readonly charset: Charset,
    private readonly chops: boolean,
  ) {}

  begin(text: Uint8Array, end: number, bytesAreColumns: boolean): void {
    this.text = text;
    this.end = end;
    this.bytesAreColumns = bytesAreColumns;
    this.wasGreedy = true;
  }

  /** The last break that keeps the line from `start` within `room` columns, or else the first one after that. */
  breakAfter(start: number, room: number): number {
    const limit = this.limitAfter(start, room);
    if (limit >= this.end) return this.end;
    const { text } = this;
    for (let at = limit; at > start; at--) {
      const before = text[at - 1]!;
      const isGap = text[at] === SPACE && before !== SPACE;
      if (!isGap && before !== HYPHEN && before < HIGH_BIT) continue;
      if (this.mayBreakAt(at)) return at;
      if (isGap) this.wasGreedy = false;
    }
    this.wasGreedy = false;
    if (this.chops && wordEnd(this.text, start, limit + 1) > limit) return limit;
    for (let at = limit + 1; at < this.end; at++) if (this.mayBreakAt(at)) return at;
    return this.end;
  }

  /** Where the next line starts after a break. */
  startAfter(at: number): number {
    while (at < this.end && this.text[at] === SPACE) at++;
    return at;
  }

  private limitAfter(start: number, room: number): number {
    if (this.bytesAreColumns) return start + room;
    const { text, end, charset } = this;
    let at = start;
    for (let left = room; at < end; at += charset.lengthAt(text, at)) {
      const stop = Math.min(end, at + Math.max(left, 0));
      const runStart = at;
      while (at < stop && text[at]! < HIGH_BIT) at++;
      if (at === end) break;
      left -= at - runStart + (text[at]! < HIGH_BIT ? 1 : charset.traitsAt(text, at) & WIDTH_MASK);
      if (left < 0 && at > start) break;
    }
    return at;
  }

  private mayBreakAt(at: number): boolean {
    const { text, end, joins } = this;
    const before = text[at - 1]!;
    if (before === SPACE) return false;
    if (text[at] === SPACE) {
      const next = this.startAfter(at);
      return joins.between(text, at, text, next, end) === Join.Space && !this.guard.forbids(text, next, end);
    }
    if (before !== HYPHEN && before < HIGH_BIT) return false;
    const isAllowed = before === HYPHEN ? this.splitsCompound(at) : this.partsIdeographs(at);
    return isAllowed && joins.between(text, at, text, at, end) === Join.Nothing && !this.guard.forbids(text, at, end);
  }

  private splitsCompound(at: number): boolean {
    const { text, charset } = this;
    const start = wordStart(text, Math.max(0, at - MAX_COMPOUND_BYTES), at);
    const end = wordEnd(text, at, Math.min(this.end, at + MAX_COMPOUND_BYTES));
    // One letter is not left alone on either side: `e-mail`, `Ctrl-C`.
    if (at - start < 3 || end - at < 2 || end - start >= MAX_COMPOUND_BYTES) return false;
    const isLetter = (offset: number): boolean => text[offset]! >= HIGH_BIT || isLetterAt(text, offset, charset);
    // The second half alone could read as an abbreviation, and be spaced differently.
    if (text[end - 1] === PERIOD && end - at <= MAX_ABBREVIATION_BYTES) this.wasGreedy = false;
    if (!isLetter(at - 3) || !isLetter(at + 1)) return false;
    return COMPOUND_WORD.test(charset.decode(text, start, end));
  }

  private partsIdeographs(at: number): boolean {
    const { text, charset } = this;
    if (charset.lengthAt(text, at) < 3 || (charset.traitsAt(text, at) & WIDTH_MASK) === 0) return false;
    const previous = String.fromCodePoint(charset.codePointAt(text, charset.startBefore(text, at)));
    return (
      !CLINGS_TO_NEXT.includes(previous) &&
      !CLINGS_TO_PREVIOUS.includes(String.fromCodePoint(charset.codePointAt(text, at)))
    );
  }
}
