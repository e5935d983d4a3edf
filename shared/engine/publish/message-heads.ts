// Finds the heads of messages by what they say, since every board and service lays them out in its own way.
import type { Message } from './parts';
import { isRule } from './shapes';

/** A value ends at a wide gap, where the head's second column starts. */
const VALUE = String.raw`[ \t]*(?<value>\S+(?:(?: {1,2})(?!\w+ ?: )\S+)*)`;
const MONTH = 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec';

/** A label counts at the start of a line, after a board's ornament, or in a later column. A quoted one does not. */
const field = (labels: string): RegExp =>
  new RegExp(String.raw`(?:^[\s*#[\]│║]*|^[^>]*?[^\s>](?: {2}|\t)\s*)(?:${labels})[ .]*\]?:${VALUE}`, 'i');

/** For each fact, the ways to say it, the surest first. */
const CLUES: readonly [keyof Message, RegExp][] = [
  ['writer', field('name')],
  ['writer', field('from|fm|by|author|(?:msg |message )?(?:left|posted|sent|written) by')],
  ['writer', /^(?<value>[A-Z][\w.$-]*(?: \[[^\]]*\])?) +at \d\d:\d\d [A-Z]{3}\s*$/],
  ['writer', /^\s*posted on .{6,40} by (?<value>.+)/i],
  ['subject', field('subject|subj|sub|sb|title|about')],
  ['subject', /^\s*re ?: *(?<value>\S.*)/i],
  ['subject', /^\s*\d+\/\d+: +(?<value>\S.*)/],
  ['number', /^[\s*[]*(?:msg|message|article|entry|numb(?:er)?|topic|#)(?: number| no\.?)?[\s#:.]*(?<value>\d+)\b/i],
  ['number', / {2}(?:number|msg ?#) ?: *(?<value>\d+)\b/i],
  ['number', /^\s*(?<value>\d+)(?:\/\d+(?::| {2}| #)| +\d\d?-[A-Z]{3} )/],
  ['date', field('date|date ?(?:&|/|and) ?time|date posted|posted|sent|when')],
  ['date', new RegExp(String.raw`\b(?<value>\d\d?[- ](?:${MONTH})\b(?:[- ]\d{2,4}\b(?!:))?)`, 'i')],
  ['date', new RegExp(String.raw`\b(?<value>(?:${MONTH})[a-z]* +\d\d?, \d{4})`, 'i')],
  ['date', /\b(?<value>\d\d?[-/]\d\d?[-/]\d{2,4})\b/],
];

/** Lines that belong to a head though they say nothing for the contents: other fields, and a mailbox's divider. */
const OTHER_FIELD = /^[^\w>]{0,8}[A-Za-z][\w-]*(?: [\w&#]+){0,2} *:(?:\s|$)|^From \S+ +\w{3} \w{3} |^Category \d+,/;
const READER = /\b(?:To|TO|Newsgroups) *: /;
/** No head is without such a line, and most other lines can be passed over by it. */
const SIGN_OF_A_HEAD = /\b(?:from|fm|by|author|name|subject|subj|sub|sb|title)[ .]*\]?:|at \d\d:\d\d/i;

const MAX_LINE_LENGTH = 300;
const MAX_VALUE_LENGTH = 100;
/** How many lines that are no field may lie between two that are, as where a long one is folded. */
const MAX_GAP = 1;
/** How far a head reaches up from its sign. */
const MAX_LINES_ABOVE = 30;

export interface Head {
  /** Among the lines, from `start` up to `end`. */
  start: number;
  end: number;
  message: Message;
}

/** The heads among lines that have no blank one between them. An empty line stands for one that cannot be in a head. */
export function findHeads(lines: readonly string[]): Head[] {
  const heads: Head[] = [];
  let floor = 0;
  for (let at = 0; at < lines.length; at++) {
    if (lines[at]!.length > MAX_LINE_LENGTH || !SIGN_OF_A_HEAD.test(lines[at]!) || !isInHead(lines[at]!)) continue;
    let start = reach(lines, at, Math.max(floor, at - MAX_LINES_ABOVE));
    let end = reach(lines, at, lines.length - 1) + 1;
    const own = lines.slice(start, end);
    const message = messageOf(own);
    if (isMessage(message, own)) {
      if (start > floor && isRule(lines[start - 1]!)) start--;
      if (isRule(lines[end] ?? '')) end++;
      heads.push({ start, end, message });
    }
    floor = end;
    at = end - 1;
  }
  return heads;
}

/** The last line of the head on the way from one line to another. */
function reach(lines: readonly string[], from: number, to: number): number {
  const step = Math.sign(to - from);
  let last = from;
  for (let at = from; at !== to && Math.abs(at - last) <= MAX_GAP;) {
    const line = lines[(at += step)]!;
    if (line === '' || isRule(line)) break;
    if (isInHead(line)) last = at;
  }
  return last;
}

function isInHead(line: string): boolean {
  return line.length <= MAX_LINE_LENGTH && (OTHER_FIELD.test(line) || CLUES.some(([, clue]) => clue.test(line)));
}

function messageOf(lines: readonly string[]): Message {
  const message: Message = {};
  for (const [fact, clue] of CLUES) {
    for (const line of lines) {
      message[fact] ??= clue.exec(line.slice(0, MAX_LINE_LENGTH))?.groups?.value?.trim().slice(0, MAX_VALUE_LENGTH);
    }
  }
  return message;
}

/** A book list has titles and authors too. A message also has a date, a number or a reader. */
function isMessage({ number, writer, subject, date }: Message, lines: readonly string[]): boolean {
  const wasSent = (number ?? date) !== undefined || lines.some((line) => READER.test(line));
  return wasSent && (writer ?? subject) !== undefined;
}
