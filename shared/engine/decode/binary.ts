import { CaptureError } from '../report';
import { hasAsciiAt, NUL, SPACE, TAB, LF, CR, DEL } from '../text/bytes';
import { countKinds, startsStrayRun } from '../text/controls';
import { latin1Of } from '../text/latin1';
import { IAC, telnetCommandEnd } from '../text/telnet';

/** Formats that can hold long stretches of text, or are too short to judge by their bytes. */
const SIGNATURES = [
  ...[
    'PK\x03\x04',
    'Rar!\x1a',
    '7z\xbc\xaf',
    '\x1f\x8b\x08',
    '\x1f\x9d',
    '\xfd7zXZ',
    '!<arch>\n',
    'MSCF\0',
    '\x28\xb5\x2f\xfd',
  ],
  ...['GIF87a', 'GIF89a', '\x89PNG', '\xff\xd8\xff', 'II*\0', 'MM\0*', '\0\0\x01\0'],
  ...[
    '\x7fELF',
    '\xca\xfe\xba\xbe',
    '\xcf\xfa\xed\xfe',
    '\0asm',
    '\0\0\x03\xf3',
    '\xde\x12\x04\x95',
    'SQLite format 3\0',
  ],
  ...['%PDF-', '\xd0\xcf\x11\xe0', '\xffWPC', '\x31\xbe\0\0'],
];
/** Those whose signature is also a word. */
const HEADERS =
  /^(?:MZ[^]{0,6}\0|BM[^]{4}\0{4}|BZh\d1AY|(?:RIFF|FORM)[^]{4}(?<=\0[^]{0,3})[A-Z8]{3}|P[4-6]\s(?:#.*\s)*\d+\s+\d+\s|[^]{2}-l[hz]\w-)/;
/** A tar file's first header: a padded name, then its mode, owner and group in octal. */
const TAR = /^[^\0]{1,99}\0*(?<=^[^]{100})(?:[ 0-7]{6,7}[ \0]{1,2}){3}/;
const HEADER_LENGTH = 256;

/** Binary data has a stray control code every few bytes. Text goes on for longer than this between two. */
const MIN_TEXT_STRETCH = 48;
/** Colour schemes and word processors use fewer kinds of control code than this, and no NUL. */
const MIN_BINARY_KINDS = 6;
const MIN_FILLER_RUN = 4;
const MAX_GARBAGE_SHARE = 0.35;
/** A binary header or tail of this size does not count against even a short text. */
const SHORT_GARBAGE_BYTES = 1024;
/** More garbage than this in one block is an embedded file, such as a download, and not a burst of noise. */
const MAX_GARBAGE_BYTES = 40 * 1024;

function refuse(): never {
  throw new CaptureError(
    'binary',
    'This is not a text file, or much of it is binary data. Text in an unusual encoding looks so until that is named.',
  );
}

export function refuseKnownFormats(head: Uint8Array): void {
  const header = latin1Of(head, 0, Math.min(head.length, HEADER_LENGTH));
  if (
    SIGNATURES.some((signature) => hasAsciiAt(head, 0, signature)) ||
    HEADERS.test(header) ||
    (header.includes('\0') && TAR.test(header))
  )
    refuse();
}

const mayBeBinary = (kinds: number): boolean => (kinds & (1 << NUL)) !== 0 || countKinds(kinds) >= MIN_BINARY_KINDS;

/** A quick look, which spares nearly every text the full count. */
function strayKindsIn(block: Uint8Array): number {
  let kinds = 0;
  for (let at = 0; at < block.length; at++)
    if (block[at]! < SPACE && startsStrayRun(block, at)) kinds |= 1 << block[at]!;
  return kinds;
}

/**
 * Throws if a block of the input is not text. Runs of one filler byte count for nothing.
 * @param isWhole it is all that there is, so no text lies before or after it
 */
export function refuseBinaryData(block: Uint8Array, isWhole: boolean): void {
  if (!mayBeBinary(strayKindsIn(block))) return;
  let text = 0;
  let garbage = 0;
  let stretch = 0;
  let blanks = 0;
  let kinds = 0;
  let runs = 0;
  const endStretch = (): void => {
    if (stretch >= MIN_TEXT_STRETCH && blanks > 0) text += stretch;
    else garbage += stretch;
    stretch = blanks = 0;
  };
  for (let at = 0; at < block.length; at++) {
    const byte = block[at]!;
    if (byte === SPACE || byte === TAB || byte === LF || byte === CR) blanks++;
    else if (byte === IAC && telnetCommandEnd(block, at, block.length, false) > at)
      at = telnetCommandEnd(block, at, block.length, false) - 1;
    else if (byte < SPACE || byte >= DEL) {
      if (startsStrayRun(block, at)) {
        endStretch();
        kinds |= 1 << byte;
        runs++;
      }
      const start = at;
      while (block[at + 1] === byte) at++;
      if (at + 1 - start >= MIN_FILLER_RUN) continue;
      stretch += at - start;
    }
    stretch++;
  }
  endStretch();
  if (!mayBeBinary(kinds)) return;
  if (garbage > MAX_GARBAGE_BYTES) refuse();
  if (!isWhole) return;
  // A few words with padding after them are still text.
  if (
    text === 0
      ? runs > 2 || block[0] === NUL
      : garbage > MAX_GARBAGE_SHARE * (text + garbage) && garbage > Math.min(SHORT_GARBAGE_BYTES, 3 * text)
  )
    refuse();
}
