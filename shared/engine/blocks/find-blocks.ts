import type { LayoutKind } from '../document';
import type { CleanOptions, LineRange } from '../options';
import type { Row } from '../prose/row';
import { HAS_CODES } from '../text/line';
import { extentFrom } from './extent';
import { Verdict } from './judge/prose';
import { PLAIN_DOCUMENT } from './profile';
import { EXACT, WEAK, type Found, isExact, isParagraph, type Layout, type Paragraph, Section } from './section';
import { paragraphOf } from './shape';
import { markSigns } from './signs';
import { findMarkers } from './terms';

/** These kinds mean something to a reader of the document. Rows of any others that stand together are one block. */
const DISTINCT_KINDS: ReadonlySet<LayoutKind> = new Set(['header', 'fragile', 'log', 'numbered']);

/** The blocks of a section, in order. The `forced` lines are prose by the reviewer's decree. */
export function findBlocks(section: Section, forced: readonly LineRange[] = []): Found[] {
  const { rows } = section;
  examine(section);
  const blocks: Found[] = [];
  for (let at = 0; at < rows.length; at = blocks[blocks.length - 1]!.to) {
    const block = (forced.length > 0 && forcedAt(section, at, forced)) || blockAt(section, at, forced);
    const last = blocks[blocks.length - 1];
    if (!last || isParagraph(last) || isParagraph(block) || !belongTogether(last, block)) blocks.push(block);
    else {
      const surer = (blocks[blocks.length - 1] = block.certainty > last.certainty ? block : last);
      surer.from = last.from;
      surer.to = block.to;
    }
  }
  return blocks;
}

/** Whether rows that stand together, taken out of their file, would be running text. They must be newly made. */
export function readsAsProse(rows: readonly Row[], options: CleanOptions): boolean {
  const section = new Section(rows, options, PLAIN_DOCUMENT);
  examine(section);
  const signs = rows.reduce((weight, row) => weight + (row.isBlank ? EXACT : (row.sign?.weight ?? 0)), 0);
  return signs <= WEAK && new Verdict(section, 0, rows.length).isProse;
}

function examine(section: Section): void {
  const { rows } = section;
  let isSettled = true;
  for (let at = 0; at < rows.length; at++) if (!(rows[at]!.sign = rows[at]!.stretch)) isSettled = false;
  if (isSettled) return;
  findMarkers(section);
  markSigns(section);
}

function blockAt(section: Section, from: number, forced: readonly LineRange[]): Found {
  const row = section.rows[from]!;
  const to = from + 1;
  if (isExact(row)) return { kind: row.sign!.kind, from, to, certainty: 1, reason: () => row.sign!.reason };
  if (row.isBlank) return emptyQuote(section, from);
  const extent = extentFrom(section, from);
  for (let at = to; forced.length > 0 && at < extent.to; at++) if (isForced(section.rows[at], forced)) extent.to = at;
  const verdict = new Verdict(section, from, extent.to);
  if (verdict.isProse) return paragraphOf(section, extent, verdict);
  const { certainty, sign } = verdict;
  return { kind: sign?.kind ?? 'layout', from, to: extent.to, certainty, reason: () => verdict.reason() };
}

const belongTogether = (above: Layout, below: Layout): boolean =>
  above.kind === below.kind || !(DISTINCT_KINDS.has(above.kind) || DISTINCT_KINDS.has(below.kind));

/** A leader with no text after it parts two paragraphs of a quote. */
function emptyQuote(section: Section, from: number): Found {
  const row = section.rows[from]!;
  const isInQuote = [from - 1, from + 1].some(
    (at) => section.rowAt(at)?.leader && !section.rows[at]!.isBlank && !isExact(section.rows[at]),
  );
  if (!isInQuote && section.rows.length > 1)
    return { kind: 'layout', from, to: from + 1, certainty: 0.5, reason: () => 'It holds nothing but marks' };
  return {
    kind: 'quote',
    rule: 'Quoted paragraph',
    from,
    to: from + 1,
    certainty: 1,
    reason: () => 'It is a blank line of a quote',
    textStart: row.start,
    restRow: row,
    restPrefixEnd: row.start,
    restColumn: row.column,
    when: 'never',
    isCloseCall: false,
  };
}

function isForced(row: Row | undefined, ranges: readonly LineRange[]): boolean {
  if (!row || row.isBlank || row.line.flags & HAS_CODES) return false;
  return ranges.some(({ start, end }) => row.line.source >= start && row.line.source < end);
}

/** Only a blank, a change of quote leader or the end of the choice divides the lines that the reviewer chose to wrap. */
function forcedAt(section: Section, from: number, ranges: readonly LineRange[]): Paragraph | undefined {
  const range = ranges.find((one) => isForced(section.rows[from], [one]));
  if (!range) return undefined;
  let to = from + 1;
  while (isForced(section.neighbour(to - 1, 1), [range])) to++;
  const extent = { from, to, restRow: to > from + 1 ? section.rows[from + 1] : undefined };
  return {
    ...paragraphOf(section, extent, new Verdict(section, from, to)),
    rule: 'Wrapped by choice',
    certainty: 1,
    reason: () => 'It is wrapped by choice',
    when: 'always',
    isCloseCall: false,
  };
}
