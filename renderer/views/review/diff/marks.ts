// Finds, inside a line, what a change took out of it.
import type { Span } from '../../../control-codes';

/** A control sequence, with or without its Escape; a title; another escape; or a single control code. */
const TERMINAL_CODE =
  /\x1b\[[0-?]*[ -/]*[@-~]|\[[\d;]+[A-HJKm]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b[ -/]*[0-~]|[\x00-\x08\x0b-\x1f\x7f]/g;

function spansOf(line: string, pattern: RegExp): Span[] {
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({ start: index, end: index + text.length }));
}

/** A code that lost its Escape is text if the result still holds it. */
export function obeyedCodes(line: string, result: string): Span[] {
  return spansOf(line, TERMINAL_CODE).filter(
    ({ start, end }) => line[start] !== '[' || !result.includes(line.slice(start, end)),
  );
}

/** The pieces of text that the engine reports as removed, found through any codes among them, and what Backspace rubbed out. */
export function removedText(line: string, codes: readonly Span[], removed: readonly string[]): Span[] {
  const spans: Span[] = [];
  const printed: number[] = [];
  const standing: number[] = [];
  for (let at = 0, next = 0; at < line.length;) {
    if (codes[next]?.start !== at) {
      printed.push(at);
      standing.push(at++);
      continue;
    }
    const rubbedOut = line[at] === '\b' ? standing.pop() : undefined;
    if (rubbedOut !== undefined) spans.push({ start: rubbedOut, end: rubbedOut + 1 });
    at = codes[next++]!.end;
  }
  const text = printed.map((at) => line[at]).join('');
  for (const piece of new Set(removed.map((each) => each.trim()).filter(Boolean))) {
    const at = text.indexOf(piece);
    const last = printed[at + piece.length - 1]!;
    // A row as it stood before a correction is listed whole, but only what was rubbed out went.
    if (at >= 0 && !spans.some(({ start }) => start === last)) spans.push({ start: printed[at]!, end: last + 1 });
  }
  return spans;
}

/** The hyphen at a line's end, if the result has the word whole without it. */
export function mendedHyphen(line: string, nextLine: string, result: string): Span[] {
  const head = /(\p{L}{1,40})-\s*$/u.exec(line);
  const tail = /\p{L}+/u.exec(nextLine);
  if (!head || !tail || !result.includes(head[1] + tail[0])) return [];
  const start = head.index + head[1]!.length;
  return [{ start, end: start + 1 }];
}

/** The runs of blanks in a line that differ from those between the same words of the other. */
export function changedBlanks(line: string, other: string): Span[] {
  // One before the first word, and one after each word.
  const gapsOf = (text: string): Span[] => spansOf(text, /^\s*|(?<=\S)(?:\s+|$)/g);
  const others = gapsOf(other).map(({ start, end }) => other.slice(start, end));
  return gapsOf(line).filter(({ start, end }, index) => end > start && line.slice(start, end) !== others[index]);
}
