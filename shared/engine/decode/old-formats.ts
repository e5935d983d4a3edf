// Ways to store text that are no plain code page, each known by its own habit.
import { CR, ESC, HIGH_BIT, isAsciiLetter, isDigit, LF, SPACE } from '../text/bytes';
import { HIGH_CR, HIGH_LF } from '../text/controls';
import { latin1Of } from '../text/latin1';
import { utf8Length } from '../text/unicode';

export const ATARI_LINE_END = 0x9b;
const SAMPLE_BYTES = 16 * 1024;
const MIN_MARKED_LETTERS = 4;
const MIN_EXPLAINED_SHARE = 0.9;
/** Accented letters end words too, but not these: d, f, l, n, r, s and t with their high bit set are ä, æ, ì, î, ò, ó and ô. */
const TELLING_LETTERS = 'dfnt';

/** WordStar sets the high bit of each word's last character, and of the blanks and line ends that it added. */
export function isWordStar(head: Uint8Array): boolean {
  const letters = new Set<string>();
  let high = 0;
  let explained = 0;
  for (let at = 0; at < Math.min(head.length, SAMPLE_BYTES); at++) {
    const byte = head[at]!;
    if (byte < HIGH_BIT) continue;
    high++;
    const plain = byte & ~HIGH_BIT;
    const isSpacing = plain === SPACE || byte === HIGH_CR || byte === HIGH_LF;
    const endsWord =
      (head[at + 1]! & ~HIGH_BIT) <= SPACE && (head[at - 1]! < HIGH_BIT || head[at - 1] === (SPACE | HIGH_BIT));
    if (isSpacing || endsWord) explained++;
    if (endsWord && isAsciiLetter(plain) && isAsciiLetter(head[at - 1]!))
      letters.add(String.fromCharCode(plain).toLowerCase());
  }
  const isTelling = letters.has('e') && Array.from(TELLING_LETTERS).some((letter) => letters.has(letter));
  return isTelling && letters.size >= MIN_MARKED_LETTERS && explained >= high * MIN_EXPLAINED_SHARE;
}

/** Atari's line end is a cent sign in CP437, and starts a sequence on an Amiga. But those texts have line ends of their own. */
export function isAtari(head: Uint8Array): boolean {
  if (!head.includes(ATARI_LINE_END)) return false;
  let atari = 0;
  let usual = 0;
  for (let at = 0; at < Math.min(head.length, SAMPLE_BYTES); at += utf8Length(head, at)) {
    if (head[at] === LF || (head[at] === CR && head[at + 1] !== LF)) usual++;
    else if (head[at] === ATARI_LINE_END && !(isDigit(head[at - 1]!) && head[at + 1] === SPACE)) atari++;
  }
  return atari > 4 * usual && (atari > 1 || head.at(-1) === ATARI_LINE_END);
}

/** Japanese between the shift codes of ISO-2022-JP. */
export const KANJI_RUN = /\x1b\$[@B](?:[!-~]{2})+\x1b\([BJ]/;

export const isShiftedJapanese = (head: Uint8Array): boolean => head.includes(ESC) && KANJI_RUN.test(latin1Of(head));
