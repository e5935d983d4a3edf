/** A screen holds about this many lines, on terminals from 16 rows to a printer's 66. */
const SCREEN_LINES = { least: 12, most: 70 };
/** Screenfuls differ by this much, for their frames and their folded lines. */
const LEEWAY = 2;
const REMEMBERED_GAPS = 8;
const MAX_WORDINGS = 4096;

const isScreenful = (lines: number): boolean => lines >= SCREEN_LINES.least && lines <= SCREEN_LINES.most;

/** How many of the gaps are one and the same screenful. */
export function regularGaps(gaps: readonly number[]): number {
  const screens = gaps.filter(isScreenful);
  const near = (lines: number): number => screens.filter((other) => Math.abs(other - lines) <= LEEWAY).length;
  return Math.max(0, ...[...new Set(screens)].map(near));
}

/** How one wording has behaved so far. */
export class Beat {
  count = 0;
  /** How often it came a screenful or more after the last time. */
  returns = 0;
  /** How often it fell in the middle of a sentence. */
  cuts = 0;
  /** It came a screenful apart. */
  isRegular = false;
  /** It cut two sentences a screenful apart, which a writer would not do. */
  hasCutTwice = false;
  private readonly gaps: number[] = [];
  private last: { source: number; cutsSentence: boolean } | undefined;

  note(source: number, cutsSentence: boolean): void {
    const { gaps, last } = this;
    this.last = { source, cutsSentence };
    this.count++;
    if (cutsSentence) this.cuts++;
    if (!last) return;
    const gap = source - last.source;
    if (gap >= SCREEN_LINES.least) this.returns++;
    if (gaps.push(gap) > REMEMBERED_GAPS) gaps.shift();
    const regular = regularGaps(gaps);
    // A message that ends early cuts a page short, so not every gap is a whole screen.
    this.isRegular ||= regular >= 2 && regular >= gaps.length / 2;
    this.hasCutTwice ||= cutsSentence && last.cutsSentence && isScreenful(gap);
  }
}

/** The beats of a file's wordings, in which numbers and spacing may vary. */
export class Rhythms {
  private readonly beats = new Map<string, Beat>();

  of(text: string): Beat {
    const wording = text.trim().replace(/\d+/g, '0').replace(/\s+/g, ' ');
    const beat = this.beats.get(wording) ?? new Beat();
    // The one that was last seen longest ago is forgotten first.
    this.beats.delete(wording);
    this.beats.set(wording, beat);
    if (this.beats.size > MAX_WORDINGS) this.beats.delete(this.beats.keys().next().value!);
    return beat;
  }
}
