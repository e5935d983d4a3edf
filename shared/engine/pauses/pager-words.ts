// Every board has its own prompt, but all are made of the same few words. This reads a prompt that no service lists.
import { LONGEST_ANSWER, MAX_PROMPT_LENGTH } from './cues';

const regex = (source: string, flags = 'i'): RegExp => new RegExp(source, flags);
const raw = String.raw;

const PRESS = 'press|hit|strike|type|tap|push';
const KEY = 'enter|return|ret|cr|c/r|space(?: ?bar)?|esc(?:ape)?';
const STOP = 'quit|stop|abort|exit|cancel|break|terminate';
const GO_ON = 'more|cont(?:inue|inuous)?|non-?stop|ns|scroll(?:ing)?|proceed|resume|ready|next|paused?|paging';
const FILLER =
  'a|any|key|keys|to|for|or|please|when|see|view|read|page|screen|lines?|one|all|without|min|mins|minutes|left|' +
  'remaining|time|help|yes|no|ctrl|control|tab|default|listing|skip|previous|want|entry|pageup|search|repeat';
/** A word with its key marked, such as `(Q)uit` or `N)o`. */
const KEYED_WORD = raw`(?<![a-z])[a-z=]{1,2}[)\]>][a-z][a-z-]*`;
/** Quotation marks and the sides of a box are not among the marks: they show that somebody wrote the text down. */
const MARK = raw`[-\s\d%?:!.,;/=+*~^_<>()[\]»«■·]|(?<=')[a-z]'|'(?=[a-z]')`;
const OWN_WORDS = regex(
  raw`^(?:${KEYED_WORD}|(?:${PRESS}|${KEY}|${STOP}|${GO_ON}|${FILLER}|[a-z])(?![\p{L}'])|${MARK})*`,
  'iu',
);

const NAMES_A_KEY = regex(
  [
    raw`\b(?:${PRESS})\b.{0,12}\b(?:${KEY}|key)\b`,
    raw`\b(?:any|a) key\b`,
    raw`\b(?:${KEY})\W{0,3}(?:key |bar )?(?:(?:to|for|when)\b|= ?(?:more|cont|yes|next page))`,
    raw`beliebiger? taste|taste dr|une touche|(?:una|cualquier) tecla`,
  ].join('|'),
);
const BRACKETED_KEY = regex(raw`[<[(] ?(?:${KEY}) ?[>\])]`);
const YES_OR_NO = /\by(?:\W?es)?\W{1,5}(?:or \W?)?n(?:\W?o)?\b|\bn\W{1,5}y\b|\b[cy]\/[a-z]\/[a-z]\b/i;
const KEYED_WORDS = regex(raw`${KEYED_WORD}.*${KEYED_WORD}`);
const OFFERS_MORE =
  /^\W*more\b|(?:for|see|read|view) more\b|\bmore ?[-?:([<]|non-?stop|\bn\Wonstop|c\W?ontinuous|s\W?croll|next (?:page|screen)|[/,](?:=|ns\b)|\by\W+n\W+c\b/i;
const OFFERS_TO_CONTINUE = /c\W?ontinue\b|\b(?:proceed|resume|when ready|go on)\b/i;
const OFFERS_TO_STOP = regex(raw`\b(?:${STOP}|q\W?uit|s\Wtop|a\Wbort)\b`);

const HINTS_AT_PAGING =
  /\b(?:page|screen(?:ful)?|rest|on|onwards?|further|going|reading|weiter|mehr|suite|continuer|continuar)\b/i;
const BARE_OFFER = /^\s*[-*=<[(.]* ?(?:more|continue|go on|next page) ?(?:\?|\.\.\.)?[-*=>\]) ]*(?<![a-z ])$/i;
/** With whatever verb: "Thump the SPACE bar:". */
const ORDERS_A_KEY = /^\W*[A-Z][a-z]+ (?:the )?\W?(?:RETURN|ENTER|SPACE|CR)\b/;

const FRAMED = /^\s*(?![-*] [^-*]*$)[-*=~<[»«■].*[-*=~>\]»«■]$/;
const ENDS_AS_QUESTION = /(?:[?:]|\. ?\.|[ ?:-]>| !)$/;
/** Not a bullet, a number, a quotation, a comment, a box, a subject, a tagline or the middle of a sentence. */
const STARTS_AFRESH =
  /^\s*(?![\sa-z\d>:;#|"'\u2500-\u259f]|[A-Z]{1,4}>|[-*+] |\.\.\. |\(?\w[.)] |(?:R[Ee]|Subj\w*|Sb):)/;
const FRAMED_MORE = /^\s*(?:[-*=~<[]{2,} ?|< ?|\[ ?|- )more(?: ?[-*=~>\]]{2,}| ?>| ?]| -)$/i;
const ENDS_MIDWAY = /\b(?:or|to|for)\W*$|,$/i;
const OPENS_WITH_MORE = /^\s*(?:More|-+ ?[Mm]ore)\W/;
/** Where a prompt may stop and the answer or the text begin. */
const PROMPT_ENDS = /[?:!>\])*=~»«■-]+(?![a-z]*[)\]>,/])|(?:\. ?)+\./gi;

/** How much of the line is a prompt beyond doubt: a pager's own words, which offer to go on and name the keys. */
export function plainPromptLength(line: string): number {
  const text = line.slice(0, MAX_PROMPT_LENGTH + 1).trimEnd();
  const own = OWN_WORDS.exec(text)![0];
  let length = 0;
  for (const end of endsIn(own, text)) {
    const prompt = text.slice(0, end);
    const added = text.slice(length, end);
    const isAlone = isAnswer(line.slice(end));
    // After its question mark, only a default or more keys still belong to it.
    if (length > 0 && ENDS_AS_QUESTION.test(text.slice(0, length)) && !isAlone && !/^ ?[[(<]/.test(added)) break;
    // What goes on in a pager's words may be the prompt's second half.
    const isHalf = !isAlone && own === text && !ENDS_AS_QUESTION.test(prompt);
    if (!isHalf && isPlainPrompt(prompt, isAlone)) length = end;
  }
  return length;
}

function isPlainPrompt(text: string, isAlone: boolean): boolean {
  if (FRAMED_MORE.test(text)) return isAlone;
  const isFramed = FRAMED.test(text);
  const namesKey = NAMES_A_KEY.test(text);
  const listsKeys = YES_OR_NO.test(text) || KEYED_WORDS.test(text);
  const offersMore = OFFERS_MORE.test(text);
  if (listsKeys && offersMore) return /^\s*[^\s\d>:]/.test(text) && (isAlone || /[?:!\])>]$/.test(text));
  const isClosed = isFramed || (ENDS_AS_QUESTION.test(text) && STARTS_AFRESH.test(text));
  const offersToStop = OFFERS_TO_STOP.test(text);
  if (OPENS_WITH_MORE.test(text) && offersToStop && (namesKey || BRACKETED_KEY.test(text) || /\bq\b/i.test(text)))
    return isAlone;
  if (!isClosed || ENDS_MIDWAY.test(text) || !(isAlone || isFramed || offersToStop)) return false;
  if (offersMore || OFFERS_TO_CONTINUE.test(text))
    return namesKey || BRACKETED_KEY.test(text) || (KEYED_WORDS.test(text) && offersToStop);
  // "Press a key...", "-=[ Hit Return ]=-"
  return namesKey && isAlone && !offersToStop && /^\W*(?:[A-Z]|p|h)/.test(text) && (isFramed || text.endsWith('..'));
}

/** A way to read the start of a line as a request for a key. */
export interface Reading {
  /** Without the answer or the text that follows. */
  prompt: string;
  isAlone: boolean;
  /** It has only a pager's own words, and ends as a prompt does. */
  isLikely: boolean;
  /** It has only those words, on a line of its own, and offers to go on. Nobody writes that in mid-sentence. */
  isOutOfPlaceInProse: boolean;
}

/** The starts of the line that ask for a key, in whatever words, the longest first. */
export function readingsOf(line: string): Reading[] {
  const text = line.slice(0, MAX_PROMPT_LENGTH + 1).trimEnd();
  if (!STARTS_AFRESH.test(text) && !FRAMED.test(text)) return [];
  const ownLength = OWN_WORDS.exec(text)![0].length;
  const readings: Reading[] = [];
  for (const end of endsIn(text, text)) {
    const prompt = text.slice(0, end);
    const isAlone = isAnswer(line.slice(end));
    const isClosed = FRAMED.test(prompt) || ENDS_AS_QUESTION.test(prompt);
    if (!(isAlone || (isClosed && !prompt.endsWith(':'))) || !asksForKey(prompt)) continue;
    const isOwn = end <= ownLength && isAlone;
    const goesOn = OFFERS_MORE.test(prompt) || OFFERS_TO_CONTINUE.test(prompt);
    const isOutOfPlaceInProse = isOwn && goesOn && !ENDS_MIDWAY.test(prompt) && !/^\s*[*(]?more[*)]/i.test(prompt);
    readings.unshift({ prompt, isAlone, isLikely: isOwn && isClosed, isOutOfPlaceInProse });
  }
  return readings;
}

function asksForKey(text: string): boolean {
  if (BARE_OFFER.test(text)) return true;
  const goesOn = OFFERS_MORE.test(text) || OFFERS_TO_CONTINUE.test(text);
  const isClosed = FRAMED.test(text) || ENDS_AS_QUESTION.test(text);
  // An instruction names a key too, but for some other end: "Press ENTER to accept the name."
  if (NAMES_A_KEY.test(text)) return goesOn || isClosed || HINTS_AT_PAGING.test(text);
  if (goesOn && isClosed && (KEYED_WORDS.test(text) || BRACKETED_KEY.test(text))) return true;
  return (YES_OR_NO.test(text) && (goesOn || HINTS_AT_PAGING.test(text))) || (isClosed && ORDERS_A_KEY.test(text));
}

function endsIn(head: string, text: string): number[] {
  const ends = [...head.matchAll(PROMPT_ENDS)].map((match) => match.index + match[0].length);
  const isWhole = head.length === text.length && text.length <= MAX_PROMPT_LENGTH;
  return isWhole && ends.at(-1) !== text.length ? [...ends, text.length] : ends;
}

const ANSWER = regex(raw`^ *(?:[a-z=]{0,2}|yes|\S{0,${LONGEST_ANSWER - 2}})\s*$`);

/** Nothing follows a prompt but what the caller typed. */
export const isAnswer = (rest: string): boolean => ANSWER.test(rest);

const BRACKETED_HINT = /^ ?(?:\([^()]*\)|\[[^[\]]*]|<[^<>]*>)[?:]?/;

/** How much of what follows a known prompt is its hint, such as `(q to quit)`, `[abort]` or `Press Q to break`. */
export function hintLength(rest: string): number {
  const text = rest.slice(0, MAX_PROMPT_LENGTH + 1).trimEnd();
  const own = OWN_WORDS.exec(text)![0];
  const namesKeys = (hint: string): boolean => NAMES_A_KEY.test(hint) || YES_OR_NO.test(hint) || /\bq\b/i.test(hint);
  // A bare "exit" or "quit" may be a line of a router's configuration.
  const isAllHint =
    own === rest.trimEnd() && /^ {0,2}\S/.test(own) && (namesKeys(own) || /\b(?:page|line):/i.test(own));
  if (isAllHint && own.length > LONGEST_ANSWER) return rest.length;
  const hint = BRACKETED_HINT.exec(own)?.[0] ?? '';
  if (!OFFERS_TO_STOP.test(hint) && !NAMES_A_KEY.test(hint) && !YES_OR_NO.test(hint) && !/\d%/.test(hint)) return 0;
  return isAnswer(rest.slice(hint.length)) ? rest.length : hint.length + Number(rest[hint.length] === ' ');
}
