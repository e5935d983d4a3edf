import { expect, test } from 'vitest';
import { clean } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, cleanText, expectGuarantees, text } from './guarantees';

const FIRST = 'The keeper of the lock had been asleep since noon, and all of the barges';
const SECOND = 'lay three deep along the wall of the basin, as they waited for old Master';
const STORY = text(FIRST, '', SECOND, '', 'Quill to open the gates.', '', 'Nobody cared to knock.');

test('once the spacing has shown itself, a name may carry the sentence on', () => {
  expect(cleanText(STORY, { unwrap: true })).toBe(
    text(`${FIRST} ${SECOND} Quill to open the gates.`, '', 'Nobody cared to knock.'),
  );
});

test('the blank line after a line as wide as the screen goes', () => {
  const lines = [
    'I have had the second drive for a week now, and it has not once lost a file.',
    'It does make a noise, though, and the lid of the case has to be left off for the',
  ];
  expect(cleanText(text(...lines, '', 'heat to get out.'), { unwrap: true })).toBe(
    text(`${lines.join('  ')} heat to get out.`),
  );
});

test.each([
  ['a bracket', FIRST, '(and one tug) lay along the wall.', `${FIRST} (and one tug) lay along the wall.`],
  ['a hyphen', `${FIRST} non-`, 'stop traffic waited.', `${FIRST} non-stop traffic waited.`],
  ['a quote', `> ${FIRST}`, '> lay along the wall.', `> ${FIRST} lay along the wall.`],
  ['an item', `1.   ${FIRST}`, '     lay along the wall.', `1.   ${FIRST} lay along the wall.`],
])('a sentence goes on across the blank line at %s', (_, above, below, joined) => {
  expect(cleanText(text(above, '', below), { unwrap: true, keepHyphens: true })).toBe(text(joined));
});

test('a line that leads up to an example is wrapped, though it stops in mid-sentence', () => {
  const lead = 'To start again, remove the list of dates from the disk and make an empty one';
  expect(cleanText(text(`${lead} with`, '', '    touch dates'))).toBe(
    text(lead.replace(/ one$/, ''), 'one with', '', '    touch dates'),
  );
});

test.each([
  ['a command that is set off', 'To take a group off the list of those that you are sent, run the command', '    drop'],
  ['the next item', 'Here are all of the kinds of number that the first of the files may hold', 'b - a byte'],
  ['text without capitals', 'so we all went down to the quay and sat there until it got too dark to see', 'anyway'],
  ['a short line', 'The keeper of the lock had been asleep', 'since noon.'],
  ['a prompt', FIRST, 'keeper@lock:~$ ls'],
])('a blank line stays before %s', (_, above, below) => {
  expect(cleanText(text(above, '', below))).toBe(text(above, '', below));
});

test.each([{ noWrap: true }, { terminalLog: true }, { choices: [{ action: 'reject', kind: 'blanks' } as const] }])(
  'the spacing stays with %j',
  (options) => expect(cleanText(STORY, options)).toBe(STORY),
);

test('each blank line that goes is reported', () => {
  const { changes } = clean(bytesOf(STORY), defaultCleanOptions());
  expect(changes.filter(({ kind }) => kind === 'blanks').map(({ source }) => source.start)).toEqual([1, 3]);
});

test('wrapping makes no line that a second run would take for double-spaced', () => {
  const input = text('The keeper of the lock had been asleep since noon, and all of', 'the barges', '', 'lay there.');
  for (const options of [{}, { unwrap: true }, { width: 80 }])
    expectGuarantees(bytesOf(input), defaultCleanOptions(options));
});
