// Which line of the source or the output each row of the two editors shows. All count from 0; -1 is none.
import type { ChangeKind, Choice, LineRange } from '../../../../shared/engine/options';
import type { PreviewLists } from '../../../../shared/ipc/preview';

/** Where changes share a source line, it takes the colour of the weightiest. */
const WEIGHT: Record<ChangeKind, number> = { wrap: 0, blanks: 1, codes: 2, pause: 3 };

/** A source line that stands out although it is not changed. */
const NOTES = [undefined, 'chosen', 'long'] as const;

export type Side = 'left' | 'right';

export interface Row {
  /** Unchanged rows on the right have both. */
  source: number;
  output: number;
  change: number;
  note: (typeof NOTES)[number];
  /** It is empty, and only keeps the sides level. Its other fields are those of the row beside it. */
  isFiller: boolean;
}

export interface Content extends PreviewLists {
  sourceLines: readonly string[];
  outputLines: readonly string[];
  choices: readonly Choice[];
}

/**
 * Both editors get the same number of rows. Side by side, empty ones make up the shorter side of each hunk: Monaco
 * would make two elements for every hunk, in view or not. Inline, the right editor holds the source with each hunk's
 * output after it, since Monaco's own removed lines cannot be selected, searched or coloured.
 */
export class Layout {
  /** The rows of the hunks, and of the lines that were left alone by choice. */
  readonly markedRows: LineRange[] = [];
  private readonly sourceOfRow: number[] = [];
  private readonly outputOfRow: number[] = [];
  private readonly isInHunk: Uint8Array;
  private readonly rowOfSource: Int32Array;
  private readonly changeOfSource: Int32Array;
  private readonly changeOfOutput: Int32Array;
  private readonly noteOfSource: Uint8Array;

  constructor(
    readonly content: Content,
    readonly isInline: boolean,
  ) {
    const { sourceLines, outputLines, choices, longLines } = content;
    this.isInHunk = new Uint8Array(sourceLines.length + outputLines.length);
    this.rowOfSource = new Int32Array(sourceLines.length);
    this.changeOfSource = new Int32Array(sourceLines.length).fill(-1);
    this.changeOfOutput = new Int32Array(outputLines.length).fill(-1);
    this.noteOfSource = new Uint8Array(sourceLines.length);
    for (const { lines } of choices) if (lines) this.noteOfSource.fill(NOTES.indexOf('chosen'), lines.start, lines.end);
    for (const { line } of longLines) this.noteOfSource[line] = NOTES.indexOf('long');
    this.placeRows();
    this.placeChanges();
  }

  get rowCount(): number {
    return this.sourceOfRow.length;
  }

  /** Inline, the left editor is only a gutter. */
  text(side: Side): string {
    const { sourceLines, outputLines } = this.content;
    if (side === 'left' && this.isInline) return '\n'.repeat(this.rowCount - 1);
    if (side === 'left') return this.sourceOfRow.map((source) => (source < 0 ? '' : sourceLines[source])).join('\n');
    const otherwise = (row: number): string => (this.isInline ? sourceLines[this.sourceOfRow[row]!]! : '');
    return this.outputOfRow.map((output, row) => (output < 0 ? otherwise(row) : outputLines[output])).join('\n');
  }

  rowAt(side: Side, row: number): Row {
    const source = this.sourceOfRow[row] ?? -1;
    const output = this.outputOfRow[row] ?? -1;
    const isFiller = side === 'left' ? source < 0 : output < 0 && !this.isInline;
    if (output < 0 || (side === 'left' && !isFiller)) {
      return { source, output: -1, change: this.changeOfSource[source] ?? -1, note: this.noteOf(source), isFiller };
    }
    const own = this.isInHunk[row] ? -1 : source;
    return { source: own, output, change: this.changeOfOutput[output] ?? -1, note: this.noteOf(own), isFiller };
  }

  textOf({ source, output }: Row): string {
    return (source < 0 ? this.content.outputLines[output] : this.content.sourceLines[source]) ?? '';
  }

  rowOf(source: number): number {
    return this.rowOfSource[source] ?? 0;
  }

  /** The source lines that a row stands for. */
  linesOf({ source, change }: Row): LineRange {
    return source < 0 && change >= 0 ? this.content.changes[change]!.source : { start: source, end: source + 1 };
  }

  private noteOf(source: number): Row['note'] {
    return NOTES[this.noteOfSource[source] ?? 0];
  }

  private placeRows(): void {
    let source = 0;
    let output = 0;
    const addRow = (hasSource: boolean, hasOutput: boolean): void => {
      if (hasSource) this.rowOfSource[source] = this.rowCount;
      this.sourceOfRow.push(hasSource ? source++ : -1);
      this.outputOfRow.push(hasOutput ? output++ : -1);
    };
    const addUnchanged = (end: number): void => {
      while (source < end) {
        if (this.noteOf(source) === 'chosen') this.markedRows.push({ start: this.rowCount, end: this.rowCount + 1 });
        addRow(true, true);
      }
    };

    for (const hunk of this.content.hunks) {
      addUnchanged(hunk.source.start);
      const start = this.rowCount;
      while (source < hunk.source.end) addRow(true, !this.isInline && output < hunk.output.end);
      while (output < hunk.output.end) addRow(false, true);
      this.isInHunk.fill(1, start, this.rowCount);
      this.markedRows.push({ start, end: this.rowCount });
    }
    addUnchanged(this.content.sourceLines.length);
  }

  private placeChanges(): void {
    const { changes } = this.content;
    changes.forEach(({ kind, source, output }, index) => {
      for (let line = source.start; line < source.end; line++) {
        const other = this.changeOfSource[line]!;
        if (other < 0 || WEIGHT[kind] > WEIGHT[changes[other]!.kind]) this.changeOfSource[line] = index;
      }
      // A paragraph comes before the changes inside it, and its output is its own.
      if (this.changeOfOutput[output.start] === -1) this.changeOfOutput.fill(index, output.start, output.end);
    });
  }
}
