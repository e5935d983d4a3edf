import { expect, test } from 'vitest';
import { fingerprintOf } from '../../electron/files/fingerprint';
import { carryChoices } from '../../electron/main/work/jobs';
import { clean, type Choice } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { CLOCK, crlf, FORUM, TABLE } from '../window/captures';

const CAPTURE = Buffer.from(FORUM + crlf('', '', '', '', '\x1b[1mNotice\x1b[0m', '') + FORUM + TABLE + CLOCK.source);
const { changes } = clean(CAPTURE, defaultCleanOptions());
const LONG_LINE = 'A line typed by hand may be as long as its writer likes, and no later batch is to fold it';

const CASES: [string, Choice[]][] = [
  ...changes.map(({ kind, source }): [string, Choice[]] => [
    `${kind} rejected at ${source.start}`,
    [{ action: 'reject', kind, lines: source }],
  ]),
  ['a whole kind rejected', [{ action: 'reject', kind: 'pause' }]],
  ['lines kept', [{ action: 'keep', lines: { start: 11, end: 17 } }]],
  [
    'lines typed over',
    [{ action: 'edit', lines: { start: 11, end: 13 }, text: [LONG_LINE, 'or to join it', 'to these.'] }],
  ],
  [
    'lines typed in',
    [{ action: 'edit', lines: { start: 7, end: 7 }, text: [LONG_LINE, 'or to join it to this one.', ''] }],
  ],
];

test.each(CASES)(
  'after %s and a save, the carried choices keep the next run from doing it after all',
  (_name, choices) => {
    const options = defaultCleanOptions({ choices });
    const saved = clean(CAPTURE, options).output;
    const carried = carryChoices(CAPTURE, options);
    expect(carried.fingerprint).toBe(fingerprintOf(saved));
    expect(clean(saved, defaultCleanOptions()).changed).toBe(true);
    expect(clean(saved, defaultCleanOptions({ choices: carried.choices })).changes).toEqual([]);
  },
);
