import { startsLowerCase } from '../../prose/links';
import { byteSet, HIGH_BIT, HYPHEN } from '../../text/bytes';
import { HAS_COLON, HAS_MARKS } from '../../text/line';
import { type Recogniser, type Section, sign, STARTS_ODDLY } from '../section';

const SIGNATURE = sign('layout', 'It is a signature');
const TRAILER = sign('layout', 'Mail software added it under a message');

/** A longer block after `--` is text after a separator. */
const MAX_SIGNATURE_ROWS = 9;
/** Without the space after the dashes, so is one in which sentences run on from row to row more often than this. */
const MAX_BREAKS_IN_SENTENCE = 2;
const TRAILER_STARTS = byteSet('-.*!~@S').fill(1, HIGH_BIT);
/** Fido's tear and origin lines, offline readers' brags and taglines. */
const TRAILER_TEXT = /^(?:-[-!+]- |\.\.\. ?[A-Z"]|[*!] Origin:|SEEN-BY:|@(?:PATH|MSGID|REPLY)|([*~■þ]) .*\d.* \1 )/;

/** The block after `-- `, and the lines that mail software adds under a message. */
export const signature: Recogniser = {
  needs: STARTS_ODDLY | HAS_COLON,
  look(section, at, row) {
    if (!TRAILER_STARTS[row.firstByte]) return;
    if (row.length === 2 && row.firstByte === HYPHEN && row.lastByte === HYPHEN) {
      let end = at + 1;
      while (end - at <= MAX_SIGNATURE_ROWS + 1 && section.neighbour(end - 1, 1)) end++;
      const isText = end - at > MAX_SIGNATURE_ROWS + 1 || (row.line.end === row.end && isWrapped(section, at + 1, end));
      section.mark(SIGNATURE, at, isText ? at + 1 : end);
    } else if (TRAILER_TEXT.test(row.head())) {
      const isInText = section.isRunInto(at) && row.line.indent === 0 && !row.head().includes('Origin:');
      const runsOn =
        !!section.neighbour(at, 1) && section.isRunInto(at + 1) && !TRAILER_STARTS[section.rows[at + 1]!.firstByte];
      if (!runsOn && !(isInText && row.firstByte !== HYPHEN)) section.mark(TRAILER, at);
    }
  },
};

function isWrapped(section: Section, from: number, to: number): boolean {
  let breaks = 0;
  for (let at = from + 1; at < to; at++) if (section.isRunInto(at) && startsLowerCase(section.rows[at]!)) breaks++;
  return breaks > MAX_BREAKS_IN_SENTENCE;
}

const ADDRESS = sign('layout', 'It is an address on a line of its own');
const MAX_LABEL_PADDING = 8;
const LONE_ADDRESS = /^(?:[\w-]+: +)?[<('"]?(?:[\w.!%+-]+@[\w.-]+|[\w.-]+:\/\S+[\w/])[>)'"]?$/;

export const loneAddress: Recogniser = {
  needs: HAS_MARKS | HAS_COLON,
  look(section, at, row) {
    const isShort = row.line.spaces <= MAX_LABEL_PADDING;
    if (isShort && LONE_ADDRESS.test(row.head()) && !section.isRunInto(at)) section.mark(ADDRESS, at);
  },
};
