import { join, sep } from 'node:path';
import { STANDARD_INPUT } from './arguments';

/** Control codes, and the invisible marks that turn the rest of a line round. */
export const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Spells out what would otherwise command the terminal, as `\x1b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
  });
}

/** A line of a capture: `printable`, but with its tabs. */
export function printableLine(text: string): string {
  return text.split('\t').map(printable).join('\t');
}

/** Relative for a file in or below the current folder, otherwise absolute. */
export function shortPath(path: string): string {
  const here = join(process.cwd(), sep);
  return path.startsWith(here) ? path.slice(here.length) : path;
}

/** How a message names a file. */
export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : printable(shortPath(path));
}

/** `1 file`, `2 files`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
