import type { Passage } from '../audit/audit';
import type { ChangeKind } from '../options';
import { type Change, EDITED_BY_HAND } from '../report';

/** One change spans no more lines of like edits than this, so that it can be checked and let go. */
const MAX_MERGED_LINES = 1000;

/** Where a change lies in the input and in the output, in bytes. */
export type Extent = Pick<Passage, 'sourceStart' | 'sourceEnd' | 'outputStart' | 'outputEnd'>;

/** Counts the changes and hands them on. Like edits of neighbouring lines become one change. */
export class ChangeLog {
  readonly counts: Record<ChangeKind, number> = { pause: 0, codes: 0, wrap: 0, blanks: 0 };
  private last: Change | undefined;
  /** The wrapped paragraph that the last change lies in. */
  private lastParagraph: Change | undefined;
  private passages: Passage[] = [];
  /** The passage that more changes may yet belong to, and the line after it. */
  private open: Passage | undefined;
  private openEnd = 0;

  constructor(private readonly report: ((change: Change) => void) | undefined) {}

  /** The output before this offset will not be part of any further change. */
  get settledOutput(): number | undefined {
    return this.open?.outputStart;
  }

  note(change: Change, extent: Extent, paragraph?: Change): void {
    const { last, open } = this;
    const { kind, rule, source, removed } = change;
    const isAlike = last?.kind === kind && last.rule === rule && kind !== 'wrap' && this.lastParagraph === paragraph;
    const goesOn =
      isAlike &&
      (source.start < last.source.end || (source.start === last.source.end && lineCount(last) < MAX_MERGED_LINES));
    if (open && (goesOn || source.start < this.openEnd)) {
      open.sourceEnd = Math.max(open.sourceEnd, extent.sourceEnd);
      open.outputEnd = Math.max(open.outputEnd, extent.outputEnd);
    } else {
      this.close();
      const { sourceStart, sourceEnd, outputStart, outputEnd } = extent;
      const isByHand = rule === EDITED_BY_HAND;
      this.open = { line: source.start, sourceStart, sourceEnd, outputStart, outputEnd, removals: [], isByHand };
    }
    this.openEnd = Math.max(this.openEnd, source.end);
    if (kind !== 'wrap' && (removed.length > 0 || kind === 'codes'))
      this.open!.removals.push({ start: extent.sourceStart, texts: [...removed], isPrompt: kind === 'pause' });

    if (goesOn) {
      last.source.end = source.end;
      last.output.end = change.output.end;
      for (const text of removed) last.removed.push(text);
      return;
    }
    this.reportLast();
    this.last = change;
    this.lastParagraph = paragraph;
    this.counts[kind]++;
  }

  /** The last change takes in the input up to this offset. */
  extendTo(sourceEnd: number): void {
    this.open!.sourceEnd = sourceEnd;
  }

  /** What follows is not part of any change so far. */
  close(): void {
    if (!this.open) return;
    this.reportLast();
    this.passages.push(this.open);
    this.open = undefined;
  }

  /** The passages that were closed since the last call. */
  takePassages(): Passage[] {
    return this.passages.splice(0);
  }

  private reportLast(): void {
    if (this.last) this.report?.(this.last);
    this.last = undefined;
  }
}

const lineCount = ({ source }: Change): number => source.end - source.start;
