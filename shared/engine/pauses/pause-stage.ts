import type { Service } from '../options';
import { Leaders } from '../prose/leaders';
import { Row } from '../prose/row';
import type { LineStage, StageContext } from '../stage';
import type { Charset } from '../text/charset';
import { IS_REMOVED, type Line } from '../text/line';
import { Evidence } from './evidence';
import { Frames } from './frames';
import { LookAhead } from './look-ahead';
import type { PromptMatcher } from './matcher';
import { Rejoiner } from './rejoin';
import { RunningHeads } from './running-heads';
import { type Sighting, sightingOn } from './sighting';

/** A prompt waits no longer than this many lines for the text below it. */
const MAX_GAP = 100;

/** The third stage: takes out running heads, and prompts with their banners and their blank lines. */
export class PauseStage implements LineStage {
  private readonly charset: Charset;
  private readonly heads: RunningHeads;
  private readonly evidence: Evidence;
  private readonly frames: Frames;
  private readonly sightings: LookAhead<Sighting>;
  /** They wait for the text below them. */
  private readonly unweighed: Sighting[] = [];
  private earlier: Line | undefined;
  private above: Line | undefined;
  private linesSinceText = 0;
  private isAfterBlank = false;

  constructor(
    context: StageContext,
    private readonly matcher: PromptMatcher,
    next: LineStage,
  ) {
    const { options, charset } = context;
    const leaders = new Leaders(options.leaders, charset);
    const rowOf = (line: Line): Row => new Row(line, leaders);
    this.charset = charset;
    this.heads = new RunningHeads(context, (line) => this.search(line));
    this.evidence = new Evidence(context, matcher, rowOf);
    this.frames = new Frames(context, matcher, new Rejoiner(rowOf, options), next);
    this.sightings = new LookAhead((line, sighting, following) =>
      this.frames.take(line, sighting && this.evidence.judge(sighting), following),
    );
  }

  get promptCounts(): ReadonlyMap<Service, number> {
    return this.frames.promptCounts;
  }

  get hasRunningHeads(): boolean {
    return this.heads.wereFound;
  }

  take(line: Line): void {
    this.heads.take(line);
  }

  end(): void {
    this.heads.end();
    this.weigh(undefined);
    this.sightings.end();
    this.frames.end();
  }

  private search(line: Line): void {
    if (line.flags & IS_REMOVED) return this.sightings.push(line);
    const sighting = line.isBlank && !line.erased ? undefined : sightingOn(line, this.matcher, this.charset);
    // Other prompts and the number of blank lines are left out of account, since a second run will not see them.
    const isText = !line.isBlank && (sighting?.first?.end ?? -1) < line.textEnd;
    if (isText ? this.unweighed.length > 0 : ++this.linesSinceText % MAX_GAP === 0)
      this.weigh(isText ? line : undefined);
    if (sighting) {
      sighting.earlier = this.earlier;
      sighting.above = this.above;
      sighting.isSetOff = this.isAfterBlank;
      this.unweighed.push(sighting);
    }
    if (isText) {
      this.earlier = this.above;
      this.above = line;
      this.linesSinceText = 0;
    }
    this.isAfterBlank = line.isBlank;
    this.sightings.push(line, sighting);
  }

  private weigh(below: Line | undefined): void {
    for (const sighting of this.unweighed.splice(0)) {
      sighting.below = below;
      sighting.isSetOff ||= this.isAfterBlank;
      this.evidence.weigh(sighting);
    }
  }
}
