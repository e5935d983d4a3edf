import { startsLowerCase } from '../../prose/links';
import type { Row } from '../../prose/row';
import { isWordy, wordEnd } from '../../prose/words';
import { byteSet } from '../../text/bytes';
import { HAS_ANGLE, HAS_CODES, HAS_COLON, HAS_MARKS, UNEVEN } from '../../text/line';
import { IS_UNWORDY, type Recogniser, sign, STRONG } from '../section';

const HOLDS_CODES = sign('layout', 'It holds control codes');
const ENCODED = sign('fragile', 'It is encoded data');
const STRUCTURED = sign('program', 'It is structured data');
const CONFIGURATION = sign('program', 'It is the configuration of a device');
const MAY_BE_CONFIGURATION = sign('program', CONFIGURATION.reason, STRONG);
const MARKUP = sign('program', 'It is markup', STRONG);

/** A line that still holds codes has no width to wrap by. */
export const rawCodes: Recogniser = { needs: HAS_CODES, look: (section, at) => section.mark(HOLDS_CODES, at) };

const UUENCODED = /^M[ -`]{60}.?$/;
const MIN_ENCODED_LENGTH = 40;

const isUnbroken = (row: Row | undefined): row is Row =>
  !!row && row.line.spaces === 0 && row.length >= MIN_ENCODED_LENGTH && !(row.line.flags & UNEVEN);

/** uuencode, base64 and their kin: full rows of equal length, and the short one that ends them. */
export const encodedData: Recogniser = {
  needs: IS_UNWORDY,
  look(section, at, row) {
    const below = section.rowAt(at + 1);
    if (isUnbroken(row) && isUnbroken(below) && below.length === row.length)
      section.mark(ENCODED, at, section.rowAt(at + 2)?.line.spaces === 0 ? at + 3 : at + 2);
    else if (row.line.lower === 0 && !isWordy(row) && UUENCODED.test(row.head())) section.mark(ENCODED, at, at + 2);
  },
};

const SEPARATORS = byteSet('!#');
/** A part of a configuration that is longer than this may be prose between two stray marks. */
const MAX_PART_ROWS = 40;

const isSeparator = (row: Row): boolean => row.width === 1 && SEPARATORS[row.firstByte] === 1;

/** Routers part their settings by rows of one `!` or `#`. */
export const configuration: Recogniser = {
  needs: IS_UNWORDY,
  look(section, at, row) {
    if (!isSeparator(row)) return;
    const part = section.rows.slice(at + 1, at + MAX_PART_ROWS);
    const length = part.findIndex(isSeparator);
    if (length >= 0) section.mark(CONFIGURATION, at, at + 1 + length);
    else if (part[0] && startsLowerCase(part[0])) section.mark(MAY_BE_CONFIGURATION, at, at + MAX_PART_ROWS);
  },
};

const KEY_SIGNS = byteSet('"<:=');
const JSON_MEMBER = /^"[^"]+": ?(?:["[{\d-]|true|false|null)/;
/** Keys with a capital and a colon are a header's, or a speaker's. */
const SETTING = /^(?:[a-z][\w.-]*:(?: |$)|[A-Za-z][\w.-]*=)/;
const TAGS = /^<[!/?]?[a-z-].*(?:<\/|\/>|-->|=").*>$/i;
const LONE_TAG = /^<(?:\/\w+|p|br|hr|pre|[dou]l)>$/i;

/** JSON, XML, and stacks of `key: value` or `key=value` rows, as devices print their state. */
export const structuredData: Recogniser = {
  needs: HAS_COLON | HAS_MARKS | HAS_ANGLE,
  look(section, at, row) {
    if (row.marker || !mayHaveKey(row)) return;
    const isStacked = isSetting(row) && (isSetting(section.neighbour(at, -1)) || isSetting(section.neighbour(at, 1)));
    if (isStacked || JSON_MEMBER.test(row.head()) || LONE_TAG.test(row.head())) section.mark(STRUCTURED, at);
    else if (TAGS.test(row.head())) section.mark(MARKUP, at);
  },
};

function mayHaveKey({ bytes, start, end }: Row): boolean {
  const firstEnd = wordEnd(bytes, start, end);
  for (let at = start; at < firstEnd; at++) if (KEY_SIGNS[bytes[at]!]) return true;
  return false;
}

const isSetting = (row: Row | undefined): boolean => !!row && mayHaveKey(row) && SETTING.test(row.head());
