import { describe, expect, test } from 'vitest';
import { clean } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, cleanText, expectGuarantees } from './guarantees';

const doubtsOf = (text: string) => clean(bytesOf(text), defaultCleanOptions()).doubts;

/** Screenfuls of a list, with what `pause` gives after each. */
function listWith(pause: (page: number) => string, lengths = [22, 22, 22, 22]) {
  const page = (length: number, number: number) =>
    Array.from({ length }, (_, row) => `Buoy ${number}/${row} is lit.\n`).join('') + pause(number);
  return `${lengths.map(page).join('')}That is all.\n`;
}
const PLAIN_LIST = listWith(() => '');

describe('a prompt in nothing but the words of a pager goes at once, with a doubt', () => {
  test.each([
    'MORE: <S>top, <N>onstop, < ENTER > to continue? \n',
    'More: <space>,  Quit: q or CTRL+Z, One line: <return> \n',
    'Press <SPACE> to continue or <Q> to quit:\n',
    '--Type <RET> for more, q to quit, c to continue without paging--\n',
    '---Type <return> to continue, or q <return> to quit---\n',
    '-- press space for next page --\n',
    '-=[ Hit Return ]=-\n',
    '<< More >>\n',
    '<more>\n',
    'Continue (Y/n/ns)? y\n',
    '[31 mins left] More (Y/n)? ',
    '(C)ontinue, (S)top, (N)onstop? [C] ',
    'Please press ENTER to continue...\n',
  ])('%j', (prompt) => {
    const input = `Buoy one is lit.\n${prompt}Buoy two is not.\n`;
    expect(cleanText(input)).toBe('Buoy one is lit.\nBuoy two is not.\n');
    expect(doubtsOf(input)).toEqual([
      { line: 2, kind: 'rhythm', message: expect.stringContaining(prompt.slice(0, 6)) },
    ]);
    expect(cleanText(input, { service: 'BIX' })).toContain(prompt.trim());
    expectGuarantees(bytesOf(input), defaultCleanOptions());
  });
});

test.each([
  'Do you want to continue? [Y/n] y',
  'Continue (y/n)? n',
  'Press <Enter> to continue or <Esc> to exit',
  'Type MORE <enter>',
  '- Press ENTER to continue...',
  '3. Press ENTER to continue:',
  '> Press SPACE to continue, Q to quit:',
  '"Press SPACE for more..."',
  'Press any key to continue or ......',
  'Press any key to continue? Which key is that?',
  '(Pause)',
  '*MORE*',
  '(more)',
])('%j, once, is text', (line) => {
  const input = `Buoy one is lit.\n${line}\nBuoy two is not.\n`;
  expect(cleanText(input)).toBe(input);
});

describe('one that might be an instruction goes where it cuts a sentence', () => {
  const above = 'The ferry leaves the harbour at six, and anyone who misses it has to\n';
  const below = 'wait on the quay until the morning.\n';

  test.each(['Press RETURN to continue or Q to quit', '<SPACE> to continue, <ESC> to abort', 'Continue? [Y/n]: y'])(
    '%j',
    (line) => {
      expect(cleanText(`${above}${line}\n${below}`, { noWrap: true })).toBe(above + below);
      const instruction = `The list is long.\n${line}\nthe program at once.\n`;
      expect(cleanText(instruction, { noWrap: true })).toBe(instruction);
    },
  );
});

describe('a line that asks for a key a screenful apart goes, with one doubt', () => {
  test.each([
    () => 'Thump RETURN for another helping, or X to leave:\n',
    () => 'Wallop SPACE to carry on\n',
    () => '\nShall I go on (y/n)?\n',
    () => 'Continue?\n',
    () => 'Weiter mit beliebiger Taste ...\n',
    (page) => `» Gull's Nest: ${50 - page * 7} coins, tap a key to sail on «\n`,
    (page) => `Gull's Nest [${page}]: any key or (B)ye? ${page % 2 ? 'y' : ''}\n`,
    (page) => `[Gull's Nest ${page}] Prod any key> `,
  ])('%s', (pause) => {
    const input = listWith(pause);
    expect(cleanText(input).replaceAll('\n\n', '\n')).toBe(PLAIN_LIST);
    expect(doubtsOf(input)).toEqual([
      { line: expect.any(Number), kind: 'rhythm', message: expect.stringContaining(pause(0).trim()) },
    ]);
    expect(cleanText(input, { service: 'None' })).toBe(cleanText(input, { service: 'BIX' }));
    expect(cleanText(input, { service: 'None' })).toContain(pause(1).trim());
    expectGuarantees(bytesOf(input), defaultCleanOptions());
  });

  test('though a short message cuts some pages short', () => {
    const lengths = [22, 7, 22, 23, 5, 22];
    expect(cleanText(listWith(() => 'Continue?\n', lengths))).toBe(listWith(() => '', lengths));
  });
});

describe('what recurs and is no prompt stays', () => {
  test.each([
    'And the bell buoy tolls for more',
    'ON RETURN:',
    'Enter the name of the buoy:',
    'Press ENTER to accept the name.',
    'Delete this buoy (y/n)?',
    'Subj: press return to continue?',
    '4. Press Enter to continue.',
    ' * Reader 2.1 * Press any key to continue, any other key to quit.',
    '│ Press any key for the next page... │',
    '        ret = next_page(key);',
    '(Pause)',
  ])('%j', (line) => {
    const input = listWith(() => `${line}\n`);
    expect(cleanText(input, { noWrap: true })).toBe(input);
  });

  test('a request for a key that keeps no rhythm', () => {
    const input = listWith(() => 'Wallop SPACE to carry on\n', [3, 15, 90, 40, 6]);
    expect(cleanText(input)).toBe(input);
  });
});
