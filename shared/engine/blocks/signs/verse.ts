import { dangles, endsSentence, hasFinalStop } from '../../prose/links';
import type { Row } from '../../prose/row';
import { firstWordColumns } from '../../prose/words';
import { byteSet, COMMA, isAsciiUpper } from '../../text/bytes';
import {
  FILLED_WIDTH,
  fillsScreen,
  HAND_SLACK,
  OPENS_CAPITALS,
  type Recogniser,
  SCREEN_WIDTH,
  sign,
  STRONG,
} from '../section';

const VERSE = sign('layout', 'Its lines start afresh, as those of a verse or a list do', STRONG);

const MIN_ROWS = 3;
/** Wrapping hardly ever puts a capital at the start of so many rows in a row. */
const SURE_ROWS = 6;
const COMMA_LIST = /^(?:[^,]{1,24},){3}/;
const OPENERS = byteSet('"\'(`');
const PAUSES = byteSet(',;:.!?');

export const startsWithCapital = (row: Row | undefined): boolean =>
  !!row && isAsciiUpper(row.bytes[row.start + OPENERS[row.firstByte]!]!);

/** Verse, addresses and plain lists: rows that all start with a capital and end where their writer chose. */
export const verse: Recogniser = {
  needs: OPENS_CAPITALS,
  look(section, from, first) {
    let to = from + 1;
    while (startsWithCapital(section.neighbour(to - 1, 1)) && !section.rows[to]!.marker) to++;
    if (to - from < MIN_ROWS) return;
    // Its last row may be the start of a paragraph.
    if (section.neighbour(to - 1, 1) && section.isRunInto(to)) to--;
    if (to - from < MIN_ROWS || first.marker || section.isRunInto(from)) return;
    if (!isVerse(section.rows.slice(from, to))) return;
    // A sentence that fills the screen is prose, whatever stands round it, and so is the rest of one.
    for (let at = from; at < to; at++) {
      const row = section.rows[at]!;
      if (fillsScreen(row) && dangles(row)) at++;
      else if (!fillsScreen(row) || !hasFinalStop(row)) section.mark(VERSE, at);
    }
  },
};

function isVerse(stanza: Row[]): boolean {
  const broken = stanza.slice(0, -1);
  const share = (holds: (row: Row, at: number) => boolean): number => broken.filter(holds).length / broken.length;
  // Text all in capitals starts every row with one, and so does a talk of short speeches.
  if (share(({ line }) => line.lower > line.upper) < 0.5 || share(endsSentence) > 0.7) return false;
  if (share((row) => !isAsciiUpper(row.firstByte)) > 0.3) return false;
  const isLong = stanza.length >= SURE_ROWS;
  const isWrapped = (row: Row): boolean =>
    row.width > SCREEN_WIDTH ||
    (row.width >= FILLED_WIDTH && dangles(row)) ||
    (!isLong && row.width > SCREEN_WIDTH - HAND_SLACK && !endsSentence(row));
  if (share(isWrapped) > 0.2 || share((row) => row.lastByte === COMMA && COMMA_LIST.test(row.head())) > 0.5)
    return false;
  if (isLong || share((row) => PAUSES[row.lastByte] === 1) === 1) return true;
  const margin = Math.max(FILLED_WIDTH, ...stanza.map(({ width }) => width));
  return share((row, at) => row.width + firstWordColumns(stanza[at + 1]!) < margin - 2 && !endsSentence(row)) > 0;
}
