import { expect, test } from 'vitest';
import * as library from '../../shared';
import { CAPTURE, CLEANED } from './sample';

const { CaptureError, clean, cleanText, createCleaner } = library;

test('the public surface is this and no more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'CaptureError',
    'clean',
    'cleanText',
    'createCleaner',
    'createPublisher',
    'explain',
    'publish',
  ]);
});

test('bytes, text and a stream give the same result without any options', () => {
  const parts = [];
  const cleaner = createCleaner({ write: (bytes) => parts.push(bytes) });
  for (const byte of Buffer.from(CAPTURE)) cleaner.push(Uint8Array.of(byte));
  expect(cleaner.end()).toMatchObject({ changed: true, counts: { pause: 1, wrap: 1 }, services: ['CompuServe'] });
  expect(Buffer.concat(parts).toString()).toBe(CLEANED);
  expect(Buffer.from(clean(Buffer.from(CAPTURE)).output).toString()).toBe(CLEANED);
  expect(cleanText(CAPTURE).output).toBe(CLEANED);
});

test.each(['', '\ufeffcafé ░▒▓ 日本語 😀\r\n'])('text that needs no change comes back as it is: %j', (text) => {
  expect(cleanText(text)).toMatchObject({ output: text, changed: false });
});

test('own services join the built-in ones', () => {
  const services = [
    { name: 'Mine', fullLine: false, rules: [{ kind: 'pattern', key: 'Pattern1', source: '<<Hoot \\d+>>' }] },
  ];
  expect(cleanText(CAPTURE.replace('who is', '<<Hoot 7>>\nwho is'), { services }).output).toBe(CLEANED);
});

test('wrong use is explained', () => {
  expect(() => cleanText(CAPTURE, { width: NaN })).toThrow(/"width" must be a whole number from 10/);
  expect(() => cleanText(CAPTURE, { justify: 'no' })).toThrow(/"justify" must be of type boolean/);
  expect(() => clean(CAPTURE)).toThrow(/use cleanText/);
  expect(() => cleanText(CAPTURE, { service: 'Nowhere' })).toThrow(CaptureError);
});
