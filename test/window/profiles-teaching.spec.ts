import { expect, expectAccessible, test } from './fixtures';
import { boardCapture } from './profiles-board';
import { openPanel, QUIET_INI, removedLines } from './settings-panel';

const PROMPTS = [
  '[Harbour] 12 new. Read on? y',
  '[Boats and Gear] 3 new. Read on?',
  '[Weather] 140 new. Read on? yes',
  '[For Sale] 9 new. Read on? n',
  '[Chat] 1 new. Read on? y',
];
const NOTE = 'Read on, he said, for the news is good.';
const CAPTURE = PROMPTS.map((prompt) => `${NOTE}\n${prompt}\n`).join('');

test('a rule is widened by ticking a near miss, tried on a typed line, and saved', async ({ home, launch }) => {
  home.write(home.iniFile, QUIET_INI);
  const desk = await launch(home.write('areas.txt', `--More--\n${CAPTURE}`));
  await desk.shows('areas.txt');
  await desk.page.locator('.view-line', { hasText: 'Harbour' }).first().click({ button: 'right' });
  await desk.page.getByRole('menuitem', { name: 'Remove lines like this' }).click();
  const dialog = desk.dialog('Remove lines like this');
  await expect(dialog.getByText('Matches 1 time')).toBeVisible();
  await expect(dialog.getByRole('checkbox')).toHaveCount(4);
  await expect(dialog.getByLabel('Pattern')).toBeHidden();

  await dialog.getByLabel(PROMPTS[2]).check();
  await expect(dialog.getByText('Matches 5 times')).toBeVisible();
  await expect(dialog.getByLabel(PROMPTS[1])).toBeChecked();
  await expect(dialog.getByText('like real text')).toBeHidden();
  await expect(dialog.locator('mark')).toHaveText(['Harbour', '12']);
  await dialog.getByLabel('Try a line').fill('[Recipes] 4 new. Read on? n');
  await expect(dialog.getByText('The whole line goes')).toBeVisible();
  await expectAccessible(desk);
  await dialog.getByLabel('Try a line').fill(NOTE);
  await expect(dialog.getByText('No match: the line stays.')).toBeVisible();

  await dialog.getByLabel(PROMPTS[2]).uncheck();
  await expect(dialog.getByText('Matches 1 time')).toBeVisible();
  await dialog.getByLabel(PROMPTS[2]).check();
  await dialog.getByRole('button', { name: 'Save rule' }).click();
  await expect(removedLines(desk)).toHaveText(/ 6$/);
  await desk.button('Save').click();
  await expect.poll(() => home.read('areas.txt')).toBe(`${NOTE}\n`.repeat(5));
});

test("a built-in service shows samples, with no expression or key's name until asked", async ({ home, launch }) => {
  home.write(home.iniFile, QUIET_INI);
  const desk = await launch();
  const panel = await openPanel(desk);
  await panel.button(/^PCBoard/).click();
  await expect(panel.locator('.rule-sample')).toHaveText('(42 min left), (H)elp, More?');
  await expect(panel.locator('mark').first()).toHaveText('42');
  await panel.field('Try a line').fill('(7 min left), (H)elp, More? and so on');
  await expect(panel.locator('del')).toHaveText('(7 min left), (H)elp, More? ');
  expect(await panel.ariaSnapshot()).not.toMatch(/\\d|Pattern\d/);
  await expectAccessible(desk);

  await panel.getByText('Regular expression').click();
  await expect(panel.field('Pattern')).toHaveValue(/^\\\(\\d\+ min left/);
  await panel.field('Pattern').fill('(');
  await panel.button('All services').click();
  await expect(panel.getByRole('alert')).toContainText('PCBoard, rule 1: A "(" is never closed');
});

test('a pattern that takes everything lists whole lines, and warns of the prose', async ({ home, launch }) => {
  home.write(home.iniFile, `${QUIET_INI}[Greedy]\nPattern1=.\n`);
  const { written } = boardCapture(1);
  const prose = written.split('\r\n').filter(Boolean);
  const desk = await launch(home.write('story.txt', `TIDE TABLE\r\n${written}`));
  const panel = await openPanel(desk);
  await panel.button(/^Greedy/).click();
  const rows = panel.getByRole('listbox').getByRole('option');
  await expect(rows.nth(0)).toHaveText('1TIDE TABLE');
  await expect(rows.nth(1)).toHaveText(`2${prose[0]}`);
  await expect(panel.getByText(`${prose.length} lines look like real text`)).toBeVisible();
});
