import { describe, expect, test } from 'vitest';
import { patternProblem } from '../../shared/engine';
import {
  allServices,
  cleanOptions,
  DEFAULT_SETTINGS,
  defaultCleanOptions,
  excludedExtensions,
  readSettings,
  serviceChoices,
} from '../../shared/settings';
import { hasTopLevelChoice, literalStart } from '../../shared/engine/pauses/pattern';
import { BUILT_IN_SERVICES_INI } from '../../shared/settings/builtin-services';
import { SHIPPED_SERVICES } from '../../shared/settings/shipped-services';

const read = (...lines) => readSettings(lines.join('\n'), patternProblem);
const ruleOf = (line) => read('[Board]', line).settings.profiles[0].rules[0];

describe('values', () => {
  test('an empty file gives the defaults, and asks for the service', () => {
    expect(read('').settings).toEqual({ ...DEFAULT_SETTINGS, service: '' });
    expect(cleanOptions(read('').settings)).toEqual(defaultCleanOptions());
  });

  test('names match in any case, with blanks round them', () => {
    const { settings, warnings } = read(
      '  [ gEnErAl ] ; note',
      '\tmaxlinelength  =  40 ',
      '[SERVICES]',
      'selected = none',
    );
    expect(settings).toMatchObject({ width: 40, service: 'none' });
    expect(warnings).toEqual([]);
  });

  test.each([
    ...['on', 'YES', 'True', '1'].map((text) => [text, true]),
    ...['off', 'No', 'FALSE', '0'].map((text) => [text, false]),
  ])('%s is a switch', (text, value) => {
    const { settings } = read('[General]', `TwoSpaceTest=${text}`, '[ProgLineDetectChars]', `Numbers=${text}`);
    expect(settings).toMatchObject({ twoSpaces: value, fortranNumbers: value });
  });

  test('; and # in a value are data', () => {
    const { settings } = read('[ProgLineDetectChars]', 'AtStart=#;', 'AtEnd = ;#', '[ParLeaders]', 'Leader1=#');
    expect(settings).toMatchObject({ programStartChars: '#;', programEndChars: ';#', leaders: ['#'] });
  });

  test('quotation marks round a value are dropped', () => {
    const { settings } = read(
      '[General]',
      'MaxLineLength = "50"',
      '[Exclude]',
      'A="ZIP;ARJ"',
      '[ParLeaders]',
      'L1=">"',
      'L2="',
    );
    expect(settings).toMatchObject({ width: 50, exclusions: [{ extensions: ['ZIP', 'ARJ'] }], leaders: ['>', '"'] });
  });

  test('a blank number keeps its default, while a blank set and an empty list are empty', () => {
    const { settings } = read('[General]', 'MaxLineLength=', '[ProgLineDetectChars]', 'AtEnd=', '[ParLeaders]');
    expect(settings).toMatchObject({ width: 75, programEndChars: '', leaders: [] });
  });

  test('SepChar parts lists and rules, wherever it stands', () => {
    const { settings } = read('[Exclude]', 'A=zip|*.ARJ', 'B=.x', '[B]', 'Skip1=a;b|1', '[General]', 'SepChar=|');
    expect(excludedExtensions(settings)).toEqual(new Set(['zip', 'arj', 'x']));
    expect(settings.profiles[0].rules[0]).toMatchObject({ text: 'a;b', blanksBefore: 1 });
  });

  test('an override that is undefined does not count', () => {
    expect(defaultCleanOptions({ width: undefined, justify: true })).toMatchObject({ width: 75, justify: true });
  });
});

describe('rules', () => {
  test.each([
    ['More', [0, 0, 0]],
    ['More;1', [1, 0, 0]],
    ['More;1;3', [1, 3, 3]],
    ['More; 1 ; 3 ; 0', [1, 3, 0]],
    ['More;;2;', [0, 2, 2]],
  ])('Skip1=%s', (value, [blanksBefore, linesAfter, linesAfterPartial]) => {
    expect(ruleOf(`Skip1=${value}`)).toMatchObject({ text: 'More', blanksBefore, linesAfter, linesAfterPartial });
  });

  test.each([
    ['Skip1= !;1', ' !'],
    ['Skip1 =  !;1', ' !'],
    ['Skip1 = !;1', '!'],
    ['Skip1 =!;1', '!'],
    ['Skip1      = More', 'More'],
    ['Skip1   =   More', 'More'],
    ['Skip1\t=\tMore', 'More'],
    ['Skip1=" More;1;2"', ' More'],
    ['Skip1="?" for "help";1', '"?" for "help"'],
    ['Skip1=More? ;1', 'More? '],
    ['Skip1=More [Y/n/=]?  ', 'More [Y/n/=]?'],
  ])('the text of "%s" is "%s"', (line, text) => {
    expect(ruleOf(line).text).toBe(text);
  });

  test('pasted sections and keys add up', () => {
    const { profiles } = read('[Board]', 'Pattern1=a;b', '[BOARD]', 'Pattern1=c', 'Banner7=d').settings;
    expect(profiles).toHaveLength(1);
    expect(profiles[0].rules.map(({ source }) => source)).toEqual(['a;b', 'c', 'd']);
  });
});

describe('services', () => {
  test('the built-in ones read without a complaint', () => {
    expect(readSettings(BUILT_IN_SERVICES_INI, patternProblem)).toMatchObject({ errors: [], warnings: [] });
    expect(SHIPPED_SERVICES.map(({ name }) => name)).toContain('CompuServe');
    expect(defaultCleanOptions().services.every(({ shipped }) => shipped)).toBe(true);
  });

  test('no built-in pattern has a choice at its top level, which the index of rules would miss', () => {
    const sources = SHIPPED_SERVICES.flatMap(({ rules }) => rules.map(({ source }) => source));
    expect(sources.filter(hasTopLevelChoice)).toEqual([]);
    expect(hasTopLevelChoice('More|Pause')).toBe(true);
  });

  test('each built-in prompt starts with a literal text, which spares other lines from being tried', () => {
    const prompts = SHIPPED_SERVICES.flatMap(({ rules }) => rules).filter(({ kind }) => kind !== 'banner');
    expect(prompts.map(({ source }) => source).filter((source) => literalStart(source) === '')).toEqual([]);
  });

  test('a section replaces the built-in service of its name, and does not count as shipped', () => {
    const services = allServices(read('[compuserve]', 'Pattern1=x').settings);
    expect(services.filter(({ name }) => /^compuserve$/i.test(name))).toEqual([
      {
        name: 'compuserve',
        fullLine: false,
        rules: [{ kind: 'pattern', key: 'Pattern1', source: 'x' }],
        builtIn: true,
      },
    ]);
  });

  test("another program's section is no service", () => {
    expect(read('[Editor]', 'Colour=blue')).toMatchObject({ settings: { profiles: [] }, errors: [], warnings: [] });
  });

  test('a name is found however its accent is encoded', () => {
    const { settings, errors } = read('[Services]', 'Selected=CAFE\u0301', '[Caf\u00e9]', 'Skip1=x');
    expect(errors).toEqual([]);
    expect(cleanOptions(settings).service).toBe('Caf\u00e9');
  });

  test('BBSList narrows the pick list', () => {
    const { settings, warnings } = read('[Services]', 'BBSList=mine;Gone;compuserve;None', '[Mine]');
    expect(serviceChoices(settings)).toEqual(['Auto', 'Mine', 'CompuServe', 'None']);
    expect(warnings).toEqual([{ line: 2, message: expect.stringContaining('Gone') }]);
    expect(serviceChoices(DEFAULT_SETTINGS)).toHaveLength(SHIPPED_SERVICES.length + 2);
  });
});

describe('faults', () => {
  test.each([
    ['[General]', 'MaxLineLength=wide', /^MaxLineLength must be a whole number from 10 to 99999, not "wide"/],
    ['[General]', 'MaxLineLength=0', /^MaxLineLength must be/],
    ['[General]', 'MaxLineLength=7.5', /^MaxLineLength must be/],
    ['[General]', 'MaxLineLength=72 ; narrow', /A comment needs a line of its own/],
    ['[General]', 'SaveOriginal=maybe', /^SaveOriginal must be on or off/],
    ['[General]', 'SepChar=ab', /^SepChar must be one punctuation mark/],
    ['[General]', 'MaxLineLength 72', /is not a \[section\] or a key=value/],
    ['[General]', '[Services', /is not a \[section\]/],
    ['[Services]', 'Selected=Nowhere', /^Selected names "Nowhere".*CompuServe/],
    ['[Board]', 'Skip1=Tired; yet?;1', /^Skip1 .*another SepChar/],
    ['[Board]', 'Skip1=More;1;2;3;4', /^Skip1 must be/],
    ['[Board]', 'Skip1=;1;2', /^Skip1 has no text/],
    ['[Board]', 'Pattern2=More (', /^Pattern2 is not a valid pattern/],
    ['[Board]', 'FullLine=2', /^FullLine must be on or off/],
  ])('%s %s is an error', (section, line, message) => {
    expect(read(section, '', line).errors).toEqual([{ line: 3, message: expect.stringMatching(message) }]);
  });

  test('lines without effect are warned of', () => {
    const { settings, errors, warnings } = read(
      'Width=1',
      '[General]',
      'MaxLineLenght=60',
      'ArraySize=2000',
      'MaxLineLength=50',
      'MaxLineLength=40',
    );
    expect(errors).toEqual([]);
    expect(settings.width).toBe(40);
    expect(warnings.map(({ line }) => line)).toEqual([1, 3, 5]);
  });
});
