import { Range, type editor } from 'monaco-editor/editor/editor.api';
import type { LineRange } from '../../../../shared/engine/options';
import { spellOut } from '../../../control-codes';
import type { SharedEnds } from '../../../stores/review/likeness';
import type { Layout, Side } from './layout';
import { createModel } from './monaco';

/** The rows `start` up to `end` give way to the new ones from `start` up to `newEnd`. */
export interface RowPatch extends LineRange {
  newEnd: number;
}

/** One editor's text, which follows a new layout by replacing only the rows that differ. */
export class RowModel {
  readonly model: editor.ITextModel;

  constructor(
    private readonly side: Side,
    layout: Layout,
  ) {
    this.model = createModel(this.textOf(layout, 0, layout.rowCount));
  }

  /** It is never empty on either side, so that it can be made as an edit from the start of a row to the end of one. */
  patchTo(layout: Layout, { head, tail }: SharedEnds): RowPatch | undefined {
    const oldCount = this.model.getLineCount();
    const { rowCount } = layout;
    const shorter = Math.min(oldCount, rowCount);
    const isSame = (old: number, row: number): boolean =>
      this.model.getLineContent(old + 1) === spellOut(layout.textAt(this.side, row));
    if (oldCount === rowCount && head + tail >= rowCount) return undefined;
    let start = Math.min(head, shorter - 1);
    while (start < shorter - Math.max(1, tail) && isSame(start, start)) start++;
    let kept = Math.min(tail, shorter - 1 - start);
    while (start + kept < shorter - 1 && isSame(oldCount - 1 - kept, rowCount - 1 - kept)) kept++;
    const patch = { start, end: oldCount - kept, newEnd: rowCount - kept };
    return patch.end === start + 1 && patch.newEnd === patch.end && isSame(start, start) ? undefined : patch;
  }

  apply(patch: RowPatch | undefined, layout: Layout): void {
    if (!patch) return;
    const range = new Range(patch.start + 1, 1, patch.end, this.model.getLineMaxColumn(patch.end));
    this.model.applyEdits([{ range, text: this.textOf(layout, patch.start, patch.newEnd) }]);
  }

  private textOf(layout: Layout, start: number, end: number): string {
    const rows = new Array<string>(end - start);
    for (let row = start; row < end; row++) rows[row - start] = layout.textAt(this.side, row);
    return spellOut(rows.join('\n'));
  }
}
