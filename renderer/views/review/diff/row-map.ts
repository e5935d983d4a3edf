// Which lines of the source and the output stand on each row of the diff. All count from 0; -1 is none.
import { countWhile } from '../../../../shared/engine/count-while';
import type { ScreenRow } from '../../../../shared/engine/document';
import type { LineRange } from '../../../../shared/engine/options';
import type { Hunk, Shown } from '../../../stores/review/shown';

export interface Lines {
  source: number;
  output: number;
  /** The row of the screen that is shown for the source line. */
  drawn: number;
  /** Undefined on an unchanged row. */
  hunk: Hunk | undefined;
}

const NO_LINES: Lines = { source: -1, output: -1, drawn: -1, hunk: undefined };

const firstDrawnByScreen = new WeakMap<readonly ScreenRow[], Int32Array>();

/** For each source line, and for their end, the first row of the screen that it or a later one drew. */
function firstDrawnOf(screen: readonly ScreenRow[], lineCount: number): Int32Array {
  const known = firstDrawnByScreen.get(screen);
  if (known?.length === lineCount + 1) return known;
  const firstDrawn = new Int32Array(lineCount + 1);
  for (let line = 0, drawn = 0; line < lineCount; firstDrawn[++line] = drawn)
    while (drawn < screen.length && screen[drawn]!.source <= line) drawn++;
  firstDrawnByScreen.set(screen, firstDrawn);
  return firstDrawn;
}

/**
 * Both editors get the same number of rows. Side by side, empty ones make up the shorter side of each hunk: Monaco
 * would make two elements for every hunk, in view or not. Inline, the right editor holds the source with each hunk's
 * output after it, since Monaco's own removed lines cannot be selected, searched or coloured.
 *
 * It holds one number for each hunk and none for a row, since each key that is typed makes a new one.
 */
export class RowMap {
  readonly rowCount: number;
  private readonly hunks: readonly Hunk[];
  private readonly tops: Int32Array;
  private readonly firstDrawn: Int32Array | undefined;

  /** With `screen`, a changed line has as many rows as it drew. An unchanged one has just the row that it shares. */
  constructor(
    { hunks, sourceLines }: Pick<Shown, 'hunks' | 'sourceLines'>,
    private readonly isInline: boolean,
    screen?: readonly ScreenRow[],
  ) {
    this.hunks = hunks;
    this.firstDrawn = screen && firstDrawnOf(screen, sourceLines.length);
    this.tops = new Int32Array(hunks.length);
    let extraRows = 0;
    for (let index = 0; index < hunks.length; index++) {
      const { start, end } = hunks[index]!.source;
      this.tops[index] = start + extraRows;
      extraRows += this.heightOf(hunks[index]!) - (end - start);
    }
    this.rowCount = sourceLines.length + extraRows;
  }

  linesOn(row: number): Lines {
    if (row < 0 || row >= this.rowCount) return NO_LINES;
    const index = countWhile(this.tops, (top) => top <= row) - 1;
    const hunk = this.hunks[index];
    if (!hunk) return this.unchanged(row, row);
    const offset = row - this.tops[index]!;
    const below = offset - this.heightOf(hunk);
    if (below >= 0) return this.unchanged(hunk.source.end + below, hunk.output.end + below);

    const line = hunk.output.start + offset - this.rowsAboveOutput(hunk);
    const output = line >= hunk.output.start && line < hunk.output.end ? line : -1;
    if (offset >= this.rowsBefore(hunk, hunk.source.end)) return { ...NO_LINES, output, hunk };
    if (!this.firstDrawn) return { source: hunk.source.start + offset, output, drawn: -1, hunk };
    const drawn = this.firstDrawn[hunk.source.start]! + offset;
    return { source: countWhile(this.firstDrawn, (first) => first <= drawn) - 1, output, drawn, hunk };
  }

  rowOfSource(line: number): number {
    const index = countWhile(this.hunks, ({ source }) => source.start <= line) - 1;
    const hunk = this.hunks[index];
    if (!hunk) return line;
    if (line < hunk.source.end) return this.tops[index]! + this.rowsBefore(hunk, line);
    return this.rowsOfHunk(index).end + line - hunk.source.end;
  }

  rowOfOutput(line: number): number {
    const index = countWhile(this.hunks, ({ output }) => output.start <= line) - 1;
    const hunk = this.hunks[index];
    if (!hunk) return line;
    if (line < hunk.output.end) return this.tops[index]! + this.rowsAboveOutput(hunk) + line - hunk.output.start;
    return this.rowsOfHunk(index).end + line - hunk.output.end;
  }

  rowsOfHunk(index: number): LineRange {
    const start = this.tops[index]!;
    return { start, end: start + this.heightOf(this.hunks[index]!) };
  }

  /** The rows of all hunks. Those with fewer than `minGap` rows between them make one range. */
  runsOfHunks(minGap: number): LineRange[] {
    const { hunks } = this;
    const runs: LineRange[] = [];
    for (let first = 0, next = 1; next <= hunks.length; next++) {
      if (next < hunks.length && hunks[next]!.source.start - hunks[next - 1]!.source.end < minGap) continue;
      runs.push({ start: this.tops[first]!, end: this.rowsOfHunk(next - 1).end });
      first = next;
    }
    return runs.filter(({ start, end }) => end > start);
  }

  private unchanged(source: number, output: number): Lines {
    const { firstDrawn } = this;
    const drawn = firstDrawn && firstDrawn[source]! < firstDrawn[source + 1]! ? firstDrawn[source]! : -1;
    return { source, output, drawn, hunk: undefined };
  }

  /** How many rows the hunk's source lines before `line` take. */
  private rowsBefore({ source }: Hunk, line: number): number {
    return this.firstDrawn ? this.firstDrawn[line]! - this.firstDrawn[source.start]! : line - source.start;
  }

  private rowsAboveOutput(hunk: Hunk): number {
    return this.isInline ? this.rowsBefore(hunk, hunk.source.end) : 0;
  }

  private heightOf(hunk: Hunk): number {
    const outputEnd = this.rowsAboveOutput(hunk) + hunk.output.end - hunk.output.start;
    return Math.max(this.rowsBefore(hunk, hunk.source.end), outputEnd);
  }
}
