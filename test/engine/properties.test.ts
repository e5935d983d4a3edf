import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clean, createCleaner } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, cleanText, expectGuarantees, latin1 } from './guarantees';
import { hardWrap, madeUpBlock, madeUpCapture, paged, PROMPT, sentences } from './made-up-capture';
import { seededRandom } from './random';

const check = (numRuns: number, property: fc.IRawProperty<unknown[], false>) =>
  fc.assert(property, { seed: 1994, numRuns });

const seed = fc.nat();
const options = fc
  .record({
    width: fc.integer({ min: 20, max: 100 }),
    mode: fc.constantFrom('', '', 'justify', 'unwrap', 'chop'),
    twoSpaces: fc.boolean(),
  })
  .map(({ mode, ...rest }) => defaultCleanOptions({ ...rest, ...(mode && { [mode]: true }) }));

/** Words that would read as structure at the start of a line, or that test a joining rule. */
const AWKWARD_WORDS = [
  ...'> >> - -- * + o 1. 12) a) 1990. #3 /tmp JD> | : From: Note: pre- and (so) so; e.g. Dr. J. ... ---- {x} x=1'.split(
    ' ',
  ),
  ...[
    'More?',
    '--More--',
    PROMPT,
    'http://example.org/a-b',
    'x'.repeat(45),
    '漢字かな',
    'e\u0301te\u0301',
    'no\u00a0break',
  ],
];

const FRAGMENTS = [
  ...AWKWARD_WORDS,
  ...[
    'the quick brown fox jumps over the lazy dog and',
    'It was late.',
    'word',
    ' ',
    ' ',
    '   ',
    '\t',
    '\n',
    '\n',
    '\n',
    '\n\n',
  ],
  ...[
    '\r\n',
    '\r',
    '\b',
    '\f',
    '\0',
    '\x1a',
    '\x1b[1m',
    '\x1b[2J',
    '\x1b[5C',
    '\x1b[K',
    '\x1b[3;4H',
    '\x1b',
    '\nMore [Y,n,=]? ',
  ],
];

const CODES = [
  ...[
    'A',
    '2A',
    'B',
    '9D',
    'E',
    'F',
    '12G',
    '2K',
    '1K',
    'J',
    '1J',
    'H',
    '24;1H',
    '3d',
    '2P',
    '3@',
    '4X',
    'L',
    'M',
    'S',
    'T',
  ],
  ...['2;9r', 'r', 's', 'u', '3b', '4h', '4l', '?1049h', '?1049l', '?2004h', '?2004l', '8;24;30t', 'MFcde\x0e', '0 q'],
].map((sequence) => `\x1b[${sequence}`);
CODES.push(...['7', '8', 'M', 'D', 'E', 'c', '(0', '(B', ']0;title\x07'].map((code) => `\x1b${code}`));
CODES.push('\v', '\x7f', '\x01\x02\x03\0', '[10:00:01] ', '____', '50% done', 'lqqk', ' '.repeat(45), '$ ');

describe('the guarantees', () => {
  test('hold for captures', () => {
    check(
      120,
      fc.property(seed, options, (seed, options) =>
        expectGuarantees(bytesOf(madeUpCapture(seed, 2500).join('\r\n')), options),
      ),
    );
  });

  test('hold for captures full of awkward words, with or without blank lines', () => {
    const property = fc.property(seed, options, fc.boolean(), (seed, options, dense) => {
      const lines = madeUpCapture(seed, 2000, AWKWARD_WORDS).filter((line) => !dense || line !== '');
      expectGuarantees(bytesOf(`${lines.join('\n')}\n`), options);
    });
    check(300, property);
  });

  test.each([
    ['text and simple codes', FRAGMENTS],
    ['text and every code', [...FRAGMENTS, ...CODES]],
  ])('hold for any jumble of %s', (_, fragments) => {
    const jumble = fc
      .array(fc.constantFrom(...fragments), { maxLength: 60, size: 'max' })
      .map((parts) => `Start.\n${parts.join('')}`);
    check(
      700,
      fc.property(jumble, options, (text, options) => expectGuarantees(bytesOf(text), { ...options, asText: true })),
    );
  });
});

test('layout comes out untouched and paragraphs come out filled, wherever the pauses fall', () => {
  const property = fc.property(seed, fc.integer({ min: 40, max: 100 }), (seed, width) => {
    const random = seededRandom(seed);
    const blocks = Array.from({ length: 12 }, () => madeUpBlock(random));
    const input = paged(blocks.flatMap(({ lines }) => [...lines, ''])).join('\n');
    const output = cleanText(input, { width })
      .trimEnd()
      .split('\n\n')
      .map((block) => block.split('\n'));

    expect(output).toHaveLength(blocks.length);
    blocks.forEach(({ kind, lines }, at) => {
      if (kind === 'layout') return expect(output[at]).toEqual(lines);
      const longestWord = 15;
      for (const line of output[at]) expect(line.length).toBeLessThanOrEqual(width);
      for (const line of output[at].slice(0, -1)) expect(line.length).toBeGreaterThan(width - longestWord - 2);
    });
  });
  check(150, property);
});

test('justified lines reach the width, and cleaning again takes the padding out', () => {
  const property = fc.property(
    seed,
    fc.integer({ min: 60, max: 78 }),
    fc.constantFrom('', '> ', '    '),
    (seed, width, prefix) => {
      const input = `${hardWrap(sentences(seededRandom(seed), 5), 79, prefix).join('\n')}\n`;
      const justified = cleanText(input, { width, justify: true });
      for (const line of justified.split('\n').slice(0, -2)) expect(line).toHaveLength(width);
      expect(cleanText(justified, { width })).toBe(cleanText(input, { width }));
    },
  );
  check(200, property);
});

test('an unwrapped paragraph is one line, which wraps as the paragraph did', () => {
  const property = fc.property(seed, fc.integer({ min: 36, max: 79 }), (seed, width) => {
    const input = `${hardWrap(sentences(seededRandom(seed), 4), width).join('\n')}\n`;
    const unwrapped = cleanText(input, { unwrap: true });
    expect(unwrapped.split('\n')).toHaveLength(2);
    expect(cleanText(unwrapped, { width: 30 })).toBe(cleanText(input, { width: 30 }));
  });
  check(150, property);
});

test('the result does not depend on how the input is cut into chunks', () => {
  const input = bytesOf(madeUpCapture(7, 600_000, ['café', '\x1b[1mbold\x1b[0m']).join('\r\n'));
  const whole = clean(input, defaultCleanOptions());
  expect(latin1(whole.output)).not.toContain(PROMPT);
  for (const size of [997, 256 * 1024, 300_001]) {
    const parts = [];
    const changes = [];
    const cleaner = createCleaner(defaultCleanOptions(), {
      write: (bytes) => parts.push(bytes),
      change: (change) => changes.push(change),
    });
    const reused = new Uint8Array(size);
    for (let at = 0; at < input.length; at += size) {
      const chunk = input.subarray(at, at + size);
      reused.set(chunk);
      cleaner.push(reused.subarray(0, chunk.length));
    }
    expect(cleaner.end().counts).toEqual(whole.counts);
    expect(Buffer.concat(parts).equals(whole.output)).toBe(true);
    expect(JSON.stringify(changes) === JSON.stringify(whole.changes)).toBe(true);
  }
});

test('a passage is cleaned alike wherever it lies, with the edges of batches everywhere', () => {
  const passage = (seed: number) =>
    `${madeUpCapture(seed, 1200).join('\n')}\nPress <CR> for more !\nMail  MAI-1\nNews  NEW-2\n`;
  const lead = fc.oneof(fc.integer({ min: 0, max: 700 }), fc.integer({ min: 4050, max: 4100 }));
  const property = fc.property(seed, lead, fc.integer({ min: 1, max: 300 }), (seed, lineCount, batchLength) => {
    const input = bytesOf(`${'x\n'.repeat(lineCount)}\n${passage(seed)}`);
    const output = latin1(clean(input, defaultCleanOptions(), batchLength).output);
    expect(output.slice(2 * lineCount)).toBe(
      latin1(clean(bytesOf(`\n${passage(seed)}`), defaultCleanOptions()).output),
    );
    expect(output).toMatch(/Mail  MAI-1\nNews  NEW-2\n$/);
  });
  check(60, property);
});

test('a long capture is cleaned as its pieces would be, across the edges of blocks and batches', () => {
  const pieces = Array.from(
    { length: 150 },
    (_, seed) => `${madeUpCapture(seed, 4000).join('\r\n')}\r\nThe end.\r\n\r\n`,
  );
  const framed = pieces.map((piece) => piece.replaceAll(PROMPT, `${PROMPT}\r\nCompuServe ABC-1\r\n`));
  expect(cleanText(framed.join('')) === framed.map((piece) => cleanText(piece)).join('')).toBe(true);
});

test('a text without blank lines is wrapped throughout, however long', () => {
  const random = seededRandom(3);
  const paragraphs = Array.from(
    { length: 2500 },
    () => `${hardWrap(sentences(random, 3), 78, '   ', '').join('\n')}\n`,
  );
  const output = cleanText(paragraphs.join(''), { width: 64 });
  expect(output.split('\n').filter((line) => line.length > 64)).toEqual([]);
  expect(output.match(/^ {3}/gm)).toHaveLength(paragraphs.length);
  expect(cleanText(output, { width: 64 }) === output).toBe(true);
});
