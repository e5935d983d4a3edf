// What the command line tells of its judgement: doubts, and `--explain`.
import { expect, test } from 'vitest';
import { CLEANED, MESSY, Sandbox } from './sandbox';

/** On its third line, an erase code wipes a sentence. */
const ERASED = 'Hello.\n\nThe key is under the third flower pot from the left.\r\x1b[KGoodbye now.\n';
/** Russian in CP866, which only the user can tell from other code pages. */
const FOREIGN = Buffer.from(
  '\x8f\xe0\xa8\xa2\xa5\xe2, \xaa\xa0\xaa \xa4\xa5\xab\xa0 \xe3 \xa2\xa0\xe1?\n'.repeat(5),
  'latin1',
);
const FILES = { 'a.txt': FOREIGN, 'b.txt': MESSY, 'c.txt': ERASED };

test('--doubts lists them for an editor, the worst first, and changes nothing', () => {
  const box = new Sandbox(FILES);
  const before = box.contents();
  const { status, stdout, stderr } = box.run(['--doubts', '--to-utf8', '.']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^c\.txt:3: .*flower pot.*\na\.txt:1: .+\n$/);
  expect(stderr).toMatch(/^3 files: .* 2 have doubts\.\n$/);
  expect(box.contents()).toEqual(before);
  expect(box.run(['--doubts', 'b.txt'])).toMatchObject({ stdout: '', stderr: expect.stringContaining('None has') });
});

test('the JSON report has them', () => {
  expect(new Sandbox(FILES).json(['b.txt', 'c.txt'])).toMatchObject({
    filesWithDoubts: 1,
    files: [{ doubts: [] }, { doubts: [{ line: 3, kind: 'erased', message: expect.stringContaining('flower pot') }] }],
  });
});

test('a run in place tells them at once, and one into a folder says how to list them', () => {
  const box = new Sandbox(FILES);
  expect(box.run(['b.txt', 'c.txt', '--out', 'out']).stderr).toBe(
    '2 files: 2 cleaned. 1 has doubts, which --doubts lists.\n',
  );
  expect(box.run(['b.txt', 'c.txt']).stderr).toMatch(/^doubt {5}c\.txt:3: .*\n2 files: 2 cleaned\. 1 has doubts\.\n$/);
});

test('--explain prints each block with its lines, its kind and the reason', () => {
  const table = 'Line   Speed   Hours\nOld    2400    all day\nNew    14400   evenings\n';
  const box = new Sandbox({ 'a.txt': `${MESSY}\n${table}` });
  const { blocks } = box.json(['--explain', 'a.txt']).files[0];
  const sure = { reason: expect.stringMatching(/\w+ \w+/), certainty: expect.any(Number) };
  expect(blocks).toEqual([
    { firstLine: 1, lastLine: 3, kind: 'paragraph', ...sure },
    { firstLine: 5, lastLine: 7, kind: 'table', ...sure },
  ]);
  const indented = (text: string) => text.replace(/^(?=.)/gm, '\t');
  expect(box.run(['--explain', 'a.txt']).stdout.replace(/ \(\d+% sure\)$/gm, '')).toBe(
    `a.txt:1-3: paragraph: ${blocks[0].reason}\n${indented(CLEANED)}a.txt:5-7: table: ${blocks[1].reason}\n${indented(table)}`,
  );
  expect(box.contents()).toEqual({ 'a.txt': `${MESSY}\n${table}` });
});
