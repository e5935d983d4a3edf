import { Range, type editor } from 'monaco-editor/editor/editor.api';
import type { LineRange } from '../../../../shared/engine/options';
import { spellOut } from './control-codes';
import { createModel } from './monaco';

/** The rows `start` up to `end` give way to `texts`. */
export interface RowPatch extends LineRange {
  texts: readonly string[];
}

/** One editor's text, which follows a new layout by replacing only the rows that differ. */
export class RowModel {
  readonly model: editor.ITextModel;
  /** What the model holds, with control codes not spelled out. Undefined where that is not known. */
  private texts: readonly (string | undefined)[];

  constructor(texts: readonly string[]) {
    this.model = createModel(spellOut(texts.join('\n')));
    this.texts = texts;
  }

  /** It is never empty on either side, so that it can be made as an edit from the start of a row to the end of one. */
  patchTo(texts: readonly string[]): RowPatch | undefined {
    const old = this.texts;
    const shorter = Math.min(old.length, texts.length);
    let start = 0;
    while (start < shorter && old[start] === texts[start]) start++;
    if (start === shorter && old.length === texts.length) return undefined;
    start = Math.min(start, shorter - 1);
    let kept = 0;
    while (start + kept < shorter - 1 && old[old.length - 1 - kept] === texts[texts.length - 1 - kept]) kept++;
    return { start, end: old.length - kept, texts: texts.slice(start, texts.length - kept) };
  }

  apply(patch: RowPatch | undefined, texts: readonly string[]): void {
    this.texts = texts;
    if (!patch) return;
    const range = new Range(patch.start + 1, 1, patch.end, this.model.getLineMaxColumn(patch.end));
    this.model.applyEdits([{ range, text: spellOut(patch.texts.join('\n')) }]);
  }

  /** Takes note of what the user has typed over some rows. */
  noteTyping({ start, end }: LineRange): void {
    const newEnd = end + this.model.getLineCount() - this.texts.length;
    const typed = Array.from({ length: newEnd - start }, (_, at) => this.model.getLineContent(start + at + 1));
    const known = typed.map((text) => (spellOut(text) === text ? text : undefined));
    this.texts = this.texts.slice(0, start).concat(known, this.texts.slice(end));
  }
}
