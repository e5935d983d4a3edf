// Makes visible what has no glyph, in the notation of `less`: ^[ is Escape, ^H is Backspace.

/** Control codes but for tab and line feed, and the marks that would break a line or turn it round. */
const INVISIBLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff]/g;

function spell(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x80 ? `^${String.fromCharCode(code ^ 0x40)}` : `<${code.toString(16).toUpperCase()}>`;
}

export function spellOut(text: string): string {
  return text.replace(INVISIBLE, spell);
}

/** Where the codes of a line stand once it is spelled out, counted from 0. */
export function spelledRanges(line: string): { start: number; end: number }[] {
  let growth = 0;
  return Array.from(line.matchAll(INVISIBLE), ({ 0: character, index }) => {
    const start = index + growth;
    const { length } = spell(character);
    growth += length - 1;
    return { start, end: start + length };
  });
}
