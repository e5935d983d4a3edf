import type { Row } from '../../prose/row';
import { hasSomeSmallWords, isFullOfSmallWords, isWordy } from '../../prose/words';
import { byteSet, CLOSING_PARENTHESIS, hasAsciiAt, HIGH_BIT, isDigit, SEMICOLON, SPACE } from '../../text/bytes';
import type { CleanOptions } from '../../options';
import { ANY_ROW, type Recogniser, type Section, sign, STRONG, WEAK } from '../section';

const PROGRAM = sign('program', 'It starts or ends as a line of a program does');
const STATEMENT = sign('program', PROGRAM.reason, STRONG);
const MAY_BE_STATEMENT = sign('program', PROGRAM.reason, WEAK);
const COMMENT = sign('program', 'It is a comment of a program');

/** Sentences end their lines in these too. */
const ENDS_SHARED_WITH_PROSE = byteSet(');/');
/** A call, an operator or a member's name. A plural in "(s)" is none. */
const CODE_SIGNS = /\w\((?!s\)|tm\)|[cr]\))|[-+*/!=<>:]=|&&|\w->\w|\w\[\w*]|[{}]| = /i;
/** A comment may go on after a blank line. After more rows than this, its opening marks were an ornament. */
const MAX_OPEN_COMMENT_ROWS = 40;
/** A comment in Lisp, and a row of a table in C. */
const SURE_STARTS = [';;', '{"'];
/** A footnote such as `(* See below)` ends too. */
const COMMENT_END = /\*[/)]|^\(\*.*\)$/;
const STATEMENT_NUMBER = /^\d{1,5}[ \t]+\S/;
export const FORTRAN_COMMENTS = byteSet('CD');

/** Lines of a program, by `[ProgLineDetectChars]`, with any comment block whole. */
export const program: Recogniser = {
  needs: ANY_ROW,
  look(section, at, row) {
    const { options } = section;
    if (row.sign === COMMENT) return;
    if (opensComment(row)) return markComment(section, at);
    if (isFortran(options, row) || SURE_STARTS.some((text) => hasAsciiAt(row.bytes, row.start, text)))
      return section.mark(PROGRAM, at);
    if (isOneOf(options.programStartChars, row, row.start)) {
      // "#3" and "/tmp" turn up in sentences; a comment's mark stands apart or is doubled.
      const second = row.bytes[row.start + 1];
      const isSure = second === SPACE || second === row.firstByte || !(section.isRunInto(at) || isDigit(second!));
      section.mark(isSure ? PROGRAM : MAY_BE_STATEMENT, at);
    }
    if (isOneOf(options.programEndChars, row, row.charset.startBefore(row.bytes, row.end))) markEnd(section, at, row);
  },
};

function markEnd(section: Section, at: number, row: Row): void {
  if (!ENDS_SHARED_WITH_PROSE[row.lastByte]) return section.mark(PROGRAM, at);
  const isStacked =
    row.lastByte === SEMICOLON && [-1, 1].some((step) => section.neighbour(at, step)?.lastByte === SEMICOLON);
  const hasCode = CODE_SIGNS.test(row.head());
  // The items of a list may end in semicolons too.
  const isItem = !!row.marker && row.marker.kind !== 'term';
  const mayBeSentence = hasCode ? row.lastByte === CLOSING_PARENTHESIS : !isStacked || isItem;
  if (mayBeSentence && (isItem ? hasSomeSmallWords(row) : isFullOfSmallWords(row))) return;
  if (hasCode || isStacked) section.mark(hasCode && isStacked ? PROGRAM : STATEMENT, at);
  else if (row.lastByte !== CLOSING_PARENTHESIS || !isWordy(row)) section.mark(MAY_BE_STATEMENT, at);
}

/** As C or Pascal does. */
const opensComment = ({ bytes, start }: Row): boolean =>
  hasAsciiAt(bytes, start, '/*') || hasAsciiAt(bytes, start, '(* ');

function markComment(section: Section, from: number): void {
  const { rows } = section;
  let last = from;
  const endsComment = (row: Row, at: number): boolean =>
    COMMENT_END.test(row.head(Infinity)) || (at + 1 < rows.length && opensComment(rows[at + 1]!));
  while (last < rows.length && !endsComment(rows[last]!, last)) last++;
  if (last === rows.length) last = last - from > MAX_OPEN_COMMENT_ROWS ? from : last - 1;
  for (let at = from; at <= last; at++) rows[at]!.sign = rows[at]!.stretch ?? COMMENT;
}

function isFortran(options: CleanOptions, row: Row): boolean {
  if (options.fortranNumbers && isDigit(row.firstByte) && STATEMENT_NUMBER.test(row.head())) return true;
  if (!options.fortranComments || row.column > 0) return false;
  return FORTRAN_COMMENTS[row.firstByte] === 1 && row.bytes[row.start + 1] === SPACE;
}

function isOneOf(characters: string, { bytes, charset }: Row, at: number): boolean {
  const byte = bytes[at]!;
  if (byte >= HIGH_BIT) return characters.includes(String.fromCodePoint(charset.codePointAt(bytes, at)));
  for (let i = 0; i < characters.length; i++) if (characters.charCodeAt(i) === byte) return true;
  return false;
}
