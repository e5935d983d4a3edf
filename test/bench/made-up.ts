// Made-up captures with the mix of real ones: in the public archive, about half of the lines with text are layout.
import { hardWrap, madeUpBlock, paged, sentences } from '../engine/made-up-capture';
import { type Random, seededRandom } from '../engine/random';

const times = (count: number, line: (at: number) => string) => Array.from({ length: count }, (_, at) => line(at));
const phrase = (random: Random, most: number) => hardWrap(sentences(random, 1), random.between(most >> 1, most))[0];

function banner(random: Random) {
  const inside = times(random.between(1, 4), () => `*  ${phrase(random, 50).padEnd(54)}*`);
  return ['*'.repeat(58), ...inside, '*'.repeat(58)];
}

function drawing(random: Random) {
  const stroke = () =>
    random.pick(['/\\', '|  |', '___', '--+--', '\\_/', '(o)', '#']) + ' '.repeat(random.between(1, 6));
  return times(random.between(3, 8), () => `    ${times(random.between(3, 7), stroke).join('')}`.trimEnd());
}

function menu(random: Random) {
  const entry = () => `[${random.pick([...'ABFGMQRX'])}] ${phrase(random, 24)}`;
  return times(random.between(3, 7), () => `  ${entry().padEnd(36)}${entry()}`);
}

function numbered(random: Random) {
  const first = random.between(100, 900);
  return times(random.between(3, 10), (at) => `${first + at}  ${phrase(random, 60)}`);
}

function program(random: Random) {
  const statement = (at: number) => `    port[${at}] = read_line(buffer, ${random.between(1, 255)});`;
  return ['while (carrier()) {', ...times(random.between(2, 6), statement), '}'];
}

const verse = (random: Random) => times(4, () => `        ${phrase(random, 40)}`);
const title = (random: Random) => [' '.repeat(random.between(0, 25)) + phrase(random, 30).toUpperCase()];

const LAYOUTS = [banner, drawing, drawing, menu, numbered, numbered, program, verse, title, title, title, title, title];
/** The other blocks are mostly prose, with some tables and message headers. */
const LAYOUT_SHARE = 0.5;

/** The lines of a capture of at least `length` characters, with a prompt after each screenful. */
export function madeUpLines(seed: number, length: number, extraWords: readonly string[] = []) {
  const random = seededRandom(seed);
  const lines: string[] = [];
  for (let total = 0; total < length;) {
    const block = random.chance(LAYOUT_SHARE) ? random.pick(LAYOUTS)(random) : madeUpBlock(random, extraWords).lines;
    for (const line of [...block, '']) {
      lines.push(line);
      total += line.length + 1;
    }
  }
  return paged(lines);
}
