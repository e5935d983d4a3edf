import { gapsFrom, wordAtColumn } from '../prose/gaps';
import { labelEnd, markerOf } from '../prose/markers';
import type { Row } from '../prose/row';
import { isWordy } from '../prose/words';
import { isBlank } from '../text/bytes';
import { HAS_GAP } from '../text/line';
import type { Section } from './section';

/** A term announces its text by a mark at its end, or by being one word that is a number or starts with a mark. */
const ANNOUNCING_TERM = /[-:=>\]]\s+$|^(?:[^\sA-Za-z"'(`]|\S*\d)\S*\s+$/;
/** Later lines may miss the column of the text after a term by this much. */
const MAX_HANG_OFFSET = 2;
const MAX_LOOSE_HANG = 4;
/** A term with a gap, a date or a size in it is several columns of a table. */
const SEVERAL_CELLS = /\S\s+\d+[-/.]\d\d?[-/.]\d|\.\w{3}\s+\d|\S(?:\s\s|\t)\s*\S/;

/** Gives each row its bullet, number or term. */
export function findMarkers(section: Section): void {
  const { rows } = section;
  for (let at = 0; at < rows.length; at++) rows[at]!.marker = markerOf(rows[at]!);
  for (let at = 0; at < rows.length - 1; at++) {
    const row = rows[at]!;
    if (row.line.flags & HAS_GAP) at = findTermList(section, at);
    else if (!row.marker && rows[at + 1]!.column > row.column) findTerm(section, at);
  }
}

/** A term and one space, with the next row hanging under the text: `Note: …`, `12 …`. */
function findTerm(section: Section, at: number): void {
  const row = section.rows[at]!;
  const below = section.neighbour(at, 1);
  if (!below || below.column <= row.column || below.marker) return;
  let textStart = wordAtColumn(row, below.column);
  if (textStart < 0 || !announcesText(row, textStart)) {
    // A speaker's words often hang at a column of their own.
    const colon = labelEnd(row.bytes, row.start, row.end);
    if (colon < 0 || colon + 1 === row.end || below.column > row.columnAt(colon) + MAX_LOOSE_HANG) return;
    for (textStart = colon + 1; isBlank(row.bytes[textStart]!);) textStart++;
  }
  row.marker ??= { kind: 'term', textStart };
}

function announcesText({ bytes, start, charset }: Row, textStart: number): boolean {
  return ANNOUNCING_TERM.test(charset.decode(bytes, start, textStart));
}

/**
 * Terms with a gap after them and their texts in one column, from this row on. Where most have no second row, they are
 * a table in which a few cells ran over. Returns the last row that it looked at.
 */
function findTermList(section: Section, from: number): number {
  const { rows, options } = section;
  const first = rows[from]!;
  const below = section.neighbour(from, 1);
  if (!below) return from;
  const hang = textColumn(first, below.column > first.column ? below.column : undefined);
  const above = section.neighbour(from, -1);
  if (
    hang === undefined ||
    (above && (above.sign || !isWordy(above) || gapsFrom(above, above.start).wideStops[0] === hang))
  ) {
    if (!above || !(above.line.flags & HAS_GAP) || hang === undefined) findSpacedTerm(section, from);
    return from;
  }

  const entries: Row[] = [];
  let lead = 0;
  let longest = 0;
  let at = from;
  do {
    const start = at;
    entries.push(rows[at++]!);
    while (Math.abs((section.neighbour(at - 1, 1)?.column ?? -Infinity) - hang) <= MAX_HANG_OFFSET) at++;
    lead += at - start > 1 ? -1 : 1;
    longest = Math.max(longest, at - start);
  } while (section.neighbour(at - 1, 1) && textColumn(rows[at]!, hang) === hang);

  const textStarts = entries.map((row) => wordAtColumn(row, hang));
  // Under a smaller hang, it takes a mark after each term, or a long text, to tell them from a table.
  const hangs =
    hang >= options.minHangingIndent || longest > 2 || entries.every((row, i) => announcesText(row, textStarts[i]!));
  if (hangs && longest > 1 && lead <= 1)
    entries.forEach((row, i) => {
      if (row.marker?.textStart !== textStarts[i]) row.marker = { kind: 'term', textStart: textStarts[i]! };
    });
  return at - 1;
}

function findSpacedTerm(section: Section, at: number): void {
  const row = section.rows[at]!;
  const below = section.neighbour(at, 1)!;
  if (below.column > row.column && !(gapsFrom(row, row.start).stops[0]! < below.column)) findTerm(section, at);
}

/** The column of the text after the row's term and its gap, near `hang` if that is given. */
function textColumn(row: Row, hang: number | undefined): number | undefined {
  if (!(row.line.flags & HAS_GAP)) return undefined;
  const { stops, wideStops } = gapsFrom(row, row.start);
  const exact = hang !== undefined && stops[0]! <= hang && wordAtColumn(row, hang) > 0;
  const column = exact ? hang : wideStops[0];
  if (column === undefined || Math.abs(column - (hang ?? column)) > MAX_HANG_OFFSET) return undefined;
  const term = row.charset.decode(row.bytes, row.start, wordAtColumn(row, column));
  return SEVERAL_CELLS.test(term) ? undefined : column;
}
