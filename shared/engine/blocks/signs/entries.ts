import type { Row } from '../../prose/row';
import { wordEnd } from '../../prose/words';
import { isAsciiLetter, isAsciiLower, PERIOD } from '../../text/bytes';
import { ANY_ROW, type Recogniser, sign, STRONG } from '../section';

const LISTED = sign('table', 'It is an entry in a list of files');

const FILE_NAME = /^[\w!#$&-]{2,}\.\w{2,4} +[^ a-z]/;
/** Not every name has an extension, so the next that has one may be this many rows on. */
const REACH = 4;
/** Wrapping may put two names at the start of neighbouring rows, but hardly three. */
const MIN_NAMES = 3;

function startsWithName(row: Row): boolean {
  const { bytes, start } = row;
  const end = wordEnd(bytes, start, row.end);
  const hasExtension = bytes[end - 4] === PERIOD && isAsciiLetter(bytes[end - 3]!);
  return hasExtension && FILE_NAME.test(row.head());
}

/** A file's name, one space and its description, row after row. */
export const fileNames: Recogniser = {
  needs: ANY_ROW,
  look(section, from, first) {
    if (first.sign === LISTED || !startsWithName(first)) return;
    let [last, names] = [from, 1];
    for (let at = from + 1; at <= last + REACH && section.rowAt(at)?.column === first.column; at++)
      if (startsWithName(section.rows[at]!)) [last, names] = [at, names + 1];
    if (names >= MIN_NAMES) section.mark(LISTED, from, last + 1);
  },
};

const SORTED = sign('layout', 'Its lines are in the order of the alphabet', STRONG);

/** Wrapping hardly ever puts so many rows in order, each no more than `MAX_STEP` letters on from the last. */
const MIN_SORTED = 6;
const MAX_STEP = 2;

function comesAfter(above: Row, row: Row | undefined): boolean {
  const step = row?.column === above.column ? row.firstByte - above.firstByte : -1;
  return step === 0 ? row!.bytes[row!.start + 1]! >= above.bytes[above.start + 1]! : step > 0 && step <= MAX_STEP;
}

/** A glossary in small letters, whose entries would seem to run into each other. */
export const sortedEntries: Recogniser = {
  needs: ANY_ROW,
  look(section, from, first) {
    if (!isAsciiLower(first.firstByte) || first.marker || first.sign === SORTED) return;
    let to = from + 1;
    while (comesAfter(section.rows[to - 1]!, section.rowAt(to))) to++;
    if (to - from >= MIN_SORTED) section.mark(SORTED, from, to);
  },
};
