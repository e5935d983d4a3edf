// A cleaning as a unified diff: in the file's own bytes for `patch`, or decoded and made harmless for a terminal.
import { sep } from 'node:path';
import { hunksOf, readLines, type CleanOptions, type CleanResult } from '../../shared/engine';
import type { Colour, Output } from './output';
import { diffLines, type DiffLine } from './unified-diff';
import { nameOf, printableLine, shortPath, UNPRINTABLE } from './wording';

const COLOURS: Partial<Record<DiffLine['mark'], Colour>> = { '@': 'cyan', '-': 'red', '+': 'green' };

export function patchOf(path: string, input: Uint8Array, cleaned: CleanResult): Uint8Array {
  const name = nameInPatch(path);
  let body = '';
  for (const { mark, text } of diffLines(rawLines(input), rawLines(cleaned.output), hunksOf(cleaned.changes))) {
    body += mark + text + (mark === '@' ? '\n' : text.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
  }
  return Buffer.concat([Buffer.from(`--- ${name}\n+++ ${name}\n`), Buffer.from(body, 'latin1')]);
}

export function readableDiff(
  path: string,
  input: Uint8Array,
  cleaned: CleanResult,
  options: CleanOptions,
  to: Output,
): string {
  const before = readLines(input, cleaned.format);
  const after = readLines(cleaned.output, options.toUtf8 ? { ...cleaned.format, encoding: 'utf-8' } : cleaned.format);
  let diff = `${to.paint('bold', `--- ${nameOf(path)}\n+++ ${nameOf(path)}`)}\n`;
  for (const { mark, text } of diffLines(before, after, hunksOf(cleaned.changes))) {
    const line = mark + printableLine(text);
    const colour = COLOURS[mark];
    diff += `${colour ? to.paint(colour, line) : line}\n`;
  }
  return diff;
}

/** Lines as `patch` sees them: ended by a line feed, whatever the encoding, and with a character for each byte. */
function rawLines(bytes: Uint8Array): string[] {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Quoted as in C where it must be. A tab marks the end of a name that has spaces. */
function nameInPatch(path: string): string {
  const name = shortPath(path).replaceAll(sep, '/');
  const escaped = name
    .replace(/["\\]/g, '\\$&')
    .replace(UNPRINTABLE, (character) =>
      Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
    );
  if (escaped !== name || name.trim() !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}
