import { dangles, endsSentence, finalStop, hasFinalStop, Link, linkBetween, startsLowerCase } from '../../prose/links';
import { labelEnd } from '../../prose/markers';
import type { Row } from '../../prose/row';
import { areHalves } from '../../prose/vocabulary';
import {
  countCommonWords,
  firstWordColumns,
  hasSomeSmallWords,
  isCommonWord,
  isFullOfSmallWords,
  isWordy,
  wordEnd,
  wordStart,
} from '../../prose/words';
import {
  byteSet,
  COLON,
  COMMA,
  DOUBLE_QUOTE,
  isAsciiLetter,
  isAsciiLower,
  isAsciiUpper,
  isDigit,
  OPENING_PARENTHESIS,
  PERIOD,
  SPACE,
  TAB,
} from '../../text/bytes';
import {
  FILLED_WIDTH,
  fillsScreen,
  HAND_SLACK,
  isExact,
  MAX_INDENT,
  PRINTER_WIDTH,
  SCREEN_WIDTH,
  type Section,
  WEAK,
} from '../section';
import { hasLabel } from '../signs/fields';
import { type Feature, scoreOf } from './features';

/** How a text was wrapped is judged from this many rows on each side of a break. */
const REACH = 4;
/** No wrapper fills so little. */
const MIN_TEXT_COLUMNS = 20;
/** Up to this length, a word with a period may be an abbreviation or a number. */
const SHORT_WORD = 4;
/** A list's next item is no further off than this. */
const SIBLING_REACH = 12;
const LAST_LETTERS = /(?<![\w'$])[A-Za-z]+$/;
const FIRST_LETTERS = /^[a-z]+(?![\w'])/;
const OPEN_PAIR = /(?:^| )([("])\w[^"()]*$/;
const FIRST_CLOSER = /^[^"()]*[^ "()]([)"])/;
const WORD_STARTS = byteSet('("').map((opens, byte) => +(opens || isAsciiLetter(byte) || isDigit(byte)));
const CLOSERS = byteSet(')]"');
const LIST_MARKS = byteSet('-*+=~#@<[/\\%&$!:;|^');

/** A line break, and what the rows round it show of how the text was wrapped. */
class Break {
  readonly first: Row;
  readonly above: Row;
  readonly row: Row;
  readonly link: Link;
  /** A sentence ends at it, whatever follows. */
  readonly isClosed: boolean;
  /** The column that the text was wrapped at. */
  margin = 0;
  /** The columns that the row above would have had to spare with the next word on it. */
  room: number;
  /** Of the other breaks nearby: those in mid-sentence, the most room that one of them left, and those between
   * sentences, which count twice if they left room.
   */
  flowing = 0;
  slack = -1;
  closed = 0;

  /** @param isShifted the row does not stand quite at the paragraph's margin */
  constructor(
    readonly section: Section,
    readonly from: number,
    readonly at: number,
    readonly isShifted: boolean,
  ) {
    const { rows, options } = section;
    this.first = rows[from]!;
    this.above = rows[at - 1]!;
    this.row = rows[at]!;
    this.link = linkBetween(this.above, this.row);
    this.isClosed = endsSentence(this.above);
    this.measureHabit();
    // Rows that are all short may have been ended by choice, whatever the widest of them.
    if (this.flowing === 0) {
      const usual = this.link === Link.Flowing ? FILLED_WIDTH / 2 : SCREEN_WIDTH - HAND_SLACK;
      this.margin = Math.max(this.margin, Math.min(options.width, usual));
    }
    this.room = this.margin - this.above.width - firstWordColumns(this.row);
  }

  private measureHabit(): void {
    const { section, at } = this;
    const { rows } = section;
    let first = at - 1;
    let last = at;
    while (first > at - REACH && isText(section.neighbour(first, -1))) first--;
    while (last < at + REACH - 1 && isText(section.neighbour(last, 1))) last++;

    let widest = 0;
    let nextWidest = 0;
    for (let i = first; i <= last; i++) {
      nextWidest = Math.max(nextWidest, Math.min(widest, rows[i]!.width));
      widest = Math.max(widest, rows[i]!.width);
    }
    // One row far wider than all the others is two that ran together.
    const isOutlier = last - first >= 2 && widest > nextWidest + HAND_SLACK && nextWidest >= FILLED_WIDTH;
    this.margin = isOutlier ? nextWidest : widest;

    for (let i = first + 1; i <= last; i++) {
      if (i === at) continue;
      const link = linkBetween(rows[i - 1]!, rows[i]!);
      const room = this.margin - rows[i - 1]!.width - firstWordColumns(rows[i]!);
      if (link === Link.Closed && rows[i]!.column === this.row.column && rows[i - 1]!.column === this.row.column)
        this.closed += room > 0 ? 2 : 1;
      if (link !== Link.Flowing || room > HAND_SLACK) continue;
      this.flowing++;
      this.slack = Math.max(this.slack, room);
    }
  }
}

const isSuspect = ({ sign }: Row): boolean => !!sign && sign.weight >= WEAK;

const isText = (row: Row | undefined): boolean => !!row && !isExact(row);

/** Above 0, wrapping made the break. Otherwise the writer did. */
const FEATURES: Feature<Break>[] = [
  { name: 'a small letter follows', weight: 4, holds: (b) => b.link === Link.Flowing && startsLowerCase(b.row) },
  { name: 'the line cannot end there', weight: 4, holds: (b) => b.link === Link.Flowing && dangles(b.above) },
  { name: 'the line ends in a comma', weight: 1, holds: (b) => b.above.lastByte === COMMA },
  { name: 'the sentence ends with the next word', weight: 3, holds: endsWithNextWord },
  {
    name: 'a small letter follows a stop',
    weight: 2,
    holds: (b) => b.isClosed && b.link === Link.Open && b.flowing > 0,
  },
  { name: 'a new paragraph would be set off', weight: 2, holds: keepsShape },
  { name: 'a sentence has begun within the line', weight: 2, holds: hasBegunSentence },
  { name: 'a sentence runs through both lines', weight: 2, holds: runsThrough },
  { name: 'a quote or a bracket runs through both lines', weight: 4, holds: splitsPair },
  { name: 'the next word had no room', weight: 2, holds: isFull },
  { name: 'the lines round it were wrapped', weight: 2, holds: (b) => b.flowing > 0 && !b.isClosed },
  { name: 'the line is the tail of a longer one', weight: 12, holds: isCombTooth },
  { name: 'a quote starts in the middle of a line', weight: 4, holds: startsQuoteLate },
  { name: 'a sentence ends', weight: -1, holds: (b) => b.isClosed },
  { name: 'a colon leads up to the next line', weight: -1, holds: (b) => b.above.lastByte === COLON && !b.flowing },
  { name: 'the lines round it are whole sentences', weight: -2, holds: isAmongSentences },
  { name: 'the line ends early', weight: -3, holds: (b) => endsEarly(b, HAND_SLACK) },
  { name: 'the line is short', weight: -4, holds: (b) => endsEarly(b, b.margin * 0.4) },
  { name: 'the line holds a word or two', weight: -4, holds: (b) => isScrap(b.above, b.row, b.section) },
  { name: 'the line was never wrapped', weight: -4, holds: isUnwrapped },
  { name: 'the margin moves', weight: -4, holds: (b) => b.isShifted && !(hangs(b) && runsOffScreen(b)) },
  { name: 'a remark in brackets is set off', weight: -4, holds: isSetOffRemark },
  {
    name: 'one of the lines looks like layout',
    weight: -3,
    holds: (b) => (b.above === b.first && isSuspect(b.above)) || isSuspect(b.row),
  },
  { name: 'a marker or a label follows', weight: -3, holds: startsWithMark },
  { name: 'the next item of a list follows', weight: -9, holds: startsItem },
  { name: 'the lines start alike', weight: -4, holds: startsLikeFirst },
  { name: 'a small word with a capital follows, as in verse', weight: -5, holds: startsAfresh },
  { name: 'one speech ends and another begins', weight: -4, holds: changesSpeaker },
  {
    name: 'no sentence runs through the lines round it',
    weight: -2,
    holds: (b) => isAmongEntries(b) && !runsOffScreen(b),
  },
  { name: 'the edge of the screen cut a word', weight: -12, holds: cutsWord },
  { name: 'the line is a heading', weight: -4, holds: followsHeading },
  { name: 'a name or a short remark follows', weight: -3, holds: isStub },
];

/** Whether the break above row `at` was made by wrapping, and not by the writer. The paragraph starts at `from`. */
export function isSoftBreak(section: Section, from: number, at: number, isShifted: boolean): boolean {
  const above = section.rows[at - 1]!;
  const row = section.rows[at]!;
  // Most breaks are of this sort, for which the features add up to more than 0 whatever the rows round them, but for one.
  const isPlain =
    !isShifted && !above.sign && !row.sign && !row.marker && row.firstByte !== section.rows[from]!.firstByte;
  if (isPlain && above.length >= FILLED_WIDTH && startsLowerCase(row) && !endsSentence(above))
    return !cutsWord({ above, row });
  return scoreOf(FEATURES, new Break(section, from, at, isShifted), 0, 0) > 0;
}

/** At the end of a sentence a line must be as full as its neighbours are. Elsewhere, nearly. */
function isFull({ link, isClosed, room, slack, flowing, above }: Break): boolean {
  if (!isClosed)
    return room < (link === Link.Flowing || flowing > 0 || above.lastByte === COMMA ? HAND_SLACK : HAND_SLACK / 3);
  const isStrict = flowing === 0 || above.lastByte === COLON || (flowing > 2 && slack < 0);
  return room <= (isStrict ? 0 : Math.max(slack, HAND_SLACK / 3));
}

function isUnwrapped({ above, link, flowing }: Break): boolean {
  return above.width > PRINTER_WIDTH && flowing === 0 && link !== Link.Flowing && above.lastByte !== COMMA;
}

function isAmongSentences({ isClosed, closed, flowing, from, at }: Break): boolean {
  return isClosed && at - 1 === from && closed > flowing + 1;
}

/** The row stands at the margin of a paragraph whose first row stands elsewhere. */
function keepsShape({ first, above, row, isShifted, isClosed }: Break): boolean {
  if (!isClosed || isShifted || above.lastByte === COLON) return false;
  return Math.abs(first.column - row.column) > 1 && (!first.marker || row.column > first.column);
}

function endsWithNextWord({ link, isClosed, row }: Break): boolean {
  const { bytes, start, end, charset } = row;
  if (link !== Link.Open || isClosed || row.marker) return false;
  const firstEnd = wordEnd(bytes, start, end);
  return firstEnd - start > SHORT_WORD && finalStop(bytes, start, firstEnd, charset) >= 0;
}

export function holdsSentenceEnd({ bytes, start, end, marker }: Row): boolean {
  for (let at = (marker?.textStart ?? start) + SHORT_WORD; at < end; at++) {
    if (bytes[at] !== PERIOD || bytes[at + 1 + CLOSERS[bytes[at + 1]!]!] !== SPACE) continue;
    const last = wordStart(bytes, start, at);
    if (last < at - SHORT_WORD || (isAsciiLower(bytes[last]!) && isCommonWord(bytes, last, at))) return true;
  }
  return false;
}

function hasBegunSentence({ link, above }: Break): boolean {
  return link === Link.Open && isAsciiLetter(above.lastByte) && holdsSentenceEnd(above);
}

const closes = (row: Row): boolean => hasFinalStop(row) || holdsSentenceEnd(row);

/** The row above is a full one of prose with no stop, and its sentence finds its end further on. */
function runsThrough(b: Break): boolean {
  const { link, isClosed, above, row } = b;
  if (link !== Link.Open || isClosed || above.width < SCREEN_WIDTH - HAND_SLACK || above.width > SCREEN_WIDTH)
    return false;
  if (!isAsciiLetter(above.lastByte) || !WORD_STARTS[row.firstByte] || startsWithMark(b) || startsAfresh(b))
    return false;
  if (!isWordy(above) || !hasSomeSmallWords(above)) return false;
  const endsText = row.width < FILLED_WIDTH && !b.section.neighbour(b.at, 1);
  if (b.flowing > 0 || row.length < MIN_TEXT_COLUMNS || endsText || closes(row)) return true;
  const below = b.section.neighbour(b.at, 1);
  return (
    !!below && !below.marker && row.width >= SCREEN_WIDTH - HAND_SLACK && isFullOfSmallWords(above) && closes(below)
  );
}

/** In a row that fits the width, it may be one of a verse. */
function splitsPair({ link, isClosed, above, row, section }: Break): boolean {
  if (link !== Link.Open || isClosed || above.width <= section.options.width || above.width > SCREEN_WIDTH)
    return false;
  const opener = OPEN_PAIR.exec(above.head())?.[1];
  return (
    !!opener && WORD_STARTS[row.firstByte] === 1 && FIRST_CLOSER.exec(row.head())?.[1] === (opener === '(' ? ')' : '"')
  );
}

/** An entry of a list seldom stops just at the edge of the screen, on a comma or in what may be half a name. */
function runsOffScreen({ above, row }: Break): boolean {
  const { bytes, start, end, width, lastByte } = above;
  if (!fillsScreen(above) || width > SCREEN_WIDTH || !WORD_STARTS[row.firstByte]) return false;
  const endsInName = isAsciiLower(lastByte) && isAsciiUpper(bytes[wordStart(bytes, start, end)]!);
  return (endsInName || lastByte === COMMA) && !above.sign && isWordy(above) && countCommonWords(above, 2) === 2;
}

/** Joining would leave a space in the word, and gluing its halves might make one word of two. */
function cutsWord({ above, row }: Pick<Break, 'above' | 'row'>): boolean {
  const touchesEdge = above.width === SCREEN_WIDTH || above.width === SCREEN_WIDTH - 1;
  // Once the text above the cut is wrapped, its last row is mostly short. The look is too dear for all the others.
  const mayBeCut = touchesEdge || above.length < FILLED_WIDTH;
  if (!mayBeCut || !isAsciiLetter(above.lastByte) || !isAsciiLower(row.firstByte)) return false;
  const [head, tail] = [LAST_LETTERS.exec(above.head()), FIRST_LETTERS.exec(row.head())];
  return !!head && !!tail && areHalves(head[0], tail[0]);
}

const hangs = ({ first, above, row }: Break): boolean =>
  above === first && row.column > above.column && row.column <= above.column + MAX_INDENT;

function isScrap(above: Row, row: Row, { options }: Section): boolean {
  return above.length + firstWordColumns(row) < Math.min(MIN_TEXT_COLUMNS, options.width / 2);
}

function startsWithMark({ row, isClosed }: Break): boolean {
  const { bytes, start, end, marker } = row;
  const isInitial = isAsciiUpper(row.firstByte) && bytes[start + 1] === PERIOD && !isClosed;
  if (marker) return !isInitial;
  return hasLabel(row) || (isClosed && bytes[wordEnd(bytes, start, end) - 1] === COLON);
}

function endsEarly({ link, room, above }: Break, columns: number): boolean {
  return room >= Math.max(HAND_SLACK, columns) && (link !== Link.Flowing || above.width < FILLED_WIDTH);
}

/** A second wrapper with a narrower width leaves long, short, long: the short row is the tail of the one above it. */
function isCombTooth({ section, from, at, above, row, link, room, margin }: Break): boolean {
  if (room < HAND_SLACK || at - 2 < from || !isTooth(section, at - 1, margin)) return false;
  const isLong = row.width >= margin * 0.75;
  if (link === Link.Flowing) return isLong || dangles(above) || endsSentence(row) || !section.neighbour(at, 1);
  const hasTwin = [at - 3, at + 1].some(
    (other) =>
      isTooth(section, other, margin) &&
      !!section.neighbour(other, 1) &&
      linkBetween(section.rows[other]!, section.rows[other + 1]!) === Link.Flowing,
  );
  if (link === Link.Closed) return hasTwin && isLong;
  const whole = section.rows[at - 2]!.width + 1 + section.rows[at - 1]!.length;
  const filledScreen = whole <= SCREEN_WIDTH && whole + firstWordColumns(row) > SCREEN_WIDTH - HAND_SLACK;
  return (hasTwin || filledScreen) && (isLong || endsSentence(row));
}

function isTooth(section: Section, at: number, margin: number): boolean {
  const tail = section.rowAt(at);
  const head = tail && section.neighbour(at, -1);
  return !!head && tail.width < margin * 0.75 && head.width + firstWordColumns(tail) > margin - HAND_SLACK;
}

function startsQuoteLate({ from, at, above, link, room }: Break): boolean {
  return at - 1 === from && above.leader !== 0 && link === Link.Flowing && room >= HAND_SLACK;
}

/** A dash or a number that a line break left at the start of a row has no fellow, and nothing hangs under it. */
function startsItem({ section, at, row }: Break): boolean {
  const { marker } = row;
  if (!marker) return hasLabel(row) && row.bytes[labelEnd(row.bytes, row.start, row.end) + 1] === TAB;
  if (marker.kind === 'term' || section.neighbour(at, 1)?.column === row.columnAt(marker.textStart)) return true;
  return section.rows.slice(Math.max(0, at - SIBLING_REACH), at + SIBLING_REACH + 1).some((other) => {
    if (other === row || other.marker?.kind !== marker.kind || Math.abs(other.column - row.column) > 1) return false;
    return marker.kind !== 'bullet' || other.firstByte === row.firstByte;
  });
}

/** Further down a paragraph, the same first words are chance. */
function startsLikeFirst({ first, above, row }: Break): boolean {
  return (
    !mustFollow(above, row) &&
    (above === first || !isAsciiLetter(row.firstByte) || hasLabel(row)) &&
    startAlike(first, row)
  );
}

/** The row above cannot end, and this one starts with a plain word, which may be the same as its own by chance. */
export const mustFollow = (above: Row, row: Row): boolean =>
  dangles(above) && isAsciiLetter(row.firstByte) && !hasLabel(row);

/** With the same word or mark, or both with a number or a label, as the entries of a list or a log do. */
export function startAlike(first: Row, row: Row): boolean {
  if (first.column !== row.column) {
    const { marker } = first;
    return (
      marker?.kind === 'term' &&
      first.lastByte !== COMMA &&
      row.lastByte !== COMMA &&
      repeatsFirstWord(first, marker.textStart, row)
    );
  }
  if (first.marker?.kind === 'number' && !row.marker && dangles(first)) return false;
  if ((isDigit(first.firstByte) && isDigit(row.firstByte)) || (hasLabel(first) && hasLabel(row))) return true;
  if (first.firstByte !== row.firstByte) return false;
  return LIST_MARKS[row.firstByte] === 1 || repeatsFirstWord(first, first.start, row);
}

/** Its digits may differ. A small word counts only together with the next. */
function repeatsFirstWord(first: Row, from: number, row: Row): boolean {
  const { bytes, start } = row;
  if (first.bytes[from] !== row.firstByte) return false;
  let end = wordEnd(bytes, start, row.end);
  if (end < row.end && isCommonWord(bytes, start, end)) end = wordEnd(bytes, end + 1, row.end);
  if (end === row.end || end - start >= first.end - from) return false;
  for (let i = 1; i <= end - start; i++) {
    const byte = first.bytes[from + i]!;
    if (byte !== bytes[start + i] && !(isDigit(byte) && isDigit(bytes[start + i]!))) return false;
  }
  return !startsLowerCase(row) || !isCommonWord(bytes, start, wordEnd(bytes, start, end));
}

/** In the middle of a sentence, `And` or `The` has its capital only from starting a line. In a title, more follow. */
function startsAfresh({ link, isClosed, row: { bytes, start, end } }: Break): boolean {
  if (isClosed || link === Link.Flowing || !isAsciiUpper(bytes[start]!) || !isAsciiLower(bytes[start + 1]!))
    return false;
  const firstEnd = wordEnd(bytes, start, end);
  if (firstEnd === end || CLOSERS[bytes[firstEnd - 1]!]) return false;
  return isCommonWord(bytes, start, firstEnd) && isAsciiLower(bytes[firstEnd + 1]!);
}

function isSetOffRemark({ isShifted, above, row }: Break): boolean {
  return (
    isShifted && row.firstByte === OPENING_PARENTHESIS && row.column > above.column + MAX_INDENT && !dangles(above)
  );
}

function changesSpeaker({ link, above, row }: Break): boolean {
  return link !== Link.Flowing && above.lastByte === DOUBLE_QUOTE && row.firstByte === DOUBLE_QUOTE;
}

function isAmongEntries({ link, isClosed, flowing, above, row }: Break): boolean {
  if (link !== Link.Open || isClosed || flowing > 0 || above.lastByte === COMMA || row.lastByte === COMMA) return false;
  return !endsSentence(row) && row.length >= MIN_TEXT_COLUMNS && row.line.lower > row.line.upper;
}

/** A first row in capitals, or one that closes a bracket or a quote with no stop and with room to spare. */
function followsHeading({ from, at, above, row, link, isClosed, room, slack }: Break): boolean {
  if (at - 1 !== from || link === Link.Flowing) return false;
  if (above.line.lower === 0) return row.line.lower > row.line.upper * 3;
  return !isClosed && CLOSERS[above.lastByte] === 1 && room > Math.max(slack, HAND_SLACK / 3);
}

function isStub({ section, at, above, row, link, flowing }: Break): boolean {
  if (
    link === Link.Flowing ||
    (link === Link.Open && (flowing > 0 || above.lastByte === COMMA || above.column < row.column))
  )
    return false;
  if (row.length > above.length / 2 || endsSentence(row)) return false;
  const below = section.neighbour(at, 1);
  return !below || linkBetween(row, below) !== Link.Flowing;
}
