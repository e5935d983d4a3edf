// oxlint-disable-next-line typescript/triple-slash-reference -- an ambient declaration cannot be imported
/// <reference path="./code-page-data.d.ts" />
import { HIGH_BIT } from '../text/bytes';
import generatedTables from 'iconv-lite/encodings/sbcs-data-generated.js';
import extraTables from 'iconv-lite/encodings/sbcs-data.js';

/** A single-byte code page, by any of its names in small letters and digits. */
export function findCodePage(key: string): { name: string; upperHalf: string } | undefined {
  const entry = generatedTables[key] ?? extraTables[key];
  if (typeof entry === 'string') return findCodePage(entry);
  if (entry?.chars?.length !== 128) return undefined;
  const name = key.replace(/^(windows|koi8)/, '$1-').replace(/^iso8859/, 'iso-8859-');
  // An unassigned byte stands for the code point of its own value, so that no two bytes read alike.
  const upperHalf = entry.chars.replace(/\ufffd/g, (_, at: number) => String.fromCharCode(HIGH_BIT + at));
  return { name, upperHalf };
}
