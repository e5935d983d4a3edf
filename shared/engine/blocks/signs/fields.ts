import { labelEnd } from '../../prose/markers';
import type { Row, Sign } from '../../prose/row';
import { isFullOfSmallWords, isWordy } from '../../prose/words';
import { hasAsciiAt } from '../../text/bytes';
import type { Charset } from '../../text/charset';
import { HAS_COLON } from '../../text/line';
import { FAINT, fillsScreen, isExact, OPENS_CAPITALS, type Recogniser, type Section, sign, STRONG } from '../section';
import { startsParagraph } from './columns';

const FIELDS = sign('layout', 'It is a field of a header or a listing');
const LONE_FIELD = sign('layout', FIELDS.reason, STRONG);
const LABELLED = sign('layout', 'It is one of several labelled lines', FAINT);

export const FIELD_LABEL =
  /^(?:#|area|article|board|by|cc|conf|date|distribution|fm|forum|from|keywords|lines|(?:message|msg) ?#?|newsgroups|organization|path|posted|re|received|references|sb|sender|sent|sub|subj|subject|summary|title|to|topic|xref|\w+(?:-\w+)+)$/i;

export function labelAt(bytes: Uint8Array, start: number, end: number, charset: Charset): string {
  const colon = labelEnd(bytes, start, end);
  return colon < 0 ? '' : charset.decode(bytes, start, colon).trimEnd();
}

export const hasLabel = (row: Row | undefined): boolean =>
  !!row && (row.line.flags & HAS_COLON) !== 0 && labelEnd(row.bytes, row.start, row.end) >= 0;

export const labelOf = (row: Row | undefined): string =>
  row && hasLabel(row) ? labelAt(row.bytes, row.start, row.end, row.charset) : '';

/** Any stack of `Label: value` rows, and a lone row of a header. */
export const fields: Recogniser = {
  needs: HAS_COLON,
  look(section, at, row) {
    if (isExact(row) || !hasLabel(row)) return;
    const isStacked = hasLabel(section.neighbour(at, -1)) || hasLabel(section.neighbour(at, 1));
    if (!FIELD_LABEL.test(labelOf(row))) return isStacked && !row.marker ? section.mark(LABELLED, at) : undefined;
    if (isStacked) markWithFolds(section, at, FIELDS);
    else if (!section.isRunInto(at) && !opensProse(section, at)) section.mark(LONE_FIELD, at);
  },
};

/** As `Re: your question …` does in the text of a message. */
function opensProse(section: Section, at: number): boolean {
  const [row, below] = [section.rows[at]!, section.neighbour(at, 1)];
  return below?.column === row.column && isWordy(below) && fillsScreen(row) && isFullOfSmallWords(row);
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
