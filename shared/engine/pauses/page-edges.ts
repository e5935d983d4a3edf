import type { Charset } from '../text/charset';
import { type Line, textOf } from '../text/line';
import { MAX_HEAD_WIDTH, type PageNumber } from './page-numbers';
import { readsAsSentence } from './wording';

const PAGE_LINES = { least: 10, most: 150 };
/** Without a form feed or the word "Page", only pages of one length, and at least this, show that they are pages. */
const SHORTEST_FULL_PAGE = 40;
/** What stands at the edge of this many pages in a row is a head or a foot. */
const REPEATS = 3;
/** Enough for the foot, the form feed and the head of each of those pages. */
const MAX_SURE_EDGES = 4 * REPEATS;
const SHORTEST_TITLE = 4;

/** So many lines on each side of an edge are looked at. */
export const NEIGHBOURS = 4;

/** A line of text near the edge of a page. */
export interface Neighbour {
  line: Line;
  /** A blank line or a form feed parts it from the text above. */
  isApart: boolean;
}

/** A form feed, or a line with what may be a page's number. */
export interface Edge {
  source: number;
  numbered?: { line: Line; number: PageNumber };
  isFed: boolean;
  /** Both from the edge outwards. */
  before: Neighbour[];
  after: Neighbour[];
  /** The edge with the number before its own, and how many such lead up to it. */
  previous?: Edge;
  run: number;
  isSure: boolean;
}

interface Repeat {
  count: number;
  source: number;
}

/** Finds the lines that a document repeats where its pages meet. */
export class PageEdges {
  readonly heads = new WeakSet<Line>();
  hasHeads = false;
  private readonly spared = new WeakSet<Line>();
  private readonly recent: Edge[] = [];
  private readonly repeats = new Map<string, Repeat>();
  private readonly repeatOf = new WeakMap<Line, Repeat>();

  constructor(private readonly charset: Charset) {}

  add(edge: Edge): void {
    const { recent } = this;
    recent.push(edge);
    while (edge.source - recent[0]!.source > REPEATS * PAGE_LINES.most) recent.shift()!.previous = undefined;
    if (edge.numbered) this.follow(edge, edge.numbered.number);
    if (!edge.isSure) return;
    const sure = recent.filter(({ isSure }) => isSure).slice(-MAX_SURE_EDGES);
    for (const { numbered } of sure) if (numbered) this.mark(numbered.line);
    for (const { before, after } of sure) for (const { line } of [...before.toReversed(), ...after]) this.count(line);
    for (const { before, after, numbered } of sure) {
      this.markRepeated(before, !!numbered, (at) => before[at]!.isApart);
      this.markRepeated(after, !!numbered, (at) => after[at + 1]?.isApart ?? after.length < NEIGHBOURS);
    }
    for (const [text, { source }] of this.repeats)
      if (edge.source - source > 2 * PAGE_LINES.most) this.repeats.delete(text);
  }

  /** Numbers that count up, a page apart, are the pages'. */
  private follow(edge: Edge, { value, hasTitle, wording }: PageNumber): void {
    let best: { previous: Edge; signs: number } | undefined;
    for (const previous of this.recent) {
      const was = previous.numbered?.number;
      // Where left and right pages differ, each kind counts in twos.
      const follows = was?.value === value - 1 || (was?.value === value - 2 && hasTitle && was.wording === wording);
      if (!follows || !isPage(edge.source - previous.source)) continue;
      const signs = signsOfNextPage(previous, edge);
      if (signs > 0 && signs >= (best?.signs ?? 0)) best = { previous, signs };
    }
    if (!best) return;
    const { previous, signs } = best;
    edge.previous = previous;
    edge.run = previous.run + 1;
    const isFull = edge.source - previous.source >= SHORTEST_FULL_PAGE;
    const needed = previous.isSure ? (isFull || edge.isFed ? 1 : 2) : edge.run >= REPEATS ? 2 : 3;
    if (signs < needed) return;
    for (let page: Edge | undefined = edge; page && !page.isSure; page = page.previous) page.isSure = true;
  }

  private count(line: Line): void {
    if (this.repeatOf.has(line) || line.width > MAX_HEAD_WIDTH) return;
    const shown = textOf(line, this.charset).trim();
    if (readsAsSentence(shown)) return;
    const text = shown.replace(/\s+/g, ' ');
    let repeat = this.repeats.get(text);
    if (!repeat || line.source - repeat.source > PAGE_LINES.most) {
      if (explainsTheText(shown)) this.spared.add(line);
      repeat = { count: 0, source: -Infinity };
    }
    if (line.source - repeat.source >= PAGE_LINES.least) repeat.count++;
    repeat.source = line.source;
    this.repeats.set(text, repeat);
    this.repeatOf.set(line, repeat);
  }

  /** Lines go only together with all those that no blank line parts from them. */
  private markRepeated(side: readonly Neighbour[], isNumbered: boolean, endsGroup: (at: number) => boolean): void {
    for (let at = 0; at < side.length; at++) {
      const { line } = side[at]!;
      if (!this.heads.has(line) && (this.repeatOf.get(line)?.count ?? 0) < REPEATS) return;
      const group = side.slice(0, at + 1).map((member) => member.line);
      // A rule goes with the head that it underlines, but is none by itself.
      const isHead = isNumbered || group.some((member) => member.lower + member.upper >= SHORTEST_TITLE);
      if (endsGroup(at) && isHead) for (const member of group) this.mark(member);
    }
  }

  private mark(line: Line): void {
    if (this.spared.has(line)) return;
    this.heads.add(line);
    this.hasHeads = true;
  }
}

/** How many things, beside the number, show that one edge is a page on from the other. */
function signsOfNextPage(previous: Edge, edge: Edge): number {
  const was = previous.numbered!.number;
  const is = edge.numbered!.number;
  const earlier = previous.previous;
  const length = edge.source - previous.source;
  const isFull = length >= SHORTEST_FULL_PAGE;
  const isAlike = is.wording === was.wording;
  const isNamed = is.isNamed && was.isNamed;
  const isFed = edge.isFed && previous.isFed;
  const isAsLong = isFull && !!earlier && Math.abs(previous.source - earlier.source - length) <= 1;
  // The title beside the number may change with the chapter, but the line keeps its width.
  const isAsWide = Math.abs(edge.numbered!.line.width - previous.numbered!.line.width) <= 1;
  const isSameKind = is.hasTitle && was.hasTitle && (isNamed ? isFull || isFed : isAsWide && (isFed || isAsLong));
  return isAlike || isSameKind ? Number(isAlike) + Number(isNamed) + Number(isFed) + Number(isAsLong) : 0;
}

const isPage = (lines: number): boolean => lines >= PAGE_LINES.least && lines <= PAGE_LINES.most;

/** A table's column headings and a legend are repeated too, but the text needs them once. */
const explainsTheText = (text: string): boolean =>
  /^\* ?[=\w]/.test(text) || (!/\d/.test(text) && text.split(/\s{2,}|\t/).length >= 3);
