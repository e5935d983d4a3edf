// What the review calls changes, rules, blocks and choices.
import type { BlockKind } from '../../../shared/engine/document';
import type { ChangeKind, Choice } from '../../../shared/engine/options';
import type { Change } from '../../../shared/engine/report';
import { isHandEdit, sameLines } from '../../stores/review/hand-edits';
import type { Shown } from '../../stores/review/shown';
import { KINDS } from '../../wording';

/** Gives a change its colour. */
export type Tone = ChangeKind | 'edit';

type Texts = Pick<Shown, 'sourceLines' | 'outputLines'>;

export function toneOf(change: Change): Tone {
  return isHandEdit(change) ? 'edit' : change.kind;
}

/** Which blanks differ, in a re-wrapping that left every word on its line. */
export function spacingOf(change: Change, texts: Texts): 'trailing' | 'inner' | undefined {
  const { source, output } = change;
  if (toneOf(change) !== 'wrap' || source.end - source.start !== output.end - output.start) return undefined;
  const agree = (essence: (line: string) => string): boolean =>
    sameLines(
      texts.sourceLines.slice(source.start, source.end).map(essence),
      texts.outputLines.slice(output.start, output.end).map(essence),
    );
  if (agree((line) => line.trimEnd())) return 'trailing';
  return agree((line) => line.trim().replace(/\s+/g, ' ')) ? 'inner' : undefined;
}

export function titleOf(change: Change, texts: Texts): string {
  if (isHandEdit(change)) return change.rule;
  const spacing = spacingOf(change, texts);
  if (spacing) return spacing === 'trailing' ? 'Trailing blanks cut' : 'Spacing changed';
  return KINDS[change.kind].one;
}

/** The engine names a rule by its key in cfwrap.ini, which scripts rely on and a reader should not need. */
export function ruleOf(change: Change): string {
  if (isHandEdit(change)) return 'Typed by you';
  return change.rule
    .replace('MaxAdjacentBlankLines', 'Too many blank lines in a row')
    .replace(/ (Weak)?Pattern\d+$/i, ' prompt')
    .replace(/ Banner\d+$/i, ' banner')
    .replace(/ Skip\d+$/i, ' line to skip');
}

export const BLOCK_NAMES: Record<BlockKind, string> = {
  paragraph: 'Paragraph',
  hanging: 'Hanging paragraph',
  item: 'List item',
  quote: 'Quotation',
  header: 'Message header',
  table: 'Table',
  art: 'Picture',
  program: 'Program lines',
  numbered: 'Numbered lines',
  fragile: 'Fragile text',
  log: 'Terminal log',
  layout: 'Layout',
};

export function describeChoice(choice: Choice): string {
  if (choice.action === 'edit') return choice.text.length > 0 ? 'Edited by hand' : 'Deleted by hand';
  if (choice.action !== 'reject') return choice.action === 'keep' ? 'Kept as they are' : 'Wrapped as prose';
  if (!choice.lines) return `Rejected: all ${KINDS[choice.kind].all}`;
  return choice.kind === 'wrap'
    ? 'Left as layout, not re-wrapped'
    : `Rejected: ${KINDS[choice.kind].one.toLowerCase()}`;
}
