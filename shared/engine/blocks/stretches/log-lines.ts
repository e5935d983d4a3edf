import { byteSet, CLOSING_PARENTHESIS, hasAsciiAt, HIGH_BIT, isBlank } from '../../text/bytes';
import type { Charset } from '../../text/charset';
import { stampEnd } from '../../text/stamps';

/** What one line shows of a terminal log. */
export const enum LogLine {
  None,
  /** A time stamp, or a program's report of its progress. */
  Output,
  /** A command after a bare prompt, as manuals show them too. */
  Command,
  /** A prompt that names a machine, or what a machine prints as a session starts. */
  Session,
  /** What a logger writes at the top of its file, and at the end. */
  Logger,
  LoggerEnd,
}

const startingWith = (shown: LogLine, openings: string): { text: string; shown: LogLine }[] =>
  openings.split('|').map((text) => ({ text, shown }));

const OPENINGS = [
  ...startingWith(LogLine.Logger, 'Script started|=~=~=~=|Windows PowerShell transcript start|[BEGIN] 2|Log started: '),
  ...startingWith(LogLine.Logger, '##[group]|Running with gitlab-runner|Started by user |travis_fold:'),
  ...startingWith(LogLine.LoggerEnd, 'Script done|script done|Windows PowerShell transcript end|[END] 2|Log ended: '),
  ...startingWith(LogLine.Session, 'Last login: |login as: |User Access Verification|Microsoft Windows [Version'),
  ...startingWith(LogLine.Session, 'Building configuration...|Current configuration :'),
  ...startingWith(LogLine.Output, "Preparing to unpack |Selecting previously un|Cloning into '|npm WARN|npm ERR"),
];
/** By their first byte. */
const OPENINGS_BY_BYTE = Array.from({ length: 256 }, (_, byte) =>
  OPENINGS.filter(({ text }) => text.charCodeAt(0) === byte),
);

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(`^(?:${patterns.map(({ source }) => source).join('|')})`);

const NAMED_PROMPT = anyOf(
  /(?:\([\w.-]+\) )?\[?[\w.-]+@[\w.-]+(?:[: ][^\s$#%>]*){0,2} ?(?:]|\([\w-]+\))?[$#%>](?: |$)/,
  /[\w.-]+:\S* \w+\$ /,
  /(?:ba|z|k)?sh-[\d.]+[$#] ?/,
  /PS [A-Z/][^>]*>/,
  /[A-Za-z][\w./:-]+(?:\([\w./-]+\) ?)?#(?: ?(?!of |is |and )[a-z]|$)/,
  /[<[][~*]?(?:HUAWEI|H3C|Quidway|[A-Z]\w*[-\d])[\w./-]*[>\]][a-z]{2}/,
  /[➜❯] /,
);
const BARE_PROMPT = anyOf(
  /[$%] [a-z./~]/,
  /[A-Za-z]:\\[^\s>]*> ?\S/,
  /[a-z][\w.-]+[$%] [a-z./]/,
  /[\w./~-]*[~/][\w./~-]* ?[$#] [a-z./]/,
  /(?:ftp|sftp|telnet|mysql|sqlite|Router|Switch)>/,
);
const REPORT = anyOf(
  /\[ *(?:INFO|WARN\w*|ERROR|DEBUG|OK|\d+\.\d{3,}|\d+%|\d+\/\d+) *]/,
  /[\w./-]+\.\w+(?::\d+|\(\d+(?:,\d+)?\) ?):/,
  /(?:Get|Hit|Ign):\d/,
  /[a-z][\w.-]*(?:\[\d+]: |: (?:error|warning|fatal))/,
  /%[A-Z_]+-\d-\w+:/,
  /[*[]?(?:[A-Z][a-z]{2} +\d\d? (?:\d{4} )?|\d+: )\d\d:\d\d:\d\d/,
  /\[(?:\S+ )?\d\d:\d\d(?::\d\d)?] /,
  /Step \d+\/\d+ :/,
);

/** One of these stands in the first word of every prompt and report, but for those that start with a month or `PS`. */
const TELLING_BYTES = byteSet('$#%>@[<:~');
const MAX_PROMPT_BYTES = 120;

/** What the text would show of a log if it started a line. */
export function logLineAt(bytes: Uint8Array, start: number, end: number, charset: Charset): LogLine {
  const textStart = stampEnd(bytes, start, end);
  if (textStart > start) return Math.max(LogLine.Output, logLineAt(bytes, textStart, end, charset));
  const openings = OPENINGS_BY_BYTE[bytes[start] ?? 0]!;
  for (let at = 0; at < openings.length; at++)
    if (hasAsciiAt(bytes, start, openings[at]!.text)) return openings[at]!.shown;
  if (!mayBeLogLine(bytes, start, end)) return LogLine.None;
  const text = charset.decode(bytes, start, Math.min(end, start + MAX_PROMPT_BYTES));
  if (NAMED_PROMPT.test(text)) return LogLine.Session;
  if (BARE_PROMPT.test(text)) return LogLine.Command;
  return REPORT.test(text) ? LogLine.Output : LogLine.None;
}

function mayBeLogLine(bytes: Uint8Array, start: number, end: number): boolean {
  if (bytes[start]! >= HIGH_BIT || hasAsciiAt(bytes, start, 'PS ')) return true;
  let at = start;
  for (; at < end && !isBlank(bytes[at]!); at++) if (TELLING_BYTES[bytes[at]!]) return true;
  // `Jan 12 10:00:00`, or `(venv) user@host`.
  return (
    TELLING_BYTES[bytes[start + 9]!] === 1 ||
    TELLING_BYTES[bytes[start + 10]!] === 1 ||
    bytes[at - 1] === CLOSING_PARENTHESIS
  );
}
