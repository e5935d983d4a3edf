import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { cleanText } from '../../shared';
import { expect, expectAccessible, test } from './fixtures';
import { boardCapture, PROMPT, PROMPTS_PER_CAPTURE } from './profiles-board';
import { openPanel, QUIET_INI, removedLines } from './settings-panel';

const CLI = path.join(__dirname, '../../dist/cli/cfwrap.js');
const FIRST = boardCapture(1);

test('a suggested rule, once saved, cleans the next capture in the window and on the command line', async ({
  home,
  launch,
}) => {
  let desk = await launch();
  await desk.page.getByRole('button', { name: 'Get started' }).click();
  await desk.drop(home.write('first.txt', FIRST.capture));
  const bar = desk.page.getByRole('status').filter({ hasText: 'Unknown prompt' });
  await expect(bar).toContainText(PROMPT);
  await expect(removedLines(desk)).toHaveText(/ 0$/);
  await expectAccessible(desk);

  await bar.getByRole('button', { name: 'Review prompt' }).click();
  const dialog = desk.page.getByRole('dialog');
  await expect(dialog.getByRole('listbox').getByRole('option')).toHaveCount(PROMPTS_PER_CAPTURE);
  await expectAccessible(desk);
  await dialog.getByLabel('Name of the board').fill('Lamplighter');
  await dialog.getByRole('button', { name: 'Save rule' }).click();
  await expect(desk.page.getByText(`Settings saved to ${home.iniFile}`)).toBeVisible();
  await expect(removedLines(desk)).toHaveText(/ 7$/);
  await expect(bar).toBeHidden();
  expect(home.read('first.txt')).toBe(FIRST.capture);
  await desk.close();

  const second = boardCapture(500);
  const expected = cleanText(second.written).output;
  desk = await launch(home.write('second.txt', second.capture));
  await expect(removedLines(desk)).toHaveText(/ 7$/);
  await desk.page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(() => home.read('second.txt')).toBe(expected);

  execFileSync(process.execPath, [CLI, home.write('third.txt', second.capture)], { env: home.env, stdio: 'pipe' });
  expect(home.read('third.txt')).toBe(expected);
});

test.describe('with a capture open', () => {
  let desk;
  test.beforeEach(async ({ home, launch }) => {
    home.write(home.iniFile, QUIET_INI);
    desk = await launch(home.write('first.txt', FIRST.capture));
    await expect(removedLines(desk)).toHaveText(/ 0$/);
  });

  test('pointing at a line shows the effect of its rule, which can be tried and discarded', async ({ home }) => {
    const { page } = desk;
    const line = page.locator('.view-line', { hasText: PROMPT }).first();
    await line.click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Remove lines like this' }).click();
    const dialog = page.getByRole('dialog', { name: 'Remove lines like this' });
    await expect(dialog.getByText('Matches 7 times')).toBeVisible();

    await dialog.getByText('Regular expression').click();
    const pattern = dialog.getByLabel('Pattern');
    const proposed = await pattern.inputValue();
    await pattern.fill('<<Lamp(');
    await expect(pattern).toHaveAccessibleDescription(/^A "\(" is never closed/);
    await expect(dialog.getByRole('button', { name: 'Save rule' })).toBeDisabled();
    await pattern.fill(proposed);
    await dialog.getByRole('button', { name: 'Try it first' }).click();
    await expect(removedLines(desk)).toHaveText(/ 7$/);

    await page.getByRole('button', { name: 'Close settings' }).click();
    await expect(page.getByText('Unsaved edits to the settings are in effect')).toBeVisible();
    await page.getByRole('button', { name: 'Discard' }).click();
    await expect(removedLines(desk)).toHaveText(/ 0$/);
    expect(home.read(home.iniFile)).toBe(QUIET_INI);
  });

  test('a rule is tried as it is typed, and its faults are explained in place', async ({ home }) => {
    const panel = await openPanel(desk);
    await expectAccessible(desk);
    await panel.button('Add service').click();
    await panel.button('Add rule').click();
    await expect(panel.button('Save settings')).toBeDisabled();
    await desk.page.keyboard.type('<<Lamp');
    await expect(panel.getByText('Matches 7 times, and removes this from 7 lines')).toBeVisible();
    await expect(panel.getByRole('listbox').getByRole('option').first()).toHaveText(/^23<<Lamplighter, 90 ticks/);

    await panel.field('Lines after it, blank or not').fill('1');
    await expect(panel.getByText('removes this from 14 lines')).toBeVisible();
    await expect(panel.getByText(/lines look like real text/)).toBeVisible();
    await expectAccessible(desk);

    await panel.field('The line starts with').fill('Tired; yet?');
    await expect(panel.field('The line starts with')).toHaveAccessibleDescription(/separator character/);
    await expect(panel.button('Save settings')).toBeDisabled();
    await panel.button('Make it a pattern').click();
    await expect(panel.field('Pattern')).toHaveValue('Tired; yet\\?');

    await panel.field('Pattern').fill('[Y/n');
    await expect(panel.field('Pattern')).toHaveAccessibleDescription(/"\[" is never closed/);
    await expect(panel.button('Save settings')).toBeDisabled();
    await expect(removedLines(desk)).toHaveText(/ 0$/);
    await expectAccessible(desk);

    await panel.field('Pattern').fill('<<Lamp.*');
    await panel.save();
    expect(home.read(home.iniFile)).toBe(`${QUIET_INI}\n[My board]\nFullLine=off\nPattern1=<<Lamp.*\n`);
  });
});

test('services are copied, renamed, made the default, deleted and restored', async ({ home, launch }) => {
  const own = '\n[<b>Owl</b>]\n; hoots\nSkip1=Hoot;1\n';
  home.write(home.iniFile, QUIET_INI + own);
  const panel = await openPanel(await launch());

  await panel.button(/^<b>Owl<\/b>/).click();
  await panel.field('Name').fill('genie');
  await expect(panel.field('Name')).toHaveAccessibleDescription('There is already a service "genie".');
  await panel.field('Name').fill('Night Owl');
  await panel.button('Duplicate').click();
  await panel.button('All services').click();
  await panel.field('Default service').selectOption('Night Owl copy');
  await panel.save();
  const renamed = QUIET_INI + own.replace('<b>Owl</b>', 'Night Owl');
  expect(home.read(home.iniFile)).toBe(
    `${renamed.replace('Auto', 'Night Owl copy')}\n[Night Owl copy]\nFullLine=off\nSkip1=Hoot;1;0\n`,
  );

  await panel.button(/^Night Owl copy/).click();
  await panel.button('Delete').click();
  await panel.button(/^CompuServe/).click();
  await panel.button('Delete rule 1').click();
  await panel.save();
  expect(home.read(home.iniFile)).toContain(`${renamed}\n[CompuServe]\nFullLine=off\nPattern2=`);

  await panel.button('Restore shipped rules').click();
  await panel.save();
  expect(home.read(home.iniFile).trimEnd()).toBe(renamed.trimEnd());
});

test('a 1.1 file is imported in part, and a service is exported for someone else', async ({ home, launch }) => {
  home.write(home.iniFile, QUIET_INI);
  const desk = await launch();
  const panel = await openPanel(desk);
  await desk.answerFileDialogs(home.write('broken.ini', '[General]\nMaxLineLength=wide\n'));
  await panel.button('Import…').click();
  await expect(desk.page.getByRole('alert').filter({ hasText: 'broken.ini, line 2: MaxLineLength' })).toBeVisible();
  await desk.page.getByRole('button', { name: 'Dismiss' }).click();

  await desk.answerFileDialogs(path.join(__dirname, '../fixtures/settings/dos-1.1.ini'));
  await panel.button('Import…').click();
  const dialog = desk.page.getByRole('dialog');
  await expect(dialog.getByLabel('CompuServe')).not.toBeChecked();
  await expect(dialog.getByLabel('Line width')).toHaveAccessibleDescription('75 → 72');
  await dialog.getByLabel('Excluded extensions').uncheck();
  await expectAccessible(desk);
  await dialog.getByRole('button', { name: 'Import' }).click();
  await panel.save();
  const saved = home.read(home.iniFile);
  expect(saved).toContain('Selected=Harbour Light\n');
  expect(saved).toContain('MaxLineLength=72\n');
  expect(saved).not.toMatch(/\[CompuServe]|\[Exclude]|VolCSerNo/);

  await desk.answerFileDialogs(home.iniFile);
  await panel.button('Export…').click();
  await expect(desk.page.getByRole('alert').filter({ hasText: 'holds all your settings' })).toBeVisible();
  expect(home.read(home.iniFile)).toBe(saved);
  await desk.answerFileDialogs(home.path('harbour.ini'));
  await panel.button('Export…').click();
  await expect(desk.page.getByText('was exported to harbour.ini')).toBeVisible();
  expect(home.read('harbour.ini').split(/\r?\n/).slice(2)).toEqual([
    '[Harbour Light]',
    'FullLine=off',
    'Skip1=-=[ Hit a key #1 ]=-;2;0',
    '',
  ]);
});
