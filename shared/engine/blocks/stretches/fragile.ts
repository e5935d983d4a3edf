import type { Sign } from '../../prose/row';
import { byteSet, hasAsciiAt, isDigit } from '../../text/bytes';
import type { Charset } from '../../text/charset';
import { type Line, textOf } from '../../text/line';
import { sign } from '../section';

const PATCH = sign('fragile', 'It is part of a patch');
const SIGNED = sign('fragile', 'It is signed or encrypted');
const QUOTED_PRINTABLE = sign('fragile', 'It is encoded as quoted-printable');
const ARCHIVED = sign('fragile', 'It is a file in a shell archive');

/** Text that a program will read, from the line after the one that opens it. */
interface Stretch {
  sign: Sign;
  /** Is told each line in turn, until one is no longer part of it. */
  holds(text: string): boolean;
}

interface Opener {
  pattern: RegExp;
  open(match: RegExpExecArray): Stretch;
}

const whileMatching = (given: Sign, body: RegExp): Stretch => ({ sign: given, holds: (text) => body.test(text) });

function upTo(given: Sign, isLast: (text: string) => boolean): Stretch {
  let isOver = false;
  return {
    sign: given,
    holds(text) {
      if (isOver) return false;
      isOver = isLast(text);
      return true;
    },
  };
}

/** A hunk says how many lines it has. Mail strips the space from its blank ones. */
function hunk(oldLines: number, newLines: number): Stretch {
  return {
    sign: PATCH,
    holds(text) {
      if (!(oldLines > 0 || newLines > 0 ? /^(?:[-+ \t\\]|$)/ : /^[-+\\](?!- ?$)/).test(text)) return false;
      if (!/^[+\\]/.test(text)) oldLines--;
      if (!/^[-\\]/.test(text)) newLines--;
      return true;
    },
  };
}

/** The rest of the header, and the body up to the next part or the next message. */
function encodedBody(): Stretch {
  let isInBody = false;
  const next = /^(?:--(?=.*[\d=_])\S{8,}$|From \S+ .*\d{4}|(?:Path|Received|Return-Path|Message-ID|Newsgroups): )/i;
  return { sign: QUOTED_PRINTABLE, holds: (text) => !((isInBody ||= text === '') && next.test(text)) };
}

const OPENERS: Opener[] = [
  {
    pattern: /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/,
    open: ([, oldLines = 1, newLines = 1]) => hunk(Number(oldLines), Number(newLines)),
  },
  {
    pattern: /^\*\*\* \d+(?:,\d+)? \*{4}$/,
    open: () => whileMatching(PATCH, /^(?:[-+! ][ \t]|[-+!]?$|--- \d|\*{3}|\t)/),
  },
  { pattern: /^\d+(?:,\d+)?[acd]\d+(?:,\d+)?$/, open: () => whileMatching(PATCH, /^(?:[<>](?:[ \t]|$)|---$|\\)/) },
  {
    pattern: /^(?:diff -\S+ .*\S \S|(?:---|\+\+\+|\*\*\*) (?:[ab]\/|\/dev\/null|\S+\t))/,
    open: () => whileMatching(PATCH, /^(?:(?:---|\+\+\+|index|(?:new|old|deleted) \w+|rename|similarity) |\*{15})/),
  },
  { pattern: /^-----BEGIN [A-Z ]+-----$/, open: () => upTo(SIGNED, (text) => text.startsWith('-----END ')) },
  { pattern: /^Content-Transfer-Encoding:\s*quoted-printable/i, open: encodedBody },
  {
    pattern: /^(?:sed|cat) .*<< ?\\?['"]?([^\s'"]+)/,
    open: ([, last]) => upTo(ARCHIVED, (text) => text === last),
  },
];

const OPENINGS = ['@@ ', '*** ', '--- ', '+++ ', 'diff -', '-----B', 'Content-', 'content-', 'sed ', 'cat '];
const OPENING_BYTES = byteSet(OPENINGS.map((opening) => opening[0]).join(''));

/** Follows the text that a program will read: patches, signed mail and the like. Any change would break it. */
export class FragileText {
  private stretch: Stretch | undefined;

  constructor(private readonly charset: Charset) {}

  /** Must be asked of every line, blank ones too, in order. */
  signOf(line: Line): Sign | undefined {
    const { stretch, charset } = this;
    if (!stretch && !mayOpen(line)) return undefined;
    const text = line.isBlank ? '' : textOf(line, charset).trimEnd();
    if (stretch?.holds(text)) return stretch.sign;
    this.stretch = undefined;
    for (const { pattern, open } of OPENERS) {
      const match = pattern.exec(text);
      if (match) return (this.stretch = open(match)).sign;
    }
    return undefined;
  }
}

function mayOpen({ bytes, start, end, spaces, lower }: Line): boolean {
  const first = bytes[start]!;
  if (isDigit(first)) return spaces === 0 && lower === 1;
  return OPENING_BYTES[first] === 1 && end > start && OPENINGS.some((opening) => hasAsciiAt(bytes, start, opening));
}
