import { Range, type editor } from 'monaco-editor/editor/editor.api';
import type { LineRange } from '../../../../shared/engine/options';
import { spellOut } from './control-codes';
import type { Rows } from './layout';
import { createModel } from './monaco';

/** The rows `start` up to `end` give way to the new ones from `start` up to `newEnd`. */
export interface RowPatch extends LineRange {
  newEnd: number;
}

/** Stands for a row that must be written again. No real row holds a line feed. */
const UNKNOWN = '\n';

function textOf(rows: Rows, start: number, end: number): string {
  const texts: string[] = [];
  for (let row = start; row < end; row++) texts.push(rows.at(row));
  return spellOut(texts.join('\n'));
}

/** One editor's text, which follows a new layout by replacing only the rows that differ. */
export class RowModel {
  readonly model: editor.ITextModel;

  /** `rows` is what the model holds, with control codes not spelled out. */
  constructor(private rows: Rows) {
    this.model = createModel(textOf(rows, 0, rows.count));
  }

  /** It is never empty on either side, so that it can be made as an edit from the start of a row to the end of one. */
  patchTo(rows: Rows): RowPatch | undefined {
    const old = this.rows;
    const shorter = Math.min(old.count, rows.count);
    let start = 0;
    while (start < shorter && old.at(start) === rows.at(start)) start++;
    if (start === shorter && old.count === rows.count) return undefined;
    start = Math.min(start, shorter - 1);
    let kept = 0;
    while (start + kept < shorter - 1 && old.at(old.count - 1 - kept) === rows.at(rows.count - 1 - kept)) kept++;
    return { start, end: old.count - kept, newEnd: rows.count - kept };
  }

  apply(patch: RowPatch | undefined, rows: Rows): void {
    this.rows = rows;
    if (!patch) return;
    const range = new Range(patch.start + 1, 1, patch.end, this.model.getLineMaxColumn(patch.end));
    this.model.applyEdits([{ range, text: textOf(rows, patch.start, patch.newEnd) }]);
  }

  /** Takes note that the user has typed over some rows. A patch must follow before the model changes again. */
  noteTyping({ start, end }: LineRange): void {
    const old = this.rows;
    const count = this.model.getLineCount();
    const growth = count - old.count;
    const at = (row: number): string => {
      if (row < start || row >= end + growth) return old.at(row < start ? row : row - growth);
      const typed = this.model.getLineContent(row + 1);
      return spellOut(typed) === typed ? typed : UNKNOWN;
    };
    this.rows = { count, at };
  }
}
