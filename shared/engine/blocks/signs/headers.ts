import { gapsOf } from '../../prose/gaps';
import { labelEnd } from '../../prose/markers';
import type { Row } from '../../prose/row';
import { byteSet, COMMA, hasAsciiAt, isDigit } from '../../text/bytes';
import type { Charset } from '../../text/charset';
import { HAS_COLON, HAS_MARKS } from '../../text/line';
import { FILLED_WIDTH, OPENS_CAPITALS, type Recogniser, type Section, sign } from '../section';
import { FIELD_LABEL, hasLabel, labelAt, labelOf, markWithFolds } from './fields';

const HEADER = sign('header', 'It is the header of a message');

/** A message says who wrote it, or what about. */
const MESSAGE_LABEL = /^(?:from|fm|sb|subj|subject)$/i;
/** The lines that number a message: on boards, GEnie, Delphi and BIX, and in a mailbox. */
const OPENING = new RegExp(
  [
    /^(?:Message|Msg) ?(?:Number|No\.?:?|#:?|:) *\d+(?![,\d]| [a-z]{3})/,
    /^Message \d+ {2,}[A-Z]/,
    /^Category +\d+, +Topic +\d/,
    /^\d+ +\d\d?-[A-Z]{3} \d\d:\d\d /,
    /^\S+\/\S+ #\d+, from /,
    /^From \S+ +[A-Z][a-z]{2} [A-Z][a-z]{2} +\d+ \d/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const OPENING_WORDS = ['Message', 'Msg', 'Category', 'From '];
const OPENING_BYTES = byteSet('MCF');
/** A header has no more rows than this in a row that are no fields. */
const MAX_OTHER_ROWS = 2;
/** Rows of fields that go on for longer without naming a writer or a subject are no header. */
const MAX_ROWS_BEFORE_WRITER = 40;

function isOpening(row: Row): boolean {
  const { bytes, start, firstByte, line } = row;
  const mayOpen = OPENING_BYTES[firstByte]
    ? OPENING_WORDS.some((word) => hasAsciiAt(bytes, start, word))
    : isDigit(firstByte)
      ? line.flags & HAS_COLON
      : line.flags & HAS_MARKS;
  return !!mayOpen && OPENING.test(row.head());
}

/** Whether the text would read as a row of a header if it started a line. */
export function startsHeaderRow(bytes: Uint8Array, start: number, end: number, charset: Charset): boolean {
  if (labelEnd(bytes, start, end) >= 0) return FIELD_LABEL.test(labelAt(bytes, start, end, charset));
  return OPENING_BYTES[bytes[start]!] === 1 && OPENING.test(charset.decode(bytes, start, end));
}

/** The row, or the pair that it ends, is found only in the header of a message. */
export function showsMessage(above: Row | undefined, row: Row): boolean {
  if (row.leader !== 0) return false;
  if (isOpening(row)) return true;
  const label = above && above.line.flags & row.line.flags & HAS_COLON ? labelOf(row) : '';
  if (!label || !FIELD_LABEL.test(label) || !FIELD_LABEL.test(labelOf(above))) return false;
  return MESSAGE_LABEL.test(label) || MESSAGE_LABEL.test(labelOf(above));
}

export const header: Recogniser = {
  needs: HAS_COLON | HAS_MARKS | OPENS_CAPITALS,
  look(section, from, first) {
    if (first.sign === HEADER || !(isOpening(first) || (hasLabel(first) && FIELD_LABEL.test(labelOf(first))))) return;
    const last = lastRowOfHeader(section, from);
    if (last === undefined) return;
    for (let at = from; at <= last; at++)
      if (section.rows[at]!.stretch?.kind !== 'fragile') section.rows[at]!.sign = HEADER;
    if (!isShortSubject(section.rows[last]!)) markWithFolds(section, last, HEADER);
  },
};

/** It had no need to be folded, so an indented row under it is the message. */
const isShortSubject = (row: Row): boolean => row.width < FILLED_WIDTH && /^s(?:b|ubj)/i.test(labelOf(row));

function lastRowOfHeader(section: Section, from: number): number | undefined {
  const { rows } = section;
  let last = from;
  let namesWriter = false;
  let isOpened = false;
  for (let at = from, others = 0; others <= MAX_OTHER_ROWS; at++) {
    const row = rows[at]!;
    const label = labelOf(row);
    const opens = isOpening(row);
    // GEnie gives the writer and the time, far apart, under the number.
    const isByline =
      isOpened && !label && at === last + 1 && isOpening(rows[last]!) && gapsOf(row).wideStops.length > 0;
    if (opens || isByline || FIELD_LABEL.test(label)) [last, others] = [at, 0];
    else if (!label && row.column <= rows[last]!.column) others++;
    isOpened ||= opens;
    namesWriter ||= MESSAGE_LABEL.test(label);
    if (!section.neighbour(at, 1) || (!namesWriter && at > from + MAX_ROWS_BEFORE_WRITER)) break;
    // A message may start right under its header, and the next header right under it.
    const isFold = at > last && row.column > rows[last]!.column && rows[at - 1]!.lastByte === COMMA;
    if (last < at && !label && !isFold && section.isRunInto(at + 1) && !labelOf(rows[at + 1])) break;
  }
  return isOpened || (namesWriter && last > from) ? last : undefined;
}
