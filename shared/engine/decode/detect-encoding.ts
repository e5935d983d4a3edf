import { HIGH_BIT, isAsciiLetter, isAsciiLower, isDigit, SPACE, wordsOf } from '../text/bytes';
import { utf8Length } from '../text/unicode';
import { IAC, telnetCommandEnd } from '../text/telnet';
import { ASCII, ATARI, type Encoding, encodingNamed, WORDSTAR } from './encodings';
import { isAtari, isShiftedJapanese, isWordStar } from './old-formats';

const BYTE_ORDER_MARKS: Record<string, readonly number[]> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

export function byteOrderMark(encoding: Encoding): Uint8Array {
  return Uint8Array.from(BYTE_ORDER_MARKS[encoding.name] ?? []);
}

/** The encoding of a text that starts with `head`. A name from the user wins over all that the bytes say. */
export function detectEncoding(head: Uint8Array, named?: string): { encoding: Encoding; bom: boolean } {
  const marked = Object.keys(BYTE_ORDER_MARKS).find((name) =>
    BYTE_ORDER_MARKS[name]!.every((byte, at) => head[at] === byte),
  );
  // "UTF-16" alone leaves the byte order to the file.
  const chosen = /^utf.?16$/i.test(named ?? '') ? (marked ?? unmarkedUtf16(head) ?? named) : named;
  const name = chosen ?? marked ?? unmarkedUtf16(head);
  const encoding = name === undefined ? guessFromHead(head) : encodingNamed(name);
  return { encoding, bom: encoding.name === marked };
}

/** In UTF-16, spaces, line ends and Latin letters put a zero in every other byte, and always on the same side. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const length = Math.min(head.length, 4096) & ~1;
  if (!head.subarray(0, length).includes(0)) return undefined;
  let little = 0;
  let big = 0;
  for (let at = 0; at < length; at += 2) {
    if (head[at + 1] === 0 && head[at]! >= SPACE) little++;
    else if (head[at] === 0 && head[at + 1]! >= SPACE) big++;
  }
  if (Math.max(little, big) < Math.max(2, length / 24) || Math.min(little, big) * 10 > Math.max(little, big)) return;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function guessFromHead(head: Uint8Array): Encoding {
  const guess = guessFromHighBytes(head);
  if (guess === ASCII) return isShiftedJapanese(head) ? encodingNamed('iso-2022-jp') : ASCII;
  return isAtari(head) ? ATARI : guess.form !== 'utf-8' && isWordStar(head) ? WORDSTAR : guess;
}

/** Enough bytes beyond ASCII to tell the encodings apart. */
const VOTES_WANTED = 4096;

/** Chooses among UTF-8, CP437, Windows-1252 and Mac Roman by letting each byte beyond ASCII vote. */
export function guessFromHighBytes(bytes: Uint8Array): Encoding {
  if (isAscii(bytes)) return ASCII;
  let forUtf8 = 0;
  let againstUtf8 = 0;
  let forWindows = 0;
  let forMac = 0;
  let isTelnet = false;
  let votes = 0;
  for (let at = 0; at < bytes.length && votes < VOTES_WANTED; at++) {
    if (bytes[at]! < HIGH_BIT) continue;
    const commandEnd: number = bytes[at] === IAC ? telnetCommandEnd(bytes, at, bytes.length, isTelnet) : at;
    if (commandEnd > at) {
      at = commandEnd - 1;
      isTelnet = true;
      continue;
    }
    votes++;
    forMac += Number(isMacOnly(bytes[at - 1] ?? SPACE, bytes[at]!, bytes[at + 1] ?? SPACE));
    const length = utf8Length(bytes, at);
    forWindows += windowsOverDos(bytes[at - 1] ?? SPACE, bytes[at]!, bytes[at + 1] ?? SPACE);
    if (length === 1 || (length === 2 && isBoxArtPair(bytes, at))) againstUtf8++;
    else forUtf8 += length + 1;
    at += length - 1;
  }
  if (votes === 0) return ASCII;
  if (forUtf8 > againstUtf8) return encodingNamed('utf-8');
  return encodingNamed(forMac >= votes * MIN_MAC_SHARE ? 'macintosh' : forWindows > 0 ? 'windows-1252' : 'cp437');
}

/** Many of a Mac's accented letters are letters in CP437 too, and so prove nothing. */
const MIN_MAC_SHARE = 0.25;

/** Whether the byte makes sense between its neighbours in Mac Roman alone. Elsewhere it is a capital or a piece of a box. */
function isMacOnly(before: number, byte: number, after: number): boolean {
  const endsText = isAsciiLower(before) || '.,!?'.includes(String.fromCharCode(before));
  switch (String.fromCharCode(byte)) {
    case '\xd2': // “
    case '\xd4': // ‘
      return before <= SPACE && isAsciiLetter(after);
    case '\xd3': // ”
    case '\xc9': // …
      return endsText && !isAsciiLetter(after) && after < HIGH_BIT;
    case '\xd5': // ’
      return endsText || (isAsciiLetter(before) && isAsciiLower(after));
    case '\xd0': // –
    case '\xd1': // —
      return (before === SPACE && after === SPACE) || (isAsciiLower(before) && isAsciiLower(after));
    case '\x8e': // é
    case '\x8f': // è
    case '\x90': // ê
    case '\x9a': // ö
    case '\x9f': // ü
      return isAsciiLower(before);
    default:
      return false;
  }
}

/** CP437's shades and box drawing run from here up to the small accented letters of Windows-1252. */
const FIRST_BOX_ART = 0xb0;
const FIRST_ACCENTED_CAPITAL = 0xc0;
const FIRST_ACCENTED_SMALL = 0xe0;
/** ─ ╟ ╚ ╔ ╠ ═ ┌ █ ▄ ▌ ▐ ▀ */
const BOX_ART_LEADS = [0xc4, 0xc7, 0xc8, 0xc9, 0xcc, 0xcd, 0xda, 0xdb, 0xdc, 0xdd, 0xde, 0xdf];

/** CP437's "─┐" and "█▓" are also valid UTF-8, for rare letters that would stand inside a word. */
function isBoxArtPair(bytes: Uint8Array, at: number): boolean {
  const inWord = isAsciiLetter(bytes[at - 1] ?? SPACE) || isAsciiLetter(bytes[at + 2] ?? SPACE);
  return !inWord && bytes[at + 1]! >= FIRST_BOX_ART && BOX_ART_LEADS.includes(bytes[at]!);
}

/** Positive if the byte makes more sense between its neighbours in Windows-1252, negative if in CP437. */
function windowsOverDos(before: number, byte: number, after: number): number {
  const letterBefore = isAsciiLetter(before);
  const letterAfter = isAsciiLetter(after);
  const inWord = letterBefore || letterAfter;
  if (byte === before || byte === after) return inWord ? 0 : -1;
  switch (byte) {
    case 0x91: // ‘ or æ
    case 0x93: // “ or ô
    case 0x96: // – or û
      return letterBefore && letterAfter ? -1 : 1;
    case 0x92: // ’ or Æ
    case 0x97: // — or ù
      return 1;
    case 0x94: // ” or ö
      return letterAfter ? -1 : 1;
    case 0x85: // … or à
      return letterBefore ? 0.5 : -1;
    case 0x80: // € or Ç
    case 0x95: // • or ò
    case 0x99: // ™ or Ö
    case 0xa3: // £ or ú
      return letterAfter ? -1 : 1;
    case 0xa9: // © or ⌐
    case 0xae: // ® or «
      return letterAfter ? -0.5 : 1;
    case 0xb0: // ° or ░
      return isDigit(before) ? 1 : -1;
    case 0xe1: // á or ß
      return 0.25;
  }
  if (byte >= FIRST_ACCENTED_SMALL) return inWord ? 1 : -0.5;
  if (byte >= FIRST_ACCENTED_CAPITAL)
    return before < HIGH_BIT && after < HIGH_BIT && (isAsciiLower(after) || letterBefore) ? 1 : -1;
  return byte >= FIRST_BOX_ART || inWord ? -1 : 0;
}

const FOUR_HIGH_BITS = 0x80808080;

/** Looks at sixteen bytes at a time, since every block of a plain file comes through here. */
function isAscii(bytes: Uint8Array): boolean {
  const words = wordsOf(bytes);
  let seen = 0;
  let at = 0;
  for (const last = words.length - 3; at < last; at += 4)
    seen |= words[at]! | words[at + 1]! | words[at + 2]! | words[at + 3]!;
  for (at *= 4; at < bytes.length; at++) seen |= bytes[at]!;
  return (seen & FOUR_HIGH_BITS) === 0;
}
