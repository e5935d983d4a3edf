// Quick looks at a line's bytes, which spare nearly every line a string and a regular expression.
import {
  byteSet,
  EXCLAMATION_MARK,
  HIGH_BIT,
  HYPHEN,
  isAsciiLetter,
  isAsciiUpper,
  LOWER_CASE_BIT,
  PERIOD,
  SPACE,
} from '../text/bytes';
import type { Line } from '../text/line';

/** No prompt is longer. */
export const MAX_PROMPT_LENGTH = 100;
/** What a caller types at a prompt is no longer than this. */
export const LONGEST_ANSWER = 3;

const HASH_BITS = 14;
const hashWith = (hash: number, letter: number): number =>
  (hash * 37 + (letter | LOWER_CASE_BIT)) & ((1 << HASH_BITS) - 1);

/** A word may start a pager's prompt, or be one that no prompt lacks, or both. A clash costs only a closer look. */
const OPENS = 1;
const IS_CUE = 2;
const ROLES = new Uint8Array(1 << HASH_BITS);
for (const [role, words] of [
  [
    OPENS,
    'press hit strike type tap push please pause paused any min mins minutes time left next all ctrl read c h n s',
  ],
  [OPENS | IS_CUE, 'more continue cont enter return ret cr space spacebar esc y q'],
  [IS_CUE, 'key ontinue onstop nonstop croll uit yes quit taste touche tecla'],
] as const) {
  for (const word of words.split(' ')) {
    ROLES[[...word].reduce((hash, letter) => hashWith(hash, letter.charCodeAt(0)), 0)] = role;
  }
}

const MAX_FRAME_MARKS = 40;
const FIRST_MARKS = byteSet('[(<-*=~').fill(1, HIGH_BIT);
const LAST_MARKS = byteSet('?:>])*=~').fill(1, HIGH_BIT);
const SHORT_LINE = 60;
const SHORTEST_KEY_NAME = 5;

function roleOfFirstWord(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (!isAsciiLetter(bytes[at]!)) if (++at >= end || at - start > MAX_FRAME_MARKS) return 0;
  let hash = 0;
  for (; at < end && isAsciiLetter(bytes[at]!); at++) hash = hashWith(hash, bytes[at]!);
  return ROLES[hash]!;
}

function holdsCue(bytes: Uint8Array, start: number, textEnd: number): boolean {
  const end = Math.min(textEnd, start + MAX_PROMPT_LENGTH);
  let hash = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (isAsciiLetter(byte)) hash = hashWith(hash, byte);
    else if (ROLES[hash]! & IS_CUE) return true;
    else hash = 0;
  }
  return (ROLES[hash]! & IS_CUE) !== 0;
}

/** The text may consist of a pager's own words. */
export function startsAsPager(bytes: Uint8Array, start: number, end: number): boolean {
  return (roleOfFirstWord(bytes, start, end) & OPENS) !== 0 && holdsCue(bytes, start, end);
}

/** The line, from `start` on, may ask for a key, in whatever words. */
export function mayAskForKey({ bytes, textEnd, upper, lower }: Line, start: number): boolean {
  const length = textEnd - start;
  const standsOut =
    FIRST_MARKS[bytes[start]!] === 1 ||
    (length <= MAX_PROMPT_LENGTH && endsWithMark(bytes, start, textEnd)) ||
    (length <= SHORT_LINE && upper >= SHORTEST_KEY_NAME && lower > upper) ||
    (isAsciiUpper(bytes[start]!) && roleOfFirstWord(bytes, start, textEnd) !== 0);
  return standsOut && holdsCue(bytes, start, textEnd);
}

function endsWithMark(bytes: Uint8Array, start: number, end: number): boolean {
  const last = bytes[end - 1]!;
  if (last === EXCLAMATION_MARK || ((last === PERIOD || last === HYPHEN) && !isAsciiLetter(bytes[end - 2]!)))
    return true;
  for (let at = Math.max(start, end - LONGEST_ANSWER - 1); at < end; at++) if (LAST_MARKS[bytes[at]!]) return true;
  return false;
}

/** A prompt that is safe to take from the middle of a line has at least this many marks. */
export const MARKS_OF_A_PLAIN_PROMPT = 3;

export const countMarks = (line: Line): number => line.width - line.indent - line.lower - line.upper - line.spaces;

const ANCHOR_STARTS = byteSet('mM<])');
const MARKS_BY_MORE = byteSet('-?:([<');

/** Where the next word stands that a prompt inside a line turns on: a marked "more", "<CR" or "(C)ontinue"; or -1. */
export function nextAnchor(bytes: Uint8Array, from: number, end: number): number {
  for (let at = from; at < end - 4; at++) {
    if (ANCHOR_STARTS[bytes[at]!] === 0) continue;
    if (hasLetters(bytes, at + 1, 'ore')) {
      if (MARKS_BY_MORE[bytes[at + (bytes[at + 4] === SPACE ? 5 : 4)]!] || MARKS_BY_MORE[bytes[at - 1]!]) return at;
    } else if (!isAsciiLetter(bytes[at]!) && ['cr>', 'ret', 'ont'].some((word) => hasLetters(bytes, at + 1, word)))
      return at;
  }
  return -1;
}

/** Blind to letter case. `text` is in lower case, and ends at its first character beyond ASCII. */
export function hasLetters(bytes: Uint8Array, at: number, text: string): boolean {
  for (let i = 0; i < text.length && text.charCodeAt(i) < HIGH_BIT; i++) {
    if ((bytes[at + i]! | LOWER_CASE_BIT) !== (text.charCodeAt(i) | LOWER_CASE_BIT)) return false;
  }
  return true;
}
