import fs from 'node:fs';
import { BINARY, CLOCK, crlf, FORUM, FORUM_CLEANED, LENS, TABLE } from './captures';
import { expect, expectSaved, test } from './fixtures';

test.beforeEach(({ home }) => home.settle());

test('a dropped file is shown as a diff, justified, and saved with its backup', async ({ home, launch }) => {
  const desk = await launch();
  await desk.drop(home.write('forum.txt', FORUM));
  await desk.shows('forum.txt');
  await expect(desk.line('before', 'Press <CR> for more !')).toBeVisible();
  await expect(desk.line('after', 'at long last agreed')).toBeVisible();
  await expect(desk.line('after', 'Press <CR>')).toHaveCount(0);

  const colour = (kind: string) =>
    desk.page
      .locator(`.editor.original .line-before.kind-${kind}`)
      .first()
      .evaluate((line) => getComputedStyle(line).backgroundColor);
  expect(await colour('pause')).not.toBe(await colour('wrap'));

  await desk.page.getByLabel('Justify').check();
  await desk.shows('forum.txt');
  expect(home.list()).toEqual(['forum.txt']);
  await desk.button('Save').click();

  await expect(desk.page.getByRole('main')).toContainText(`The original is kept as ${home.path('forum.bak')}`);
  await expect(desk.button('Undo the save')).toBeEnabled();
  await expect(desk.page.getByRole('dialog')).toHaveCount(0);
  expect(home.list()).toEqual(['forum.bak', 'forum.txt']);
  expect(home.read('forum.bak')).toBe(FORUM);
  const saved = home.read('forum.txt');
  expect(saved.split('\r\n').map((line) => line.length)).toEqual([75, 75, 37, 0, 30, 28, 28, 0, 75, 43, 0]);
  expect(saved.replace(/ +/g, ' ')).toBe(FORUM_CLEANED.replace(/ +/g, ' '));
  expect(saved).toContain(TABLE);
});

test('Unwrap and No wrap reach the saved file, and backups can be turned off', async ({ home, launch }) => {
  const desk = await launch(
    home.write('a.txt', FORUM),
    home.write('b.txt', CLOCK.source + '\r\n'.repeat(5) + 'End\r\n'),
  );
  const oneLine = (paragraph: string) => crlf(paragraph.trim().replaceAll('\r\n', ' '));
  await desk.page.getByLabel('Keep backups').uncheck();
  await desk.page.getByRole('radio', { name: 'Unwrap' }).check();
  await desk.button('Save').click();
  await desk.shows('b.txt');
  await desk.page.getByRole('radio', { name: 'No wrap' }).check();
  await desk.button('Save').click();

  await expect(desk.dialog('2 files saved')).toContainText('No backups were kept');
  await expect(desk.button('Undo')).toBeDisabled();
  expect(home.list()).toEqual(['a.txt', 'b.txt']);
  expect(home.read('a.txt')).toBe(oneLine(LENS.wrapped) + TABLE + oneLine(CLOCK.wrapped));
  expect(home.read('b.txt')).toBe(CLOCK.source + crlf('', '', 'End'));
});

test('the width follows the field and the ruler', async ({ home, launch }) => {
  const desk = await launch(home.write('lens.txt', LENS.source));
  const width = desk.page.getByLabel('Width');
  const handle = desk.page.getByRole('slider', { name: 'Ruler' });
  await width.fill('3');
  await expect(width).toHaveAttribute('aria-invalid', 'true');
  await expect(handle).toHaveText('75');
  await width.fill('60');
  await handle.press('ArrowLeft');
  await expect(width).toHaveValue('59');

  // The handle is dragged to where the text's fortieth column ends.
  await desk.shows('lens.txt');
  const text = (await desk.line('after', 'The lens').locator('> span').boundingBox())!;
  const { length } = (await desk.line('after', 'The lens').textContent())!;
  await handle.hover();
  await desk.page.mouse.down();
  await desk.page.mouse.move(text.x + (text.width / length) * 40, text.y, { steps: 4 });
  await desk.page.mouse.up();
  await expect(width).toHaveValue('40');

  await desk.button('Save').click();
  await expectSaved(desk);
  expect(home.read('lens.txt')).toBe(LENS.at40);
});

test('binary, empty, excluded and vanished files each say what is wrong', async ({ home, launch }) => {
  const files = [
    home.write('a.dat', BINARY),
    home.write('b.txt', ''),
    home.write('c.zip', FORUM),
    home.write('d.txt', FORUM),
  ];
  const desk = await launch(...files);
  const main = desk.page.getByRole('main');
  await expect(main).toContainText('This file is skipped');
  await expect(main).toContainText(/not (a )?text/i);
  await expect(desk.rows('Files').nth(3)).toContainText('1 prompt');
  fs.rmSync(files[3]!);

  for (const message of ['This file is empty', '[Exclude]', 'There is no such file']) {
    await expect(desk.button('Save')).toBeDisabled();
    await desk.menu('Next File');
    await expect(main).toContainText(message);
  }
  await expect(desk.button('Save')).toBeDisabled();
  expect(home.list()).toEqual(['a.dat', 'b.txt', 'c.zip']);
  expect(fs.readFileSync(files[0]!)).toEqual(BINARY);

  home.write('d.txt', FORUM);
  await desk.button('Try again').click();
  await desk.shows('d.txt');
});

test('a stale preview cannot be saved, and the last of many quick changes wins', async ({ home, launch }) => {
  const copies = 4000;
  const desk = await launch(home.write('long.txt', (LENS.source + TABLE).repeat(copies)));
  await desk.shows('long.txt');

  // In one task, so that no preview can arrive between the change and the key.
  const state = await desk.page.evaluate(async () => {
    document.querySelector<HTMLInputElement>('[role=radiogroup] label:nth-child(2) input')!.click();
    window.dispatchEvent(new KeyboardEvent('keydown', { key: 's', ctrlKey: true }));
    await Promise.resolve().then().then();
    return document.querySelector('.diff')!.getAttribute('aria-busy');
  });
  expect(state).toBe('true');
  await desk.page.getByRole('radio', { name: 'Wrap', exact: true }).check();
  for (const width of ['30', '70', '55', '40']) await desk.page.getByLabel('Width').fill(width);
  await desk.shows('long.txt');
  expect(home.list()).toEqual(['long.txt']);

  await desk.button('Save').click();
  await expectSaved(desk);
  expect(home.read('long.txt') === (LENS.at40 + TABLE).repeat(copies)).toBe(true);
});

test('a file over 50 MB has no diff, can be cancelled, and is cleaned as a stream', async ({ home, launch }) => {
  const copies = Math.ceil((51 * 2 ** 20) / (FORUM + TABLE).length);
  const original = (FORUM + TABLE).repeat(copies);
  const desk = await launch(home.write('huge.txt', original));
  await expect(desk.page.getByRole('main')).toContainText('Too large for a diff');
  await expect(desk.page.getByRole('main')).toContainText(`${copies.toLocaleString('en')} prompts`, {
    timeout: 90_000,
  });

  await desk.clickOnSight('.run-bar .progress button');
  await desk.button('Save').click();
  await desk.page.waitForFunction(() => 'clickedOnSight' in window);
  await expect(desk.button('Save')).toBeEnabled();
  expect(home.list()).toEqual(['huge.txt']);

  await desk.button('Save').click();
  await expect(desk.button('Undo the save')).toBeVisible({ timeout: 90_000 });
  expect(home.read('huge.bak') === original).toBe(true);
  expect(home.read('huge.txt') === (FORUM_CLEANED + TABLE).repeat(copies)).toBe(true);
});

test('Save As writes elsewhere, and will not write over the original', async ({ home, launch }) => {
  const original = home.write('forum.txt', FORUM);
  const desk = await launch(original);
  await desk.answerFileDialogs(home.path('copy.txt'));
  await desk.button('Save as…').click();
  await expect(desk.page.getByText(`Saved as ${home.path('copy.txt')}`)).toBeVisible();
  expect(home.read('copy.txt')).toBe(FORUM_CLEANED);

  fs.symlinkSync(original, home.path('link.txt'));
  await desk.answerFileDialogs(home.path('link.txt'));
  await desk.button('Save as…').click();
  await expect(desk.page.getByRole('alert').filter({ hasText: 'is the original' })).toBeVisible();
  expect(home.list()).toEqual(['copy.txt', 'forum.txt', 'link.txt']);
  expect(home.read('forum.txt')).toBe(FORUM);
});
