import type { Service } from '../options';
import { Leaders } from '../prose/leaders';
import { Row } from '../prose/row';
import type { LineStage, StageContext } from '../stage';
import type { Charset } from '../text/charset';
import { IS_REMOVED, IS_TYPED, type Line } from '../text/line';
import { Evidence } from './evidence';
import { Frames } from './frames';
import { LookAhead } from './look-ahead';
import type { PromptMatcher } from './matcher';
import { Rejoiner } from './rejoin';
import { RunningHeads } from './running-heads';
import { type Sighting, sightingOn } from './sighting';

/** How many blank lines may lie between a prompt and the text or banner beside it. */
const MAX_FRAME_BLANKS = 2;

/** The third stage: takes out running heads, and prompts with their banners and their blank lines. */
export class PauseStage implements LineStage {
  private readonly charset: Charset;
  private readonly heads: RunningHeads;
  private readonly evidence: Evidence;
  private readonly frames: Frames;
  private readonly sightings: LookAhead<Sighting>;
  /** It waits for the text below it. */
  private unweighed: Sighting | undefined;
  private earlier: Line | undefined;
  private above: Line | undefined;
  private blankRun = 0;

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
    const isBare = line.isBlank && !line.erased;
    const sighting = isBare || line.flags & IS_TYPED ? undefined : sightingOn(line, this.matcher, this.charset);
    if (!line.isBlank || sighting) this.weigh(line.isBlank ? undefined : line);
    if (sighting) {
      sighting.earlier = this.earlier;
      sighting.above = this.above;
      sighting.isSetOff = this.blankRun > 0;
      this.unweighed = sighting;
    }
    if (!line.isBlank) {
      this.earlier = this.above;
      this.above = line;
      this.blankRun = 0;
    } else if (++this.blankRun > MAX_FRAME_BLANKS) {
      this.weigh(undefined);
      this.earlier = this.above = undefined;
    }
    this.sightings.push(line, sighting);
  }

  private weigh(below: Line | undefined): void {
    const { unweighed } = this;
    if (!unweighed) return;
    this.unweighed = undefined;
    unweighed.below = below;
    unweighed.isSetOff ||= this.blankRun > 0;
    this.evidence.weigh(unweighed);
  }
}
