import { expect, test } from 'vitest';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, cleanText, expectGuarantees, text } from './guarantees';

test.each(['.]', '.*', '?]', '.***', '._'])(
  'the gap after "%s" is one space, wherever in a line it stood',
  (ending) => {
    const opening = `We had all gone home by the time that the last of them called${ending}`;
    const input = text(`${opening}  They`, 'had not known of it');
    expect(cleanText(input, { unwrap: true })).toBe(text(`${opening} They had not known of it`));
    expectGuarantees(bytesOf(input), defaultCleanOptions({ justify: true, width: 70 }));
  },
);

test('an indented command does not start the paragraph under it', () => {
  const command = '    dial -v speed=4 tone=fast line=0,1,0 -number 5551234';
  const input = text(command, 'The call appears to go through, but when it tries to send the data it', 'hangs up.');
  expect(cleanText(input, { width: 64 })).toBe(
    text(command, 'The call appears to go through, but when it tries to send the', 'data it hangs up.'),
  );
});

test('an item whose two lines have the same middle is no centred title', () => {
  const input = text(
    '    * Mended the count of the calls that came in overnight (Number Two).',
    '      It had been one too high on each of the days since the new year.',
  );
  expect(cleanText(input, { unwrap: true }).split('\n')).toHaveLength(2);
});

test.each([
  ['a reply that the sentence does not run into', 'Not so'],
  ['a reply too long to be a tail', 'no it did not, and you know that as well as I do'],
  ['half of a word', 'd'],
  ['a line with another leader', '| down'],
])('%s is not joined to the quote round it', (_, middle) => {
  const head = '> The trouble with the second line began in the autumn, when the wind blew';
  const input = text(head, middle, '> the pole over.');
  expect(cleanText(input, { unwrap: true })).toBe(input);
});

test('a tail keeps the leader of a later reply, and goes back under both', () => {
  const head = '> > The trouble with the second line began in the autumn, when the wind blew';
  expect(cleanText(text(head, '> down', '> > the pole.'), { unwrap: true })).toBe(text(`${head} down the pole.`));
});

test('statements of plain words are still a program', () => {
  const input = text(
    'grant select on the list of callers to the sysop and the helpers;',
    'grant update on the list of callers to the sysop and to no other;',
    'commit;',
  );
  expect(cleanText(input, { width: 40 })).toBe(input);
});

test('a pager that shows a percentage leaves the indent of the text after it', () => {
  const indented = `${' '.repeat(14)}A Title`;
  expect(cleanText(text('One.', `--More--(28%)${indented}`))).toBe(text('One.', indented));
});

test('the empty cells of a table are no quote leaders', () => {
  const input = text(
    '    |     |     | The lamp is lit at dusk by the keeper, who then goes down and',
    '    |     |     | winds the clockwork that turns the lens until morning comes.',
  );
  expect(cleanText(input, { width: 64 })).toBe(input);
});

test('a margin that only wrapping shows counts on the first run as on the second', () => {
  const input = text(
    '   The keeper rowed out to the rock on the first calm morning of the month,',
    'alone.',
    '',
    '     He took with him oil for the lamp, a new wick, bread for a week and a tin of tea, and he left a note.',
    '',
    '   Nobody on the quay had seen him go, and so nobody thought to look for the note until Sunday came round.',
  );
  expectGuarantees(bytesOf(input), defaultCleanOptions({ width: 90 }));
  expect(cleanText(input, { width: 90 })).toMatch(/note until\n {3}Sunday came round/);
});

test('a couplet stays two lines, where a title at the start of a line does not part a sentence', () => {
  const couplet = text(
    'The keeper went up when the daylight had fled from the bay,',
    'And he polished the prisms and whistled the evening away.',
  );
  expect(cleanText(couplet, { unwrap: true })).toBe(couplet);
  const title = text('The keeper went up with a book that he had from his old mother,', 'The Tide Tables, and read.');
  expect(cleanText(title, { unwrap: true }).split('\n')).toHaveLength(2);
});

test.each([
  [
    'lines that start alike but for a number',
    'R1 = any small resistor of a quarter watt that you have in the drawer, etc.',
    'R2 = any large resistor of at least two watts that you can get hold of, etc.',
  ],
  [
    'the rows of a cell that start alike',
    'Harbour office          CH.12 BERTHS AND LOCKS BY DAY ONLY 156.600 MHZ.',
    '                        CH.14 PILOTS AND TUGS BY NIGHT 156.700 MHZ.',
  ],
  [
    'a comment whose mark is a bullet',
    '*    NOTES : Once the gate has been opened you are free to walk round all of the',
    '*    yard.  In the shed, behind the stairs that lead up to the hay loft, there',
    '*    is a lamp.',
  ],
  [
    'a centred title whose first line is full',
    ' On the upkeep of small harbours and the dredging of their silt-',
    '                          laden channels',
  ],
  [
    'numbered lines of which some were deleted',
    '411 so we waited for the ferry.',
    '412 It did not come.',
    '416 By then the rain had set in for the night, and there was nothing for it but to walk.',
  ],
])('%s keep their breaks', (_, ...lines) => {
  expect(cleanText(text(...lines), { unwrap: true })).toBe(text(...lines));
  expect(cleanText(text(...lines), { width: 79 })).toBe(text(...lines));
});

test('a mark in the margin is not pulled into the text', () => {
  const marked = 'This will start the pump and hold the valve in its "safe" position,      +';
  expect(cleanText(text(marked, 'so that nothing is let out by accident.'))).toContain(`${marked}\n`);
});

test('lines that rhyme keep their breaks', () => {
  const verse = text(
    'The keeper has told me that it is likely to rain;',
    'that the ferry will sail when the wind drops again.',
    'I have stood on the quay for the most of the night',
    'while the harbour was dark but for one little light.',
  );
  expect(cleanText(verse, { unwrap: true })).toBe(verse);
});

test.each([
  [
    'a sentence that lacks its stop, above a paragraph',
    'She knew well enough that no matter what she did now they would all be too late',
    'At that hour of the night it would be a matter of only a few minutes before the',
    'last of the boats had gone.',
  ],
  [
    'a long question between a greeting and a name',
    'Ada,',
    'Are you still running the old serial port with all of the modules that came with it?',
    'I think not.',
    'Bram',
  ],
  [
    'prose whose dots line up by chance',
    'Say, I have never seen any of these other programs.... I will have to take a look and',
    'see which of the features we could well add to ours... I like to have lots of them.',
  ],
  [
    'a sentence whose last word stands alone',
    'I turn the cards until something that will do for an excuse pops up.  "METAL',
    'FATIGUE"',
  ],
  [
    'a sentence with bars in it',
    'You can stop as soon as |z|>2, since if it gets to be this big it will go on for',
    'ever.',
  ],
])('%s is wrapped', (_, ...lines) => {
  const widths = cleanText(text(...lines))
    .split('\n')
    .map((line) => line.length);
  expect(Math.max(...widths)).toBeLessThanOrEqual(75);
});

test('a speaker is not joined to the stage direction above', () => {
  const play = text(
    '(Ada and Bram go through to the engine room, where they find the old',
    'engineer staring vacantly at the dials of the Boiler)',
    'Cook:\tHe is in a trance.',
    'Mate:\tNo, he was only listening to the noise that the boiler makes',
    '\twhen it cools.',
  );
  expect(cleanText(play, { unwrap: true })).toContain(')\nCook:');
});

test.each([
  [
    'two speeches',
    '"Me?  I was out on the water the whole of the day and most of the night!"',
    '"Fishing, eh?" said the keeper. "Well, show me the fish!"',
  ],
  [
    'items whose numbers end in a stroke',
    '1/ Both of the boats must be under nine metres in length overall and',
    '2/ You hold a permit for the inner harbour and',
    '3/ The tide is in.',
  ],
  [
    'numbered lines with an odd mark',
    ' 9$no charge is made for the use of the slipway by members. As it is',
    '10$privately owned, the club may turn away any and all of the boats which',
    '11$it finds unfit.',
  ],
  [
    'a mark that starts every line',
    '*Many of the charts on the wall are not to be had in the shops, but can be',
    '*ordered from the people who drew them, of whom the keeper has a list that',
    '*anyone may see.',
  ],
  [
    'entries without stops',
    'Any class on knots, above all the first and second year ones - "Tangles"',
    'Reckoning by the stars on a clear night - "Neckache"',
  ],
  [
    'a divider between two sayings',
    'The words of a retired pilot and past master of the harbour guild',
    '%%',
    'Never trust a flat calm.',
  ],
  [
    'a name, an address and a motto',
    'Ada Marsh (the Keeper)',
    'amarsh@lighthouse.north.example.org',
    '"I find that my thoughts are not for the ship, but for the crew."',
  ],
  [
    'clauses that start with the same words',
    'One to hold the ladder for the others,',
    'One to write out the order for the new lamp and the oil, and',
    'One to make sure that nobody else goes up it at the same time.',
  ],
  [
    'a path and the sentence under it',
    'files.harbour.example.org:/pub/charts/north-sea/approaches',
    'That folder will lead you to the rest of them.',
  ],
])('%s are not merged', (_, ...lines) => {
  expect(cleanText(text(...lines), { unwrap: true })).toBe(text(...lines));
});

test('rows that fit the width stay if the first ends early', () => {
  const entries = text(
    'port - turns the boat to the left (slowly)',
    'starboard - turns the boat to the right, and is by far the quicker way',
    'astern - backs it.',
  );
  expect(cleanText(entries)).toBe(entries);
});

test('a paragraph is wrapped though the line above it would then seem to run on', () => {
  const above = 'Two seconds later the red phone goes.  I pick it up, it is the boss.';
  const input = text(
    above,
    'He mumbles the name of the person that I was just talking to, mentions something',
    'about a nasty letter, and hangs up.',
  );
  expect(cleanText(input)).toBe(
    text(
      above,
      'He mumbles the name of the person that I was just talking to, mentions',
      'something about a nasty letter, and hangs up.',
    ),
  );
  expectGuarantees(bytesOf(input), defaultCleanOptions());
});

test('a wide gap in the middle of a sentence is closed', () => {
  const input = text('At high water the boats in the            outer basin can all be reached from the', 'quay.');
  expect(cleanText(input, { unwrap: true })).toBe(
    text('At high water the boats in the outer basin can all be reached from the quay.'),
  );
});

test('one-line paragraphs stay apart in a story that has no blank lines', () => {
  const story = text(
    'They went down to the lock.',
    '    The water had been rising since noon, and by now it stood level with the',
    'top of the lower gate.',
    '    "Open the sluice and let the basin fill," ordered the old harbour master.',
    '    Nobody moved.',
  );
  expect(cleanText(story, { unwrap: true })).toContain('master.\n    Nobody moved.');
});

test('a header stays as it is through folded lists of names, and a "cc" in small letters', () => {
  const header = text(
    'From: keeper at LOCK-ONE',
    'Subject: the level of the basin',
    'To: pilot at QUAY-TWO, mate at QUAY-TWO, cook at QUAY-THREE,',
    '    clerk at WEIR, smith at WEIR, rigger at WEIR,',
    '    master at HARBOUR',
    'cc: watch at LOCK-TWO, watch at LOCK-THREE, watch at LOCK-FOUR,',
    '    office at HARBOUR, stores at HARBOUR,',
    '    gate at WEIR',
  );
  expect(cleanText(header, { unwrap: true })).toBe(header);
});

test('a remark in brackets that is set far to the right stays under its line', () => {
  const example = text(
    '      (boats or barges) and not (those that are in the dock)',
    '                          (this one finds all of the craft that are afloat)',
  );
  expect(cleanText(example, { unwrap: true })).toBe(example);
});

test('items that end in semicolons are no program', () => {
  const items = ['a) the want of a pump that is able to keep up with the water in the lower basin;', 'b) the cost;'];
  expect(cleanText(text(...items), { width: 60 })).toBe(
    text('a) the want of a pump that is able to keep up with the water', '   in the lower basin;', items[1]!),
  );
});

test('a line that hangs over the next starts an entry of its own', () => {
  const first = ' They see whether the boat will float when it is filled with wet sand or coal.';
  const input = text(
    first,
    ' They ask the keeper of the lock to open both of the gates at once, and then',
    '      run.',
  );
  expect(cleanText(input, { unwrap: true })).toContain(`${first}\n`);
});

test('a heading that ends in a quote is not joined to its text', () => {
  const heading = 'The First Boat (number 14, of the east quay) "Gull One"';
  const input = text(
    heading,
    'Gull - a white bird that is known for its voice and its appetite. If',
    'you have one of these on board, you will not be short of company.',
  );
  expect(cleanText(input, { unwrap: true })).toContain(`${heading}\n`);
});

test('lines that all start with one small word are a list', () => {
  const list = text(
    'you find that the boat has gone out on the tide and left the rope behind',
    'you row for an hour before you think of the anchor that is still down',
    'you hail the pilot and he turns out to be a buoy with a gull on top of it',
    'you come home to the wrong harbour',
  );
  expect(cleanText(list, { width: 60 })).toBe(list);
});

test('the last line of a left column is no term for the right one', () => {
  const columns = text(
    'This boat is to be had on very         Nobody else would take it off',
    'easy terms for a short time.           our hands, and we need the room',
    '                                       for the winter.',
  );
  expect(cleanText(columns, { unwrap: true })).toBe(columns);
});

test('a tail that cannot end a line runs on into narrower lines', () => {
  const input = text(
    'The new pump came on Monday, and it has been running ever since without a stop',
    'or a leak of any kind, so that we have at last been able to drain the basin and',
    'look at the',
    'sill of the lower gate, which has not been seen',
    'for years.',
  );
  expect(cleanText(input, { unwrap: true }).split('\n')).toHaveLength(2);
});

test('a small word with a capital that closes a quote does not start a line of verse', () => {
  const input = text(
    'If you take the boat out of the water for good, be sure to set "Boat Moored',
    'To" to "Nothing" so that the harbour office does not send you its bill.',
  );
  expect(cleanText(input, { unwrap: true }).split('\n')).toHaveLength(2);
});

test('cells that tabs divide stay on their line, however narrow the tabs are', () => {
  const row = text('harbour.lights.northern\t0001149\tTalk about all of the lights on the northern coast.');
  expect(cleanText(row)).toBe(row);
});

test('a glossary in small letters shows by its order', () => {
  const glossary = text(
    'fender [harbour] anything that is hung over the side to save the paint of a boat',
    'flotsam [law] what is left afloat when a ship has gone down',
    'gaff [sail] the spar that holds up the top of a sail with four corners',
    'galley [ship] the place where the cook is to be found at most hours',
    'gunwale [boat] the upper edge of the side',
    'halyard [sail] a rope that is used to hoist a sail or a flag to the top of a mast',
  );
  expect(cleanText(glossary)).toBe(glossary);
});

test('a row of a table is not joined to the note under it', () => {
  const row = text(
    '0138.3500  AM    Voice       PORT     Pilot Boat Coord.       North Quay, FL',
    '           Used during Spring Tides?',
  );
  expect(cleanText(row)).toBe(row);
});

test.each([
  [
    'under a centred title',
    '          *** {General Remarks About the Books of the Harbour} ***',
    '   The following paragraphs are to be found in each of the harbour log books.',
    'They will help those who do not know the words that the pilots like to use.',
  ],
  [
    'above a list',
    'Here are the numbers of all the pilots on the coast, the islands included, and',
    'Lundy too',
    ...['Barry', 'Clovelly', 'Dale', 'Fowey', 'Looe', 'Mousehole'].map((port) => `${port} is on 2344`),
  ],
  ['with dots between its words', "> No, I haven't seen it..maybe I will...heard the bell on the buoy though, twice"],
])('a long line of prose is wrapped %s', (_, ...lines) => {
  for (const line of cleanText(text(...lines)).split('\n')) expect(line.length).toBeLessThanOrEqual(75);
});

test('a quote that ends before its byline shows that a sentence ran through', () => {
  const input = text(
    '"The trouble with a boat is that the water does not get any shallower every time',
    'Parliament meets." -- An Old Pilot of the Northern Coast',
  );
  expect(cleanText(input, { unwrap: true }).split('\n')).toHaveLength(2);
});

test('a tag on a line of its own stays there', () => {
  const input = text('You can get a list of the other harbours on this coast by asking for it at', 'the office', '<p>');
  expect(cleanText(input, { unwrap: true })).toContain('office\n<p>\n');
});

test('a colon with a dash leads up to the next line, as a colon does', () => {
  const input = text(
    'These are the flags that a boat has to show when it comes in over the bar:-',
    '\f',
    'red for fuel.',
  );
  expect(cleanText(input, { unwrap: true })).toContain('bar:-\n');
});

test('the last line of a text may start with a name and lack its stop', () => {
  const input = text(
    'The chandler sells a pump that has three valves, and is made to fit either',
    'Whale or Henderson hoses for about $15',
  );
  expect(cleanText(input, { unwrap: true }).split('\n')).toHaveLength(2);
});

test('an ornament that opens a comment does not keep the story under it', () => {
  const line = 'and the tide came in over the flats as it had done on each of the days before';
  const input = text('/* The Ferry', ...Array.from({ length: 60 }, (_, at) => line.slice(at % 2 ? 4 : 0)));
  expect(cleanText(input)).not.toContain(`\n${line}\n`);
});

const FULL_LINE = 'We had been told by the man at the desk that the last of the boats would come';

test('a "from" that a mailbox escaped stays in its sentence', () => {
  const rest = 'from the island at six, and that it would be best for all of us to wait on';
  expect(cleanText(text(FULL_LINE, `>${rest}`, 'the pier.'), { unwrap: true })).toBe(
    text(`${FULL_LINE} ${rest} the pier.`),
  );
});

test('a quote that starts with "From" stays a quote', () => {
  const input = text(`${FULL_LINE}.`, '>From the island, you said.');
  expect(cleanText(input, { unwrap: true })).toBe(input);
});

test('no line is made to start with the word that starts a message in a mailbox', () => {
  const input = text('The book that all of us had to read in the last year of school was called From Here On.');
  expect(cleanText(input)).toBe(
    text('The book that all of us had to read in the last year of school was', 'called From Here On.'),
  );
});

test.each([':-)', ':)', ';-)'])('%s that was pushed off its line goes back to it', (smiley) => {
  expect(cleanText(text(FULL_LINE, smiley))).toBe(text(FULL_LINE.replace(/ come$/, ''), `come ${smiley}`));
});

test('a tail that stops in mid-sentence goes back into its quote', () => {
  const input = text(`> ${FULL_LINE.replace('would come', 'was to')}`, 'come in at six, and', '> that we should wait.');
  expect(cleanText(input, { unwrap: true })).toBe(
    text(`> ${FULL_LINE.replace('would come', 'was to')} come in at six, and that we should wait.`),
  );
});

test('what stands before a hang keeps its spacing', () => {
  const input = text(
    ' * DIAL  - Calls each of the numbers in the list in turn, until one of them picks',
    '           up the line.',
  );
  expect(cleanText(input)).toBe(
    text(
      ' * DIAL  - Calls each of the numbers in the list in turn, until one of them',
      '           picks up the line.',
    ),
  );
});

test('text may hang under the word that a bullet is glued to', () => {
  const first = '*THE HARBOUR MASTER AND ALL OF THE PILOTS ON THE RIVER SHARE ONE COUNTY';
  expect(cleanText(text(first, ' CHANNEL AT NIGHT.'), { unwrap: true })).toBe(text(`${first} CHANNEL AT NIGHT.`));
});

test.each(['(sp?)', '(1987?)', '(!)'])('%s ends no sentence', (aside) => {
  const input = text(`We had all been told of the first ${aside} Quill and of the boat that he kept`, 'there.');
  expect(cleanText(input, { unwrap: true })).toContain(`${aside} Quill`);
});

test('the dots of a spaced ellipsis stay one space apart', () => {
  const input = text('Once, a long time ago . . . a keeper fell asleep by the side of his lock and', 'dreamed.');
  expect(cleanText(input, { unwrap: true })).toContain('ago . . . a keeper');
});

test('a line of several screens is prose, though it is padded where they ended', () => {
  const input = text(
    `${FULL_LINE}    at six, and so we all went down to the pier and sat there on our bags until     it did.`,
  );
  expect(cleanText(input, { unwrap: true })).toBe(input.replace(/ +/g, ' '));
});

test.each(['\t', '     '])('in a text that was never wrapped, %j indents only the first line', (indent) => {
  const line = `${indent}${FULL_LINE} at six, and so we all went down to the pier and sat there on our bags.`;
  const lines = cleanText(text(line, line)).trimEnd().split('\n');
  expect(lines.map((each) => /^\s*/.exec(each)![0])).toEqual([indent, '', '', indent, '', '']);
});

test.each([
  [
    'at the margin',
    [
      'To get the newest version of the program, write to the nearest Harbour Service',
      'Office and order an Upgrade Kit for Model Seven, Part Number',
      '500-001.',
    ],
  ],
  [
    'under a small hang',
    ['Quill, Old : keeper of the third lock on the river, and a cousin of Captain', '  Ann Bright.'],
  ],
])('a name that runs off the screen goes on %s', (_, lines) => {
  expect(cleanText(text(...lines), { unwrap: true })).toBe(text(lines.map((line) => line.trim()).join(' ')));
});

test('a paragraph under two dashes is no signature, unless a space follows them', () => {
  const lines = [
    FULL_LINE,
    'at six, and so we all went down to the pier, where we sat on our bags and',
    'watched the water until it was too dark to see whether there was anything',
    'on it.',
  ];
  expect(cleanText(text('--', ...lines), { unwrap: true })).toBe(text('--', lines.join(' ')));
  expect(cleanText(text('-- ', ...lines), { unwrap: true })).toBe(text('-- ', ...lines));
});

test('a sentence that trails off into "i" is no entry of the contents', () => {
  const lines = [
    'The trouble is that I do not know how the boats are loaded at the far end... i',
    'only see them come in.',
  ];
  expect(cleanText(text(...lines), { unwrap: true })).toBe(text(lines.join(' ')));
});

test('an indented message is no fold of a short subject', () => {
  const header = ['From: TOM QUILL', 'Subj: Boats'];
  expect(cleanText(text(...header, ` ${FULL_LINE} in.`))).toBe(
    text(...header, ` ${FULL_LINE.replace(/ come$/, '')}`, 'come in.'),
  );
});

test('a comment in Lisp is not joined with the code under it', () => {
  const input = text(
    '      ;; Now we put this letter in front of all of the ones that are still left',
    '      (push a rest))',
  );
  expect(cleanText(input)).toBe(input);
});
