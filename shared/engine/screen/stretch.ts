// Lines of the input that the cursor tied together, and the rows that they drew. They become one change.
import type { ColourRun } from '../document';
import { quoted } from '../output/doubt-log';
import type { StageContext } from '../stage';
import { concatBytes, NO_BYTES } from '../text/bytes';
import type { Charset } from '../text/charset';
import { bytesOfLatin1, latin1Of } from '../text/latin1';
import { BREAKS_PAGE, type Edit, IS_PIECE, Line, NO_END } from '../text/line';
import { isAlike, showsProgress, wordsIn } from '../text/redraws';
import { scanLine } from '../text/scan-line';
import { stampEnd } from '../text/stamps';
import { MIN_LOST_WORDS } from './evidence';
import { BLANK, glyphsOf, RIGHT_HALF, TAB_GLYPH, textOfGlyphs } from './glyphs';
import { type Erasure, Row } from './row';

export const LOST_ESCAPES = 'Codes that lost their ESC';

/** The reasons that a change of this stage can give, each stronger than those before it. */
const RULES = [
  'Terminal codes',
  LOST_ESCAPES,
  'Line end',
  'Overprint',
  'Typing correction',
  'Redrawn text',
  'Erased text',
  'Binary bytes',
  'Full-screen program',
] as const;
export type ScreenRule = (typeof RULES)[number];

const BYTES_PER_LINE = 1024;

export class Stretch {
  sources: Line[] = [];
  byteCount = 0;
  rows: Row[] = [];
  /** Those of rows that are no more. */
  erasures: Erasure[] = [];
  rule: ScreenRule = 'Terminal codes';
  /** What it has in common with the stretches that hold the other rows of its lines. */
  private shared: { original: Line; edit: Edit } | undefined;

  /** A line that passed by the screen, when the cursor comes back to it. */
  static of(line: Line, charset: Charset, width: number): Stretch {
    const stretch = new Stretch();
    const row = new Row();
    const textStart = stampEnd(line.bytes, line.start, line.end);
    row.stamp = latin1Of(line.bytes, line.start, textStart);
    let offset = textStart;
    for (const glyph of glyphsOf(line.bytes, textStart, line.end, charset)) {
      const pen = line.colours?.find(({ start, end }) => start <= offset && offset < end)?.pen;
      do row.put(row.cells.length, glyph === TAB_GLYPH ? BLANK : glyph, pen);
      while (glyph === TAB_GLYPH && row.cells.length % 8 !== 0);
      offset += glyph.length;
    }
    row.line = line;
    row.breaksPage = (line.flags & BREAKS_PAGE) !== 0;
    stretch.rows = [row, ...(width > 0 ? row.fold(width) : [])];
    stretch.addSource(line);
    return stretch;
  }

  /** Some rows of its lines have left already, so it can take in no further line. */
  get hasSpilled(): boolean {
    return this.shared !== undefined;
  }

  /** Makes `rest` the stretch of the same lines' later rows. */
  spillInto(rest: Stretch): void {
    rest.shared = this.shared ??= this.asChange();
    rest.sources = this.sources;
    rest.byteCount = this.byteCount;
    this.byteCount = 0;
  }

  addSource(line: Line): void {
    this.sources.push(line);
    this.byteCount += line.end - line.start;
  }

  blame(rule: ScreenRule): void {
    if (RULES.indexOf(rule) > RULES.indexOf(this.rule)) this.rule = rule;
  }

  /** Takes in the stretch that follows it. */
  absorb(later: Stretch): void {
    for (const line of later.sources) this.addSource(line);
    for (const row of later.rows) this.rows.push(row);
    for (const erasure of later.erasures) this.erasures.push(erasure);
    this.blame(later.rule);
  }

  /** Keeps the record of a row that is taken off the screen. */
  discard(row: Row, source: number, charset: Charset): void {
    for (const erasure of row.erasures.splice(0)) this.erasures.push(erasure);
    if (row.stamp) this.erasures.push({ text: textOfGlyphs(row.stamp, charset), source, isExplained: true });
  }

  /** @param endsOpen the input ended in the last row */
  toLines({ charset, doubts, lineEnd }: StageContext, width: number, endsOpen: boolean): Line[] {
    const { original, edit } = this.shared ?? this.asChange();
    const groups = wrappedTogether(this.rows, width);
    const lines = groups.map((rows) => lineOf(rows, original.source, charset).replace(original, edit));
    if (lines.length === 0) lines.push(new Line(NO_BYTES, 0, original.source).replace(original, edit));
    if (groups.length === 0) lines[0]!.remove(edit);

    let doubtful: Erasure | undefined;
    lines.forEach((line, at) => {
      const isLast = at === lines.length - 1;
      line.lineEnd = isLast && endsOpen ? NO_END : lineEnd();
      if (lines.length > 1 || this.shared) line.flags |= IS_PIECE;
      const erasures = [...(groups[at] ?? []).flatMap((row) => row.erasures), ...(isLast ? this.erasures : [])];
      if (erasures.length === 0) return;
      const shown = charset.decode(line.bytes, line.start, line.end);
      const gone = erasures.filter(({ text }, index) => !(erasures[index + 1]?.text ?? shown).includes(text));
      if (gone.length > 0) line.erased = [...new Set(gone.map(({ text }) => text))];
      doubtful ??= gone.find((erasure) => isDoubtful(erasure, shown));
    });
    if (doubtful) doubts.note('erased', doubtful.source, `Terminal codes erased ${quoted(doubtful.text)}.`);
    return this.withBallast(lines, original, edit);
  }

  private asChange(): { original: Line; edit: Edit } {
    return { original: joined(this.sources), edit: { kind: 'codes', rule: this.rule, removed: [] } };
  }

  /** Later stages bound what they hold by counting lines, so a large stretch that shows little must still be many. */
  private withBallast(lines: Line[], original: Line, edit: Edit): Line[] {
    const count = Math.floor(this.byteCount / BYTES_PER_LINE);
    if (lines.length >= count) return lines;
    while (lines.length < count) {
      const line = new Line(NO_BYTES, 0, original.source).replace(original, edit);
      line.remove(edit);
      lines.push(line);
    }
    for (const line of lines) line.flags |= IS_PIECE;
    return lines;
  }
}

function isDoubtful({ text, isExplained }: Erasure, shown: string): boolean {
  if (isExplained || showsProgress(text) || isAlike(text, shown)) return false;
  return wordsIn(text).filter((word) => !shown.includes(word)).length >= MIN_LOST_WORDS;
}

/** The lines as they were read, as one. */
function joined(sources: readonly Line[]): Line {
  const originals = sources.map((line) => line.original ?? line);
  if (originals.length === 1) return originals[0]!;
  const bytes = concatBytes(originals.map((line) => line.bytes.subarray(line.start, line.next)));
  const line = new Line(bytes, 0, originals[0]!.source);
  line.end = line.next = bytes.length;
  line.sourceEnd = originals.at(-1)!.sourceEnd;
  return line;
}

/** Rows are one line where the text of one runs up to the margin and wrapped into the next. */
function wrappedTogether(rows: readonly Row[], width: number): Row[][] {
  const groups: Row[][] = [];
  rows.forEach((row, at) => {
    const above = rows[at - 1];
    const isFull = above && above.cells.length + Number(row.cells[1] === RIGHT_HALF) >= width;
    if (row.wrap === 'text' && isFull && row.stamp === '') groups.at(-1)!.push(row);
    else groups.push([row]);
  });
  return groups;
}

function lineOf(rows: readonly Row[], source: number, charset: Charset): Line {
  const first = rows[0]!;
  const untouched = rows.length === 1 ? first.line : undefined;
  let text = first.stamp;
  const colours: ColourRun[] = [];
  for (const { cells, pens } of untouched ? [] : rows) {
    if (pens.length === 0) text += cells.join('');
    else
      cells.forEach((glyph, column) => {
        const [pen, last] = [pens[column], colours.at(-1)];
        if (pen && last?.pen === pen && last.end === text.length) last.end += glyph.length;
        else if (pen) colours.push({ start: text.length, end: text.length + glyph.length, pen });
        text += glyph;
      });
  }
  let length = text.length;
  while (length > 0 && text[length - 1] === BLANK) length--;
  const line = untouched
    ? scanLine(untouched.bytes, untouched.start, untouched.end, source, charset)
    : scanLine(bytesOfLatin1(text), 0, length, source, charset);
  line.colours = untouched?.colours ?? (colours.length > 0 ? colours : undefined);
  if (first.breaksPage) line.flags |= BREAKS_PAGE;
  return line;
}
