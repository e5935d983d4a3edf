import { startsHeaderRow } from '../blocks/signs/headers';
import { FORTRAN_COMMENTS } from '../blocks/signs/program';
import { LogLine, logLineAt } from '../blocks/stretches/log-lines';
import type { CleanOptions } from '../options';
import type { PromptMatcher } from '../pauses/matcher';
import type { Leaders } from '../prose/leaders';
import { markerAt } from '../prose/markers';
import { byteSet, hasAsciiAt, isDigit, SPACE } from '../text/bytes';
import type { Charset } from '../text/charset';

const NUMBER_ENDS = byteSet('.):');
const BULLETS = byteSet('-*+');
const MAILBOX_SEPARATOR = 'From ';
/** Leaders, markers and prompts all show within this many bytes. */
const LOOK_AHEAD = 160;

/** Knows the words that must not start a line, because a reader, or a second run, would take them for structure. */
export class StructureGuard {
  private readonly programStarts: Uint8Array;

  constructor(
    private readonly options: CleanOptions,
    private readonly leaders: Leaders,
    private readonly matcher: PromptMatcher,
    private readonly charset: Charset,
  ) {
    this.programStarts = byteSet(options.programStartChars);
  }

  forbids(text: Uint8Array, start: number, textEnd: number): boolean {
    const end = Math.min(textEnd, start + LOOK_AHEAD);
    return (
      this.programStarts[text[start]!] === 1 ||
      this.leaders.end(text, start, end) > start ||
      this.isMark(text, start, end) ||
      markerAt(text, start, end, this.charset) !== undefined ||
      hasAsciiAt(text, start, MAILBOX_SEPARATOR) ||
      startsHeaderRow(text, start, end, this.charset) ||
      logLineAt(text, start, end, this.charset) !== LogLine.None ||
      this.isPrompt(text, start, end)
    );
  }

  isPrompt(text: Uint8Array, start: number, end: number): boolean {
    return this.matcher.findPrompt(text, start, end) !== undefined;
  }

  /** A number or a bullet, even one that no list of this text would have. */
  private isMark(text: Uint8Array, start: number, end: number): boolean {
    const standsAlone = (wordEnd: number): boolean => wordEnd === end || text[wordEnd] === SPACE;
    const first = text[start]!;
    if (!isDigit(first)) {
      const isFortranComment = this.options.fortranComments && FORTRAN_COMMENTS[first] === 1;
      return (BULLETS[first] === 1 || isFortranComment) && standsAlone(start + 1);
    }
    let at = start;
    while (at < end && isDigit(text[at]!)) at++;
    return (this.options.fortranNumbers && standsAlone(at)) || (NUMBER_ENDS[text[at]!] === 1 && standsAlone(at + 1));
  }
}
