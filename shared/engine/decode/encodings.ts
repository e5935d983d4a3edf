import { DEL, SPACE } from '../text/bytes';
import { CaptureError } from '../report';
import { findCodePage } from './code-pages';

export type Encoding =
  | { name: string; form: 'utf-8' | 'utf-16le' | 'utf-16be' | 'multi-byte' | 'shifted'; upperHalf?: undefined }
  | { name: string; form: 'single-byte' | 'atari'; upperHalf: string };

export const COMMON_ENCODINGS: readonly string[] = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'cp437',
  'cp850',
  'cp852',
  'cp866',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'iso-8859-1',
  'iso-8859-2',
  'iso-8859-15',
  'koi8-r',
  'macintosh',
  'shift_jis',
  'euc-jp',
  'gbk',
  'big5',
  'euc-kr',
];

/** Plain ASCII is read as UTF-8 until a byte says otherwise. */
export const ASCII: Encoding = { name: 'ascii', form: 'utf-8' };

/** The high bit is a mark on an ASCII character. Marked control codes read as blanks. */
const MARKED_ASCII = Array.from({ length: 128 }, (_, byte) =>
  byte < SPACE || byte === DEL ? ' ' : String.fromCharCode(byte),
).join('');
export const WORDSTAR: Encoding = { name: 'wordstar', form: 'single-byte', upperHalf: MARKED_ASCII };
export const ATARI: Encoding = { name: 'atascii', form: 'atari', upperHalf: MARKED_ASCII };

const NAMED: [Encoding['form'], string, string][] = [
  ['utf-8', 'ascii', 'ascii usascii'],
  ['utf-8', 'utf-8', 'utf8'],
  ['utf-16le', 'utf-16le', 'utf16le utf16 ucs2'],
  ['utf-16be', 'utf-16be', 'utf16be'],
  ['multi-byte', 'shift_jis', 'shiftjis sjis cp932 windows31j'],
  ['multi-byte', 'euc-jp', 'eucjp'],
  ['shifted', 'iso-2022-jp', 'iso2022jp jis'],
  ['multi-byte', 'gbk', 'gbk gb2312 cp936'],
  ['multi-byte', 'gb18030', 'gb18030'],
  ['multi-byte', 'big5', 'big5 cp950'],
  ['multi-byte', 'euc-kr', 'euckr cp949'],
];

function findEncoding(name: string): Encoding | undefined {
  const key = name.toLowerCase().replace(/[^a-z0-9]/g, '');
  const marked = [WORDSTAR, ATARI].find((encoding) => encoding.name === key);
  if (marked) return marked;
  const named = NAMED.find(([, , aliases]) => aliases.split(' ').includes(key));
  if (named) return { form: named[0], name: named[1] } as Encoding;
  const codePage = findCodePage(key);
  return codePage && { ...codePage, form: 'single-byte' };
}

/** The usual spelling of an encoding's name, or undefined if cfwrap does not know it. */
export function encodingName(name: string): string | undefined {
  return findEncoding(name)?.name;
}

export function encodingNamed(name: string): Encoding {
  const encoding = findEncoding(name);
  if (encoding) return encoding;
  throw new CaptureError(
    'unknown-encoding',
    `"${name}" is not an encoding that cfwrap knows. Try one of: ${COMMON_ENCODINGS.join(', ')}.`,
  );
}
