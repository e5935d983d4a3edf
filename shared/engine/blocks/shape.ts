import type { ProseKind } from '../document';
import { gapsOf, wordAtColumn } from '../prose/gaps';
import type { Row } from '../prose/row';
import { nextTabStop } from '../text/bytes';
import type { Extent } from './extent';
import { fitsAndIsUnsure, leavesStub } from './judge/fitting';
import type { Verdict } from './judge/prose';
import { type Paragraph, PRINTER_WIDTH, type Section } from './section';

/** The paragraph that rows of prose make: its kind, and the margin of its later lines. */
export function paragraphOf(section: Section, { from, to, restRow }: Extent, verdict: Verdict): Paragraph {
  const first = section.rows[from]!;
  const textStart = textStartOf(first, restRow);
  const ownColumn = first.columnAt(textStart);
  const restColumn = restRow?.column ?? (first.marker || first.leader ? ownColumn : marginUnder(section, from));
  const model = restRow ?? first;
  const [kind, rule] = kindOf(section, first, restColumn);
  // What fits the width gains too little from a risk.
  const isRisky = verdict.isClose || first.marker?.kind === 'input' || fitsAndIsUnsure(section, from, to);
  return {
    kind,
    rule,
    from,
    to,
    certainty: verdict.certainty,
    reason: () => verdict.reason(),
    textStart,
    restRow: model,
    restPrefixEnd: restColumn < model.column ? model.line.start : model.start,
    restColumn,
    when: to - from === 1 && leavesStub(section, from) ? 'never' : isRisky ? 'too-wide' : 'long',
    isCloseCall: verdict.isClose,
    wrappedLines: undefined,
  };
}

/** What stands before the word that the later rows hang under keeps its spacing, so that they still do. */
function textStartOf(first: Row, restRow: Row | undefined): number {
  const ownStart = first.marker?.textStart ?? first.start;
  const isSpaced = !!restRow && gapsOf(first).stops[0]! <= restRow.column;
  return isSpaced ? Math.max(ownStart, wordAtColumn(first, restRow.column)) : ownStart;
}

/**
 * Whether a single row's indent is a first line's or a margin shows in the paragraphs before it.
 * In a text that was never wrapped, only first lines can be indented.
 */
function marginUnder({ rows, profile }: Section, at: number): number {
  const { column, width } = rows[at]!;
  if (column === profile.indent?.first) return profile.indent.rest;
  return column === 1 || (width > PRINTER_WIDTH && column <= nextTabStop(0)) ? 0 : column;
}

function kindOf({ options }: Section, first: Row, restColumn: number): [ProseKind, string] {
  const { marker } = first;
  if (marker?.kind === 'input') return ['item', 'User input line'];
  if (marker && marker.kind !== 'term') return ['item', 'List item'];
  if (marker || restColumn >= Math.max(options.minHangingIndent, first.column + 1))
    return ['hanging', 'Hanging paragraph'];
  if (first.leader !== 0) return ['quote', 'Quoted paragraph'];
  return ['paragraph', restColumn < first.column ? 'Indented paragraph' : 'Plain paragraph'];
}
