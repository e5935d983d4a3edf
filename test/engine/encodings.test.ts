import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { clean, COMMON_ENCODINGS, encodingName } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { cleanText, expectGuarantees, latin1, textOf } from './guarantees';

const raw = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));
const cleaned = (input: Uint8Array, overrides = {}) => clean(input, defaultCleanOptions(overrides));
const cleanRaw = (text: string, overrides = {}) => latin1(cleaned(raw(text), overrides).output);

describe('detection', () => {
  test.each([
    ['utf-8', 'Grüße aus Köln'],
    ['utf-8', 'Привет всем'],
    ['utf-8', '┌──┐'],
    ['utf-16le', 'No mark at the start.'],
    ['utf-16be', 'Привет всем, кто читает'],
    ['cp437', 'Grüße aus Köln'],
    ['cp437', 'Le café est déjà prêt, ça va'],
    ['cp437', '╔════╗\n║ Hi ║\n╚════╝'],
    ['cp437', '─┐ █▓ ═╗'],
    ['cp437', 'It costs 50¢ a minute'],
    ['windows-1252', 'Grüße aus Köln'],
    ['windows-1252', 'Le café est déjà prêt, ça va'],
    ['windows-1252', 'It’s “free” – for now…'],
    ['windows-1252', '© 1994, £5 a year'],
    ['macintosh', '“It’s the café,” he said — twice…'],
    ['macintosh', 'Grüße aus Köln'],
  ])('%s: %s', (encoding, text) => {
    const input = iconv.encode(`${text}\n--More--\n`, encoding);
    expect(cleaned(input)).toMatchObject({ format: { encoding }, notices: [] });
    expect(latin1(cleaned(input).output)).toBe(latin1(iconv.encode(`${text}\n`, encoding)));
    expect(textOf(cleaned(input, { toUtf8: true }).output)).toBe(`${text}\n`);
  });

  test.each([
    ['windows-1251', 'Доска закрыта'],
    ['koi8-r', 'Доска закрыта в воскресенье'],
    ['cp866', 'Доска закрыта'],
    ['shift_jis', '掲示板は日曜日に休みます'],
  ])('%s is not detected, but noticed', (encoding, text) => {
    const input = iconv.encode(`${text}\n`, encoding);
    expect(cleaned(input).notices).toEqual([expect.stringContaining('may be in another code page')]);
    expect(cleaned(input, { encoding }).notices).toEqual([]);
  });

  test('a code page that shows only after a long stretch of ASCII', () => {
    const input = Buffer.concat([Buffer.from('plain\n'.repeat(100_000)), iconv.encode('╔═╗\n', 'cp437')]);
    expect(textOf(cleaned(input, { toUtf8: true }).output).slice(-10)).toBe('plain\n╔═╗\n');
  });

  test('line noise does not hide UTF-8, and survives', () => {
    expect(cleanRaw('caf\xc3\xa9 \xff\xfe na\xc3\xafve\n--More--\n')).toBe('caf\xc3\xa9 \xff\xfe na\xc3\xafve\n');
    expect(cleaned(raw('caf\xc3\xa9 \xff\xfe na\xc3\xafve\n')).format.encoding).toBe('utf-8');
  });
});

describe('old formats', () => {
  const marked = (text: string) =>
    text.replace(/\S(?= )/g, (letter) => String.fromCharCode(letter.charCodeAt(0) | 0x80));

  test('WordStar loses its high bits, and the line ends that it made itself', () => {
    const input = raw(
      `${marked('We met on the quay at dawn and waited for the har')}\x1f\x8d\n${marked('bour master. ')}\r\n`,
    );
    const { output, format, doubts } = cleaned(input, { unwrap: true, toUtf8: true });
    expect(textOf(output)).toBe('We met on the quay at dawn and waited for the harbour master.\r\n');
    expect([format.encoding, doubts]).toEqual(['wordstar', []]);
  });

  test('accents at the ends of words are not WordStar', () => {
    const input = iconv.encode('Però la città è così, più o meno, e lì non c’è caffè né tè\n', 'windows-1252');
    expect(cleaned(input).format.encoding).toBe('windows-1252');
  });

  test('Atari line ends become line feeds in UTF-8, and a cent sign stays one', () => {
    expect(textOf(cleaned(raw('MENU\x9b1. Mail\x9b'), { toUtf8: true }).output)).toBe('MENU\n1. Mail\n');
    expect(textOf(cleaned(raw('5\x9b or 10\x9b each'), { toUtf8: true }).output)).toBe('5¢ or 10¢ each');
  });

  test('ISO-2022-JP stays as it is, or becomes UTF-8', () => {
    const input = raw('\x1b[1mNews\n\x1b$@F|MKF|\x1b(J at 9\n');
    expect(latin1(cleaned(input).output)).toBe('News\n\x1b$@F|MKF|\x1b(J at 9\n');
    expect(textOf(cleaned(input, { toUtf8: true }).output)).toBe('News\n日曜日 at 9\n');
  });
});

describe('a guessed code page', () => {
  const doubtsOf = (text: string, overrides) => cleaned(raw(text), overrides).doubts;

  test('is a doubt where converting makes it final', () => {
    expect(doubtsOf('one\ncaf\x82\n', { toUtf8: true })).toEqual([
      { line: 2, kind: 'encoding', message: expect.stringContaining('read as cp437') },
    ]);
  });

  test.each([
    ['while the bytes go back as they came', 'caf\x82\n', {}],
    ['once it is named', 'caf\x82\n', { toUtf8: true, encoding: 'cp850' }],
    ['for UTF-8', 'caf\xc3\xa9\n', { toUtf8: true }],
    ['where boxes prove it', `${'\xcd'.repeat(20)}\n`, { toUtf8: true }],
  ])('is none %s', (_, text, overrides) => {
    expect(doubtsOf(text, overrides)).toEqual([]);
  });
});

describe('named encodings', () => {
  test.each([
    [
      'koi8-r',
      'Доска закрыта в воскресенье, пока мы\nпереносим вторую линию.\n',
      'Доска закрыта в\nвоскресенье, пока мы\nпереносим вторую\nлинию.\n',
    ],
    [
      'Shift_JIS',
      '掲示板は日曜日に休みます。回線\nを移すためです。\n',
      '掲示板は日曜日に休み\nます。回線を移すため\nです。\n',
    ],
  ])('%s is wrapped by its columns', (encoding, before, after) => {
    const { output } = cleaned(iconv.encode(before, encoding), { encoding, width: 20 });
    expect(iconv.decode(Buffer.from(output), encoding)).toBe(after);
  });

  test.each(COMMON_ENCODINGS.filter((name) => !name.startsWith('utf-16')))(
    'every byte value survives in %s',
    (encoding) => {
      const noise = fc.uint8Array({ min: 0x21, maxLength: 40 }).map((bytes) => latin1(bytes).replaceAll('\x7f', ''));
      const property = fc.property(noise, (text) => {
        expect(cleanRaw(`x${text}\n--More--\n`, { encoding, noWrap: true })).toBe(`x${text}\n`);
      });
      fc.assert(property, { seed: 850, numRuns: 60 });
    },
  );

  test('damaged UTF-16 survives', () => {
    expect(cleanRaw(`\xff\xfe${latin1(iconv.encode('--More--\n', 'utf-16le'))}a\0\0\xd8b\0\n\0c`)).toBe(
      '\xff\xfea\0\0\xd8b\0\n\0c',
    );
  });

  test('names are spelled freely, and an unknown one is refused', () => {
    expect(['IBM437', '850', 'latin1', 'CP1252', 'sjis', 'constructor'].map(encodingName)).toEqual([
      'cp437',
      'cp850',
      'iso-8859-1',
      'windows-1252',
      'shift_jis',
      undefined,
    ]);
    expect(() => cleaned(raw('text'), { encoding: 'klingon' })).toThrow(/"klingon" is not an encoding.*cp437/);
  });
});

describe('line ends and the end of the file', () => {
  test.each([
    ['CR CR LF', 'one\r\r\ntwo\r\r\n', 'one\r\ntwo\r\n'],
    ['LF CR', 'one\n\r\n\rtwo\n\r', 'one\r\n\r\ntwo\r\n'],
    ['NUL padding', 'one\r\n\0\0\0two\r\0\n\0\0', 'one\r\ntwo\r\n'],
    ['mixed ends', 'one\r\ntwo\n\r\n--More--\nthree\n', 'one\r\ntwo\n\r\nthree\n'],
    ['CR, and one LF that an editor added', 'one\rtwo\r--More--\rthree\rfour\n', 'one\rtwo\rthree\rfour\r'],
    [
      'CR, with one CR LF in the middle',
      'one\rtwo\r\nthree\rfour\rfive\rsix\rseven\r',
      'one\rtwo\rthree\rfour\rfive\rsix\rseven\r',
    ],
    ['the same line again and again', `${'Same again\r'.repeat(6)}\n`, 'Same again\r'.repeat(6)],
    ['a lone CR among CR LFs', 'one\r\ntwo\rthree\r\n', 'one\r\ntwo\r\nthree\r\n'],
    ['no end on the last line', 'one\n--More--\ntwo', 'one\ntwo'],
    ['Ctrl-Z padding', 'one\r\n\x1a\x1a\x1a', 'one\r\n'],
    ['Ctrl-Z in mid-file', 'one\r\n\x1atwo\r\n', 'one\r\ntwo\r\n'],
    ['nothing at all', '', ''],
  ])('%s', (_, input, output) => {
    expect(cleanRaw(input)).toBe(output);
    expectGuarantees(raw(input), defaultCleanOptions());
  });

  test.each([
    ['CR and a marked LF', 'one\r\ntwo\r\x8athree\r\n', 'one\r\ntwo\r\nthree\r\n'],
    ['a marked CR and LF', 'one\r\ntwo\x8d\nthree\r\n', 'one\r\ntwo\r\nthree\r\n'],
    ['the same byte as a letter', 'proprio cos\x8d\n', 'proprio cos\x8d\n'],
    ['Atari', 'MENU\x9b--More--\x9b\x9b1. Mail\x9b', 'MENU\x9b\x9b1. Mail\x9b'],
  ])('%s', (_, input, output) => {
    expect(cleanRaw(input)).toBe(output);
  });

  test('mixed line ends are told', () => {
    expect(['a\r\nb\r\n', 'a\r\nb\n'].map((text) => cleaned(raw(text)).hasMixedLineEnds)).toEqual([false, true]);
  });

  test('a SAUCE record stays, with its comments', () => {
    const record = `SAUCE00${'Title'.padEnd(83)}${'\x09'.padEnd(14, '\0')}\x01${'\0'.repeat(23)}`;
    const trailer = `\x1aCOMNT${'A comment'.padEnd(64)}${record}`;
    expect(cleanRaw(`\x1b[1mone\r\n${trailer}`)).toBe(`one\r\n${trailer}`);
  });

  test('text that only needs converting counts as changed, and ASCII does not', () => {
    expect(cleaned(raw('caf\x82\n'), { toUtf8: true }).changed).toBe(true);
    expect(cleaned(raw('cafe\n'), { toUtf8: true, encoding: 'cp437' }).changed).toBe(false);
  });
});

test('width is counted as displayed', () => {
  const words = 'e\u0301te\u0301 '.repeat(30).trim();
  expect(cleanText(`${words}\n`, { width: 40 }).split('\n')[0]).toBe('e\u0301te\u0301 '.repeat(10).trim());
  expect(cleanText('\tThe tab before this line takes eight of the forty columns.\n', { width: 40 })).toBe(
    '\tThe tab before this line takes\n\teight of the forty columns.\n',
  );
});
