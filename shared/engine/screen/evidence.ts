// Text is erased only for a reason that can be named. These are the reasons.
import type { Charset } from '../text/charset';
import { isAlike, isRedraw, isStatus, showsProgress, wordsIn } from '../text/redraws';
import { Action, Command } from './parser';
import { USUAL_WIDTH } from './size';

/** Only this much of what follows a CR is looked at. */
const MAX_AHEAD_BYTES = 1024;
/** A row with this many words says something that nobody would overwrite in passing. */
const MIN_SENTENCE_WORDS = 4;
/** Fewer words than this that go unexplained are a label or a slip. */
export const MIN_LOST_WORDS = 3;
/** A wipe may fall short of its prompt, but covers this share of it. */
const MIN_WIPED_SHARE = 0.7;
const MAX_OVERPRINTED_MARKS = 4;

const ASKS_FOR_KEY =
  /\b(?:more|press|hit|pause|continue|enter|return|any key)\b.*[?:>\])!.-]\s*\S?\s*$|[[(<]y(?:es)?[\])>/,]/i;

/** What is written after the cursor has come back, up to the next CR or move to another row. */
export interface Ahead {
  text: string;
  /** A code erases some of the row. */
  erases: boolean;
  /** The cursor is moved before anything is written. */
  movesFirst: boolean;
  /** The cursor comes back again after it. */
  returns: boolean;
}

const scout = new Command();

export function lookAhead(bytes: Uint8Array, start: number, lineEnd: number, charset: Charset): Ahead {
  const ahead = { text: '', erases: false, movesFirst: false, returns: false };
  const end = Math.min(lineEnd, start + MAX_AHEAD_BYTES);
  for (let at = start; at < end;) {
    const textEnd = scout.textEnd(bytes, at, end);
    ahead.text += charset.decode(bytes, at, textEnd);
    if (textEnd === end) break;
    scout.isTelnet = false;
    at = scout.read(bytes, textEnd, end);
    const { action } = scout;
    if (action >= Action.EraseInLine && action <= Action.DeleteCharacters) ahead.erases = true;
    else if (action === Action.Forward) {
      ahead.movesFirst ||= ahead.text === '';
      ahead.text += ' '.repeat(Math.min(scout.first || 1, USUAL_WIDTH));
    } else if (action === Action.CarriageReturn && ahead.text === '') continue;
    else if (action >= Action.CarriageReturn && action <= Action.ToPosition) {
      ahead.returns = action === Action.CarriageReturn || action === Action.Backspace || action === Action.Back;
      break;
    }
  }
  return ahead;
}

export const asksForKey = (text: string): boolean =>
  text.trim().length <= USUAL_WIDTH && ASKS_FOR_KEY.test(text.replace(/(?<=\w)[\])>](?=\w)/g, ''));

export const isSentence = (text: string): boolean => wordsIn(text).length >= MIN_SENTENCE_WORDS;

/** Whether text that the cursor was moved to says something, and is not just replaced by its next state. */
export const wouldLoseWords = (covered: string, next: string, isGuess: boolean): boolean =>
  wordsIn(covered).length >= (isGuess ? 1 : MIN_LOST_WORDS) &&
  !isAlike(covered, next) &&
  !asksForKey(covered) &&
  !showsProgress(covered);

export type CrMeaning =
  /** The cursor goes back, and what follows overwrites the row. */
  | 'return'
  /** The same, and what follows is the row's next state. */
  | 'redraw'
  /** All of the row goes. */
  | 'wipe'
  /** What follows is struck over the row, and erases nothing. */
  | 'overprint'
  | 'line end';

/** @param isLive the capture is of a terminal that programs drove, where a CR is seldom a line end */
export function meaningOfCr(row: string, ahead: Ahead, isLive: boolean): CrMeaning {
  const old = row.trimEnd();
  const next = ahead.text.trimEnd();
  if (old === '' || ahead.erases || (ahead.text === '' && !ahead.returns)) return 'return';
  if (next === '') {
    const blanks = ahead.text.length;
    if (blanks >= old.length || isLive) return 'return';
    const isShortWipe = asksForKey(old)
      ? blanks >= old.length / 2
      : isStatus(old) && blanks >= old.length * MIN_WIPED_SHARE;
    if (isShortWipe && blanks > 2) return 'wipe';
    return ahead.returns ? 'line end' : 'overprint';
  }
  if (/^[ _]+$/.test(old) && next.search(/\S/) < old.length) return 'wipe';
  if (isRedraw(old, next)) return 'redraw';
  if (isOverprint(old, next) && !isLive) return 'overprint';
  const isPaddedOver = ahead.text.length >= old.length && ahead.text.length >= next.length + 2 && row === old;
  if (isStatus(old) && isPaddedOver) return 'redraw';
  if (asksForKey(old) && !/\p{L}\.$/u.test(old) && ahead.text.search(/\S/) >= old.length) return 'wipe';
  return isLive && (ahead.movesFirst || !isSentence(old) || !isSentence(next) || isAlike(old, next))
    ? 'return'
    : 'line end';
}

/** Blanks and a few marks, underscores under the text, or the same letters again. */
function isOverprint(old: string, next: string): boolean {
  let marks = 0;
  for (let at = 0; at < next.length; at++) {
    const character = next[at]!;
    if (character === ' ' || character === old[at] || (character === '_' && at < old.length)) continue;
    if (/[\p{L}\p{N}\t]/u.test(character) || ++marks > MAX_OVERPRINTED_MARKS) return false;
  }
  return true;
}
