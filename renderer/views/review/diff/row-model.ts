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

const textOf = (rows: Rows): string => spellOut(rows.join('\n'));

/** One editor's text, which follows a new layout by replacing only the rows that differ. */
export class RowModel {
  readonly model: editor.ITextModel;

  /** `rows` is what the model holds, with control codes not spelled out. */
  constructor(private rows: Rows) {
    this.model = createModel(textOf(rows));
  }

  /** It is never empty on either side, so that it can be made as an edit from the start of a row to the end of one. */
  patchTo(rows: Rows): RowPatch | undefined {
    const old = this.rows;
    const shorter = Math.min(old.length, rows.length);
    let start = 0;
    while (start < shorter && old[start] === rows[start]) start++;
    if (start === shorter && old.length === rows.length) return undefined;
    start = Math.min(start, shorter - 1);
    let kept = 0;
    while (start + kept < shorter - 1 && old[old.length - 1 - kept] === rows[rows.length - 1 - kept]) kept++;
    return { start, end: old.length - kept, newEnd: rows.length - kept };
  }

  apply(patch: RowPatch | undefined, rows: Rows): void {
    this.rows = rows;
    if (!patch) return;
    const range = new Range(patch.start + 1, 1, patch.end, this.model.getLineMaxColumn(patch.end));
    this.model.applyEdits([{ range, text: textOf(rows.slice(patch.start, patch.newEnd)) }]);
  }

  /** Takes note that the user has typed over some rows. A patch must follow before the model changes again. */
  noteTyping({ start, end }: LineRange): void {
    const old = this.rows;
    const typed = Array.from({ length: this.model.getLineCount() - old.length + end - start }, (_, at) => {
      const text = this.model.getLineContent(start + at + 1);
      return spellOut(text) === text ? text : UNKNOWN;
    });
    this.rows = old.slice(0, start).concat(typed, old.slice(end));
  }
}
