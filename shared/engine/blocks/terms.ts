import { gapsFrom, gapsOf, wordAtColumn } from '../prose/gaps';
import { endsSentence } from '../prose/links';
import { labelEnd, markerOf } from '../prose/markers';
import type { Row } from '../prose/row';
import { hasSomeSmallWords, isWordy } from '../prose/words';
import { isBlank } from '../text/bytes';
import { HAS_GAP } from '../text/line';
import type { Section } from './section';

/** A term announces its text by a mark at its end, or by being one word that is a number or starts with a mark. */
const ANNOUNCING_TERM = /[-:=>\]]\s+$|^(?:[^\sA-Za-z"'(`]|\S*\d)\S*\s+$/;
/** Later lines may miss the column of the text after a term by this much. */
const MAX_HANG_OFFSET = 2;
const MAX_LOOSE_HANG = 8;
/** With a gap, a date, a size or a whole phrase in it, what seems a term is part of a table. */
const CELLS = /\S\s+\d+[-/.]\d\d?[-/.]\d|\.\w{3}\s+\d|\S(?:\s\s|\t)\s*\S|(?: [a-z]\S*){3}/;

/** Gives each row its bullet, number or term. */
export function findMarkers(section: Section): void {
  const { rows } = section;
  let lastHang = 0;
  for (let at = 0; at < rows.length; at++) {
    rows[at]!.marker = markerOf(rows[at]!);
    if (at > 0 && rows[at]!.column > rows[at - 1]!.column) lastHang = at;
  }
  for (let at = 0; at < lastHang; at++) {
    const hang = hangOfList(section, at);
    if (hang !== undefined) at = findTermList(section, at, hang);
    else if (!rows[at]!.marker) findTerm(section, at);
  }
  for (let at = 0; at < rows.length; at++) if (rows[at]!.width > section.options.width) findLoneTerm(section, at);
}

/** A label, a gap and a sentence that has no second row yet: `CAUSE:    The cable is too long.` */
function findLoneTerm(section: Section, at: number): void {
  const row = section.rows[at]!;
  if (!(row.line.flags & HAS_GAP) || row.marker || !endsSentence(row)) return;
  const { wideStops } = gapsOf(row);
  const colon = labelEnd(row.bytes, row.start, row.end);
  if (colon < 0 || wideStops.length !== 1 || !hasSomeSmallWords(row)) return;
  let textStart = colon + 1;
  while (isBlank(row.bytes[textStart]!)) textStart++;
  const isAlone = (section.neighbour(at, 1)?.column ?? 0) <= row.column;
  if (isAlone && row.columnAt(textStart) === wideStops[0]) setTerm(row, textStart);
}

function setTerm(row: Row, textStart: number): void {
  if (row.marker?.textStart === textStart) return;
  row.marker = { kind: 'term', textStart };
  row.gaps = undefined;
}

/** A term and one space, with the next row hanging under the text: `Note: …`, `12 …`. */
function findTerm(section: Section, at: number): void {
  const row = section.rows[at]!;
  const below = section.neighbour(at, 1);
  if (!below || below.column <= row.column || below.marker) return;
  if (gapsOf(row).stops[0]! < below.column) return;
  let textStart = wordAtColumn(row, below.column);
  if (textStart < 0 || !announcesText(row, textStart)) {
    // A speaker's words often hang at a column of their own.
    const colon = labelEnd(row.bytes, row.start, row.end);
    if (colon < 0 || colon + 1 === row.end || below.column > row.columnAt(colon) + MAX_LOOSE_HANG) return;
    for (textStart = colon + 1; isBlank(row.bytes[textStart]!);) textStart++;
  }
  setTerm(row, textStart);
}

function announcesText({ bytes, start, charset }: Row, textStart: number): boolean {
  return ANNOUNCING_TERM.test(charset.decode(bytes, start, textStart));
}

/** The column of the texts, if a list of terms may start at this row. None starts inside a table, or under its rule. */
function hangOfList(section: Section, at: number): number | undefined {
  const first = section.rows[at]!;
  const below = first.line.flags & HAS_GAP ? section.neighbour(at, 1) : undefined;
  const hang = below && textColumn(first, below.column > first.column ? below.column : undefined);
  const above = hang && section.neighbour(at, -1);
  return above && (above.sign || !isWordy(above) || gapsOf(above).wideStops[0] === hang) ? undefined : hang;
}

/**
 * Terms with a gap after them and their texts in one column, from this row on. Where most have no second row, they are
 * a table in which a few cells ran over. Returns the last row that it looked at.
 */
function findTermList(section: Section, from: number, hang: number): number {
  const { rows, options } = section;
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
  if (hangs && longest > 1 && lead <= 1) entries.forEach((row, i) => setTerm(row, textStarts[i]!));
  return at - 1;
}

/** The column of the text after the row's term and its gap, near `hang` if that is given. */
function textColumn(row: Row, hang: number | undefined): number | undefined {
  if (!(row.line.flags & HAS_GAP)) return undefined;
  const { stops, wideStops } = row.marker ? gapsFrom(row, row.start) : gapsOf(row);
  const exact = hang !== undefined && stops[0]! <= hang && wordAtColumn(row, hang) > 0;
  const column = exact ? hang : wideStops[0];
  if (column === undefined || Math.abs(column - (hang ?? column)) > MAX_HANG_OFFSET) return undefined;
  const term = row.charset.decode(row.bytes, row.start, wordAtColumn(row, column));
  return CELLS.test(term) ? undefined : column;
}
