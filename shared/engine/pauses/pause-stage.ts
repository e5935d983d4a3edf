import type { Service, SkipRule } from '../options';
import { Leaders } from '../prose/leaders';
import type { LineStage, StageContext } from '../stage';
import { Row } from '../prose/row';
import type { Charset } from '../text/charset';
import { BREAKS_PAGE, type Edit, IS_REMOVED, type Line, textOf } from '../text/line';
import { scanLine } from '../text/scan-line';
import { Evidence } from './evidence';
import type { Match, PromptMatcher } from './matcher';
import { type Prompt, promptOn } from './prompts';
import { type PageBreak, Rejoiner } from './rejoin';
import { asItLooks, type CompiledRule } from './rules';

/** No frame has more lines than this, so no more are held back for one. */
const MAX_HELD_LINES = 256;
const MAX_BLANKS_BEFORE_BANNER = 2;
const SHORTEST_WIPE = 8;
const PAGE_BREAK_EDIT: Edit = { kind: 'codes', rule: 'Page break', removed: [] };

interface OpenBreak extends PageBreak {
  banners: CompiledRule[];
  /** Where its first prompt stands among the lines, if it had that line to itself. */
  ownLineAt: number | undefined;
}

/** The third stage: takes out prompts, their banners and their blank lines. */
export class PauseStage implements LineStage {
  readonly hasRunningHeads: boolean = false;
  private batch: Line[] = [];
  readonly promptCounts = new Map<Service, number>();
  private readonly charset: Charset;
  private readonly evidence: Evidence;
  private readonly rejoiner: Rejoiner;

  private lines: Line[] = [];
  /** Lines from here on may yet turn out to be part of a frame. */
  private unsettledFrom = 0;
  private closedBreaks: OpenBreak[] = [];
  private openBreak: OpenBreak | undefined;
  private blanks: Line[] = [];
  private earlier: Line | undefined;
  private above: Line | undefined;
  private skipping = { count: 0, rule: '' };

  constructor(
    { options, charset }: StageContext,
    private readonly matcher: PromptMatcher,
    private readonly next: LineStage,
  ) {
    const { service, services } = options;
    const leaders = new Leaders(options.leaders, charset);
    this.charset = charset;
    const rowOf = (line: Line): Row => new Row(line, leaders);
    const named = services.find(({ name }) => name.toLowerCase() === service.toLowerCase());
    this.evidence = new Evidence(matcher, rowOf, named);
    this.rejoiner = new Rejoiner(rowOf);
  }

  take(line: Line): void {
    if (this.batch.push(line) < 4096) return;
    for (const settled of this.remove(this.batch.splice(0), false)) this.next.take(settled);
  }

  end(): void {
    for (const settled of this.remove(this.batch, true)) this.next.take(settled);
    this.next.end();
  }

  private remove(batch: Line[], isLast: boolean): Line[] {
    // The whole batch is searched first, so that a sure prompt also vouches for the weak ones before it.
    const prompts = batch.map((line, at) => {
      const prompt = promptOn(line, this.matcher, this.charset);
      if (prompt) this.evidence.weigh(prompt, batch, at);
      return prompt;
    });
    for (let at = 0; at < batch.length; at++) this.takeAt(batch, at, prompts[at]);
    if (isLast) this.settle(undefined);

    for (const pageBreak of this.closedBreaks) this.rejoiner.learnFrom(pageBreak);
    for (const pageBreak of this.closedBreaks) this.removeFrame(pageBreak);
    this.closedBreaks = [];
    const settled = this.lines;
    this.lines = settled.splice(this.unsettledFrom);
    if (this.openBreak?.ownLineAt !== undefined) this.openBreak.ownLineAt -= this.unsettledFrom;
    this.unsettledFrom = 0;
    return settled;
  }

  private takeAt(batch: Line[], at: number, prompt: Prompt | undefined): void {
    const line = batch[at]!;
    if (this.lines.length - this.unsettledFrom >= MAX_HELD_LINES) this.settle(undefined);
    if (line.flags & IS_REMOVED) this.lines.push(line);
    else if (this.skipping.count > 0) this.takeSkipped(line);
    else if (prompt && this.evidence.accepts(prompt)) this.takePrompt(line, prompt);
    else if (!this.openBreak || !this.takeBanner(line, this.openBreak, batch.at(at + 1))) this.takeContent(line);
  }

  private takeContent(line: Line): void {
    if (line.flags & BREAKS_PAGE) this.open(undefined, PAGE_BREAK_EDIT);
    this.lines.push(line);
    if (!line.isBlank) this.settle(line);
    else if (!this.openBreak) this.blanks.push(line);
    else if (isWipe(line, this.openBreak)) line.remove(this.openBreak.edit);
    else this.openBreak.after.push(line);
  }

  private takePrompt(line: Line, { match, restLine, restStart, wasRubbedOut }: Prompt): void {
    const { service, rule, name } = match.compiled;
    this.promptCounts.set(service, (this.promptCounts.get(service) ?? 0) + 1);
    if (rule.kind === 'skip') return this.startSkipping(line, match, rule);

    const pageBreak = this.open(service, pauseEdit(name));
    const edit = pauseEdit(pageBreak.edit.rule, wasRubbedOut ? '' : match.text);
    const textStart = this.passFurtherPrompts(restLine, restStart, pageBreak, edit);
    const hasText = textStart < restLine.textEnd;
    this.rejoiner.notePrompt(service, hasText);
    if (hasText) {
      return this.takeContent(
        scanLine(restLine.bytes, textStart, restLine.end, line.source, this.charset).replace(line, edit),
      );
    }
    pageBreak.ownLineAt ??= this.lines.length;
    pageBreak.wasRubbedOut ||= wasRubbedOut;
    line.remove(edit);
    this.lines.push(line);
  }

  /** A banner or a second prompt may share the line. Returns where the real text starts. */
  private passFurtherPrompts({ bytes, end, textEnd }: Line, from: number, pageBreak: OpenBreak, edit: Edit): number {
    let at = from;
    while (at < textEnd) {
      const banner = this.matcher.findBanner(pageBreak.service!, bytes, at, end);
      const match = banner ?? this.matcher.findPrompt(bytes, at, end);
      if (!match || (!banner && match.compiled.rule.kind !== 'pattern')) break;
      if (banner) noteBanner(pageBreak, banner);
      edit.removed[0] = (edit.removed[0] ?? '') + match.text.trimEnd();
      at = match.end;
    }
    return at;
  }

  private takeBanner(line: Line, pageBreak: OpenBreak, next: Line | undefined): boolean {
    const { service } = pageBreak;
    if (!service || line.isBlank || pageBreak.after.length > MAX_BLANKS_BEFORE_BANNER) return false;
    const find = (other: Line | undefined): Match | undefined =>
      other && this.matcher.findBanner(service, other.bytes, other.start, other.end);
    const banner = find(line);
    if (!banner || banner.end < line.textEnd || pageBreak.banners.includes(banner.compiled)) return false;
    // One of several lines that look alike is a row of a table.
    if (find(this.above)?.compiled === banner.compiled || find(next)?.compiled === banner.compiled) return false;

    noteBanner(pageBreak, banner);
    pageBreak.hasBlankBeforeBanner ||= pageBreak.after.length > 0;
    for (const blank of pageBreak.after.splice(0)) blank.remove(pageBreak.edit);
    line.remove(pauseEdit(pageBreak.edit.rule, banner.text));
    this.lines.push(line);
    return true;
  }

  private startSkipping(line: Line, { text, compiled }: Match, rule: SkipRule): void {
    const blanks = this.openBreak ? this.openBreak.after : this.blanks;
    for (const blank of blanks.splice(Math.max(0, blanks.length - rule.blanksBefore)))
      blank.remove(pauseEdit(compiled.name));
    const isWholeLine = asItLooks(text).trimEnd() === asItLooks(rule.text).trimEnd();
    this.skipping = { count: isWholeLine ? rule.linesAfter : rule.linesAfterPartial, rule: compiled.name };
    line.remove(pauseEdit(compiled.name, text));
    this.lines.push(line);
  }

  private takeSkipped(line: Line): void {
    this.skipping.count--;
    line.remove(pauseEdit(this.skipping.rule, textOf(line, this.charset)));
    this.lines.push(line);
  }

  private open(service: Service | undefined, edit: Edit): OpenBreak {
    this.openBreak ??= {
      service,
      edit,
      before: this.blanks.splice(0),
      after: [],
      wasRubbedOut: false,
      hasBanner: false,
      hasBlankBeforeBanner: false,
      earlier: this.earlier,
      above: this.above,
      below: undefined,
      banners: [],
      ownLineAt: undefined,
    };
    if (service && !this.openBreak.service) Object.assign(this.openBreak, { service, edit });
    return this.openBreak;
  }

  /** Text has come, or none will: what was held back can be judged. */
  private settle(text: Line | undefined): void {
    if (this.openBreak) {
      this.openBreak.below = text;
      this.closedBreaks.push(this.openBreak);
      this.openBreak = undefined;
    }
    this.earlier = this.blanks.length > 0 ? undefined : this.above;
    this.above = text;
    if (this.blanks.length > 0) this.blanks = [];
    this.unsettledFrom = this.lines.length;
  }

  private removeFrame(pageBreak: OpenBreak): void {
    const { before, after, ownLineAt } = pageBreak;
    const kept = this.rejoiner.blanksToKeep(pageBreak);
    const keptBefore = Math.min(kept, before.length);
    for (const blank of before.slice(keptBefore)) blank.remove(pageBreak.edit);
    for (const blank of after.slice(0, after.length - (kept - keptBefore))) blank.remove(pageBreak.edit);

    if (kept > 0 || ownLineAt === undefined || !this.rejoiner.standsOnBlankLine(pageBreak)) return;
    const prompt = this.lines[ownLineAt]!;
    this.lines[ownLineAt] = scanLine(prompt.bytes, prompt.end, prompt.end, prompt.source, this.charset).replace(
      prompt,
      prompt.edit!,
    );
  }
}

/** The spaces that wiped a prompt get a line of their own in a log that turned each CR into a line end. */
function isWipe(blank: Line, { service, after }: OpenBreak): boolean {
  return !!service && after.length === 0 && blank.end - blank.start >= SHORTEST_WIPE;
}

function noteBanner(pageBreak: OpenBreak, banner: Match): void {
  pageBreak.banners.push(banner.compiled);
  pageBreak.hasBanner = true;
}

function pauseEdit(rule: string, removedText = ''): Edit {
  const text = removedText.trimEnd();
  return { kind: 'pause', rule, removed: text ? [text] : [] };
}
