import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withReplacement } from '../../renderer/stores/review/hand-edits';
import { CLOCK, FORUM, LENS, TABLE } from '../window/captures';
import { SAMPLE, show } from './previews';

const at = (line: number, column: number) => ({ line, column });

test('typing in an unchanged line names that line alone', () => {
  const { choices } = withReplacement(show(TABLE), { start: at(2, 0), end: at(2, 6), text: ['Lenses'] });
  expect(choices).toEqual([{ action: 'edit', lines: { start: 2, end: 3 }, text: ['Lenses      $1,400      $950'] }]);
});

test('typing in a paragraph takes it whole, and a second key joins the first', () => {
  const once = withReplacement(show(FORUM), { start: at(0, 4), end: at(0, 8), text: ['lamp'] });
  const { choices } = withReplacement(once, { start: at(1, 0), end: at(1, 0), text: ['x'] });
  expect(choices).toMatchObject([{ action: 'edit', lines: { start: 0, end: 6 } }]);
});

test('typing after the last line end adds a line', () => {
  const { choices } = withReplacement(show('One\nTwo\n'), { start: at(2, 0), end: at(2, 0), text: ['Three'] });
  expect(choices).toEqual([{ action: 'edit', lines: { start: 1, end: 2 }, text: ['Two', 'Three'] }]);
});

test('whatever is typed, the result on show is that typing, and the engine gives the same', () => {
  const keystroke = fc.record({
    place: fc.nat(),
    length: fc.oneof(fc.nat(3), fc.nat(400)),
    text: fc.constantFrom('', 'x', ' ', '\n', 'two\nlines', '\n\n\n\n', 'Press <CR> for more !'),
  });
  fc.assert(
    fc.property(
      fc.constantFrom(SAMPLE, FORUM, CLOCK.source + TABLE + LENS.source),
      fc.array(keystroke, { maxLength: 6 }),
      (source, keys) => {
        let shown = show(source);
        for (const { place, length, text } of keys) {
          const before = shown.outputLines.join('\n');
          const from = place % (before.length + 1);
          const to = Math.min(from + length, before.length);
          const position = (offset: number) => {
            const lines = before.slice(0, offset).split('\n');
            return at(lines.length - 1, lines.at(-1)!.length);
          };
          shown = withReplacement(shown, { start: position(from), end: position(to), text: text.split('\n') });
          const typed = before.slice(0, from) + text + before.slice(to);
          expect(shown.outputLines.join('\n')).toBe(typed === '' || typed.endsWith('\n') ? typed : `${typed}\n`);
        }
        expect(show(source, shown.choices).outputLines).toEqual(shown.outputLines);
      },
    ),
    { seed: 16, numRuns: 150 },
  );
});
