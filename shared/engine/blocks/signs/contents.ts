import type { Row } from '../../prose/row';
import { hasSomeSmallWords, isFullOfSmallWords } from '../../prose/words';
import { HAS_DOTS } from '../../text/line';
import { type Recogniser, sign, STRONG } from '../section';
import { markWithFolds } from './fields';

const DOTTED = sign('table', 'Dots lead from one column to the next');
const MAY_BE_DOTTED = sign('table', DOTTED.reason, STRONG);

const LEADS_TO_PAGE = /(?:\.{3}|(?:\. ){2}\.) *(?:[Pp](?:age|\.) ?)?(?:[A-Z]?[-.]?\d+(?:[-.]\d+)*|[ivxlc]+)$/;
const LONG_LEADER = /(?:\.{7}|(?:\. ){5})[. ]*[^. ]|\.{24}/;
/** A row under an entry goes on with it if it is indented this much further. */
const MIN_FOLD = 8;
const LEADER = /(?:\.{3}|\. \. \.) *(?=[^\s.])/;

/** Tables of contents, and other lists in which a row of dots joins two columns. */
export const contents: Recogniser = {
  needs: HAS_DOTS,
  look(section, at, row) {
    const end = leaderEnd(row);
    const linesUp =
      end > 0 && !isFullOfSmallWords(row) && [-1, 1].some((step) => leaderEnd(section.neighbour(at, step)) === end);
    const hasCell = end > 0 && section.neighbour(at, 1)?.column === end;
    const isLong = LONG_LEADER.test(row.head());
    const leadsToPage = LEADS_TO_PAGE.test(row.head()) && (isLong || !isFullOfSmallWords(row));
    const isSure = leadsToPage ? isLong || !section.isRunInto(at) : (linesUp || hasCell) && row.head().includes('....');
    if (isSure) markWithFolds(section, at, DOTTED, MIN_FOLD);
    else if (leadsToPage || linesUp || (isLong && !hasSomeSmallWords(row))) section.mark(MAY_BE_DOTTED, at);
  },
};

function leaderEnd(row: Row | undefined): number {
  const match = row && row.line.flags & HAS_DOTS ? LEADER.exec(row.head()) : null;
  return match ? row!.column + match.index + match[0].length : 0;
}
