import type { Row } from '../../prose/row';
import { isFullOfSmallWords } from '../../prose/words';
import { BAR, byteSet, hasAsciiAt, SPACE } from '../../text/bytes';
import { HAS_BOX_ART, HAS_MARKS } from '../../text/line';
import { IS_UNWORDY, type Recogniser, type Section, sign, STARTS_ODDLY, STRONG, WEAK } from '../section';

const DRAWN = sign('art', 'It is drawn with lines and marks');
const FRAMED = sign('art', 'It stands in a frame');
const DECORATED = sign('art', 'It is decorated with marks', STRONG);
const STRAY_MARK = sign('art', 'It holds a mark that drawings have', WEAK);
const CELLS = sign('table', 'Bars divide its cells');

const FRAME_SIDES = byteSet('*:#!+=%$@~');
/** Alone on a row these divide two texts. Other marks may be the last of a sentence. */
const DIVIDERS = byteSet('%#*=~');
const DRAWING_MARKS = byteSet('-=*_~#+^/\\<>|[]{}');
const STROKES = /([-=*_~#+^/\\<>])\1{3}|(?:-=){3}|(?:[-*=] ){4}/;
const BOX_CHARACTERS = /^[\u2500-\u259f]|[\u2500-\u259f](?:$|.*[\u2500-\u259f])/;
/** It takes this many marks to draw anything. */
export const MIN_MARKS = 4;

/** Rules, boxes, banners and pictures, drawn in ASCII or with box characters. */
export const art: Recogniser = {
  needs: STARTS_ODDLY | IS_UNWORDY | HAS_BOX_ART,
  look(section, at, row) {
    if (row.line.flags & HAS_BOX_ART) section.mark(BOX_CHARACTERS.test(row.head()) ? DRAWN : STRAY_MARK, at);
    if (isFramed(section, at, row)) return section.mark(FRAMED, at);
    if (row.line.lower + row.line.upper === 0 && !/\d/.test(row.head()))
      return section.mark(
        row.length < MIN_MARKS && !DIVIDERS[row.firstByte] && section.isRunInto(at) ? STRAY_MARK : DRAWN,
        at,
      );
    const marks = count(row, DRAWING_MARKS);
    if (marks < MIN_MARKS) return;
    if (marks > row.length / 2) section.mark(DRAWN, at);
    else if (marks > row.length / 4) section.mark(DECORATED, at);
    else if (STROKES.test(row.head())) section.mark(DRAWING_MARKS[row.firstByte] ? DECORATED : STRAY_MARK, at);
  },
};

const BARS = byteSet('|');
/** Nested quote leaders stand closer together. */
const EMPTY_CELL = /\|(?: {3}|\t)\s*\|/;

/** Rows with `|` between their cells. A single one in running text is a pipe. */
export const barredCells: Recogniser = {
  needs: HAS_MARKS,
  look(section, at, row) {
    if (row.leader !== 0 && EMPTY_CELL.test(row.charset.decode(row.bytes, row.line.textStart, row.start)))
      return section.mark(CELLS, at);
    const bars = count(row, BARS);
    if (bars === 0) return;
    const isInSentence = isFullOfSmallWords(row) && row.lastByte !== BAR && !row.head().includes(' | ');
    const isTable =
      (bars > 1 && !isInSentence) || row.lastByte === BAR || [at - 1, at + 1].some((i) => fitsTable(section.rowAt(i)));
    section.mark(isTable ? CELLS : STRAY_MARK, at);
  },
};

const fitsTable = (row: Row | undefined): boolean =>
  !!row && (count(row, BARS) > 0 || hasAsciiAt(row.bytes, row.start + 1, '--'));

function count({ bytes, start, end }: Row, set: Uint8Array): number {
  let found = 0;
  for (let at = start; at < end; at++) found += set[bytes[at]!]!;
  return found;
}

/** Text between two side walls, which the rows above or below have at the same columns. */
function isFramed(section: Section, at: number, row: Row): boolean {
  const side = row.bytes[row.line.textStart]!;
  if (row.length < MIN_MARKS || !FRAME_SIDES[side] || row.lastByte !== side) return false;
  const isWalled = section.rowAt(at - 1)?.width === row.width || section.rowAt(at + 1)?.width === row.width;
  return isWalled || row.bytes[row.end - 2] === SPACE || row.bytes[row.end - 2] === side;
}
