// Some systems stripped each ESC and left the rest of its sequence in the text.
import { BRACKET, byteSet, CLOSING_BRACKET, ESC, isDigit, LF } from '../text/bytes';
import { bytesOfLatin1, latin1Of } from '../text/latin1';
import type { Line } from '../text/line';

const CODE_STARTS = byteSet('0123456789;H');
const MAX_CODE_LENGTH = 32;
const COLOUR = String.raw`(?:0?[0-8]|2[1-9]|[349]\d|10[0-7])`;
/** What no text would hold by chance: colours, a position, or clearing. `[5m]` is a length. */
const SURE = String.raw`\[(?:(?![1-9]m\])${COLOUR}(?:;\d{0,3})*m|\d{0,2};\d{0,3}[Hf]|[0-2][JK](?![\]:+])|\d{0,2}H(?=\[))`;
const SURE_CODE = new RegExp(SURE, 'y');
/** These count only beside the sure ones. */
const LIKELY = String.raw`\[(?:\d{1,2}[ABCD](?![\]:+])|\?\d{1,4}[hl]|[JKm](?![A-Za-z\])])|[JKm](?<=[Hm]\[.)(?!ore))`;
/** How people spell ESC when they write about a code. */
const NAMED = /(?:esc(?:ape)?[>\])}]? ?|[\\$*]e|1b|[0\\]33|27[)'", +;]*|\^|<-|["']|\x1b|←)$/i;
const NAMED_LENGTH = 10;
const MIN_SURE_CODES = 4;
/** A position reads as letters and digits more easily than a colour, so it takes one for this many lines. */
const LINES_PER_POSITION = 10;
const UUENCODED = /^M[!-`]{60}$/;

const isNamed = (text: string, at: number): boolean => NAMED.test(text.slice(Math.max(0, at - NAMED_LENGTH), at));

/** Whether a block of the input is full of such codes, and does not just describe them. */
export function hasLostEscapes(block: Uint8Array): boolean {
  let mayHold = false;
  let colours = 0;
  let positions = 0;
  let described = 0;
  for (let at = block.indexOf(BRACKET); at >= 0; at = block.indexOf(BRACKET, at + 1)) {
    const isFootnote = block[at + 2] === CLOSING_BRACKET || block[at + 3] === CLOSING_BRACKET;
    mayHold ||= isDigit(block[at + 1]!) && !isFootnote;
    if (!CODE_STARTS[block[at + 1]!] || block[at - 1] === ESC) continue;
    const index = (SURE_CODE.lastIndex = Math.min(at, NAMED_LENGTH));
    const text = latin1Of(block, at - index, Math.min(block.length, at + MAX_CODE_LENGTH));
    const code = SURE_CODE.exec(text)?.[0];
    if (code === undefined) continue;
    const standsAlone = text[index - 1] === ' ' && text[index + code.length] === ' ';
    if (standsAlone || isNamed(text, index)) described++;
    else if (code.endsWith('m')) colours++;
    else if (/;|H$/.test(code)) positions++;
  }
  if (!mayHold) return false;
  const lineCount = (): number => block.reduce((count, byte) => count + Number(byte === LF), 1);
  const used = colours + (positions > 0 && positions * LINES_PER_POSITION >= lineCount() ? positions : 0);
  return used >= MIN_SURE_CODES && used > 2 * described;
}

const CODE = new RegExp(`${SURE}|${LIKELY}`, 'g');
const STUCK_WORD = /[A-Za-z\d]*/y;

export interface Mended {
  bytes: Uint8Array;
  /** The codes were text until now, so they are reported as removed, each with any word that it was stuck to. */
  codes: string[];
}

/** The line with ESC put back; undefined if it lacks none. */
export function withEscapes({ bytes, start, end }: Line): Mended | undefined {
  if (!bytes.subarray(start, end).includes(BRACKET)) return undefined;
  const text = latin1Of(bytes, start, end);
  if (UUENCODED.test(text)) return undefined;
  let describedEnd = -1;
  const codes: string[] = [];
  const mended = text.replace(CODE, (code, at: number) => {
    const codeEnd = at + code.length;
    if (at === describedEnd || isNamed(text, at)) {
      if (text[at - 1] !== '\x1b') describedEnd = codeEnd;
      return code;
    }
    STUCK_WORD.lastIndex = codeEnd;
    codes.push(code + STUCK_WORD.exec(text)![0]);
    return `\x1b${code}`;
  });
  return codes.length > 0 ? { bytes: bytesOfLatin1(mended), codes: [...new Set(codes)] } : undefined;
}
