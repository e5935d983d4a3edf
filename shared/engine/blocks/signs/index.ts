import { isSmiley } from '../../prose/links';
import type { Row } from '../../prose/row';
import { isAsciiLetter } from '../../text/bytes';
import {
  ANY_ROW,
  ENDS_IN_MARK,
  IS_INDENTED,
  IS_UNWORDY,
  OPENS_CAPITALS,
  REPEATS_START,
  type Recogniser,
  type Section,
  STARTS_ODDLY,
} from '../section';
import { art, barredCells, MIN_MARKS } from './art';
import { centred } from './centred';
import { columns } from './columns';
import { contents } from './contents';
import { configuration, encodedData, rawCodes, structuredData } from './data';
import { fileNames, sortedEntries } from './entries';
import { fields, libraryListing } from './fields';
import { header } from './headers';
import { program } from './program';
import { rhyme } from './rhyme';
import { loneAddress, signature } from './signature';
import { bulletAsLeader, repeatedWord, unknownLeader } from './unknown-leader';
import { startsWithCapital, verse } from './verse';

/** A row keeps the heaviest sign that it gets. The order only picks the reason that is given among equals. */
const RECOGNISERS: Recogniser[] = [
  rawCodes,
  header,
  libraryListing,
  fields,
  signature,
  loneAddress,
  encodedData,
  configuration,
  barredCells,
  contents,
  fileNames,
  art,
  structuredData,
  program,
  unknownLeader,
  bulletAsLeader,
  repeatedWord,
  columns,
  centred,
  verse,
  sortedEntries,
  rhyme,
];

const looksByFlags = new Map<number, Recogniser['look'][]>();

/** The recognisers that can find anything in a row with these flags. A text has only a few such sets. */
function looksFor(flags: number): Recogniser['look'][] {
  let looks = looksByFlags.get(flags);
  if (!looks) {
    looks = RECOGNISERS.filter(({ needs }) => flags & needs).map(({ look }) => look);
    looksByFlags.set(flags, looks);
  }
  return looks;
}

function flagsOf(section: Section, at: number, row: Row): number {
  let flags = row.line.flags | ANY_ROW;
  if (!isAsciiLetter(row.firstByte)) flags |= STARTS_ODDLY;
  if (!isAsciiLetter(row.lastByte)) flags |= ENDS_IN_MARK;
  if (row.line.indent > 1 && row.column !== section.rowAt(at - 1)?.column) flags |= IS_INDENTED;
  if (row.line.spaces === 0 || row.line.lower + row.line.upper === 0 || row.length - row.wordColumns >= MIN_MARKS)
    flags |= IS_UNWORDY;
  if (startsWithCapital(row) && !startsWithCapital(section.neighbour(at, -1))) flags |= OPENS_CAPITALS;
  if (section.rowAt(at + 1)?.firstByte === row.firstByte && section.rowAt(at + 2)?.firstByte === row.firstByte)
    flags |= REPEATS_START;
  return flags;
}

/** Gives each row of the section its heaviest sign of layout, if it has any. */
export function markSigns(section: Section): void {
  const { rows } = section;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]!;
    if (row.isBlank || (isSmiley(row) && section.isRunInto(at))) continue;
    const looks = looksFor(flagsOf(section, at, row));
    for (let i = 0; i < looks.length; i++) looks[i]!(section, at, row);
  }
}
