// The audit must be able to fail. Each test makes a stage damage the text on its way to the writer.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { clean, createCleaner } from '../../shared/engine';
import { LineWriter } from '../../shared/engine/output/line-writer';
import { Stretch } from '../../shared/engine/screen/stretch';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, textOf } from './guarantees';

const { write, writeWrapped } = LineWriter.prototype;
const { toLines } = Stretch.prototype;
const options = defaultCleanOptions({ width: 50 });
const FAILS = expect.objectContaining({ name: 'CaptureError', code: 'audit' });

afterEach(() => vi.restoreAllMocks());

const DAMAGE = {
  drops: (text: string) => text.replace('anyone ', ''),
  glues: (text: string) => text.replace('misses it', 'missesit'),
  splits: (text: string) => text.replace('misses', 'mis ses'),
  repeats: (text: string) => text.replace('misses', 'misses misses'),
  swaps: (text: string) => text.replace('misses it', 'it misses'),
  'drops the last of': (text: string) => text.replace(' morning.', ''),
};

const FIRST = 'The ferry leaves at six, and anyone who misses it has to wait on the';
const PARAGRAPHS = {
  plain: `${FIRST}\nquay until the morning.\n`,
  paused: `${FIRST}\n--More--\nquay until the morning.\n`,
  quoted: ` JD> ${FIRST}\n JD> quay until the morning.\n`,
  coloured: `\x1b[1m${FIRST}\x1b[0m\nquay until the morning.\n`,
};

function damageParagraphs(damage: (text: string) => string) {
  vi.spyOn(LineWriter.prototype, 'writeWrapped').mockImplementation(function (rule, filled, ...rest) {
    const text = textOf(filled.bytes.subarray(filled.start, filled.end));
    expect(damage(text)).not.toBe(text);
    const bytes = bytesOf(damage(text));
    writeWrapped.call(this, rule, { ...filled, bytes, start: 0, end: bytes.length }, ...rest);
  });
}

describe.each(Object.entries(PARAGRAPHS))('in a %s paragraph', (_, text) => {
  test('the real stages pass', () => {
    expect(clean(bytesOf(text), options).counts.wrap).toBe(1);
  });

  test.each(Object.entries(DAMAGE))('a stage that %s words fails', (_, damage) => {
    damageParagraphs(damage);
    expect(() => clean(bytesOf(text), options)).toThrow(FAILS);
  });
});

test.each(['drops', 'glues', 'repeats', 'swaps'])(
  'a correction in one line does not excuse a stage that %s words in another',
  (name) => {
    damageParagraphs(DAMAGE[name]);
    expect(() => clean(bytesOf(`${FIRST}\nkey\b\b\bquay until the morning.\n`), options)).toThrow(FAILS);
  },
);

test.each([
  ['drops', 0],
  ['repeats', 2],
])('a stage that %s a line without a change fails', (_, times) => {
  vi.spyOn(LineWriter.prototype, 'write').mockImplementation(function (line) {
    for (let left = line.source === 1 ? times : 1; left > 0; left--) write.call(this, line);
  });
  expect(() => clean(bytesOf('one\ntwo\nsix\n'), options)).toThrow(FAILS);
});

test('a stage that removes more than it reports fails', () => {
  vi.spyOn(LineWriter.prototype, 'write').mockImplementation(function (line) {
    if (line.source === 1) line.remove({ kind: 'pause', rule: 'Greedy', removed: ['More'] });
    write.call(this, line);
  });
  expect(() => clean(bytesOf('one\nMore people came\ntwo\n'), options)).toThrow(
    /Near line 2, the words at "people came"/,
  );
});

test.each(['old words\r\x1b[Knew\n', 'old words\n\x1b[A\x1b[2Knew\n', '\x1b[?1049hold words\x1b[?1049lnew\n'])(
  'a screen that erases without saying so fails: %j',
  (text) => {
    expect(textOf(clean(bytesOf(text), options).output)).toBe('new\n');
    vi.spyOn(Stretch.prototype, 'toLines').mockImplementation(function (...rest) {
      return toLines.apply(this, rest).map((line) => Object.assign(line, { erased: undefined }));
    });
    expect(() => clean(bytesOf(text), options)).toThrow(FAILS);
  },
);

test('a stream hands on nothing of a passage that fails, and does not wait for the end to hand on the rest', () => {
  damageParagraphs(DAMAGE.drops);
  const sound = 'Tides    48211\n\n'.repeat(50_000);
  let written = '';
  const cleaner = createCleaner(options, { write: (bytes) => (written += textOf(bytes)) });
  cleaner.push(bytesOf(sound + PARAGRAPHS.plain));
  expect(written.length).toBeGreaterThan(sound.length / 2);
  expect(() => cleaner.end()).toThrow(FAILS);
  expect(sound.startsWith(written)).toBe(true);
});
