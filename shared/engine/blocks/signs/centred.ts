import { gapsOf } from '../../prose/gaps';
import { hasFinalStop } from '../../prose/links';
import type { Row } from '../../prose/row';
import {
  IS_INDENTED,
  MAX_INDENT,
  PRINTER_WIDTH,
  type Recogniser,
  SCREEN_WIDTH,
  type Section,
  sign,
  STRONG,
} from '../section';

const CENTRED = sign('layout', 'It is centred', STRONG);

/** Up to this column a margin is likelier than a centred title. */
const USUAL_INDENT = 5;

const middleOf = (row: Row): number => (row.column + row.width) / 2;
const haveSameMiddle = (a: Row, b: Row): boolean => Math.abs(middleOf(a) - middleOf(b)) <= 1;

export const centred: Recogniser = {
  needs: IS_INDENTED,
  look(section, at, row) {
    if (opensCentredBlock(section, at, row)) return section.mark(CENTRED, at, at + 3);
    if (row.width > PRINTER_WIDTH || !isLoose(section, at) || (row.column <= USUAL_INDENT && hasFinalStop(row))) return;
    const sharesMiddle = (step: number): boolean =>
      !!section.neighbour(at, step) &&
      haveSameMiddle(section.rows[at + step]!, row) &&
      Math.max(row.column, section.rows[at + step]!.column) > USUAL_INDENT &&
      isLoose(section, at + step);
    const isTitle =
      row.column > USUAL_INDENT && Math.abs(middleOf(row) - SCREEN_WIDTH / 2) <= 2 && !section.neighbour(at, 1);
    const above = section.neighbour(at, -1);
    // The first row of a title may fill the width.
    const endsTitle =
      !!above &&
      !above.marker &&
      row.column > MAX_INDENT &&
      !section.neighbour(at, 1) &&
      !section.neighbour(at - 1, -1);
    if (endsTitle && haveSameMiddle(above, row) && !hasFinalStop(row)) section.mark(CENTRED, at - 1, at + 1);
    if (sharesMiddle(-1) || sharesMiddle(1) || (isTitle && !section.neighbour(at, -1) && !hasFinalStop(row)))
      section.mark(CENTRED, at);
  },
};

/** Two rows of one length share their margin though they are centred. A third shows it, by its own. */
function opensCentredBlock(section: Section, at: number, row: Row): boolean {
  const second = section.neighbour(at, 1);
  const third = second && section.neighbour(at + 1, 1);
  if (!third || row.marker || section.neighbour(at, -1) || second.column <= Math.max(row.column + 1, USUAL_INDENT))
    return false;
  return haveSameMiddle(second, row) && haveSameMiddle(third, row) && gapsOf(row).stops.length === 0;
}

/** Neither a margin nor a marker explains the row's indent. */
function isLoose(section: Section, at: number): boolean {
  const { column, marker, line } = section.rows[at]!;
  const above = section.neighbour(at, -1);
  if (line.indent <= 1 || marker || above?.marker) return false;
  return above?.column !== column && section.neighbour(at, 1)?.column !== column;
}
