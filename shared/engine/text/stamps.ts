import { byteSet, COLON, isDigit } from './bytes';
import { latin1Of } from './latin1';

const MAX_STAMP_BYTES = 48;
const OPENERS = byteSet('[(<');
const DATE = String.raw`(?:\d{4}[-/.]\d\d[-/.]\d\d|\d\d?[-/.]\d\d?[-/.]\d{2,4}|(?:[A-Z][a-z]{2},? ){1,2} ?\d\d?(?:,? \d{4})?)[ T_-]{1,3}`;
const TIME = String.raw`\d\d?:\d\d:\d\d(?:[.,:]\d{1,9})?(?: ?[AP]M)?(?:Z| ?[-+]\d\d:?\d\d)?(?: \d{4})?`;
const STAMP = new RegExp(`^(?:[[(<](?:${DATE})?${TIME}[\\])>]:? ?|(?:${DATE})?${TIME}(?:[:|]? |:))`);

/** Where the time stamp that a logger put at the start of a line ends, with its one space; `start` without one. */
export function stampEnd(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start]!;
  if (end - start < 9 || !(isDigit(first) || OPENERS[first])) return start;
  const limit = Math.min(end, start + MAX_STAMP_BYTES);
  if (!holdsTime(bytes, start, limit)) return start;
  return start + (STAMP.exec(latin1Of(bytes, start, limit))?.[0].length ?? 0);
}

function holdsTime(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start + 1; at < end - 3; at++) if (bytes[at] === COLON && bytes[at + 3] === COLON) return true;
  return false;
}
