import { endsSentence, hasFinalStop, isLowerCaseAt, Link, linkBetween, startsLowerCase } from '../../prose/links';
import type { Row, Sign } from '../../prose/row';
import { isFullOfSmallWords } from '../../prose/words';
import { SEMICOLON } from '../../text/bytes';
import { UNEVEN } from '../../text/line';
import { FILLED_WIDTH, isExact, MAX_INDENT, MAX_MARGIN, SCREEN_WIDTH, type Section } from '../section';
import { type Feature, scoreOf } from './features';
import { mustFollow, startAlike } from './line-breaks';
import { Words } from './words';

const UNSPACED_TEXT = /[\u3040-\u30ff\u4e00-\u9fff]{4}/;
/** What a text lies among is judged from this many rows on each side. */
const SURROUNDING_ROWS = 6;
const SURROUNDING_WORDS = 200;

/** Rows that wrapping seems to have made of one text. */
class Candidate {
  readonly first: Row;
  readonly last: Row;
  readonly size: number;
  readonly above: Row | undefined;
  readonly below: Row | undefined;
  /** Its breaks in mid-sentence, and the rows that start like the one above them. */
  flowing = 0;
  alike = 0;
  /** The heaviest sign of layout among its rows, and their mean weight. */
  sign: Sign | undefined = undefined;
  signWeight = 0;
  private counted: Words | undefined = undefined;

  constructor(
    readonly section: Section,
    readonly from: number,
    readonly to: number,
  ) {
    const { rows } = section;
    this.first = rows[from]!;
    this.last = rows[to - 1]!;
    this.size = to - from;
    this.above = section.neighbour(from, -1);
    this.below = section.neighbour(to - 1, 1);
    for (let at = from; at < to; at++) {
      const row = rows[at]!;
      if (row.sign) this.signWeight += row.sign.weight;
      if (row.sign && row.sign.weight > (this.sign?.weight ?? 0)) this.sign = row.sign;
      if (at === from) continue;
      if (linkBetween(rows[at - 1]!, row) === Link.Flowing) this.flowing++;
      if (startAlike(rows[at - 1]!, row) && !mustFollow(rows[at - 1]!, row)) this.alike++;
    }
    // Two rows with no sentence running between them do not excuse each other.
    this.signWeight /= this.size === 2 ? 1 + this.flowing : this.size;
  }

  get words(): Words {
    return (this.counted ??= new Words(this.section.rows, this.from, this.to));
  }
}

/** What can be told without reading the words. */
const SHAPE: Feature<Candidate>[] = [
  { name: 'a sentence runs from line to line', weight: 2, holds: (c) => c.flowing > 0 },
  { name: 'it is wrapped throughout', weight: 2, holds: (c) => c.flowing > 1 && c.flowing * 2 >= c.size },
  { name: 'it ends as a sentence does', weight: 1, holds: (c) => endsSentence(c.last) },
  {
    name: 'it is made of whole sentences',
    weight: 1,
    holds: (c) => !opensInLowerCase(c.first) && hasFinalStop(c.last),
  },
  { name: 'it stands apart', weight: 1, holds: (c) => (!c.above && !c.below) || !!c.first.marker },
  { name: 'it is far wider than a screen', weight: 2, holds: (c) => c.first.length > SCREEN_WIDTH * 1.5 },
  { name: 'its long word is to be chopped', weight: 9, holds: isToBeChopped },
  { name: 'it is one line that fits a screen', weight: -1, holds: overrunsSlightly },
  { name: 'its lines start alike', weight: -8, holds: (c) => c.alike * 2 >= c.size },
  { name: 'it is one entry among others', weight: -3, holds: isEntry },
  { name: 'it stands amid layout', weight: -3, holds: (c) => c.size <= 2 && isExact(c.above) && isExact(c.below) },
  { name: 'it is set far to the right', weight: -4, holds: (c) => c.size === 1 && c.first.column > MAX_INDENT },
  { name: 'it keeps to a column on the right', weight: -12, holds: (c) => c.last.column > MAX_MARGIN },
];

const WORDING: Feature<Candidate>[] = [
  { name: 'it has the small words of prose', weight: 2, holds: ({ words }) => words.small * 8 > words.all },
  { name: 'it is full of small words', weight: 1, holds: ({ words }) => words.small * 4 > words.all },
  { name: 'it is made of plain words', weight: 2, holds: ({ words }) => words.plain > words.all * 0.75 },
  { name: 'it is a long run of plain words', weight: 3, holds: isRunOfWords },
  { name: 'it is an item that says something', weight: 3, holds: isWordyItem },
  { name: 'a sentence ends within it', weight: 1, holds: ({ words }) => words.stops > 0 },
  { name: 'it is Chinese or Japanese', weight: 4, holds: isUnspaced },
  { name: 'few of its words are plain', weight: -3, holds: ({ words }) => words.plain <= words.all / 2 },
  { name: 'it has the names and signs of a program', weight: -3, holds: hasCodeWords },
  { name: 'it has the capitals of a title', weight: -3, holds: isTitle },
  { name: 'it lies among lines of names and figures', weight: -6, holds: isAmongOutput },
  { name: 'no sentence starts or ends in it', weight: -3, holds: isUnpunctuated },
];

/** A score above this makes prose. */
const THRESHOLD = 2;
/** Within this of the threshold, the call is close. */
const CLOSE_MARGIN = 1;
/** This far from it, the call is as good as certain. */
const SURE_MARGIN = 4;

/** The letter of an item such as `b)` does not count. */
const opensInLowerCase = ({ bytes, start, end, charset, marker }: Row): boolean =>
  isLowerCaseAt(bytes, marker?.kind === 'letter' ? marker.textStart : start, end, charset);

function isToBeChopped({ section: { options }, size, first, above, below }: Candidate): boolean {
  return options.chop && size === 1 && !above && !below && first.width > options.width && first.line.spaces <= 3;
}

function overrunsSlightly({ size, first, section }: Candidate): boolean {
  return size === 1 && first.width > section.options.width && first.width <= SCREEN_WIDTH;
}

/** Wrapped under its number, an item comes to no harm. */
function isWordyItem({ first, words }: Candidate): boolean {
  return (first.marker?.kind === 'number' || first.marker?.kind === 'letter') && words.small >= 3 && words.odd === 0;
}

/** This tells prose in a language whose small words are unknown. */
function isRunOfWords({ words, first }: Candidate): boolean {
  return words.small === 0 && words.plain === words.all && words.all > 12 && first.length > FILLED_WIDTH;
}

/** A line that no sentence runs into or out of, among others in the same column. */
function isEntry({ size, first, above, below }: Candidate): boolean {
  if (size > 1 || first.marker || hasFinalStop(first)) return false;
  if (isFullOfSmallWords(first)) return false;
  const isFellow = (other: Row | undefined): boolean => other?.column === first.column && !hasFinalStop(other);
  return isFellow(above) || (isFellow(below) && !endsSentence(first));
}

function isUnspaced({ first }: Candidate): boolean {
  return !!(first.line.flags & UNEVEN) && UNSPACED_TEXT.test(first.head());
}

function hasCodeWords({ words, first, last }: Candidate): boolean {
  return words.odd * (hasFinalStop(last) ? 1 : startsLowerCase(first) ? 4 : 2) > words.small;
}

function isTitle({ words, last, flowing }: Candidate): boolean {
  return flowing === 0 && !hasFinalStop(last) && words.capitalised > 1 && words.capitalised * 2 >= words.all;
}

/** Row after row of figures and names, with hardly a sentence among them. */
function isAmongOutput({ section, from, to, first, last, size }: Candidate): boolean {
  const { rows, profile } = section;
  if (rows.length < size + SURROUNDING_ROWS / 2 || hasFinalStop(last) || profile.kind === 'messages') return false;
  if (first.marker?.kind === 'bullet' || first.marker?.kind === 'number') return false;
  const start = Math.max(0, from - SURROUNDING_ROWS);
  const words = new Words(
    rows,
    start,
    Math.min(rows.length, Math.min(to, from + SURROUNDING_ROWS) + SURROUNDING_ROWS),
    SURROUNDING_WORDS,
  );
  return words.stops * 50 <= words.all && words.small * 5 < words.all && (words.all - words.plain) * 10 > words.all;
}

/** People write so in messages and in lettered clauses, and in little else. */
function isUnpunctuated(candidate: Candidate): boolean {
  const { first, last, words, section } = candidate;
  const isChatty = section.profile.kind === 'messages' || first.leader !== 0;
  const isClause = first.marker?.kind === 'letter' && last.lastByte === SEMICOLON;
  return opensInLowerCase(first) && !isClause && !hasFinalStop(last) && words.stops === 0 && !isChatty;
}

/** The one judgement of prose against layout, for the rows from `from` up to `to`. */
export class Verdict {
  /** How far the score lies above the threshold. */
  private readonly lead: number;
  private readonly candidate: Candidate;

  constructor(section: Section, from: number, to: number) {
    const candidate = (this.candidate = new Candidate(section, from, to));
    const lead = scoreOf(SHAPE, candidate, -candidate.signWeight - THRESHOLD);
    const isClear = lead >= SURE_MARGIN && candidate.first.wordColumns >= candidate.first.length * 0.8;
    this.lead = isClear ? lead : scoreOf(WORDING, candidate, lead, -SURE_MARGIN);
  }

  get isProse(): boolean {
    return this.lead > 0;
  }

  get isClose(): boolean {
    return Math.abs(this.lead) <= CLOSE_MARGIN;
  }

  get certainty(): number {
    const margin = Math.min(Math.abs(this.lead), SURE_MARGIN);
    return Math.round(50 + (45 * margin) / SURE_MARGIN) / 100;
  }

  get sign(): Sign | undefined {
    return this.candidate.sign;
  }

  /** The weightiest evidence on the side that won, and in a close call on the other too. */
  reason(): string {
    const held = [...SHAPE, ...WORDING].filter(({ holds }) => holds(this.candidate));
    const side = (isProse: boolean): string[] =>
      held
        .filter(({ weight }) => weight > 0 === isProse)
        .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
        .map(({ name }) => name);
    const against = [
      ...(this.sign ? [this.sign.reason.replace(/^./, (first) => first.toLowerCase())] : []),
      ...side(false),
    ];
    const [won, lost] = this.isProse ? [side(true), against] : [against, side(true)];
    const main = won.slice(0, 2).join(', and ') || 'too little of it reads as prose';
    const text = this.isClose && lost[0] ? `${main}, though ${lost[0]}` : main;
    return text.replace(/^./, (first) => first.toUpperCase());
  }
}
