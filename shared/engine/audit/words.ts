// The full comparison of one passage, word by word.
import { bytesOfLatin1, latin1Of } from '../text/latin1';
import type { Passage } from './audit';

/** How the bytes are to be read, and what the user's settings allow. */
export interface Reading {
  decode(bytes: Uint8Array): string;
  /** Quote leaders, which wrapping repeats. */
  leaders: readonly string[];
  /** Long words may be cut. */
  chops: boolean;
}

/** Codes that leave the cursor where it is. Colours are known with or without their ESC. */
const SILENT =
  /\x1b?\[[\d;:]*m|\x1b\[[?>][\d;]*[hlm](?<!\?(?:47|104[79])[hl])|\x1b\][^\x07\x1b\r\n]*(?:\x07|\x1b\\)|\x1b\(B|\x07/g;
/** Whatever else may be a code. It errs on the long side, since a word's remains must only be found somewhere. */
const CODE =
  /\x1b\[[MN|][^\x0e\x1b\r\n]*\x0e|\x1b\[M[FB].*|\x1b\[[!-?]* ?[@-~]?|\x1b[\]PX^_k][^\x1b\r\n]*(?=\x1b\\)|\x1b\][^\x07\x1b\r\n]*|\x1b[()*+#%$]?[!-~]?|\[[\d;?]*[A-DHJKfhl]|\xff\xfa[^\n]{0,256}?\xff\xf0|\xff[\xef-\xfe][ -/]?|\r\x8a|\x8d(?=[\n\x8a])\x8a?|[\0-\b\v\f\x0e-\x1f\x7f]|\r(?![\r\0]*\n)/g;
/** After these, the text of later lines need not come out as it was sent, nor in its order. */
const PAINTS = /\x1b\(0|\x0e|\x1b[78Mc]|\x1b\[[\d;?]*[AFHJLMSTdfhlru]|\[[\d;]*[AHf]/;
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const GAP = /[^\p{L}\p{N}\p{M}]+/gu;
const UNSPACED_GAP =
  /(?<=[\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]) | (?=[\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}])/gu;
const INITIALS = /(?<![A-Za-z])[A-Za-z]{1,4}>/g;
/** Stands where a prompt was, whose neighbours may or may not have been one word. */
const HOLE = '\ufff9';

/**
 * The first word of `before` that is not in `after`, in its order and by itself, nor removed. Where codes moved the cursor
 * back, its words must only be somewhere: which of them were whole on the screen is not for the audit to know.
 */
export function wordAtFault(
  before: Uint8Array,
  after: Uint8Array,
  removals: Passage['removals'],
  reading: Reading,
  followsPainting: boolean,
): { word?: string; isPainted: boolean } {
  const read = (raw: string): string => (/[\x80-\xff]/.test(raw) ? reading.decode(bytesOfLatin1(raw)) : raw);
  const raw = latin1Of(before);
  const shown = read(latin1Of(after).replace(SILENT, ''));
  const output = wordsOnly(shown, reading);
  const text = withoutPrompts(raw, removals, read);
  const fault = firstDifference(wordsOnly(text, reading), output);
  const quiet = raw.replace(SILENT, '');
  const isPainted = PAINTS.test(quiet) || (followsPainting && removals.some(({ isPrompt }) => !isPrompt));
  if (fault === undefined) return { isPainted };
  if (!isPainted && quiet.search(CODE) < 0) return { word: fault, isPainted };

  const pieces = read(raw.replace(SILENT, ' ').replace(CODE, ' ')).replace(INITIALS, ' ').match(WORD) ?? [];
  const word = missingPiece(pieces, `${shown} ${read(latin1Of(after))}`, removals);
  if (word !== undefined || isPainted) return { word, isPainted };

  // Codes that stay within their line excuse no other line.
  const lines = quiet.split('\n');
  let at = 0;
  for (const [index, line] of text.split('\n').entries()) {
    if (`${lines[index]}\n`.search(CODE) >= 0) continue;
    for (const part of wordsOnly(line, reading).split(HOLE)) {
      at = output.indexOf(part, at);
      if (at < 0) return { word: part.slice(0, 30), isPainted };
      at += part.length;
    }
  }
  return { isPainted };
}

/** The first piece of a word that is neither shown nor removed. One that a prompt was glued to counts as its two parts. */
function missingPiece(pieces: readonly string[], shown: string, removals: Passage['removals']): string | undefined {
  const removed = removals.flatMap(({ texts }) => texts).join('\n');
  const anywhere = `${shown} ${removed} ${removed.replace(SILENT, '')}`;
  const known = new Set(anywhere.match(WORD));
  const letters = anywhere.replace(GAP, '');
  const isThere = (piece: string): boolean =>
    known.has(piece) || (letters.includes(piece) && known.add(piece).size > 0);
  const ofPrompts = new Set(removals.flatMap(({ texts, isPrompt }) => (isPrompt && texts.join(' ').match(WORD)) || []));
  const isGlued = (piece: string): boolean =>
    [...ofPrompts].some(
      (word) => piece.includes(word) && piece.split(word).every((part) => isThere(part) || isGlued(part)),
    );
  return pieces.find((piece) => !isThere(piece) && !isGlued(piece));
}

/** The text, with a hole where each removed prompt was. */
function withoutPrompts(raw: string, removals: Passage['removals'], read: (raw: string) => string): string {
  const prompts = removals.filter(({ isPrompt }) => isPrompt);
  const starts = [...new Set([0, ...prompts.map(({ start }) => start)])];
  const parts = starts.map((start, index) => {
    let done = '';
    let rest = read(raw.slice(start, starts[index + 1]).replace(SILENT, ''));
    for (const removed of prompts.filter((prompt) => prompt.start === start).flatMap(({ texts }) => texts)) {
      const prompt = removed.replace(SILENT, '').trim();
      // A prompt mostly starts its line, and its words may also stand earlier in the text.
      const atLineStart = rest.startsWith(prompt) ? 0 : rest.indexOf(`\n${prompt}`) + 1 || -1;
      const at = atLineStart >= 0 ? atLineStart : rest.indexOf(prompt);
      if (at < 0) continue;
      done += rest.slice(0, at) + HOLE;
      rest = rest.slice(at + prompt.length);
    }
    return done + rest;
  });
  return parts.join('');
}

/** The words, with one space wherever two must not run together. After a hyphen they may, and in Chinese or Japanese. */
function wordsOnly(text: string, { leaders, chops }: Reading): string {
  let bare = text.includes('>') ? text.replace(INITIALS, '>') : text;
  for (const leader of leaders) if (/[\p{L}\p{N}]/u.test(leader)) bare = bare.replaceAll(leader.trim(), '>');
  const spaced = bare.replace(GAP, (gap) =>
    gap.includes(HOLE) ? HOLE : chops || /^[-\xad\u2010]/.test(gap) ? '' : ' ',
  );
  return (/[\u3040-\uffff]/.test(spaced) ? spaced.replace(UNSPACED_GAP, '') : spaced).trim();
}

function firstDifference(input: string, output: string): string | undefined {
  let at = 0;
  for (const part of input.split(HOLE)) {
    if (output[at] === ' ') at++;
    if (!output.startsWith(part, at)) {
      let same = 0;
      while (part[same] === output[at + same]) same++;
      return part.slice(part.lastIndexOf(' ', same - 1) + 1).slice(0, 30);
    }
    at += part.length;
  }
  return at < output.length ? output.slice(at, at + 30).trim() : undefined;
}
