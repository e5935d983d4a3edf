import { runsAcrossBlank } from '../blocks/double-spacing';
import { findBlocks } from '../blocks/find-blocks';
import { type Found, isParagraph, type Paragraph, Section } from '../blocks/section';
import type { CleanOptions } from '../options';
import type { Leaders } from '../prose/leaders';
import { endsSentence } from '../prose/links';
import { markerOf } from '../prose/markers';
import { Row } from '../prose/row';
import { type Filled, type Filler, isUnchanged } from './filler';

export interface Wrap {
  paragraph: Paragraph;
  /** Undefined if the paragraph stays as it is. */
  filled: Filled | undefined;
  attempt: number;
}

/** A wrap, and the rows that it has in the section's new text. */
interface Placed {
  wrap: Wrap;
  from: number;
  to: number;
}

/** Columns to stop short of the width by, attempt after attempt. After the last, the paragraph is left as it is. */
const NARROWINGS = [0, 2, 4, 7, 10];
const MAX_ROUNDS = 2 * NARROWINGS.length + 2;

/**
 * Decides how a section's paragraphs are wrapped, such that a second run changes nothing. Recognising blocks is
 * guesswork, so that cannot be proved; it is checked, by reading the new text as a second run would. A paragraph that
 * would then be taken differently, say because its last line now reaches the margin and seems to run into the next
 * paragraph, is filled a little narrower, or in the end left alone.
 */
export class Planner {
  constructor(
    private readonly options: CleanOptions,
    private readonly filler: Filler,
    private readonly leaders: Leaders,
  ) {}

  plan(section: Section, blocks: readonly Found[]): Wrap[] {
    const { rows } = section;
    const wraps = this.firstAttempts(rows, blocks);
    // A reviewer's decree is not something that a second run could know of.
    if (wraps.some(({ paragraph }) => paragraph.when === 'always')) return wraps;
    if (wraps.length === 0 || this.isSurelyStable(section, wraps[0]!)) return wraps;
    for (let round = 0; round < MAX_ROUNDS && this.mend(section, wraps); round++) {
      if (!wraps.some(({ attempt }) => attempt > 0) || !wraps.some(isChange)) return wraps;

      // A second run must also come to the same compromises.
      const { wrapped, placed } = this.apply(section, wraps);
      const again = this.firstAttempts(wrapped.rows, findBlocks(wrapped));
      if (!this.mend(wrapped, again) || !again.some(isChange)) return wraps;
      const faulty = again.filter(isChange).map(({ paragraph }) => nearestChange(placed, paragraph));
      for (const wrap of faulty) Object.assign(wrap, { filled: undefined, attempt: NARROWINGS.length });
    }
    return [];
  }

  /**
   * The common case needs no second reading. If greedy lines are all that a section holds, then any stretch of them
   * that a second run takes for a paragraph fills the same lines again, and the rest it leaves alone.
   */
  private isSurelyStable({ rows, next }: Section, { paragraph, filled }: Wrap): boolean {
    if (next && !endsSentence(rows[rows.length - 1]!)) return false;
    if (paragraph.from > 0 || paragraph.to < rows.length || !filled?.isGreedy || filled.holdsPrompt) return false;
    const first = rows[0]!;
    return paragraph.textStart === first.start || paragraph.textStart === markerOf(first)?.textStart;
  }

  private firstAttempts(rows: readonly Row[], blocks: readonly Found[]): Wrap[] {
    const wraps: Wrap[] = [];
    for (const paragraph of blocks) {
      if (isParagraph(paragraph) && this.filler.wants(rows, paragraph))
        wraps.push({ paragraph, filled: this.refill(rows, paragraph, 0), attempt: 0 });
    }
    return wraps;
  }

  private refill(rows: readonly Row[], paragraph: Paragraph, attempt: number): Filled | undefined {
    if (attempt >= (this.options.unwrap ? 1 : NARROWINGS.length)) return undefined;
    const filled = this.filler.fill(rows, paragraph, NARROWINGS[attempt]);
    return isUnchanged(rows, paragraph, filled) ? undefined : filled;
  }

  /** Tries the faulty wraps again until none is left. False if that does not come about. */
  private mend(section: Section, wraps: Wrap[]): boolean {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const faulty = wraps.some(isChange) ? this.faultsOf(section, wraps) : undefined;
      if (!faulty) return true;
      for (const wrap of faulty) wrap.filled = this.refill(section.rows, wrap.paragraph, ++wrap.attempt);
    }
    return false;
  }

  private faultsOf(section: Section, wraps: Wrap[]): Set<Wrap> | undefined {
    const { wrapped, placed } = this.apply(section, wraps);
    const newRows = wrapped.rows;
    let faulty: Set<Wrap> | undefined;
    for (const wrap of wraps) if (wrap.filled?.holdsPrompt) (faulty ??= new Set()).add(wrap);
    const last = placed[placed.length - 1]!;
    if (section.next && last.wrap.filled && last.to === newRows.length && runsAcrossBlank(newRows, section.next))
      (faulty ??= new Set()).add(last.wrap);
    let next = 0;
    for (const paragraph of findBlocks(wrapped)) {
      if (!isParagraph(paragraph)) continue;
      while (next < placed.length - 1 && placed[next]!.to <= paragraph.from) next++;
      if (this.isAsPlanned(paragraph, newRows, placed[next]!, section.rows) || !this.filler.wants(newRows, paragraph))
        continue;
      if (this.refill(newRows, paragraph, 0)) (faulty ??= new Set()).add(nearestChange(placed, paragraph));
    }
    return faulty;
  }

  /** The same words under the same prefixes would fill the same lines, which spares filling them. */
  private isAsPlanned(
    found: Paragraph,
    newRows: readonly Row[],
    { wrap, from, to }: Placed,
    rows: readonly Row[],
  ): boolean {
    const planned = wrap.paragraph;
    if (found.from !== from || found.to !== to || (this.options.chop && wrap.attempt === 0)) return false;
    if (found.textStart - newRows[from]!.line.start !== planned.textStart - rows[planned.from]!.line.start)
      return false;
    return to - from === 1 || found.restColumn === planned.restColumn;
  }

  private apply({ rows, profile, next }: Section, wraps: Wrap[]): { wrapped: Section; placed: Placed[] } {
    const newRows: Row[] = [];
    const placed: Placed[] = [];
    let at = 0;
    const copyUpTo = (end: number): void => {
      for (; at < end; at++) {
        const row = new Row(rows[at]!.line, this.leaders);
        row.stretch = rows[at]!.stretch;
        newRows.push(row);
      }
    };
    for (const wrap of wraps) {
      const { paragraph, filled } = wrap;
      copyUpTo(paragraph.from);
      const from = newRows.length;
      if (filled) {
        for (const line of this.filler.linesOf(filled)) newRows.push(new Row(line, this.leaders));
        at = paragraph.to;
      } else copyUpTo(paragraph.to);
      placed.push({ wrap, from, to: newRows.length });
    }
    copyUpTo(rows.length);
    return { wrapped: new Section(newRows, this.options, profile, next), placed };
  }
}

const isChange = (wrap: Wrap): boolean => wrap.filled !== undefined;

/** The changed paragraph to blame for `misread`: the first that it takes in, or else the closest. */
function nearestChange(placed: Placed[], misread: Paragraph): Wrap {
  let before = placed.findLastIndex(({ to }) => to <= misread.from);
  let after = before + 1;
  while (before >= 0 && !placed[before]!.wrap.filled) before--;
  while (after < placed.length && !placed[after]!.wrap.filled) after++;
  const distance = (at: number): number =>
    placed[at] ? Math.max(placed[at].from - misread.to, misread.from - placed[at].to) : Infinity;
  return placed[distance(after) < distance(before) ? after : before]!.wrap;
}
