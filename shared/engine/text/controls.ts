import { byteSet, CR, CTRL_Z, ESC, FORM_FEED, HIGH_BIT, LF, NUL, SPACE } from './bytes';

export const VERTICAL_TAB = 0x0b;
export const SHIFT_OUT = 0x0e;
export const SHIFT_IN = 0x0f;
/** WordStar marks the line ends that it made itself by their high bit. */
export const HIGH_LF: number = LF | HIGH_BIT;
export const HIGH_CR: number = CR | HIGH_BIT;

/** Control codes that terminals and modems put in text. */
const AT_HOME_IN_TEXT = byteSet('\x07\b\t\n\v\f\r\x0e\x0f\x11\x13\x1a\x1b');
/** Terminals were given time to obey a code by NULs after it. */
const PADDED_CODES = byteSet(String.fromCharCode(CR, LF, FORM_FEED, CTRL_Z));
const PADDED_SEQUENCE_LENGTH = 12;

/** Whether the byte at `at` starts a run of a control code that has no place in text. Nothing before `start` counts. */
export function startsStrayRun(bytes: Uint8Array, at: number, start = 0): boolean {
  const byte = bytes[at]!;
  if (byte >= SPACE || AT_HOME_IN_TEXT[byte] || (at > start && bytes[at - 1] === byte)) return false;
  if (byte !== NUL || at === start) return true;
  for (let back = Math.max(start, at - PADDED_SEQUENCE_LENGTH); back < at; back++)
    if (bytes[back] === ESC) return false;
  return !PADDED_CODES[bytes[at - 1]!];
}

/** How many different control codes a set of them holds, in which each has the bit of its value. */
export const countKinds = (kinds: number): number => (kinds >>> 0).toString(2).replaceAll('0', '').length;
