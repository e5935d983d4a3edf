// Layout that reads like prose, and prose that looks like layout.
import { expect, test } from 'vitest';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, cleanText, expectGuarantees, text } from './guarantees';

const CELL = ' '.repeat(40);

test.each([
  [
    'a cell in the right half of the page',
    `Man Overboard${' '.repeat(27)}Throw the ring to him, and`,
    `${CELL}keep your eyes on the place`,
    `${CELL}until the boat has turned.`,
  ],
  [
    'a score in the margin, with the sentence round it',
    'Go down to the quay and ask the man in the blue cap for a ticket to the',
    'island. He will want to see the letter, so give it to him and then wait    + 25',
    'for the boat to come in.',
  ],
  [
    'a narrow text with a remark beside one of its lines',
    '  The channel is marked by two rows',
    '  of posts, and you should keep to      Red posts on the left',
    '  the middle of it until you are',
    '  past the end of the old sea wall.',
  ],
  [
    'a row of a table in C',
    '    {"Do you want the times of the boats for one day or for all of the week? (D or W)",',
    '        day_or_week, check_span },',
  ],
  [
    'a centred notice whose last two lines are as long as each other',
    '    Dealing in charts, tide tables, second-hand oars, and tall stories,',
    "        lost and found dogs, news of the weather, and today's price",
    '        of herring, for all who are working on the water this week.',
  ],
  [
    'verse in small letters, whose lines end early one after another',
    'The ferry went out at a quarter to six with the mail and the milk',
    'and the gulls went after it over the bar,',
    'as they always do when the wind is in the west,',
    'and we stayed behind on the steps.',
  ],
  [
    'a comment in Pascal',
    '   (* Look for a port that is free and then open it if it is not open yet, or',
    '      else give up *)',
  ],
  [
    'lines that are indented with no-break spaces',
    '\u00a0\u00a0The boat keeps to its timetable in any weather, whatever the load',
    '\u00a0\u00a0and however many of the crew have not turned up in the morning.',
  ],
])('%s stays as it is', (_, ...lines) => {
  expect(cleanText(text(...lines))).toBe(text(...lines));
});

test('a word that the edge of the screen cut gets no space in it', () => {
  const head = 'We were all told to be down at the quay by six, and to bring our own boots tomor';
  expect(cleanText(text(head, 'row if we had any.'), { unwrap: true })).toBe(text(head, 'row if we had any.'));
});

test.each(["isn't", "it's", '20h'])('"%s" at the edge of the screen is a whole word', (word) => {
  const head = 'We were all told to be down at the quay by six, and to bring boots, but it'.padEnd(
    78 - word.length,
    't',
  );
  expect(cleanText(text(`${head} ${word}`, 'and so on.'), { unwrap: true })).toBe(text(`${head} ${word} and so on.`));
});

test.each([
  [
    'that starts with a number after "#"',
    '#7 was the boat that went down off the point in the first winter of the war, and',
    'nobody has ever found a plank of it.',
  ],
  [
    'that starts with "Re:"',
    'Re: the boats - I have not been out in one of them for a year, so I do not know.',
    'You could ask at the harbour office, if it is still there.',
  ],
  [
    'whose first line is indented far to the right',
    '                    She will say at first that she has not been in a boat for',
    'years, but he will promise to keep close to the shore and she will give in.',
  ],
  [
    'in a numbered item whose second line starts with a figure',
    '5) Boats that are left on the slip overnight will be moved, and we will charge a',
    '12 pound fee for it.',
  ],
  [
    'that no-break spaces indent, paragraph after paragraph',
    '\u00a0\u00a0The boat keeps to its timetable in any weather, and it does not matter what the load is or how many of the crew have turned up that day.',
    '\u00a0\u00a0It has done so for as long as any of us can remember, and we do not think that it is going to stop now that there is a bridge over the water.',
  ],
  [
    'after a small letter that names an item',
    'b) Do not leave the boat where the tide can get at it, as one of us did in Port',
  ],
  [
    'whose sentence ends two lines below a name at the break',
    'It was the first time that any of us had been out as far as the buoy that old',
    'Captain Ames laid when the Harbour Board closed the North Channel for local',
    'Regatta Week races, sadly.',
  ],
  [
    'in an item with the capitals of a title',
    '12. The Harbour Master Shall Have the Last Word on Moorings in the Inner Basin',
  ],
  [
    'with a break inside a bracket',
    'Want to add your own SIGHTINGS? Send Reports to Section 2 BIRDLINE (555-0112',
    '1200 BAUD) Or write to Box 40, Port Ellen',
  ],
  [
    'in an item that ends in a bracket',
    '3. Check the mooring ropes, fenders and shackles of every boat before launch(es)',
  ],
])('prose %s is wrapped', (_, ...lines) => {
  const input = text(...lines);
  const output = cleanText(input).trimEnd().split('\n');
  expect(Math.max(...output.map((line) => line.length))).toBeLessThanOrEqual(75);
  expect(output).toHaveLength(Math.ceil(lines.join(' ').length / 75));
  expectGuarantees(bytesOf(input), defaultCleanOptions());
});

test('speeches that start with the same word are each wrapped', () => {
  const speeches = ['heard', 'know', 'think'].map(
    (verb) => `"I ${verb} that the boat would not be going out at all today, with the wind as it is."`,
  );
  const output = cleanText(text(...speeches))
    .trimEnd()
    .split('\n');
  expect(output.filter((line) => line.startsWith('"I '))).toHaveLength(3);
  expect(output).toHaveLength(6);
});

test('a sentence after a label and a gap hangs under itself', () => {
  const input = text('CAUSE:      The cable to the mast is too long for the signal that it has to carry.');
  expect(cleanText(input)).toBe(
    text('CAUSE:      The cable to the mast is too long for the signal that it has to', '            carry.'),
  );
  expectGuarantees(bytesOf(input), defaultCleanOptions());
});

test('a word that the edge of the screen cut stays so once the text above it is wrapped', () => {
  const input = text(
    'The skipper came round to the house last night, though it was raining hard, and',
    'we were all told to be down at the quay by six, and to bring our own boots tomor',
    'row if we had any.',
  );
  expect(cleanText(input)).toBe(
    text(
      'The skipper came round to the house last night, though it was raining hard,',
      'and we were all told to be down at the quay by six, and to bring our own',
      'boots tomor',
      'row if we had any.',
    ),
  );
  expectGuarantees(bytesOf(input), defaultCleanOptions());
});

test('a numbered question hangs under its words', () => {
  const input = text('4. Q: Is there a boat on Sundays, and if so, does it wait for the train to get in?');
  expect(cleanText(input)).toBe(
    text('4. Q: Is there a boat on Sundays, and if so, does it wait for the train to', '      get in?'),
  );
});

test('a quote that stops in the middle of a sentence is wrapped', () => {
  const input = text(
    '> I have been told that the ferry does not go out at all when the wind is in the',
    '',
    'That is so.',
  );
  expect(cleanText(input)).toBe(
    text('> I have been told that the ferry does not go out at all when the wind is', '> in the', '', 'That is so.'),
  );
});

test.each([
  ['the', 'tides.txt and nowhere else.'],
  ['the', '3 weeks, and nowhere else.'],
  ['the', '/tmp folder.'],
  ['C++', 'and nowhere else.'],
])('a blank line after a full line that ends in "%s" goes before "%s"', (last, rest) => {
  const full = `am fairly sure that all of the trouble that we had with it last year lay in ${last}`;
  expect(cleanText(text(full, '', rest), { unwrap: true })).toBe(text(`${full} ${rest}`));
});
