// What each row of the two editors shows. All count from 0; -1 is none.
import { countWhile } from '../../../../shared/engine/count-while';
import type { ScreenRow } from '../../../../shared/engine/document';
import type { ChangeKind, LineRange } from '../../../../shared/engine/options';
import { likenessOf, type Likeness, type SharedEnds } from '../../../stores/review/likeness';
import { doubtsOf, holds, type Shown } from '../../../stores/review/shown';
import { type Lines, RowMap } from './row-map';

/** Where changes share a source line, it takes the colour of the weightiest. */
const WEIGHT: Record<ChangeKind, number> = { wrap: 0, blanks: 1, codes: 2, pause: 3 };

/** A source line that stands out although it is not changed. */
const NOTES = [undefined, 'chosen', 'long'] as const;
const CHOSEN = NOTES.indexOf('chosen');

export type Side = 'left' | 'right';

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

export class Layout {
  /** 1 for each source line with a doubt. */
  readonly isDoubtful: Uint8Array;
  readonly rowCount: number;
  private readonly map: RowMap;
  private readonly noteOfSource: Uint8Array;

  /** With `screen`, the source is shown as a terminal drew it. */
  constructor(
    readonly shown: Shown,
    readonly isInline: boolean,
    readonly screen?: readonly ScreenRow[],
  ) {
    const { sourceLines, choices, longLines } = shown;
    this.map = new RowMap(shown, isInline, screen);
    this.rowCount = this.map.rowCount;
    this.noteOfSource = new Uint8Array(sourceLines.length);
    this.isDoubtful = new Uint8Array(sourceLines.length);
    for (const { line } of doubtsOf(shown)) this.isDoubtful[line - 1] = 1;
    for (const { lines } of choices) if (lines) this.noteOfSource.fill(CHOSEN, lines.start, lines.end);
    for (const { line } of longLines) this.noteOfSource[line] = NOTES.indexOf('long');
  }

  /** The text of one editor's row. Inline, the left editor is only a gutter. */
  textAt(side: Side, row: number): string {
    if (side === 'left' && this.isInline) return '';
    const { source, output, drawn } = this.map.linesOn(row);
    if (side === 'right' && output >= 0) return this.shown.outputLines[output] ?? '';
    if (source < 0 || (side === 'right' && !this.isInline)) return '';
    return this.screen?.[drawn]?.text ?? this.shown.sourceLines[source]!;
  }

  rowAt(side: Side, row: number): Row {
    const lines = this.map.linesOn(row);
    const { source, output, hunk } = lines;
    const drawn = this.screen?.[lines.drawn];
    const isFiller = side === 'left' ? source < 0 : output < 0 && !this.isInline;
    if (output < 0 || (side === 'left' && !isFiller))
      return {
        source,
        output: -1,
        change: this.changeOfSource(lines),
        note: this.noteOf(source),
        isFiller,
        screen: drawn,
      };
    const own = hunk ? -1 : source;
    // Inline, an unchanged line is the only row that its source has.
    const screen = this.isInline && !hunk && drawn?.text === this.shown.outputLines[output] ? drawn : undefined;
    return { source: own, output, change: this.changeOfOutput(lines), note: this.noteOf(own), isFiller, screen };
  }

  textOf({ source, output, screen }: Row): string {
    return screen?.text ?? (source < 0 ? this.shown.outputLines[output] : this.shown.sourceLines[source]) ?? '';
  }

  rowOf(source: number): number {
    return this.map.rowOfSource(Math.max(0, Math.min(source, this.shown.sourceLines.length - 1)));
  }

  rowOfOutputLine(output: number): number {
    return Math.min(this.map.rowOfOutput(output), this.rowCount - 1);
  }

  /** The output line on a row or, if it has none, on the next row that has. The last row always has one. */
  outputFrom(row: number): number {
    while (row < this.rowCount - 1 && this.map.linesOn(row).output < 0) row++;
    return this.map.linesOn(row).output;
  }

  /** The source lines that a row stands for. */
  linesOf({ source, change }: Row): LineRange {
    return source < 0 && change >= 0 ? this.shown.changes[change]!.source : { start: source, end: source + 1 };
  }

  /**
   * The rows that no fold may hide: those of hunks, of doubts, and of lines that were left alone by choice. Those with
   * fewer than `minGap` rows between them make one range.
   */
  markedRows(minGap: number): LineRange[] {
    const { shown, map } = this;
    const lines = [
      ...doubtsOf(shown).map(({ line }) => ({ start: line - 1, end: line })),
      ...shown.choices.flatMap((choice) => choice.lines ?? []),
    ];
    const rows = lines.map(({ start, end }) => ({ start: this.rowOf(start), end: this.rowOf(end - 1) + 1 }));
    const marked: LineRange[] = [];
    for (const { start, end } of [...map.runsOfHunks(minGap), ...rows].sort((a, b) => a.start - b.start)) {
      const last = marked.at(-1);
      if (last && start - last.end < minGap) last.end = Math.max(last.end, end);
      else marked.push({ start, end: Math.min(end, this.rowCount) });
    }
    return marked;
  }

  /** Tells from the hunks and the output, which spares reading each row. Both must be inline, or neither. */
  endsSharedWith(other: Layout): SharedEnds {
    const [ours, theirs] = [this.shown, other.shown];
    if (ours.sourceLines !== theirs.sourceLines || this.screen !== other.screen) return { head: 0, tail: 0 };
    const likeness = likenessOf(ours, theirs);
    const [here, there] = [this.rowsOfEnds(likeness), other.rowsOfEnds(likeness)];
    return { head: Math.min(here.head, there.head), tail: Math.min(here.tail, there.tail) };
  }

  private rowsOfEnds({ hunks, outputLines: lines }: Likeness): SharedEnds {
    const { map, rowCount, shown } = this;
    const lastHunk = shown.hunks.length - hunks.tail - 1;
    const lastLine = shown.outputLines.length - lines.tail - 1;
    const firstOfHunks = hunks.head < shown.hunks.length ? map.rowsOfHunk(hunks.head).start : rowCount;
    const endOfHunks = lastHunk < 0 ? 0 : map.rowsOfHunk(lastHunk).end;
    return {
      head: Math.min(firstOfHunks, map.rowOfOutput(lines.head)),
      tail: rowCount - Math.max(endOfHunks, lastLine < 0 ? 0 : map.rowOfOutput(lastLine) + 1),
    };
  }

  private noteOf(source: number): Row['note'] {
    return NOTES[this.noteOfSource[source] ?? 0];
  }

  private changeOfSource({ source, hunk }: Lines): number {
    const { changes } = this.shown;
    let found = -1;
    for (let at = this.firstChangeOf(hunk); at < changes.length && changes[at]!.source.start <= source; at++) {
      const { kind, source: lines } = changes[at]!;
      if (holds(lines, source) && (found < 0 || WEIGHT[kind] > WEIGHT[changes[found]!.kind])) found = at;
    }
    return found;
  }

  /** A paragraph comes before the changes inside it, and its output is its own. */
  private changeOfOutput({ output, hunk }: Lines): number {
    const { changes } = this.shown;
    for (let at = this.firstChangeOf(hunk); at < changes.length && changes[at]!.source.start <= hunk!.source.end; at++)
      if (holds(changes[at]!.output, output)) return at;
    return -1;
  }

  /** Past the last one, without a hunk. */
  private firstChangeOf(hunk: Lines['hunk']): number {
    const { changes } = this.shown;
    return hunk ? countWhile(changes, ({ source }) => source.start < hunk.source.start) : changes.length;
  }
}
