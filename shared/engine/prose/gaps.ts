import { COLON, isBlank, nextTabStop, TAB } from '../text/bytes';
import { HAS_GAP, UNEVEN } from '../text/line';
import { finalStop } from './links';
import type { Gaps, Row } from './row';

const NO_GAPS: Gaps = { stops: [], wideStops: [], widest: 1, narrowest: 1, hasTab: false };
const WIDE_GAP = 3;
/** Whether a row is a table's shows long before this many of its bytes are read. */
const MAX_MEASURED_BYTES = 1024;

/** The gaps of a row's text, after its marker. */
export function gapsOf(row: Row | undefined): Gaps {
  if (!row || !(row.line.flags & HAS_GAP)) return NO_GAPS;
  return (row.gaps ??= gapsFrom(row, row.marker?.textStart ?? row.start));
}

export function gapsFrom(row: Row, start: number): Gaps {
  const { bytes, charset } = row;
  const gaps: Gaps = { stops: [], wideStops: [], widest: 1, narrowest: MAX_MEASURED_BYTES, hasTab: false };
  const isUneven = (row.line.flags & UNEVEN) !== 0;
  const limit = Math.min(row.end, start + MAX_MEASURED_BYTES);
  let column = row.columnAt(start);
  for (let at = start; at < limit;) {
    const wordStart = at;
    while (at < limit && !isBlank(bytes[at]!)) at++;
    if (at === limit) break;
    column = isUneven ? charset.columnAfter(bytes, wordStart, at, column) : column + at - wordStart;
    const wordEnd = at;
    const gapStart = column;
    for (; isBlank(bytes[at]!); at++) {
      gaps.hasTab ||= bytes[at] === TAB;
      column = bytes[at] === TAB ? nextTabStop(column) : column + 1;
    }
    let size = column - gapStart;
    if (size > 1 && (bytes[wordEnd - 1] === COLON || finalStop(bytes, wordStart, wordEnd, charset) >= 0)) {
      if (--size === 1) continue;
    }
    if (size > 1) gaps.stops.push(column);
    if (size >= WIDE_GAP || (size > 1 && bytes[wordEnd - 1] === COLON)) gaps.wideStops.push(column);
    gaps.widest = Math.max(gaps.widest, size);
    gaps.narrowest = Math.min(gaps.narrowest, size);
  }
  return gaps;
}

/** Where the word starts that stands at `column`, or -1 if none starts there. */
export function wordAtColumn(row: Row, column: number): number {
  const { bytes, charset } = row;
  let at = row.start;
  for (let reached = row.column; reached <= column && at < row.end;) {
    if (reached === column && !isBlank(bytes[at]!)) return isBlank(bytes[at - 1]!) ? at : -1;
    const next = at + charset.lengthAt(bytes, at);
    reached = charset.columnAfter(bytes, at, next, reached);
    at = next;
  }
  return -1;
}
