import type { Service, SkipRule } from '../options';
import { type DoubtLog, quoted } from '../output/doubt-log';
import type { LineStage, StageContext } from '../stage';
import type { Charset } from '../text/charset';
import { BREAKS_PAGE, type Edit, IS_REMOVED, type Line, textOf } from '../text/line';
import { cutOut, type Span } from './cut';
import type { Verdict } from './evidence';
import { LookAhead } from './look-ahead';
import type { Match, PromptMatcher } from './matcher';
import type { PageBreak, Rejoiner } from './rejoin';
import { asItLooks, type CompiledRule, UNLISTED } from './rules';
import { endsAsPrompt, looksLikeText, withoutAnswer } from './wording';

/** No frame has more lines than this, so no more are held back for one. */
const MAX_HELD_LINES = 256;
const MAX_BLANKS_BEFORE_BANNER = 2;
const SHORTEST_WIPE = 8;
const MAX_CHECKED_LENGTH = 200;
/** A pattern such as `.` matches again after each character, and must not take for ever over a huge line. */
const MAX_PROMPTS_IN_A_ROW = 4096;
const PAGE_BREAK_EDIT: Edit = { kind: 'codes', rule: 'Page break', removed: [] };

interface OpenBreak extends PageBreak {
  banners: CompiledRule[];
  /** Its first prompt, if that had a line to itself. */
  ownLine: Line | undefined;
}

/** Takes out the prompts that were found, with their banners and their blank lines. */
export class Frames {
  readonly promptCounts = new Map<Service, number>();
  private readonly charset: Charset;
  private readonly doubts: DoubtLog;
  /** A break waits here while later ones show what the service's frame is. */
  private readonly closed = new LookAhead<OpenBreak>((line, pageBreak) => this.handOn(line, pageBreak));
  /** The lines since the last text, which may yet turn out to be part of a frame. */
  private unsettled: Line[] = [];
  private openBreak: OpenBreak | undefined;
  private blanks: Line[] = [];
  private earlier: Line | undefined;
  private above: Line | undefined;
  private skipping = { count: 0, rule: '' };
  private lastDoubted = '';
  /** A prompt's line that is to stay as a blank one. */
  private emptied: Line | undefined;

  constructor(
    { charset, doubts }: StageContext,
    private readonly matcher: PromptMatcher,
    private readonly rejoiner: Rejoiner,
    private readonly next: LineStage,
  ) {
    this.charset = charset;
    this.doubts = doubts;
  }

  take(line: Line, verdict: Verdict | undefined, following: Line | undefined): void {
    if (this.unsettled.length >= MAX_HELD_LINES) this.settle(undefined);
    if (line.flags & IS_REMOVED) this.unsettled.push(line);
    else if (this.skipping.count > 0) this.takeSkipped(line);
    else if (verdict) this.takePrompts(line, verdict);
    else if (!this.openBreak || !this.takeBanner(line, this.openBreak, following)) this.takeContent(line);
  }

  end(): void {
    this.settle(undefined);
    this.closed.end();
    this.next.end();
  }

  private takeContent(line: Line): void {
    if (line.flags & BREAKS_PAGE) this.open(undefined, PAGE_BREAK_EDIT);
    if (!line.isBlank) {
      this.settle(line);
      return this.closed.push(line);
    }
    this.unsettled.push(line);
    if (!this.openBreak) this.blanks.push(line);
    else if (isWipe(line, this.openBreak)) line.remove(this.openBreak.edit);
    else this.openBreak.after.push(line);
  }

  private takePrompts(line: Line, { first, wasRubbedOut, inside }: Verdict): void {
    for (const { compiled } of first ? [first, ...inside] : inside) {
      const { service } = compiled;
      if (compiled !== UNLISTED) this.promptCounts.set(service, (this.promptCounts.get(service) ?? 0) + 1);
    }
    if (first?.compiled.rule.kind === 'skip') return this.startSkipping(line, first, first.compiled.rule, wasRubbedOut);
    if (!first) return this.takeContent(this.without(line, inside, inside[0]!.compiled.name));

    const { service, name } = first.compiled;
    if (!wasRubbedOut && !service.builtIn && !endsAsPrompt(withoutAnswer(first.text)))
      this.checkRemoval(line, first.text, name);
    // After a time stamp the line stays, so it is no gap in the text.
    const pageBreak = first.start === line.start ? this.open(service, pauseEdit(name)) : undefined;
    const end = this.passFurtherPrompts(line, first, pageBreak);
    const spans = [{ start: first.start, end }, ...inside.filter(({ start }) => start >= end)];
    const rule = pageBreak?.edit.rule ?? name;
    let rest = this.without(line, spans, rule);
    if (spans.length > 1 && this.isAllPrompt(rest))
      rest = this.without(line, [{ start: first.start, end: line.end }], rule);
    if (pageBreak) this.rejoiner.notePrompt(service, !rest.isBlank);
    if (!pageBreak || !rest.isBlank) return this.takeContent(rest);
    pageBreak.ownLine ??= line;
    pageBreak.wasRubbedOut ||= wasRubbedOut;
    line.remove(rest.edit!);
    this.unsettled.push(line);
  }

  /** What stood between two prompts may be a third, of a kind that needs the line to itself. */
  private isAllPrompt({ bytes, start, end }: Line): boolean {
    const match = this.matcher.findPrompt(bytes, start, end);
    return match?.end === end && match.compiled.rule.kind === 'pattern';
  }

  private without(line: Line, spans: readonly Span[], rule: string): Line {
    const removed = spans.map(({ start, end }) => this.charset.decode(line.bytes, start, end));
    return cutOut(line, spans, pauseEdit(rule, removed), this.charset);
  }

  /** A banner or a second prompt may share the line. Returns where the real text starts. */
  private passFurtherPrompts({ bytes, end, textEnd }: Line, first: Match, pageBreak: OpenBreak | undefined): number {
    let at = first.end;
    for (let count = 0; at < textEnd && count < MAX_PROMPTS_IN_A_ROW; count++) {
      const banner = this.matcher.findBanner(pageBreak?.service ?? first.compiled.service, bytes, at, end);
      const match = banner ?? this.matcher.findPrompt(bytes, at, end);
      if (!match || (!banner && match.compiled.rule.kind !== 'pattern')) break;
      if (banner && pageBreak) noteBanner(pageBreak, banner);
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
    line.remove(pauseEdit(pageBreak.edit.rule, [banner.text]));
    this.unsettled.push(line);
    return true;
  }

  private startSkipping(line: Line, { text, compiled }: Match, rule: SkipRule, wasRubbedOut: boolean): void {
    const blanks = this.openBreak ? this.openBreak.after : this.blanks;
    for (const blank of blanks.splice(Math.max(0, blanks.length - rule.blanksBefore)))
      blank.remove(pauseEdit(compiled.name));
    const isWholeLine = asItLooks(text).trimEnd() === asItLooks(rule.text).trimEnd();
    if (!isWholeLine && !wasRubbedOut) this.checkRemoval(line, text.slice(rule.text.length), compiled.name);
    this.skipping = { count: isWholeLine ? rule.linesAfter : rule.linesAfterPartial, rule: compiled.name };
    line.remove(pauseEdit(compiled.name, [textOf(line, this.charset)]));
    this.unsettled.push(line);
  }

  private takeSkipped(line: Line): void {
    const text = textOf(line, this.charset);
    this.skipping.count--;
    this.checkRemoval(line, text, this.skipping.rule);
    line.remove(pauseEdit(this.skipping.rule, [text]));
    this.unsettled.push(line);
  }

  private checkRemoval({ source }: Line, text: string, rule: string): void {
    const head = text.slice(0, MAX_CHECKED_LENGTH);
    // A banner may read as text too, and comes back on every page.
    if (head === this.lastDoubted || !looksLikeText(head)) return;
    this.lastDoubted = head;
    this.doubts.note(
      'removal',
      source,
      `A rule of ${rule.replace(/ \S+$/, '')} removed ${quoted(head)}, which looks like real text.`,
    );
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
      ownLine: undefined,
    };
    if (service && !this.openBreak.service) Object.assign(this.openBreak, { service, edit });
    return this.openBreak;
  }

  /** Text has come, or none will: what was held back can be judged. */
  private settle(text: Line | undefined): void {
    const { openBreak, unsettled } = this;
    if (openBreak) {
      openBreak.below = text;
      this.rejoiner.learnFrom(openBreak);
      this.openBreak = undefined;
    }
    this.earlier = this.blanks.length > 0 ? undefined : this.above;
    this.above = text;
    if (unsettled.length === 0) return;
    for (let at = 0; at < unsettled.length; at++) this.closed.push(unsettled[at]!, at === 0 ? openBreak : undefined);
    this.unsettled = [];
    this.blanks = [];
  }

  private handOn(line: Line, pageBreak: OpenBreak | undefined): void {
    if (pageBreak) this.removeFrame(pageBreak);
    const isEmptied = line === this.emptied;
    this.next.take(isEmptied ? cutOut(line, [line], line.edit!, this.charset) : line);
  }

  private removeFrame(pageBreak: OpenBreak): void {
    const { before, after, ownLine } = pageBreak;
    const kept = this.rejoiner.blanksToKeep(pageBreak);
    const keptBefore = Math.min(kept, before.length);
    for (const blank of before.slice(keptBefore)) blank.remove(pageBreak.edit);
    for (const blank of after.slice(0, after.length - (kept - keptBefore))) blank.remove(pageBreak.edit);
    if (kept === 0 && ownLine && this.rejoiner.standsOnBlankLine(pageBreak)) this.emptied = ownLine;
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

function pauseEdit(rule: string, removed: readonly string[] = []): Edit {
  return { kind: 'pause', rule, removed: removed.map((text) => text.trimEnd()).filter(Boolean) };
}
