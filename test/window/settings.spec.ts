import fs from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, test } from './fixtures';
import { boardCapture } from './profiles-board';
import { openPanel, QUIET_INI } from './settings-panel';

const DOS_INI = fs
  .readFileSync(path.join(__dirname, '../fixtures/settings/dos-1.1.ini'), 'latin1')
  .replace('SkipNewUser=off', 'SkipNewUser=on');

test('each kind of form changes its own lines of a DOS file, and no other byte', async ({ home, launch }) => {
  home.write(home.iniFile, Buffer.from(DOS_INI, 'latin1'));
  const desk = await launch();
  const panel = await openPanel(desk, 'General');
  await panel.field('Line width').fill('64');
  await panel.field('Keep a backup').uncheck();
  await panel.button('Reset “Smallest hanging indent”').click();
  await panel.field('Separator character').fill('ab');
  await expect(panel.field('Separator character')).toHaveAccessibleDescription(/one punctuation mark/);
  await expectAccessible(desk);

  await panel.getByRole('tab', { name: 'Paragraphs' }).click();
  await panel.button('Remove ;').click();
  await panel.field('One-space words').fill('Ste.');
  await panel.field('Program lines start with').fill('#;');
  await expectAccessible(desk);

  await panel.getByRole('tab', { name: 'Exclusions' }).click();
  await panel.field('Extensions in Archives').fill('*.lzh, .arc');
  await desk.page.keyboard.press('Enter');
  await panel.button('Delete Mine').click();
  await expectAccessible(desk);
  expect(home.read(home.iniFile)).toBe(DOS_INI);

  await panel.save();
  expect(home.read(home.iniFile)).toBe(
    DOS_INI.replace('MaxLineLength=72', 'MaxLineLength=64')
      .replace('SaveOriginal=ON', 'SaveOriginal=off')
      .replace('MinHangingIndent=12', 'MinHangingIndent=16')
      .replace('Leader3=;\r\n', '')
      .replace('Word2=St.\r\n', 'Word2=St.\r\nWord3=Ste.\r\n')
      .replace('AtStart=#/', 'AtStart=#;')
      .replace('ZIP;ARJ\r\nMine=bak;.dat;', 'ZIP;ARJ;LZH;ARC'),
  );
});

test('an unsaved edit is in effect for the open file, and leaves the settings file alone', async ({ home, launch }) => {
  home.write(home.iniFile, QUIET_INI);
  const desk = await launch(home.write('story.txt', boardCapture(1).written));
  const panel = await openPanel(desk, 'General');
  await panel.field('Line width').fill('30');
  await desk.page.keyboard.press('Escape');
  await expect(panel).toBeHidden();
  await expect(desk.page.getByRole('spinbutton', { name: 'Width' })).toHaveValue('30');

  await desk.page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect
    .poll(() =>
      Math.max(
        ...home
          .read('story.txt')
          .split('\r\n')
          .map((line) => line.length),
      ),
    )
    .toBe(30);
  expect(home.read(home.iniFile)).toBe(QUIET_INI);
});

test('an edit made outside is picked up and kept, and a clash is named', async ({ home, launch }) => {
  home.write(home.iniFile, QUIET_INI);
  const panel = await openPanel(await launch(), 'General');
  await panel.field('Line width').fill('64');

  const outside = `${QUIET_INI}; by hand\n[General]\nMaxAdjacentBlankLines=5\nMaxLineLenght=1\n`;
  home.write(home.iniFile, outside);
  await expect(panel.field('Most blank lines in a row')).toHaveValue('5');
  await expect(panel.getByText('Line 9: MaxLineLenght is ignored')).toBeVisible();
  await panel.save();
  expect(home.read(home.iniFile)).toBe(`${outside}MaxLineLength=64\n`);

  await panel.field('Line width').fill('50');
  home.write(home.iniFile, `${outside}MaxLineLength=99\n`);
  await expect(panel.getByText('Also edited in the file meanwhile: Line width')).toBeVisible();
  await panel.button('Discard').click();
  await expect(panel.field('Line width')).toHaveValue('99');
});

test('a broken file is reported by line, stops saving, and is never replaced', async ({ home, launch }) => {
  const broken = '[General]\nMaxLineLength=wide\n<i>nonsense</i>\n';
  home.write(home.iniFile, broken);
  const desk = await launch(home.write('story.txt', boardCapture(1).written));
  const save = desk.page.getByRole('button', { name: 'Save', exact: true });
  await expect(
    desk.page.getByRole('alert').filter({ hasText: 'Line 2: MaxLineLength must be a whole number' }),
  ).toBeVisible();
  const panel = await openPanel(desk, 'General');
  await expect(panel.getByText('Line 3: "<i>nonsense</i>"')).toBeVisible();
  await expect(desk.page.locator('.view-line').first()).toBeVisible();
  await expect(save).toBeDisabled();
  await expectAccessible(desk);
  expect(home.read(home.iniFile)).toBe(broken);

  home.write(home.iniFile, `${QUIET_INI}[General]\nMaxLineLength=60\n`);
  await expect(panel.field('Line width')).toHaveValue('60');
  await expect(save).toBeEnabled();
});

test('a save that fails says why, and keeps the edits', async ({ home, launch }) => {
  home.write(home.iniFile, Buffer.from(DOS_INI, 'latin1'));
  const desk = await launch();
  const panel = await openPanel(desk, 'Paragraphs');
  await panel.field('Quote leaders').fill('→');
  await desk.page.keyboard.press('Enter');
  await panel.button('Save settings').click();
  await expect(desk.page.getByRole('alert').filter({ hasText: 'cp437, which has no "→"' })).toBeVisible();
  await expect(panel.button('Remove →')).toBeVisible();
  expect(home.read(home.iniFile)).toBe(DOS_INI);
});

test('the Save key in the panel saves the settings, and not the capture', async ({ home, launch }) => {
  home.write(home.iniFile, QUIET_INI);
  const { written } = boardCapture(1);
  const desk = await launch(home.write('story.txt', written));
  await desk.shows('story.txt');
  const panel = await openPanel(desk, 'Paragraphs');
  await panel.field('One-space words').fill('Ste.');
  await desk.page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => home.read(home.iniFile)).toContain('=Ste.\n');
  await expect(panel.field('One-space words')).toBeFocused();

  await panel.getByRole('tab', { name: 'Services' }).click();
  await panel.button('Add service').click();
  await panel.button('Add rule').click();
  await desk.page.keyboard.press('ControlOrMeta+s');
  await expect(desk.page.getByText('The settings were not saved. My board, rule 1: This rule is empty')).toBeVisible();
  expect(home.read('story.txt')).toBe(written);
  expect(home.list()).toEqual(['story.txt']);
});

/** Stands in for the system's editor and file manager, and gives what each was asked to show. */
async function watchShell(desk, failure = '') {
  await desk.app.evaluate(({ shell }, failure) => {
    const calls = Object.assign(globalThis, { shellCalls: [] as string[] }).shellCalls;
    shell.openPath = async (file) => (calls.push(`open ${file}`), failure);
    shell.showItemInFolder = (file) => void calls.push(`show ${file}`);
  }, failure);
  return () => desk.app.evaluate(() => Reflect.get(globalThis, 'shellCalls'));
}

test('a broken file opens in an editor from its message, or else shows in its folder', async ({ home, launch }) => {
  home.write(home.iniFile, '[General]\nMaxLineLength=wide\n');
  const desk = await launch();
  const open = desk.page.getByRole('alert').getByRole('button', { name: 'Open in editor' });
  let calls = await watchShell(desk);
  await open.click();
  await expect.poll(calls).toEqual([`open ${home.iniFile}`]);

  calls = await watchShell(desk, 'no program for it');
  await open.click();
  await expect(desk.page.getByText('could not be opened (no program for it)')).toBeVisible();
  expect(await calls()).toEqual([`open ${home.iniFile}`, `show ${home.iniFile}`]);
});

test('a settings file that the system might run is only shown in its folder', async ({ home, launch }) => {
  const file = home.write('settings.bat', '[General]\nMaxLineLength=wide\n');
  const desk = await launch('--ini', file);
  const calls = await watchShell(desk);
  await desk.button('Open in editor').click();
  await expect.poll(calls).toEqual([`show ${file}`]);
});
