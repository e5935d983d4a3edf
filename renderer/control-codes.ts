// Makes visible what has no glyph, in the notation of `less`: ^[ is Escape, ^H is Backspace.

/** Control codes but for tab and line feed, and the marks that would break a line or turn it round. */
const INVISIBLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff]/g;
const LAST_ASCII = 0x7f;
/** All that sets a control code apart from the key that types it. */
const CONTROL_KEY_BIT = 0x40;

function spell(character: string): string {
  const code = character.charCodeAt(0);
  return code <= LAST_ASCII
    ? `^${String.fromCharCode(code ^ CONTROL_KEY_BIT)}`
    : `<${code.toString(16).toUpperCase()}>`;
}

export function spellOut(text: string): string {
  return text.replace(INVISIBLE, spell);
}

/** String positions in a line, from `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
}

export function codeSpans(line: string): Span[] {
  return Array.from(line.matchAll(INVISIBLE), ({ index }) => ({ start: index, end: index + 1 }));
}

/** Gives the place, once the line is spelled out, of each position in it. */
export function spelledColumns(line: string): (column: number) => number {
  const codes = codeSpans(line);
  if (codes.length === 0) return (column) => column;
  const columns = [0];
  for (let at = 0, next = 0; at < line.length; at++) {
    const isCode = codes[next]?.start === at;
    if (isCode) next++;
    columns.push(columns[at]! + (isCode ? spell(line[at]!).length : 1));
  }
  return (column) => columns[Math.min(column, line.length)]!;
}

/** The reverse. A place inside a code's spelling goes to the given edge of that code. */
export function plainColumn(line: string, spelled: number, edge: keyof Span): number {
  let growth = 0;
  for (const code of codeSpans(line)) {
    const offset = spelled - growth - code.start;
    const { length } = spell(line[code.start]!);
    if (offset <= 0) break;
    if (offset < length) return code[edge];
    growth += length - 1;
  }
  return spelled - growth;
}
