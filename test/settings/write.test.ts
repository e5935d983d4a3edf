import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS, readSettings } from '../../shared/settings';
import { savingProblem } from '../../shared/settings/check';
import { addRule, putService, removeProfile, renameProfile } from '../../shared/settings/edit';
import { rebase } from '../../shared/settings/merge';
import { findService } from '../../shared/settings/services';
import { SHIPPED_SERVICES } from '../../shared/settings/shipped-services';
import { exportService, writeSettings } from '../../shared/settings/write';

const read = (text) => readSettings(text).settings;
const edit = (text, change) => writeSettings(text, change(read(text)));
const pattern = (source) => ({ kind: 'pattern', key: 'Pattern1', source });
const skip = (text, blanksBefore = 0, linesAfter = 0, linesAfterPartial = linesAfter) => {
  return { kind: 'skip', key: 'Skip1', text, blanksBefore, linesAfter, linesAfterPartial };
};

describe('edits', () => {
  test('a value changes in place, and a new key joins its section', () => {
    const text = '[general]\r\nmaxlinelength = 70\r\n\r\n; next\r\n[Services]\r\nSelected=Auto';
    expect(edit(text, (s) => ({ ...s, width: 64, backup: false }))).toBe(
      '[general]\r\nmaxlinelength = 64\r\nSaveOriginal=off\r\n\r\n; next\r\n[Services]\r\nSelected=Auto',
    );
  });

  test('a new section goes before a closing Ctrl-Z', () => {
    expect(edit('; mine\r\n\x1a', (s) => ({ ...s, width: 64 }))).toBe(
      '; mine\r\n\r\n[General]\r\nMaxLineLength=64\r\n\x1a',
    );
  });

  test('a new file does not turn Auto into a question', () => {
    expect(writeSettings('', DEFAULT_SETTINGS)).toBe('[Services]\nSelected=Auto\n');
  });

  test('a new separator is carried into lists and Skip rules only', () => {
    const text = '[Services]\nBBSList=B;None\n[Exclude]\nA=ZIP;ARJ\nB=.exe\n[B]\nSkip1=x;1\nSkip2=y\nPattern1=a;b\n';
    expect(edit(text, (s) => ({ ...s, separator: '|' }))).toBe(
      '[Services]\nBBSList=B|None\n[Exclude]\nA=ZIP|ARJ\nB=.exe\n[B]\nSkip1=x|1|0\nSkip2=y\nPattern1=a;b\n\n[General]\nSepChar=|\n',
    );
  });

  test('a rename keeps the section, and the default and the pick list follow', () => {
    const text = '[Services]\nSelected=old\nBBSList=Old;None\n[Old] ; 1994\n; why\nSkip1=x\nPhone=555\n';
    expect(edit(text, (s) => renameProfile(s, 'Old', 'New $&'))).toBe(
      '[Services]\nSelected=New $&\nBBSList=New $&;None\n[New $&] ; 1994\n; why\nSkip1=x\nPhone=555\n',
    );
  });

  test("a deletion leaves the next section's comment", () => {
    const text = '[Services]\nSelected=A\n[A]\n; why\nSkip1=x\n; about B\n[B]\nSkip1=y\n';
    expect(edit(text, (s) => removeProfile(s, 'A'))).toBe('[Services]\nSelected=Auto\n; about B\n[B]\nSkip1=y\n');
  });

  test('a built-in service gets a section when edited, and loses it when it is as shipped again', () => {
    const shipped = findService(SHIPPED_SERVICES, 'CompuServe');
    const edited = edit('', (s) => addRule(s, 'CompuServe', skip('Bye')));
    expect(read(edited).profiles[0].rules).toEqual([...shipped.rules, skip('Bye')]);
    expect(edit(edited, (s) => putService(s, shipped))).toBe('');
  });

  test('a leading blank survives in a file with blanks round =', () => {
    const text = edit('[B]\nSkip1  = x\n', (s) => putService(s, { name: 'B', fullLine: false, rules: [skip('  !')] }));
    expect(read(text).profiles[0].rules).toEqual([skip('  !')]);
  });

  test.each([
    ['More ', 'More[ ]'],
    ['More\\ ', 'More[ ]'],
    ['More\\\\ ', 'More\\\\[ ]'],
  ])('the pattern "%s" keeps its last blank', (source, stored) => {
    expect(read(edit('', (s) => addRule(s, 'B', pattern(source)))).profiles[0].rules[0].source).toBe(stored);
  });

  test('an exported service holds nothing else', () => {
    const service = { name: 'B', fullLine: true, rules: [skip('a;b', 1, 2, 0), pattern('x')] };
    expect(readSettings(exportService(service, '|'))).toMatchObject({
      stated: ['separator'],
      settings: { profiles: [service] },
    });
  });

  test('what the file could not hold is refused', () => {
    expect(savingProblem(addRule(DEFAULT_SETTINGS, 'B', skip('More;3')))?.message).toMatch(/^B, rule 1: .*separator/);
    expect(savingProblem(addRule(DEFAULT_SETTINGS, 'B', pattern(' ')))?.message).toMatch(/empty/);
    expect(savingProblem({ ...DEFAULT_SETTINGS, separator: '!', pickList: ['Wildcat!'] })?.message).toMatch(/Wildcat!/);
  });
});

describe('any file, any edits', () => {
  const word = fc.stringMatching(/^ ?[a-z=#[\]é]{1,6}$/);
  const count = fc.nat(3);
  const name = fc.constantFrom('A', 'B', 'C');
  const note = fc.constantFrom('', '  ', '; note', '# x=1', '\t;[General]');
  const section = (header, lines) =>
    fc.tuple(fc.shuffledSubarray(lines), fc.constantFrom('=', ' = ', '  = '), note).map(([chosen, equals, comment]) => {
      return [header, comment, ...chosen.map((line) => line.replace('=', equals))];
    });
  const file = fc
    .tuple(
      fc.tuple(
        section('[general]', ['MaxLineLength=070', 'twospacetest=YES', 'ArraySize=9', 'Unknown=a;b']),
        section('[Services]', ['Selected=', 'BBSList=None; CompuServe']),
        section('[ParLeaders]', ['Leader1=>', 'Leader4=;', 'Leader2=']),
        section('[Exclude]', ['Packed=zip; .arj', 'Packed=lzh']),
        section('[A]', ['Skip1= !;1', 'skip2=More;;2', 'Pattern1=x', 'Pattern1=y', 'FullLine=1']),
        section('[B] ; second', ['Skip1=z', 'Skip3=']),
        section('[Other]', ['Unknown=1']),
      ),
      fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6]),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('', 'end', 'end\x1a'),
    )
    .map(([sections, order, end, tail]) => {
      return { end, text: [';', ...order.flatMap((at) => sections[at]), ';'].join(end) + tail.replace('end', end) };
    });
  const set = (key, values) => values.map((value) => (s) => ({ ...s, [key]: value }));
  const change = fc.oneof(
    set('width', fc.integer({ min: 10, max: 200 })),
    set('twoSpaces', fc.boolean()),
    set('separator', fc.constantFrom(';', '|', ',')),
    set('programEndChars', fc.constantFrom('', ';#', '=', '")"')),
    set('leaders', fc.subarray(['>', ';', '#', '=>', '"', '""'])),
    set(
      'exclusions',
      fc.subarray([
        { name: 'Packed', extensions: ['lzh'] },
        { name: 'New one', extensions: ['a', 'b'] },
      ]),
    ),
    fc.tuple(name, word).map(
      ([to, source]) =>
        (s) =>
          addRule(s, to, pattern(source)),
    ),
    fc.tuple(name, word, count, count, count).map(
      ([to, ...fields]) =>
        (s) =>
          addRule(s, to, skip(...fields)),
    ),
    fc.tuple(name, fc.boolean()).map(
      ([to, fullLine]) =>
        (s) =>
          putService(s, { name: to, fullLine, rules: [] }),
    ),
    name.map((gone) => (s) => removeProfile(s, gone)),
    fc.tuple(name, name).map(
      ([from, to]) =>
        (s) =>
          findService(s.profiles, to) ? s : renameProfile(s, from, to),
    ),
  );
  const check = (...args) => fc.assert(fc.property(...args), { seed: 8, numRuns: 1000 });

  /** Lists keep the file's order, which carries no meaning. */
  function unordered({ leaders, exclusions, profiles, ...rest }) {
    const sorted = (items) => items.map((item) => JSON.stringify(item).toLowerCase()).sort();
    const services = profiles.map(({ name, fullLine, rules }) => [name, fullLine, sorted(rules)]);
    return { ...rest, leaders: sorted(leaders), exclusions: sorted(exclusions), profiles: sorted(services) };
  }

  test('saving what was read changes nothing', () => {
    check(file, ({ text }) => void expect(edit(text, (s) => s)).toBe(text));
  });

  test('what was saved is read back, with the line ends that the file had', () => {
    check(file, fc.array(change, { maxLength: 6 }), ({ text, end }, changes) => {
      const wanted = changes.reduce((settings, apply) => apply(settings), read(text));
      const written = writeSettings(text, wanted);
      expect(readSettings(written).errors).toEqual([]);
      expect(unordered(read(written))).toEqual(unordered(wanted));
      expect(new Set(written.match(/\r\n|\r|\n/g))).toEqual(new Set([end]));
    });
  });

  test('comments, unknown keys and unedited values stay, in their order', () => {
    check(file, fc.integer({ min: 10, max: 200 }), word, ({ text, end }, width, source) => {
      const written = edit(text, (s) => addRule({ ...s, width }, 'A', pattern(source))).split(end);
      // A service that is new also joins the pick list.
      const edited = findService(read(text).profiles, 'A') ? /^MaxLineLength/ : /^MaxLineLength|^BBSList/;
      const unedited = text.split(end).filter((line) => line !== '' && !edited.test(line));
      const missing = written.reduce((rest, line) => (line === rest[0] ? rest.slice(1) : rest), unedited);
      expect(missing).toEqual([]);
      // At most two new sections, each after a blank line, with three keys between them.
      expect(written.length - text.split(end).length).toBeLessThanOrEqual(8);
    });
  });
});

describe('an edit made outside', () => {
  const base = read('[A]\nSkip1=a\n[B]\nSkip1=b\n');

  test('joins unsaved edits to other things', () => {
    const draft = addRule(renameProfile({ ...base, width: 40 }, 'A', 'Z'), 'Mine', skip('m'));
    const theirs = read('[General]\nSaveOriginal=off\n[A]\nSkip1=a\n[C]\nSkip1=c\n');
    const { settings, clashes } = rebase(base, draft, theirs);
    expect(settings).toMatchObject({ width: 40, backup: false });
    expect(settings.profiles.map(({ name }) => name)).toEqual(['Z', 'C', 'Mine']);
    expect(clashes).toEqual([]);
  });

  test('to the same thing is named', () => {
    const draft = renameProfile(removeProfile({ ...base, width: 40 }, 'A'), 'B', 'C');
    const theirs = read('[General]\nMaxLineLength=50\n[A]\nSkip1=a2\n[B]\nSkip1=b\n[C]\nSkip1=c\n');
    const { settings, clashes } = rebase(base, draft, theirs);
    expect(clashes).toEqual(['Line width', 'A', 'C']);
    expect(settings.profiles).toMatchObject([{ name: 'C', rules: [skip('b')] }]);
  });
});
