import { encodeText } from '../../shared/engine';
import { ACCENTED_WORDS, hardWrap, PROMPT, sentences } from '../engine/made-up-capture';
import { seededRandom } from '../engine/random';
import { madeUpLines } from './made-up';

export const MB = 1024 * 1024;
/** A file is made of pieces of this size, a few different ones in turn, since making 500 MB of text takes minutes. */
const PIECE = MB;
const DIFFERENT_PIECES = 4;

const joined = (lines: string[]) => Buffer.from(`${lines.join('\n')}\n`);
const repeated = (text: string) => () => Buffer.from(text.repeat(Math.ceil(PIECE / text.length)));
const prose = (seed: number) => sentences(seededRandom(seed), PIECE / 100);

function coloured(line: string, at: number) {
  if (line === '') return at % 9 === 0 ? `\x1b[1;34m╔${'═'.repeat(60)}╗\x1b[0m\r\n\r` : '\r';
  if (line === PROMPT) return `\x1b[7m${line}\x1b[0m\r`;
  return `\x1b[0;3${1 + (at % 7)}m${line.replace(/ {4,}/g, (gap) => `\x1b[${gap.length}C`)}\x1b[0m\r`;
}

export const SHAPES = {
  ordinary: (seed: number) => joined(madeUpLines(seed, PIECE)),
  'ANSI in CP437': (seed: number) =>
    encodeText(`${madeUpLines(seed, PIECE, ACCENTED_WORDS).map(coloured).join('\n')}\n`, {
      encoding: 'cp437',
      bom: false,
    })!,
  'UTF-8': (seed: number) => joined(madeUpLines(seed, PIECE, ACCENTED_WORDS)),
  'one line': (seed: number) => Buffer.from(`${prose(seed)} `),
  'one paragraph': (seed: number) =>
    joined(hardWrap(`${prose(seed)} ${'and so on '.repeat(9)}`.trim(), 78).slice(0, -1)),
  'only blank lines': repeated('\n'),
  'only prompts': repeated(`${PROMPT}\n`),
  'only escapes': repeated(`${'\x1b[1;33m\x1b[0m\x1b[K\x1b[2C'.repeat(4)}\n`),
  'deep quotes': (seed: number) => {
    const random = seededRandom(seed);
    const paragraph = () => [...hardWrap(sentences(random, 3), 79, '> '.repeat(random.between(5, 20))), ''];
    return joined(Array.from({ length: PIECE / 450 }, paragraph).flat());
  },
};

export type Shape = keyof typeof SHAPES;

export function piecesOf(shape: Shape): Uint8Array[] {
  return Array.from({ length: DIFFERENT_PIECES }, (_, at) => SHAPES[shape](at + 1));
}

export const smallCapture = (seed: number, size: number) => joined(madeUpLines(seed, size));
