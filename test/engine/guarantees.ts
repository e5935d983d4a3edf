import { expect } from 'vitest';
import { clean, type CleanOptions, hunksOf, readLines, readText } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';

export const text = (...lines: string[]) => `${lines.join('\n')}\n`;
export const bytesOf = (text: string) => new Uint8Array(Buffer.from(text));
export const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();
/** One character a byte, for exact comparisons that are readable when they fail. */
export const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

export function cleanText(text: string, overrides: Partial<CleanOptions> = {}) {
  return textOf(clean(bytesOf(text), defaultCleanOptions(overrides)).output);
}

const ANY_CODE =
  /\x1b[\]Pk][^\x07\x1b]*|\x1b\[[MN|][^\x0e\x1b]*\x0e|\x1b\[[!-?]* ?[@-~]?|\[[\d;?]*[A-Za-z]|\x1b[(-+#%]?[^\x1b]?|[\0-\b\v-\x1f\x7f]/g;
const HOLE = '\ufff9';

/** The words, without the quote leaders that wrapping repeats. Only a hyphen may vanish from between two. */
function wordsOf(text: string, { chop }: CleanOptions) {
  const bare = text.replace(/\b[A-Za-z]{1,4}>/g, ' ').replace(/[-\xad\u2010][^\p{L}\p{N}\ufff9]*/gu, '');
  const words = bare.match(/[\u3040-\u9fff]|(?:(?![\u3040-\u9fff])[\p{L}\p{N}])+/gu) ?? [];
  return words.join(chop ? '' : ' ');
}

/** Checked apart from the engine's own audit, so that a fault in one shows in the other. */
function expectNoWordLost(input: Uint8Array, options: CleanOptions) {
  const { output, changes, format } = clean(input, options);
  const before = readLines(input, format);
  const after = readLines(output, options.toUtf8 ? { ...format, encoding: 'utf-8' } : format);
  for (const hunk of hunksOf(changes)) {
    const own = changes.filter(({ source }) => source.start >= hunk.source.start && source.start < hunk.source.end);
    const source = before.slice(hunk.source.start, hunk.source.end);
    const result = after.slice(hunk.output.start, hunk.output.end).join('\n');
    if (/[\0-\b\v-\x1f\x7f]/.test(source.join('')) || own.some(({ kind }) => kind === 'codes')) {
      // Which words codes left whole is for the screen's tests to say. Here each piece must be somewhere.
      const unquoted = result.replace(/^ *[A-Za-z]{1,4}>/gm, '');
      const letters = [result, unquoted, ...own.flatMap(({ removed }) => removed)]
        .join('')
        .replace(/[^A-Za-z0-9]/g, '');
      const pieces = source.flatMap(
        (line) => line.replace(ANY_CODE, ' ').match(/[A-Z]?[a-z]+(?![A-Za-z]*>)|\d+/g) ?? [],
      );
      expect(pieces.filter((piece) => !letters.includes(piece))).toEqual([]);
      continue;
    }
    for (const { source: lines, removed } of own) {
      for (const text of removed) {
        const isOwn = (at: number) => at + hunk.source.start >= lines.start && at + hunk.source.start < lines.end;
        const atStart = source.findIndex((line, at) => isOwn(at) && line.startsWith(text));
        const at = atStart >= 0 ? atStart : source.findIndex((line, at) => isOwn(at) && line.includes(text));
        expect(at, `"${text}" is in a line of its change`).not.toBe(-1);
        source[at] = source[at].replace(text, HOLE);
      }
    }
    // Where a prompt stood, its neighbours may or may not be one word.
    const parts = source
      .join('\n')
      .split(HOLE)
      .map((part) => wordsOf(part, options));
    expect(wordsOf(result, options)).toMatch(new RegExp(`^${parts.filter(Boolean).join(' ?')}$`));
  }
}

function expectChangesTellAll(input: Uint8Array, options: CleanOptions) {
  const { output, changes, format, changed } = clean(input, options);
  const before = readLines(input, format);
  const after = readLines(output, format);
  expect(readText(input, format)).toBe([...before, ''].join('\n'));
  const accepted = [];
  let at = 0;
  for (const hunk of hunksOf(changes)) {
    accepted.push(...before.slice(at, hunk.source.start));
    expect(hunk.output.start).toBe(accepted.length);
    accepted.push(...after.slice(hunk.output.start, hunk.output.end));
    at = hunk.source.end;
  }
  expect([...accepted, ...before.slice(at)]).toEqual(after);
  expect(changed).toBe(latin1(output) !== latin1(input));

  const choices = changes.map(({ kind, source }) => ({ action: 'reject' as const, kind, lines: source }));
  const rejected = clean(input, { ...options, choices });
  expect(latin1(rejected.output)).toBe(latin1(input));
  expect(rejected.changes).toEqual([]);
}

export function expectGuarantees(input: Uint8Array, options: CleanOptions) {
  expectNoWordLost(input, options);
  expectChangesTellAll(input, options);
  const { output } = clean(input, options);
  expect(latin1(clean(output, options).output), 'a second run').toBe(latin1(output));
  expect(clean(input, options, 7), 'in tiny batches').toEqual(clean(input, options));
}
