import { describe, expect, test } from 'vitest';
import { clean, proposeRule, suggestRules, tryLine, tryRule } from '../../shared/engine';
import { sampleOf } from '../../shared/settings/rule-sample';
import { widenedPattern } from '../../shared/engine/learn/widen';
import { builtInSample } from '../../shared/settings/builtin-samples';
import { defaultCleanOptions } from '../../shared/settings';
import { bytesOf, cleanText } from './guarantees';
import { madeUpCapture, PROMPT } from './made-up-capture';

const options = defaultCleanOptions();
const serviceOf = (rule) => ({ name: 'Board', fullLine: false, rules: [rule] });

/** A capture from a board whose pause is written by `pause`, given the page number. */
function captureWith(pause: (page: number) => string, seed = 11) {
  let page = 0;
  return madeUpCapture(seed, 12_000)
    .map((line) => (line === PROMPT ? pause(++page) : `${line}\n`))
    .join('');
}

describe('an unknown prompt is found, and its rule cleans another capture', () => {
  test.each([
    ['asks for a key', () => 'Tap the space bar for the next screen >\n'],
    ['holds a changing number', (page) => `[ page ${page * 7} ] go on, or stop?\n`],
    ['has text after it', (page) => `(${90 - page} credits) Next page? `],
    ['asks for nothing, and has text after it', () => '~~ hoot ~~ '],
    ['is in brackets, with text after it', () => '[hoot]'],
    ['has its own words, and text after it', (page) => `Owl's Roost, ${page} left. Onward? `],
    ['is a plain question, with text after it', () => 'Had enough yet? '],
    ['asks for nothing', () => '~~ hoot ~~\n'],
    ['has a typed answer', (page) => `Onward (Y/n)? ${page % 2 ? 'y' : ''}\n`],
    ['is rubbed out', () => `<owl>${'\b \b'.repeat(5)}`],
    ['is in another language', () => 'Weiter mit beliebiger Taste ...\n'],
  ])('it %s', (_, pause) => {
    const suggestions = suggestRules(bytesOf(captureWith(pause)), options);
    expect(suggestions).toHaveLength(1);
    expect(suggestions[0].count).toBe(madeUpCapture(11, 12_000).filter((line) => line === PROMPT).length);
    const wordsOf = (text: string) => text.split(/\s+/);
    const cleaned = cleanText(captureWith(pause, 12), { noWrap: true, services: [serviceOf(suggestions[0].rule)] });
    expect(wordsOf(cleaned)).toEqual(wordsOf(captureWith(() => '', 12)));
  });
});

test('known prompts are not suggested again', () => {
  const input = bytesOf(captureWith(() => `${PROMPT}\n`));
  expect(suggestRules(input, options)).toEqual([]);
  expect(suggestRules(input, { ...options, service: 'None' })[0].example).toBe(PROMPT);
});

test('separators, headers and taglines recur, and are no prompts', () => {
  const message = (number: number) => [
    '='.repeat(60),
    `Message ${number} of 99 [public]`,
    'From: Sysop',
    '',
    ...madeUpCapture(number, 3000)
      .filter((line) => line !== PROMPT)
      .slice(0, 15),
    '',
    '... Press any key to continue, or any other key to quit!',
    ' * Origin: Night Owl (1:2/3)',
  ];
  expect(suggestRules(bytesOf([1, 2, 3, 4, 5, 6, 7].flatMap(message).join('\n')), options)).toEqual([]);
});

test('the remains of a colour code are no prompt, though they were rubbed out', () => {
  const scrap = '[0;1;30mOk';
  expect(suggestRules(bytesOf(`One\n${scrap}${'\b \b'.repeat(scrap.length)}Two\n`.repeat(2)), options)).toEqual([]);
});

describe('pointing at a line', () => {
  const input = bytesOf('one\n\n[12 min] Next page? and so on\nTime on: 5 minutes\nTime on: 17 minutes\n');

  test('takes only the prompt when text follows it', () => {
    const { rule } = proposeRule(input, 2, options);
    expect(tryRule(input, serviceOf(rule), rule, options).taken).toEqual([
      { line: 2, text: '[12 min] Next page?', looksLikeText: false },
    ]);
  });

  test('takes any other line whole, whatever its numbers', () => {
    expect(proposeRule(input, 3, options)).toMatchObject({ count: 2, lines: [3, 4] });
  });

  test('proposes nothing for a blank line', () => {
    expect(proposeRule(input, 1, options)).toBeUndefined();
  });
});

test('a trial takes a question for real text, unless it recurs', () => {
  const rule = { kind: 'pattern', key: 'Pattern1', source: 'Shall.*' } as const;
  const lines = [1, 2, 3].map((page) => `Shall we turn to page ${page} of the book?`);
  const input = Buffer.from([...lines, 'Shall we meet at the harbour?'].join('\n'));
  const { taken } = tryRule(input, serviceOf(rule), rule, options);
  expect(taken.map(({ looksLikeText }) => looksLikeText)).toEqual([false, false, false, true]);
});

test('a trial warns of real text, and credits a banner with its own lines', () => {
  const input = bytesOf('HOOT?\nNight Owl\nThe meeting is on the first of the month.\n');
  const skip = {
    kind: 'skip',
    key: 'Skip1',
    text: 'HOOT?',
    blanksBefore: 0,
    linesAfter: 2,
    linesAfterPartial: 2,
  } as const;
  expect(tryRule(input, serviceOf(skip), skip, options).taken.map(({ looksLikeText }) => looksLikeText)).toEqual([
    false,
    false,
    true,
  ]);

  const banner = { kind: 'banner', key: 'Banner1', source: 'Night Owl' } as const;
  const service = {
    ...serviceOf(banner),
    rules: [{ kind: 'pattern', key: 'Pattern1', source: 'HOOT\\?' } as const, banner],
  };
  expect(tryRule(input, service, banner, options)).toEqual({
    matches: 1,
    taken: [{ line: 1, text: 'Night Owl', looksLikeText: false }],
  });
});

test('a prompt that goes by its rhythm is still offered a rule, which ends the doubt', () => {
  const input = bytesOf(captureWith(() => 'Thump RETURN for another helping:\n'));
  const [{ rule }] = suggestRules(input, options);
  const doubtsWith = (services) =>
    clean(input, { ...options, services }).doubts.filter(({ kind }) => kind === 'rhythm');
  expect(doubtsWith([])).toHaveLength(1);
  expect(doubtsWith([serviceOf(rule)])).toEqual([]);
});

test('a pattern that matches again and again reports whole lines, and flags the prose among them', () => {
  const rule = { kind: 'pattern', key: 'Pattern1', source: '.' } as const;
  const lines = ['TIDE TABLE', 'The ferry leaves the harbour at six, and anyone who', 'misses it waits.'];
  const { taken } = tryRule(bytesOf(lines.join('\n')), serviceOf(rule), rule, options);
  expect(taken).toEqual(lines.map((text, line) => ({ line, text, looksLikeText: line > 0 })));
});

describe('near misses', () => {
  const prompts = [
    '[Harbour] 12 new. Read on? y',
    '[Boats and Gear] 3 new. Read on?',
    '[Weather] 140 new. Read on? yes',
    '[Weather] 7 new. Read on? yes',
    '[For Sale] 9 new. Read on? n',
  ];
  const text = ['Read on, he said, for the news is good.', 'Is the boat new?'];
  const input = bytesOf(prompts.flatMap((prompt) => [prompt, ...text]).join('\n'));
  const proposal = proposeRule(input, 0, options);
  const takenBy = (source: string, capture = input) => {
    const rule = { ...proposal.rule, source };
    return tryRule(capture, serviceOf(rule), rule, options).taken.map(({ text }) => text);
  };

  test('are the lines like the one pointed at, each wording once', () => {
    expect(proposal).toMatchObject({ count: 1, example: '[Harbour] 12 new. Read on?' });
    expect(proposal.nearMisses).toEqual([
      { text: prompts[2], lines: [6, 9] },
      { text: prompts[4], lines: [12] },
      { text: prompts[1], lines: [3] },
    ]);
  });

  test('one of them widens the rule to all, and to no text', () => {
    const source = widenedPattern(proposal.prompt, proposal.rests, [prompts[2]]);
    expect(takenBy(source)).toEqual(prompts);
    expect(sampleOf(source, proposal.example).filter(({ varies }) => varies)).toEqual([
      { text: 'Harbour', varies: true },
      { text: '12', varies: true },
    ]);
  });

  test.each([
    ['Main: go on?', 'Sale Room: go on? and the text', 'Chat: go on? more text', 'Chat: go on?'],
    ['Go on? <Main>', '  Go on? (Sale Room)', 'Go on? {Chat}', 'Go on? {Chat}'],
    ['Go on?', 'Go  on ? quit', 'Go on? stop', 'Go on? stop'],
  ])('%j and %j widen to %j', (example, other, unseen, taken) => {
    expect(takenBy(widenedPattern(example, [], [other]), bytesOf(`${unseen}\n`))).toEqual([taken]);
  });
});

describe('a rule as its sample', () => {
  const shown = (source: string, line?: string) =>
    sampleOf(source, line)
      .map(({ text, varies }) => (varies ? `«${text}»` : text))
      .join('');

  test.each([
    [String.raw`\(\d+ min\) Go on\?(?: *\w{1,3})? *$`, '(«12» min) Go on?'],
    [String.raw`(?i)^\s*(?:next|more) +[>:]`, '«next >»'],
    [String.raw`\x{bb} .+ hoot(?<text>[A-Z].*)`, '» «…» hoot'],
    [String.raw`\Q[a]\E[ ]b`, '[a] b'],
    ['half (done', 'half done'],
    ['[', '['],
  ])('%s is made up as %s', (source, sample) => {
    expect(shown(source)).toBe(sample);
  });

  test('a real line is marked instead, if it fits', () => {
    expect(shown(String.raw`\[\w+] \d+ left`, '[Main] 7 left')).toBe('[«Main»] «7» left');
    expect(shown(String.raw`\d+ left`, 'something else')).toBe('«12» left');
  });

  test('each shipped rule has a sample that it takes', () => {
    for (const service of options.services) {
      for (const rule of service.rules) {
        const sample = builtInSample(rule);
        const [first] = tryLine({ ...service, rules: [rule] }, sample ?? '');
        expect(first?.goes, `${service.name} ${rule.key}`).toBe(true);
        expect(shown(rule.source, sample).replace(/[«»]/g, '')).toBe(sample);
      }
    }
  });
});

test('a line that is tried is parted into what goes and what stays', () => {
  const service = serviceOf({ kind: 'pattern', key: 'Pattern1', source: '» \\d+\\? ?' });
  expect(tryLine(service, '» 12? café')).toEqual([
    { text: '» 12? ', goes: true },
    { text: 'café', goes: false },
  ]);
  expect(tryLine(service, '» x?')).toEqual([{ text: '» x?', goes: false }]);
});
