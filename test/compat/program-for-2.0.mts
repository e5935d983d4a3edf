// Uses every export, type and option of the library as 2.0 had them. It must never need a change.
import { CaptureError, clean, cleanText, createCleaner } from 'cfwrap';
import type { CaptureErrorCode, Change, ChangeKind, Cleaner, LineRange, Options, PatternRule } from 'cfwrap';
import type { Result, Rule, Service, Sink, SkipRule, Summary, TextFormat } from 'cfwrap';

const skip: SkipRule = {
  kind: 'skip',
  key: 'Skip1',
  text: 'Tired?',
  blanksBefore: 0,
  linesAfter: 0,
  linesAfterPartial: 0,
};
const pattern: PatternRule = { kind: 'pattern', key: 'Pattern1', source: '<<Hoot, \\d+ left>>' };
const rules: Rule[] = [
  skip,
  pattern,
  { kind: 'weak', key: 'WeakPattern1', source: 'Go\\?$' },
  { kind: 'banner', key: 'Banner1', source: 'OWL' },
];
const owl: Service = { name: 'Night Owl', fullLine: false, rules };

const options: Options = {
  width: 60,
  minWrapStartLength: 50,
  maxAdjacentBlankLines: 1,
  minHangingIndent: 12,
  twoSpaces: false,
  oneSpaceWords: ['Ste.'],
  leaders: ['>'],
  programStartChars: '#',
  programEndChars: ';',
  fortranNumbers: true,
  fortranComments: true,
  services: [owl],
  service: 'Night Owl',
  justify: false,
  unwrap: false,
  noWrap: false,
  chop: true,
  keepCodes: false,
  encoding: 'cp437',
  toUtf8: true,
};

const bytes = new TextEncoder().encode('One\n<<Hoot, 12 left>>\nTwo\nTired?\n');
const result: Result<Uint8Array> = clean(bytes, options);

const changes: Change[] = [];
const sink: Sink = { write: (bytes: Uint8Array) => void bytes.length, change: (change) => void changes.push(change) };
const cleaner: Cleaner = createCleaner(sink, options);
cleaner.push(bytes);
export const summary: Summary = cleaner.end();
export const format: TextFormat = summary.format;
export const lineEnd: 'crlf' | 'lf' | 'cr' | 'lfcr' = format.lineEnd;
export const facts: [string, boolean, boolean] = [format.encoding, format.bom, summary.changed];
export const texts: string[] = [
  ...summary.services,
  ...summary.notices,
  ...changes.flatMap(({ rule, removed }) => [rule, ...removed]),
];
export const counts: Record<'pause' | 'codes' | 'wrap' | 'blanks', number> = summary.counts;
export const ranges: LineRange[] = result.changes.flatMap(({ source, output }) => [source, output]);
const kinds: ChangeKind[] = changes.map(({ kind }) => kind);

let code: CaptureErrorCode | undefined;
try {
  cleanText('', { service: 'Nowhere' });
} catch (error) {
  if (error instanceof CaptureError) code = error.code;
}
console.log(new TextDecoder().decode(result.output), kinds.join(), code);
