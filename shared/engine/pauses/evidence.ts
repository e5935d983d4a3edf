import type { CleanOptions, Service } from '../options';
import { type DoubtLog, quoted } from '../output/doubt-log';
import type { Row } from '../prose/row';
import type { DoubtKind } from '../report';
import type { StageContext } from '../stage';
import type { Charset } from '../text/charset';
import type { Line } from '../text/line';
import type { Match, PromptMatcher } from './matcher';
import { endsWithArticle, introduces, opensQuotation, pointsBack } from './mentions';
import { cutsSentence } from './rejoin';
import { type Beat, Rhythms } from './rhythm';
import { UNLISTED } from './rules';
import type { Sighting } from './sighting';
import { looksLikeText } from './wording';

/** Pagers indent a prompt by no more than this. */
const MAX_OWN_INDENT = 2;
/** So much of the text on each side of a prompt is read for signs that it talks about it. */
const CONTEXT_BYTES = 100;
const TYPED_ANSWER = /(?<=\W) *\w{1,3} *$/;

/** The prompts that go from a line. */
export interface Verdict {
  first: Match | undefined;
  wasRubbedOut: boolean;
  inside: readonly Match[];
}

/** What a prompt needs in order to go. */
const enum Need {
  Nothing,
  /** A person might have written it: another prompt of its service, or a pager's habits. */
  Habits,
  /** A manual may be showing it: another prompt of its service, or a rhythm. */
  Company,
  /** A manual does show it, unless it keeps a rhythm. */
  Rhythm,
}

/** Tells real prompts from text that looks like them, by their surroundings and by how the file's others behave. */
export class Evidence {
  private readonly options: CleanOptions;
  private readonly charset: Charset;
  private readonly doubts: DoubtLog;
  private readonly proven = new Set<Service>();
  private readonly named: Service | undefined;
  private readonly rhythms = new Rhythms();
  /** A wording is named in one doubt only. */
  private readonly doubted = new WeakSet<Beat>();

  constructor(
    { options, charset, doubts }: StageContext,
    private readonly matcher: PromptMatcher,
    private readonly rowOf: (line: Line) => Row,
  ) {
    this.options = options;
    this.charset = charset;
    this.doubts = doubts;
    this.named = options.services.find(({ name }) => name.toLowerCase() === options.service.toLowerCase());
  }

  /** Takes in what a sighting says about the file. The text below it must have come. */
  weigh(sighting: Sighting): void {
    const { first, readings, line } = sighting;
    if (first) {
      const need = this.needOf(sighting, first);
      if (need === Need.Nothing) this.proven.add(first.compiled.service);
      else this.beatOf(first).note(line.source, this.cutsSentence(sighting));
    }
    if (readings.length === 0) return;
    const cuts = !this.isIntroduced(sighting) && this.cutsSentence(sighting);
    for (const { prompt, isAlone } of readings) this.rhythms.of(prompt).note(line.source, cuts && isAlone);
  }

  /** To be asked when the text after the sighting has been weighed too. */
  judge(sighting: Sighting): Verdict | undefined {
    const { first: seen, wasRubbedOut } = sighting;
    const first = seen ? (this.goes(sighting, seen) ? seen : undefined) : this.foundByRhythm(sighting);
    const inside = sighting.inside.filter(
      (match) => match.start >= (first?.end ?? 0) && this.goesFromInside(sighting, match),
    );
    return first || inside.length > 0 ? { first, wasRubbedOut, inside } : undefined;
  }

  private goes(sighting: Sighting, match: Match): boolean {
    const need = this.needOf(sighting, match);
    const isUnlisted = match.compiled === UNLISTED;
    if (need === Need.Nothing && (!isUnlisted || sighting.wasRubbedOut)) return true;
    const beat = this.beatOf(match);
    const { service } = match.compiled;
    const hasCompany = this.proven.has(service) || (need === Need.Habits && service === this.named);
    const hasWords = /\p{L}/u.test(match.text);
    // Bare punctuation also recurs in a router's configuration, so only the sentences that it cuts count for it.
    const hasHabits = hasWords ? beat.cuts >= 1 || beat.returns >= 2 : beat.cuts >= 2 && beat.isRegular;
    const goes =
      need === Need.Nothing ||
      (need === Need.Habits ? hasCompany || hasHabits : beat.isRegular || (need === Need.Company && hasCompany));
    if (goes && need === Need.Habits) this.proven.add(service);

    const text = quoted(match.text);
    if (goes && isUnlisted)
      this.doubt('rhythm', sighting, beat, `No service lists ${text}, but it reads as a page prompt and was removed.`);
    else if (!goes && hasWords && !this.isIntroduced(sighting)) this.doubtStayed(sighting, beat, match.text);
    return goes;
  }

  private needOf(sighting: Sighting, match: Match): Need {
    const { line, start, wasRubbedOut, isSetOff } = sighting;
    const { rule, service } = match.compiled;
    if (wasRubbedOut || rule.kind === 'skip' || this.hasBanner(sighting, match)) return Need.Nothing;
    if (rule.kind === 'weak') return service.builtIn && this.isIntroduced(sighting) ? Need.Company : Need.Habits;
    if (!service.builtIn || start > line.start) return Need.Nothing;

    const isIndented = line.indent > MAX_OWN_INDENT;
    const isAlone = match.end >= line.textEnd;
    if (this.isIntroduced(sighting)) return isIndented && isAlone ? Need.Rhythm : Need.Company;
    if (!isAlone) return Need.Nothing;
    // A live prompt leaves traces: its colours, the blank before the cursor, an answer, a sentence cut in two.
    const isLive = !!line.edit || /[?:!>\])] ?(?:\w{1,3})? $|[?:] ?\w{1,3}$/.test(match.text);
    const isPlainlyLive = isLive || (!isSetOff && this.cutsSentence(sighting));
    return isIndented && !isPlainlyLive ? Need.Company : Need.Nothing;
  }

  private foundByRhythm(sighting: Sighting): Match | undefined {
    const { line, start, readings } = sighting;
    const isIndented = start === line.start && line.indent > MAX_OWN_INDENT;
    for (const { prompt, isLikely, isOutOfPlaceInProse } of readings) {
      if (isIndented && !isLikely) continue;
      const beat = this.rhythms.of(prompt);
      if (!beat.isRegular && !(beat.hasCutTwice && isLikely) && !(beat.cuts > 0 && isOutOfPlaceInProse)) continue;
      const where = beat.isRegular ? 'a screenful apart' : 'in the middle of a sentence';
      this.doubt(
        'rhythm',
        sighting,
        beat,
        `No service lists ${quoted(prompt)}, but it asks for a key ${where} and was removed.`,
      );
      return this.matcher.unlisted(prompt.length, line.bytes, start, line.end);
    }
    const likely = readings.find(({ prompt, isLikely }) => isLikely || this.rhythms.of(prompt).hasCutTwice);
    if (likely && !isIndented && !this.isIntroduced(sighting))
      this.doubtStayed(sighting, this.rhythms.of(likely.prompt), likely.prompt);
    return undefined;
  }

  private goesFromInside(sighting: Sighting, match: Match): boolean {
    const { line, start } = sighting;
    const head = this.charset.decode(line.bytes, Math.max(start, match.start - CONTEXT_BYTES), match.start);
    const before = head.trimEnd();
    if (opensQuotation(head)) return false;
    if (before === head || match.start === sighting.first?.end) return true;
    const leadIn = `${this.tailOf(sighting.above)} ${before.trimStart()}`;
    if (introduces(leadIn)) return false;
    if (/\d%/.test(match.text)) return true;
    // With a blank on each side, it is a word of the sentence.
    if (match.end < line.textEnd || endsWithArticle(before)) return false;
    if (this.proven.has(match.compiled.service) || (match.text.endsWith(' ') && !looksLikeText(before))) return true;
    this.doubtStayed(sighting, this.beatOf(match), match.text);
    return false;
  }

  private hasBanner({ line, below }: Sighting, { compiled, end }: Match): boolean {
    const holder = end < line.textEnd ? line : below;
    const start = holder === line ? end : holder?.start;
    return !!holder && !!this.matcher.findBanner(compiled.service, holder.bytes, start!, holder.end);
  }

  private isIntroduced({ earlier, above, below }: Sighting): boolean {
    if (introduces(`${this.tailOf(earlier)} ${this.tailOf(above)}`)) return true;
    if (!below) return false;
    return pointsBack(
      this.charset.decode(below.bytes, below.textStart, Math.min(below.textEnd, below.textStart + CONTEXT_BYTES)),
    );
  }

  private tailOf(line: Line | undefined): string {
    if (!line) return '';
    const start = Math.max(line.textStart, line.textEnd - CONTEXT_BYTES);
    return this.charset.decode(line.bytes, start, line.textEnd).replace(/\s+/g, ' ');
  }

  private cutsSentence({ above, below }: Sighting): boolean {
    return !!above && !!below && cutsSentence(this.rowOf(above), this.rowOf(below), this.options);
  }

  private beatOf({ text }: Match): Beat {
    return this.rhythms.of(text.replace(TYPED_ANSWER, ''));
  }

  private doubtStayed(sighting: Sighting, beat: Beat, text: string): void {
    this.doubt(
      'prompt',
      sighting,
      beat,
      `${quoted(text)} looks like a page prompt, but may be part of the text, and stayed.`,
    );
  }

  private doubt(kind: DoubtKind, { line }: Sighting, beat: Beat, message: string): void {
    if (this.doubted.has(beat)) return;
    this.doubted.add(beat);
    this.doubts.note(kind, line.source, message);
  }
}
