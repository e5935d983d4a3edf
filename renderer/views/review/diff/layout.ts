// Which line of the source or the output each row of the two editors shows. All count from 0; -1 is none.
import type { ChangeKind, LineRange } from '../../../../shared/engine/options';
import type { ScreenRow } from '../../../../shared/engine/document';
import { doubtsOf, type Shown } from '../../../stores/review/shown';

/** Where changes share a source line, it takes the colour of the weightiest. */
const WEIGHT: Record<ChangeKind, number> = { wrap: 0, blanks: 1, codes: 2, pause: 3 };

/** A source line that stands out although it is not changed. */
const NOTES = [undefined, 'chosen', 'long'] as const;
const CHOSEN = NOTES.indexOf('chosen');

export type Side = 'left' | 'right';

/** The text of one editor. */
export type Rows = readonly string[];

export interface Row {
  /** Unchanged rows on the right have both. */
  source: number;
  output: number;
  change: number;
  note: (typeof NOTES)[number];
  /** It is empty, and only keeps the sides level. Its other fields are those of the row beside it. */
  isFiller: boolean;
  /** Shown in place of the source line. */
  screen?: ScreenRow;
}

/**
 * Both editors get the same number of rows. Side by side, empty ones make up the shorter side of each hunk: Monaco
 * would make two elements for every hunk, in view or not. Inline, the right editor holds the source with each hunk's
 * output after it, since Monaco's own removed lines cannot be selected, searched or coloured.
 */
export class Layout {
  /** The rows that no fold may hide: those of hunks, of doubts, and of lines that were left alone by choice. */
  readonly markedRows: LineRange[] = [];
  /** 1 for each source line with a doubt. */
  readonly isDoubtful: Uint8Array;
  rowCount = 0;
  private readonly sourceOfRow: Int32Array;
  private readonly outputOfRow: Int32Array;
  private readonly screenOfRow: Int32Array;
  private readonly isInHunk: Uint8Array;
  private readonly rowOfSource: Int32Array;
  private readonly rowOfOutput: Int32Array;
  private readonly changeOfSource: Int32Array;
  private readonly changeOfOutput: Int32Array;
  private readonly noteOfSource: Uint8Array;

  /** With `screen`, the source is shown as a terminal drew it. */
  constructor(
    readonly shown: Shown,
    readonly isInline: boolean,
    readonly screen?: readonly ScreenRow[],
  ) {
    const { sourceLines, outputLines, choices, longLines } = shown;
    const mostRows = sourceLines.length + outputLines.length + (screen?.length ?? 0);
    this.sourceOfRow = new Int32Array(mostRows).fill(-1);
    this.outputOfRow = new Int32Array(mostRows).fill(-1);
    this.screenOfRow = new Int32Array(screen ? mostRows : 0).fill(-1);
    this.isInHunk = new Uint8Array(mostRows);
    this.rowOfSource = new Int32Array(sourceLines.length);
    this.rowOfOutput = new Int32Array(outputLines.length);
    this.changeOfSource = new Int32Array(sourceLines.length).fill(-1);
    this.changeOfOutput = new Int32Array(outputLines.length).fill(-1);
    this.noteOfSource = new Uint8Array(sourceLines.length);
    this.isDoubtful = new Uint8Array(sourceLines.length);
    for (const { line } of doubtsOf(shown)) this.isDoubtful[line - 1] = 1;
    for (const { lines } of choices) if (lines) this.noteOfSource.fill(CHOSEN, lines.start, lines.end);
    for (const { line } of longLines) this.noteOfSource[line] = NOTES.indexOf('long');
    this.placeRows();
    this.placeChanges();
  }

  /** Inline, the left editor is only a gutter. */
  rows(side: Side): Rows {
    const { sourceLines, outputLines } = this.shown;
    const showsSource = this.isInline === (side === 'right');
    const { sourceOfRow, outputOfRow, screen } = this;
    const rows = new Array<string>(this.rowCount);
    for (let row = 0; row < rows.length; row++) {
      const output = side === 'right' ? outputOfRow[row]! : -1;
      const source = showsSource ? sourceOfRow[row]! : -1;
      if (output >= 0) rows[row] = outputLines[output] ?? '';
      else rows[row] = source < 0 ? '' : ((screen && this.screenRowAt(row)?.text) ?? sourceLines[source]!);
    }
    return rows;
  }

  rowAt(side: Side, row: number): Row {
    const source = this.sourceOfRow[row] ?? -1;
    const output = this.outputOfRow[row] ?? -1;
    const isFiller = side === 'left' ? source < 0 : output < 0 && !this.isInline;
    if (output < 0 || (side === 'left' && !isFiller)) {
      const change = this.changeOfSource[source] ?? -1;
      return { source, output: -1, change, note: this.noteOf(source), isFiller, screen: this.screenRowAt(row) };
    }
    const own = this.isInHunk[row] ? -1 : source;
    // Inline, an unchanged line is the only row that its source has.
    const drawn = this.isInline && own >= 0 ? this.screenRowAt(row) : undefined;
    const screen = drawn?.text === this.shown.outputLines[output] ? drawn : undefined;
    return { source: own, output, change: this.changeOfOutput[output] ?? -1, note: this.noteOf(own), isFiller, screen };
  }

  textOf({ source, output, screen }: Row): string {
    return screen?.text ?? (source < 0 ? this.shown.outputLines[output] : this.shown.sourceLines[source]) ?? '';
  }

  rowOf(source: number): number {
    return this.rowOfSource[Math.min(source, this.rowOfSource.length - 1)] ?? 0;
  }

  rowOfOutputLine(output: number): number {
    return this.rowOfOutput[output] ?? this.rowCount - 1;
  }

  /** The output line on a row or, if it has none, on the next row that has. The last row always has one. */
  outputFrom(row: number): number {
    while (row < this.rowCount - 1 && this.outputOfRow[row]! < 0) row++;
    return this.outputOfRow[row]!;
  }

  /** The source lines that a row stands for. */
  linesOf({ source, change }: Row): LineRange {
    return source < 0 && change >= 0 ? this.shown.changes[change]!.source : { start: source, end: source + 1 };
  }

  private screenRowAt(row: number): ScreenRow | undefined {
    return this.screen?.[this.screenOfRow[row]!];
  }

  private noteOf(source: number): Row['note'] {
    return NOTES[this.noteOfSource[source] ?? 0];
  }

  private placeRows(): void {
    const { screen } = this;
    let source = 0;
    let output = 0;
    let drawn = 0;
    /** Puts the next source line on rows from `row` on, and returns the row after them. */
    const placeSource = (row: number, isChanged: boolean): number => {
      this.rowOfSource[source] = row;
      const first = row;
      for (; screen && drawn < screen.length && screen[drawn]!.source <= source; drawn++) {
        // A changed line may have drawn any number of rows. An unchanged one has just the row that it shares.
        if (!isChanged && row > first) continue;
        this.screenOfRow[row] = drawn;
        this.sourceOfRow[row++] = source;
      }
      if (row === first && !(screen && isChanged)) this.sourceOfRow[row++] = source;
      source++;
      return row;
    };
    const placeOutput = (row: number): number => {
      this.rowOfOutput[output] = row;
      this.outputOfRow[row] = output++;
      return row + 1;
    };
    const placeUnchanged = (end: number): void => {
      while (source < end) {
        const start = this.rowCount;
        if (this.noteOfSource[source] === CHOSEN || this.isDoubtful[source])
          this.markedRows.push({ start, end: start + 1 });
        placeOutput(start);
        this.rowCount = placeSource(start, false);
      }
    };

    for (const hunk of this.shown.hunks) {
      placeUnchanged(hunk.source.start);
      const start = this.rowCount;
      let left = start;
      while (source < hunk.source.end) left = placeSource(left, true);
      let right = this.isInline ? left : start;
      while (output < hunk.output.end) right = placeOutput(right);
      this.rowCount = Math.max(left, right);
      this.isInHunk.fill(1, start, this.rowCount);
      if (this.rowCount > start) this.markedRows.push({ start, end: this.rowCount });
    }
    placeUnchanged(this.shown.sourceLines.length);
  }

  private placeChanges(): void {
    const { changes } = this.shown;
    changes.forEach(({ kind, source, output }, index) => {
      for (let line = source.start; line < source.end; line++) {
        const other = this.changeOfSource[line]!;
        if (other < 0 || WEIGHT[kind] > WEIGHT[changes[other]!.kind]) this.changeOfSource[line] = index;
      }
      // A paragraph comes before the changes inside it, and its output is its own.
      for (let line = output.start; line < output.end; line++)
        if (this.changeOfOutput[line] === -1) this.changeOfOutput[line] = index;
    });
  }
}
