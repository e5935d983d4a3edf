import { expect, test } from 'vitest';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, cleanText, expectGuarantees, text } from './guarantees';

test.each([
  [
    'a motto under a notice',
    'This list may be copied for the use of any club or school, so long',
    'as no charge is made for it and this notice stays at the top of it.',
    'fair winds - and a following sea - to all who sail - from this quay',
  ],
  [
    'a field under the text of another',
    'Hazards Of The Cargo: THE DUST IS HARMFUL TO THE EYES AND TO THE',
    'LUNGS, AND MAY CATCH FIRE IN A HOLD THAT HAS BEEN SHUT FOR A WEEK',
    'Flammable - Wet: NO',
  ],
  [
    'two lines of verse',
    '           You row them across for a penny, and back again for two;',
    '              or you leave them to stand in the rain until noon.',
  ],
  [
    'a list in small letters',
    '         part of the rigging of my own boat',
    '         some PRIVATE letters that I had in the cabin',
    '         bits and pieces of almost every chart of the coast that I own',
  ],
  [
    'a couplet',
    'Then while the tide was turning and the gulls had gone to bed,',
    'I rowed across the harbour with a lantern at my head.',
  ],
  [
    'a byline far to the right',
    '           Tables of the Tides on the Coast  as of  the New Year',
    '                                                 by the pilots',
  ],
  [
    'padded entries',
    '(SPACE)  - Edit the list of the boats, as it is explained above.',
    '(RETURN) - Call the next of the boats, as it is explained below.',
  ],
  [
    'a line of a listing and its description',
    ' 1240 Apr 7 22:34 ftp://harbour.example/pub/charts/north/lights.zip',
    ' lights.zip Where to look for a light on the 1st of April',
  ],
  ['a line with a wide gap', '  26  FLAG      Should be run up the mast of each of the boats.'],
  ['a line that is no sentence', '[Example 3:  Counting the boats that came in on the morning tide]'],
  [
    'two paragraphs that meet at the end of a sentence',
    'The ferry will not run on the first Monday of the month of March.',
    'A boat can be hired at the inn by those who have to get across.',
  ],
])('text that fits the width stays as typed: %s', (_, ...lines) => {
  const input = text(...lines);
  expect(cleanText(input)).toBe(input);
});

test('text that fits the width is filled if a break in the middle of a phrase would move', () => {
  const input = text('The ferry will not run on the first Monday of March, because', 'the hull is to be tarred.');
  expect(cleanText(input)).toBe(
    text('The ferry will not run on the first Monday of March, because the hull is to', 'be tarred.'),
  );
});

test('a line whose sentence goes on further down does not lose its last word to a line of its own', () => {
  const input = text(
    'We had been told that the ferry would wait for the last train, and so we took a',
    '',
    '',
    'long time over supper.',
  );
  expect(cleanText(input)).toBe(input);
  expectGuarantees(bytesOf(input), defaultCleanOptions());
});

test('files with their descriptions stay on a line each', () => {
  const list = text(
    'tides.txt The Times of High Water at All of the Harbours on the Coast, by the Pilots of',
    'knots.doc A Guide to the Knots that Every Hand on a Boat Has to Know (with some pictures)',
    'lights.lst The Lights that Can Be Seen from the Channel on a Clear Night in the Winter',
  );
  expect(cleanText(list)).toBe(list);
});

test('a word that cannot end a line joins it to the next, though both start alike', () => {
  const input = text(
    'Harbour dues are to be paid on the day that a boat comes in, at the desk of the',
    'Harbour Office.',
  );
  expect(cleanText(input, { unwrap: true }).split('\n')).toHaveLength(2);
});

test('a speech may hang well to the right of its speaker', () => {
  const input = text(
    'Mate: We shall not get over the bar tonight, whatever the pilot may have told',
    '           you about the tide.',
  );
  expect(cleanText(input)).toBe(
    text(
      'Mate: We shall not get over the bar tonight, whatever the pilot may have',
      '           told you about the tide.',
    ),
  );
});
