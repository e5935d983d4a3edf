import type { ChangeKind, LineRange } from '../options';
import type { Change } from '../report';
import type { Edit, Line } from '../text/line';

/** Counts the changes and hands them on. Like edits of neighbouring lines become one change. */
export class ChangeLog {
  readonly counts: Record<ChangeKind, number> = { pause: 0, codes: 0, wrap: 0, blanks: 0 };
  private last: Change | undefined;
  private lastEdit: Edit | undefined;
  /** The lines of the wrapped paragraph that the last edit lay in. */
  private lastParagraph: LineRange | undefined;

  constructor(private readonly report: ((change: Change) => void) | undefined) {}

  /** A line was edited into the output lines from `start` to `end`. */
  noteEdit(line: Line, start: number, end: number, paragraph?: LineRange): void {
    const { last } = this;
    const { source, erased } = line;
    const edit = line.edit!;
    const isAlike = last?.kind === edit.kind && last.rule === edit.rule && this.lastParagraph === paragraph;
    if (isAlike && last.source.end >= source) {
      last.source.end = source + 1;
      last.output.end = end;
    } else
      this.begin({
        kind: edit.kind,
        rule: edit.rule,
        source: { start: source, end: source + 1 },
        output: { start, end },
        removed: [],
      });
    if (erased) this.last!.removed.push(...erased);
    if (this.report && edit !== this.lastEdit) for (const text of edit.removed) this.last!.removed.push(text);
    this.lastEdit = edit;
    this.lastParagraph = paragraph;
  }

  noteWrap(rule: string, source: LineRange, output: LineRange): void {
    this.begin({ kind: 'wrap', rule, source, output, removed: [] });
  }

  end(): void {
    if (this.last) this.report?.(this.last);
    this.last = undefined;
  }

  private begin(change: Change): void {
    this.end();
    this.last = change;
    this.counts[change.kind]++;
  }
}
