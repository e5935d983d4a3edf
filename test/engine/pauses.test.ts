import { describe, expect, test } from 'vitest';
import { clean, patternProblem } from '../../shared/engine';
import { cleanOptions, defaultCleanOptions, readSettings } from '../../shared/settings';
import { bytesOf, cleanText, expectGuarantees, textOf } from './guarantees';

const ABOVE = 'The ferry leaves the harbour at six, and anyone who misses it has to\n';
const BELOW = 'wait on the quay until the morning.\n';
const back = (count: number) => '\b'.repeat(count);
const spaces = (count: number) => ' '.repeat(count);

// The shipped patterns run on the built-in regex engine, and an edited copy of them on RE2. Both must agree.
const AS_USER_RULES = defaultCleanOptions().services.map((service) => ({ ...service, shipped: false }));

describe('a pause in mid-sentence leaves no trace', () => {
  test.each([
    '\nPress <CR> for more !\n\nELECTRONIC ALMANAC      ALM-4507\n\n',
    '\nPress <CR> for more !s\nCompuServe ALM-15019\n\n',
    'Last page !CompuServe CIS:ALM-13648\n\n',
    ' !CompuServe ALM-9450\n\n',
    ' !\nCompuServe ALM-9450\n\n',
    'Press <CR> for more !',
    '\nPress <CR> for next or type CHOICES !>m\n\n',
    'Press <CR> !\n',
    'Press <CR> to continue :\n',
    'Enter choice or <CR> for next !\n',
    'Key S or <ENTER> to continue\n',
    'Read action !>\n',
    '<RETURN>, <S>croll, <Q>uit or <E>xit ?s\n',
    'Press <RETURN> or <S>croll?\n',
    'REPly to topic,   QUIt reading\nSTArt new topic,  #,#-# read prior\nPERmanently ignore this topic\nMARk or UNMark this topic\nor <RETURN> to continue ?\n',
    'More?\n',
    'Press RETURN for related Message(s).\n',
    '(115 min left), (H)elp, More? ',
    `(9 left) More: (Enter) or (Y)es, (N)o, (NS)non-stop? ns${spaces(58)}`,
    `(19 left) More: (Enter) or (Y)es, (N)o, (NS)non-stop? ${spaces(58)}`,
    '-Pause- [C]ontinue, [S]top, [N]onStop? N',
    `[C]ontinue, [N]onStop, [S]top?${spaces(37)}`,
    'More (Y),N,NS?  Y\n',
    'More [Y/n/=]:',
    `More [Y/n/=]?${'\b \b'.repeat(13)}`,
    `More [Y,n,=]? ${'\b\x7f'.repeat(14)}`,
    `More (n,Y,=):${'\b \b'.repeat(13)}\n`,
    '   MORE [Y/N/NS]? \n\x1b[A',
    '\x1b[32m- More (Y)/N/NS? \x1b[0mns\n',
    '-More-\n',
    '\nPress RETURN for more...\n\n',
    '--MORE--(7%)',
    '\x1b[7m--More--(38%)\x1b[27m\r\x1b[K',
    ':\x1b[K\r\x1b[K',
    'End of article 20 (of 37)--what next? [npq]\n',
    ` --More-- ${back(9)}${spaces(8)}${back(9)}`,
    `<--- More --->\r${spaces(14)}\r`,
    `--More-- \r${spaces(9)}\r`,
    `  ---- More ----\x1b[42D${spaces(42)}\x1b[42D`,
    `---(more 45%)---\r${spaces(40)}\r`,
    `---(more)---\n${spaces(40)}\n`,
    `[PAUSE]${spaces(7)}`,
    'More [Y]es,N)o,C)ontinuous,A)bort? \n',
    '-- More (Y/n/=) --\n',
    'Press [Enter] to continue: \n',
    'More [Y,n,=]? \x1b[2J\x1b[H',
    '[More]\n',
    '[...more...]\n',
    `[more]${spaces(7)}`,
    '-- more -- ',
    '-- More -- ',
    '.More..',
    '<RETURN>, <S>croll, <Q>uit ?',
    `More[n,Y,=]${spaces(11)}`,
    `More (Y/n/=)?${spaces(13)}`,
    '--More-- (q to quit)\n',
    '--More-- (q = quit) ',
    '-- More -- (45%)\n',
    '-More- [Enter for more, Q to stop]\n',
    '--More--, next page: Space, next line: Return key, quit: Control-c\n',
    '---(more)---[abort]\n',
    'End of Thread. Press RETURN to resume.\n',
  ])('%j', (pause) => {
    const input = ABOVE + pause + BELOW;
    expect(cleanText(input, { noWrap: true })).toBe(ABOVE + BELOW);
    expect(cleanText(input, { noWrap: true, services: AS_USER_RULES })).toBe(ABOVE + BELOW);
    expectGuarantees(bytesOf(input), defaultCleanOptions({ width: 40 }));
  });
});

test.each([
  'More (or less) of the same.',
  'More (yes, more) is on its way.',
  'More, or so they say?',
  '--More-- prompts are what this program removes.',
  'More [Y,n,=]?", the board asked.',
  '... Press any key to continue or any other key to quit.',
  'Press RETURN to continue.',
  'Enter choice !1',
  ':',
])('%j is content', (line) => {
  const input = `First line.\n${line}\nLast line.\n`;
  expect(cleanText(input)).toBe(input);
});

test('None removes nothing, and a named service only its own prompts', () => {
  const input = 'one\n.More..\ntwo\n--More--\n';
  expect(cleanText(input, { service: 'none' })).toBe(input);
  expect(cleanText(input, { service: 'bix' })).toBe('one\ntwo\n--More--\n');
  expect(() => cleanText(input, { service: 'Nowhere' })).toThrow(/no service "Nowhere".*CompuServe/);
});

test('a row that looks like a banner stays in its table', () => {
  const rows = ['Blue widget      ABC-101\n', 'Red widget       ABC-102\n', 'Green widget     ABC-103\n'];
  expect(cleanText(rows.toSpliced(1, 0, 'Press <CR> for more !\n').join(''))).toBe(rows.join(''));
});

test('the frame seen in mid-sentence is also taken out of a table', () => {
  const pause = '\n-More-\n\n';
  const input = `${ABOVE}${pause}${BELOW}\nName     Size\n${pause}Tides    48211\n`;
  expect(cleanText(input, { noWrap: true })).toBe(`${ABOVE}${BELOW}\nName     Size\nTides    48211\n`);
});

test('blank lines survive when the reader stepped line by line', () => {
  expect(cleanText('--More--(1%)One.\n--More--(2%)\n--More--(3%)Two.\n--More--(4%)Three.\n')).toBe(
    'One.\n\nTwo.\nThree.\n',
  );
});

describe('Skip rules', () => {
  const cleanWith = (rules: string, text: string) =>
    textOf(clean(bytesOf(text), cleanOptions(readSettings(`[Board]\n${rules}`).settings, { service: 'Board' })).output);

  test.each([
    ['Skip1=STOP', 'a\n\nSTOP now\n\nb\n', 'a\n\n\nb\n'],
    ['Skip1=STOP;1', 'a\n\n\nSTOP\nb\n', 'a\n\nb\n'],
    ['Skip1=STOP;5', 'a\nSTOP\nb\n', 'a\nb\n'],
    ['Skip1=STOP;0;2', 'a\nSTOP now\n1\n2\nb\n', 'a\nb\n'],
    ['Skip1=STOP;0;2;1', 'a\nSTOP  \n1\n2\nb\nSTOP now\n1\nc\n', 'a\nb\nc\n'],
    ['FullLine=on\nSkip1=STOP', 'a\nSTOP now\nSTOP \nb\n', 'a\nSTOP now\nb\n'],
    ['Skip1=STOP', 'a\n STOP\nstop\n', 'a\n STOP\nstop\n'],
    ['Skip1=STOP', 'a\nSTOP\r    \rkept\n', 'a\nkept\n'],
    ['Skip1=» weiter', 'a\n» weiter?\nb\n', 'a\nb\n'],
    ['Skip1=Go\u00a0on?;0;1;0', 'a\nGo on?\n1\nb\n', 'a\nb\n'],
    ['Skip1=Ma\u0301s?', 'a\nM\u00e1s?\nb\n', 'a\nb\n'],
  ])('%j on %j', (rules, input, output) => {
    expect(cleanWith(rules, input)).toBe(output);
  });
});

test("a service is chosen by its name however the name's accents are stored", () => {
  const options = cleanOptions(readSettings('[Caf\u00e9]\nSkip1=STOP').settings, { service: 'cafe\u0301' });
  expect(textOf(clean(bytesOf('a\nSTOP\nb\n'), options).output)).toBe('a\nb\n');
});

describe("users' patterns", () => {
  const withPattern = (source: string) => ({
    services: [{ name: 'Board', fullLine: false, rules: [{ kind: 'pattern' as const, key: 'Pattern1', source }] }],
  });

  test.each([
    ['\\d+ left', '12 left'],
    ['next|more', 'more'],
    ['(?i)GO ON', 'go on'],
    ['ab?c', 'ac'],
    ['\\s*x{0,2}y', '  y'],
    ['^\\*+ wait', '*** wait'],
  ])('%s matches %j', (source, prompt) => {
    expect(cleanText(`one\n${prompt}\ntwo\n`, withPattern(source))).toBe('one\ntwo\n');
  });

  test('one that would backtrack for ever finishes', () => {
    const input = `${'a'.repeat(3000)}!\n`;
    expect(cleanText(input, withPattern('(a+)+$'))).toBe(input);
  });

  test.each([
    ['(more', /never closed/],
    ['[more', /never closed/],
    ['*more', /nothing to repeat/],
    ['more(?=x)', /Look-ahead/],
    ['x*', /empty line/],
    ['(?:a{900}){900}', /too large/],
  ])('%s is explained', (source, explanation) => {
    expect(patternProblem(source)).toMatch(explanation);
    expect(() => cleanText('text\n', withPattern(source))).toThrow(/^Board Pattern1: /);
  });
});
