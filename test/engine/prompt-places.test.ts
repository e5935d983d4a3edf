// Where a known prompt may lie, and where the same words are the text's own.
import { describe, expect, test } from 'vitest';
import { clean } from '../../shared/engine';
import { allServices, cleanOptions, defaultCleanOptions, readSettings } from '../../shared/settings';
import { bytesOf, cleanText, expectGuarantees, textOf } from './guarantees';

const unpaused = (text: string, overrides = {}) => cleanText(text, { noWrap: true, ...overrides });
const doubtsOf = (text: string, options = defaultCleanOptions()) => clean(bytesOf(text), options).doubts;
const filler = (count: number) => 'x\n'.repeat(count);

describe('a known prompt goes wherever it lies', () => {
  test.each([
    ['[08:15:02] --More--\n[08:15:03] vlan 4\n', '[08:15:02]\n[08:15:03] vlan 4\n'],
    ['[08:15:02] ---(more 12%)---mtu 1500;\n', '[08:15:02] mtu 1500;\n'],
    ['2031-04-05 08:15:02 More [Y,n,=]? Tides\n', '2031-04-05 08:15:02 Tides\n'],
    ['Bring a rope and--MORE--(41%) a lamp.\n', 'Bring a rope and a lamp.\n'],
    ['Bring a rope and--More--a lamp.\n', 'Bring a rope and a lamp.\n'],
    ['Bring a rope --More--(41%)and a lamp.\n', 'Bring a rope and a lamp.\n'],
    ['ip route 10.1--More--\n%PORT: down\n', 'ip route 10.1\n%PORT: down\n'],
    ['ip route 10.1 --More-- \n', 'ip route 10.1\n'],
    ['TIDES.ZIP  48211More [Y,n,=]? \n', 'TIDES.ZIP  48211\n'],
    ['and so to bed.Press <CR> for more !\n', 'and so to bed.\n'],
    ['--More--one--More--two---(more)---three\n', 'one two three\n'],
    ['Last page !--More--\nend\n', 'end\n'],
    ['wordPress <CR> for more !--More--\n', 'word\n'],
    ['word--More----MORE--(8%)\n', 'word\n'],
    ['[More] --More--\nend\n', 'end\n'],
    ['--More--<more>--More--\nend\n', 'end\n'],
    ['caf\u00e9--More--\u00fcber\n', 'caf\u00e9 \u00fcber\n'],
    [' --More-- exit\n --More-- quit\n', 'exit\nquit\n'],
    ['--More-- (a) the first case\n', ' (a) the first case\n'],
    ['- More - [C]ontinue, [S]top, [N]onStop? Some of it.\n', 'Some of it.\n'],
  ])('%j', (input, output) => {
    expect(unpaused(input)).toBe(output);
    expect(unpaused(output)).toBe(output);
  });

  test('each piece is reported as it stood', () => {
    const { changes } = clean(bytesOf('--More--one--MORE--(5%) two\n'), defaultCleanOptions());
    expect(changes.flatMap(({ removed }) => removed)).toEqual(['--More--', '--MORE--(5%)']);
  });
});

describe('a prompt that the text shows or talks about stays', () => {
  test.each([
    'After a screenful the viewer prints\n\n        --More--\n\nand waits for you.\n',
    'After a screenful you will see this:\n\nPress <CR> for more !\n\nDo as it says.\n',
    'It stops with\n\n--More--(12%)\n\nat the foot of the screen.\n',
    'The viewer will say\n--More-- or give the number of lines left.\n',
    '    Tides.txt   48211\n    Press RETURN to continue ...\n\nThat is the whole list.\n',
    'You will see:\n\n    <Press SPACE for next page>\n\nSo press it.\n',
    'The viewer prints --More-- and waits.\n',
    'It enters a --More-- state.\n',
    'Wait for "--More--(12%)" to show.\n',
    'I hate it when More [Y,n,=]? comes up.\n',
    '>--More--(12%)\n',
    'PAGER_TEXT=--More--\n',
    'He wanted--more--than that, and ten [more] minutes.\n',
    '------------MORE--NEWS------------\n',
  ])('%j', (input) => {
    expect(unpaused(input)).toBe(input);
    expect(cleanText(input, { width: 30 })).toMatch(/more|continue|next/i);
    expectGuarantees(bytesOf(input), defaultCleanOptions({ width: 30 }));
  });

  test('but a real one that happens to follow "see" goes with its fellows', () => {
    expect(unpaused('and then you will see\n--More--\nthe tower.\n--More--\n')).toBe(
      'and then you will see\nthe tower.\n',
    );
  });

  test('and an indented one goes when it keeps a rhythm', () => {
    expect(unpaused(`${filler(20)}\n        -- More --\n\n`.repeat(3) + 'x\n')).not.toContain('More');
  });

  test('also after the user has edited the service', () => {
    const { settings } = readSettings('[unix]\nPattern1=--More--\nPattern2=Hoot!');
    const services = allServices(settings);
    const content = '--More-- prompts are a bore.\nIt shows:\n\n    --More--\n\nand waits.\n';
    expect(unpaused(content, { services })).toBe(content);
    expect(unpaused('Hoot!\none--More--two\n', { services })).toBe('one two\n');
  });
});

describe('the place in the file does not matter', () => {
  test.each([
    ['Press <CR> for more !\nFerry Times  FER-1\nTide Tables  TID-2\n', 'Ferry Times  FER-1\nTide Tables  TID-2\n'],
    [` !\n${filler(30)}Last page !\n`, filler(30)],
    [
      `\n-More-\n\nx\n${filler(30)}The ferry leaves the harbour at six, and anyone who misses it has to\n\n-More-\n\nwait there.\n`,
      `x\n${filler(30)}The ferry leaves the harbour at six, and anyone who misses it has to\nwait there.\n`,
    ],
  ])('%j', (passage, cleaned) => {
    for (const lines of [1, 255, 256, 498, 499, 500, 501, 4064, 4094, 4095, 4096])
      expect(unpaused(filler(lines) + passage), `after ${lines} lines`).toBe(filler(lines) + cleaned);
  });

  test('evidence reaches a fixed distance back', () => {
    for (const lines of [1, 3700]) {
      const withGap = (gap: number) => unpaused(`${filler(lines)} !\n${filler(gap)}Last page !\nx\n`);
      expect(withGap(480)).not.toContain('!');
      expect(withGap(520)).toContain('\n !\n');
    }
  });
});

describe('doubts', () => {
  test('a known prompt raises none, and nor does one that is plainly an example', () => {
    expect(doubtsOf('one\n--More--\ntwo\n')).toEqual([]);
    expect(doubtsOf('It shows:\n\n    --More--\n\nand waits.\n')).toEqual([]);
  });

  test.each(['More?', '      -- More --', 'Press any key:', 'pager --More--'])(
    '%j stays, and is named once',
    (line) => {
      expect(doubtsOf(`One.\n\n${line}\n\nTwo.\n\n${line}\n\nThree.\n`)).toEqual([
        { line: 3, kind: 'prompt', message: expect.stringContaining(line.replace('pager', '').trim()) },
      ]);
    },
  );

  test('a rule of the user that takes real text is named with that text', () => {
    const options = cleanOptions(readSettings('[Owl]\nSkip1=HOOT;0;2\nPattern1=Dear.*').settings, { service: 'Owl' });
    const input = 'HOOT\nNight Owl\nThe meeting is on the first of the month.\nDear all, it is off.\n';
    expect(textOf(clean(bytesOf(input), options).output)).toBe('');
    expect(doubtsOf(input, options)).toEqual([
      {
        line: 3,
        kind: 'removal',
        message: 'A rule of Owl removed "The meeting is on the first of the month.", which looks like real text.',
      },
      { line: 4, kind: 'removal', message: expect.stringContaining('"Dear all, it is off."') },
    ]);
  });
});
