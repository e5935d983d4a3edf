import { labelEnd } from '../../prose/markers';
import type { Row, Sign } from '../../prose/row';
import { hasAsciiAt } from '../../text/bytes';
import type { Charset } from '../../text/charset';
import { HAS_COLON } from '../../text/line';
import { OPENS_CAPITALS, type Recogniser, type Section, sign, STRONG, WEAK } from '../section';
import { startsParagraph } from './columns';

const HEADER = sign('header', 'It is the header of a message');
const FIELDS = sign('layout', 'It is a field of a header or a listing');
const LONE_FIELD = sign('layout', FIELDS.reason, STRONG);
const LABELLED = sign('layout', 'It is one of several labelled lines', WEAK);

/** A message says who wrote it, or what about. */
const MESSAGE_LABEL = /^(?:from|fm|sb|subj|subject)$/i;
const HEADER_LABEL =
  /^(?:#|area|article|board|by|cc|conf|date|distribution|fm|forum|from|keywords|lines|(?:message|msg) ?#?|newsgroups|organization|path|posted|re|received|references|sb|sender|sent|sub|subj|subject|summary|title|to|topic|xref|\w+(?:-\w+)+)$/i;
/** Within a header, no more rows than this in a row lack a label. */
const MAX_UNLABELLED = 2;

function labelAt(bytes: Uint8Array, start: number, end: number, charset: Charset): string {
  const colon = labelEnd(bytes, start, end);
  return colon < 0 ? '' : charset.decode(bytes, start, colon).trimEnd();
}

export const hasLabel = (row: Row | undefined): row is Row =>
  !!row && (row.line.flags & HAS_COLON) !== 0 && labelEnd(row.bytes, row.start, row.end) >= 0;

const labelOf = (row: Row | undefined): string =>
  hasLabel(row) ? labelAt(row.bytes, row.start, row.end, row.charset) : '';

export const startsWithHeaderLabel = (bytes: Uint8Array, start: number, end: number, charset: Charset): boolean =>
  labelEnd(bytes, start, end) >= 0 && HEADER_LABEL.test(labelAt(bytes, start, end, charset));

/** Two rows that only the header of a message has together. */
export function areMessageFields(above: Row, row: Row): boolean {
  if (!hasLabel(above) || !hasLabel(row)) return false;
  const labels = [labelOf(above), labelOf(row)];
  return labels.every((label) => HEADER_LABEL.test(label)) && labels.some((label) => MESSAGE_LABEL.test(label));
}

/** Message headers, and any other stack of `Label: value` rows. */
export const fields: Recogniser = {
  needs: HAS_COLON,
  look(section, at, row) {
    if (row.sign === HEADER || !hasLabel(row)) return;
    const isStacked = hasLabel(section.neighbour(at, -1)) || hasLabel(section.neighbour(at, 1));
    if (!HEADER_LABEL.test(labelOf(row))) return isStacked && !row.marker ? section.mark(LABELLED, at) : undefined;
    if (markHeader(section, at)) return;
    if (isStacked) markWithFolds(section, at, FIELDS);
    else if (!section.isRunInto(at)) section.mark(LONE_FIELD, at);
  },
};

/** Marks the header that starts at this row, if it is one. */
function markHeader(section: Section, from: number): boolean {
  let last = from;
  let known = 0;
  let isMessage = false;
  for (let at = from, unlabelled = 0; unlabelled <= MAX_UNLABELLED; at++) {
    const row = section.rows[at]!;
    const label = labelOf(row);
    if (HEADER_LABEL.test(label)) {
      [last, unlabelled] = [at, 0];
      known++;
      isMessage ||= MESSAGE_LABEL.test(label);
    } else if (!label && row.column <= section.rows[last]!.column) unlabelled++;
    if (!section.neighbour(at, 1) || (!isMessage && known > MAX_UNLABELLED * 8)) break;
    // A message may start right under its header, and the next header right under it.
    if (!label && section.isRunInto(at + 1) && !hasLabel(section.rows[at + 1])) break;
  }
  if (!isMessage || known < 2) return false;
  for (let at = from; at <= last; at++) section.rows[at]!.sign = section.rows[at]!.stretch ?? HEADER;
  markWithFolds(section, last, HEADER);
  return true;
}

/** An indented row under a field is its folded rest, unless it is the indented start of the message. */
export function markWithFolds(section: Section, at: number, given: Sign, minIndent = 1): void {
  const foldColumn = section.rows[at]!.column + minIndent;
  let end = at + 1;
  while ((section.neighbour(end - 1, 1)?.column ?? -1) >= foldColumn && !hasLabel(section.rows[end])) {
    if (end === at + 1 && startsParagraph(section, end)) break;
    end++;
  }
  section.mark(given, at, end);
}

/** A description's margin of two spaces is no fold of the field above it. */
const MIN_LISTING_FOLD = 3;

const startsWith = (row: Row | undefined, word: string): boolean => !!row && hasAsciiAt(row.bytes, row.start, word);

/** The `Title` and `Keywords` lines of a file library's entry, with or without colons. */
export const libraryListing: Recogniser = {
  needs: OPENS_CAPITALS | HAS_COLON,
  look(section, at, row) {
    if (!startsWith(row, 'Title')) return;
    const keywords = [at + 1, at + 2].find((other) => startsWith(section.rowAt(other), 'Keywords'));
    if (keywords === undefined) return;
    section.mark(FIELDS, at, keywords);
    markWithFolds(section, keywords, FIELDS, MIN_LISTING_FOLD);
  },
};
