import { gapsOf, wordAtColumn } from '../../prose/gaps';
import { startsLowerCase } from '../../prose/links';
import type { Gaps, Row } from '../../prose/row';
import { countCommonWords, hasSomeSmallWords, isFullOfSmallWords, isWordy } from '../../prose/words';
import { isAsciiLower } from '../../text/bytes';
import { HAS_GAP } from '../../text/line';
import {
  HAND_SLACK,
  isExact,
  MAX_INDENT,
  type Recogniser,
  PRINTER_WIDTH,
  SCREEN_WIDTH,
  type Section,
  sign,
  STRONG,
  WEAK,
} from '../section';

const COLUMNS = sign('table', 'Its words stand in columns');
const SPACED_OUT = sign('table', 'Wide gaps divide its words', STRONG);
const ODD_GAP = sign('table', 'It has an odd gap', WEAK);
const MARGIN_NOTE = sign('layout', 'It has a mark in the margin');
/** Cells show by their tabs even where those are only a column wide. */
const TABBED_CELLS = /^\S+\t+\S+\t/;
const CHANGE_BAR = /\s\s[+|*#]$/;
/** A score or an editor's initials. */
const NOTE = /(?: {4}|\t)(?:\+? *\d{1,5}|[A-Z]{2,3})$/;
const MAX_NOTE_COLUMNS = 6;
/** One short row may be the last of a paragraph. */
const MIN_NARROW_ROWS = 2;

/** A gap this near the start of a row follows a term, and is no slip of the thumb. */
const TERM_COLUMNS = 24;
/** Neither a slip nor a tab makes a wider gap than this. */
const MAX_STRAY_GAP = 10;
/** A formatter spreads its padding so evenly that the gaps of a line differ by no more than this. */
const MAX_PADDING_SPREAD = 2;

/** Rows set in columns by spaces or tabs, as in tables, menus and file lists, with the rows that continue a cell. */
export const columns: Recogniser = {
  needs: HAS_GAP,
  look(section, at, row) {
    const gaps = gapsOf(row);
    const { stops, wideStops } = gaps;
    if (gaps.hasTab && TABBED_CELLS.test(row.head())) section.mark(SPACED_OUT, at);
    if (stops.length === 0) return;
    if (hasMarginNote(row, gaps)) markNotedSentence(section, at);
    if (wideStops.length === 1) markTextBeside(section, at, wideStops[0]!);
    const above = section.neighbour(at, -1);
    const below = section.neighbour(at, 1);
    const inBoth = stops.filter((stop) => hasStop(above, stop) && hasStop(below, stop));
    const isGutter = (stop: number): boolean => [-2, 2].every((step) => hasStop(section.rowAt(at + step), stop));
    const isGrid = inBoth.filter((stop) => wideStops.includes(stop)).length > 1 || inBoth.some(isGutter);
    if (isGrid) section.mark(COLUMNS, at - 1, at + 2);
    else if (isPadded(row, gaps, above, below)) return;

    const linesUp = (stop: number): boolean => hasStop(above, stop) || hasStop(below, stop);
    // A terminal pads the end of each screen line, and a capture may have lost the line ends between them.
    if (row.length > PRINTER_WIDTH && isWordy(row) && isFullOfSmallWords(row) && !stops.some(linesUp))
      return section.mark(ODD_GAP, at);
    const hasCell =
      !!below && below.column >= (wideStops[0] ?? stops[1] ?? Infinity) && wordAtColumn(row, below.column) > 0;
    const isFarApart =
      gaps.widest > MAX_STRAY_GAP && !(wideStops.length === 1 && liesInSentence(section, at, wideStops[0]!));
    if (isGrid || hasCell || wideStops.some(linesUp) || isFarApart) markWithCells(section, at);
    else if (wideStops.length > 0) {
      const followsTerm = wideStops[0]! - row.column <= TERM_COLUMNS && !section.isRunInto(at);
      section.mark(followsTerm || wideStops.length > 1 ? SPACED_OUT : ODD_GAP, at);
    } else if (stops.every(linesUp)) section.mark(isWordy(row) && inBoth.length === 0 ? ODD_GAP : SPACED_OUT, at);
  },
};

function hasMarginNote(row: Row, { wideStops: [stop] }: Gaps): boolean {
  if (stop === undefined || stop < row.width - MAX_NOTE_COLUMNS || !isWordy(row)) return false;
  return CHANGE_BAR.test(row.head()) || (stop >= SCREEN_WIDTH - HAND_SLACK && NOTE.test(row.head()));
}

/** Marks the row with those that its sentence runs through, which would read worse if they alone were wrapped. */
function markNotedSentence(section: Section, at: number): void {
  let [from, to] = [at, at + 1];
  while (section.isRunInto(from)) from--;
  const runsOn = (row: Row | undefined): boolean => !!row && !isExact(row) && startsLowerCase(row);
  while (runsOn(section.neighbour(to - 1, 1))) to++;
  section.mark(MARGIN_NOTE, from, to);
}

/** What follows the gap stands to the right of a narrow text, and would be wrapped into the middle of its sentence. */
function markTextBeside(section: Section, at: number, stop: number): void {
  const noted = section.rows[at]!;
  if (stop >= SCREEN_WIDTH - HAND_SLACK || noted.width > SCREEN_WIDTH || isSmallAfter(noted, stop)) return;
  const isNarrow = (row: Row | undefined): boolean =>
    !!row && row.width < stop && row.length > stop / 2 && gapsOf(row).wideStops.length === 0;
  let [from, to] = [at, at + 1];
  while (isNarrow(section.neighbour(from, -1))) from--;
  while (isNarrow(section.neighbour(to - 1, 1))) to++;
  const runsPast = to > at + 1 && section.isRunInto(at + 1);
  if (runsPast && to - from > MIN_NARROW_ROWS) section.mark(MARGIN_NOTE, from, to);
}

/** A line editor's padding, left in the middle of a sentence that goes on in the next row. */
function liesInSentence(section: Section, at: number, stop: number): boolean {
  const row = section.rows[at]!;
  const below = section.neighbour(at, 1);
  return (
    isSmallAfter(row, stop) && !!below && below.column <= row.column && startsLowerCase(below) && hasSomeSmallWords(row)
  );
}

const isSmallAfter = (row: Row, stop: number): boolean => isAsciiLower(row.bytes[wordAtColumn(row, stop)] ?? 0);

const hasStop = (row: Row | undefined, stop: number): boolean => gapsOf(row).stops.includes(stop);

/** Justified: words padded evenly, out to an edge that a neighbour shares or that the last line falls short of. */
function isPadded(row: Row, gaps: Gaps, above: Row | undefined, below: Row | undefined): boolean {
  const { stops, widest, narrowest } = gaps;
  const isEven = widest - narrowest <= MAX_PADDING_SPREAD;
  const isFlush = [above, below].some(
    (other) => other?.width === row.width && !isExact(other) && Math.abs(other.column - row.column) <= MAX_INDENT,
  );
  if (!isWordy(row) || widest > MAX_STRAY_GAP) return false;
  if (!isEven && !(isFlush && stops.length > 2 && countCommonWords(row, 2) === 2)) return false;
  const matches = (other: Row | undefined): boolean => stops.every((stop) => hasStop(other, stop));
  if (gaps.wideStops.length > 0 && (matches(above) || matches(below))) return false;
  if (isFlush) return true;
  return !!below && below.width < row.width && gapsOf(below).stops.length === 0 && stops.length >= widest;
}

function markWithCells(section: Section, at: number): void {
  const row = section.rows[at]!;
  const cellColumn = Math.max(row.column + 2, gapsOf(row).stops[0]! - 2);
  let end = at + 1;
  while ((section.neighbour(end - 1, 1)?.column ?? -1) >= cellColumn && !startsParagraph(section, end)) end++;
  section.mark(COLUMNS, at, end);
}

/** An indented first line, whose sentence runs on further left. */
export function startsParagraph(section: Section, at: number): boolean {
  const below = section.neighbour(at, 1);
  if (!below || below.column >= section.rows[at]!.column || gapsOf(below).wideStops.length > 0) return false;
  return section.rows[at]!.column - below.column < TERM_COLUMNS / 2 && section.isRunInto(at + 1);
}
