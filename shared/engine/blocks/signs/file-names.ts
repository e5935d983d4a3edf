import type { Row } from '../../prose/row';
import { wordEnd } from '../../prose/words';
import { isAsciiLetter, PERIOD } from '../../text/bytes';
import { ANY_ROW, type Recogniser, sign } from '../section';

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
