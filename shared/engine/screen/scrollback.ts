import type { LineStage, StageContext } from '../stage';
import { BREAKS_PAGE, Line } from '../text/line';
import { Stretch } from './stretch';

/** The cursor can come back to this many lines. No screen is taller. */
const REACH = 128;

/** The finished lines that the cursor may yet come back to. Older ones leave for the next stage. */
export class Scrollback {
  /** The screen's width, or 0 while the capture has not shown it. */
  width = 0;
  /** A page has ended, and the next line starts another. */
  startsPage = false;
  private readonly ring = new Array<Line | Stretch | undefined>(REACH).fill(undefined);
  private next = 0;

  constructor(
    private readonly context: StageContext,
    private readonly stage: LineStage,
  ) {}

  push(entry: Line | Stretch): void {
    if (this.startsPage) this.markPageStart(entry);
    const oldest = this.ring[this.next];
    this.ring[this.next] = entry;
    this.next = (this.next + 1) % REACH;
    if (oldest) this.release(oldest, false);
  }

  /** Takes the latest entry back. */
  pop(): Stretch | undefined {
    const at = (this.next + REACH - 1) % REACH;
    const entry = this.ring[at];
    if (!entry) return undefined;
    this.ring[(this.next = at)] = undefined;
    return entry instanceof Line ? Stretch.of(entry, this.context.charset, this.width) : entry;
  }

  /** Puts all that it holds out of the cursor's reach. */
  flush(): void {
    let from = REACH;
    while (from > 0 && this.ring[(this.next + from - 1) % REACH]) from--;
    for (; from < REACH; from++) {
      const at = (this.next + from) % REACH;
      this.release(this.ring[at]!, false);
      this.ring[at] = undefined;
    }
  }

  /** Hands an entry on. All before it must have been flushed. */
  release(entry: Line | Stretch, endsOpen: boolean): void {
    if (entry instanceof Line) this.stage.take(entry);
    else for (const line of entry.toLines(this.context, this.width, endsOpen)) this.stage.take(line);
  }

  private markPageStart(entry: Line | Stretch): void {
    if (entry instanceof Line) entry.flags |= BREAKS_PAGE;
    else if (entry.rows[0]) entry.rows[0].breaksPage = true;
    this.startsPage = false;
  }
}
