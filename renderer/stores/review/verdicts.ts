// The choices that the reviewer makes with a button or a key.
import type { ChangeKind, Choice } from '../../../shared/engine/options';
import type { Change } from '../../../shared/engine/report';
import { showToast } from '../messages/toasts';
import { reviewOf, setChoices } from './choices';
import { askDiff, useCursor } from './cursor';
import { isHandEdit } from './hand-edits';
import { blockAt } from './insight';
import { currentPreview, usePreview } from './preview';
import { holds, overlap } from './shown';
import { touchedLines } from './stretch';

function revise(change: (choices: readonly Choice[]) => readonly Choice[]): void {
  const shown = currentPreview();
  if (shown) setChoices(shown, change(reviewOf(shown.id).choices));
}

export function currentChange(): Change | undefined {
  return usePreview.getState().shown?.changes[useCursor.getState().stop];
}

/** To reject what was typed by hand is to take it back. */
export function rejectChange(change: Change): void {
  const { kind, source: lines } = change;
  if (!isHandEdit(change)) return revise((choices) => [...choices, { action: 'reject', kind, lines }]);
  revise((choices) => choices.filter((choice) => choice.action !== 'edit' || !overlap(choice.lines, lines)));
}

export function rejectKind(kind: ChangeKind): void {
  revise((choices) => [...choices, { action: 'reject', kind }]);
}

export function forceLines(action: 'keep' | 'wrap'): void {
  const { lines } = useCursor.getState();
  if (lines) revise((choices) => [...choices, { action, lines }]);
}

export type Reading = 'prose' | 'layout';

/** Overrules the engine on the block that holds a line. Prompts and codes go from layout all the same. */
export async function readBlockAs(reading: Reading, line: number): Promise<void> {
  const shown = currentPreview();
  if (!shown) return;
  const lines = (await blockAt(shown, line))?.source;
  if (shown.sourceKey !== currentPreview()?.sourceKey) return;
  if (!lines) return showToast(`Line ${line + 1} belongs to no block of text.`, 'info');
  const choice: Choice = reading === 'prose' ? { action: 'wrap', lines } : { action: 'reject', kind: 'wrap', lines };
  revise((choices) => [...choices, choice]);
}

/** What the reviewer has made of a line, if anything. */
export function chosenReading(choices: readonly Choice[], line: number): Reading | undefined {
  const last = choices.findLast(
    (choice) => holds(choice.lines, line) && (choice.action !== 'reject' || choice.kind === 'wrap'),
  );
  if (!last || last.action === 'edit') return undefined;
  return last.action === 'wrap' ? 'prose' : 'layout';
}

export function takeBack(index: number): void {
  revise((choices) => choices.toSpliced(index, 1));
}

/** Takes a step of Undo or Redo, and brings what it changed into view. */
export function travel(id: number, step: (id: number) => void): void {
  const { choices } = reviewOf(id);
  step(id);
  const lines = touchedLines(choices, reviewOf(id).choices);
  if (lines) askDiff({ do: 'reveal', line: lines.start, ifHidden: true });
}
