import fs from 'node:fs';
import path from 'node:path';
import { BINARY, crlf, FORUM, TABLE } from './captures';
import { expect, expectAccessible, test } from './fixtures';

test('the welcome shows once, and it, the empty window and the help are accessible', async ({ launch }) => {
  const first = await launch();
  await expect(first.dialog('Welcome to cfwrap')).toBeVisible();
  await expectAccessible(first);
  await first.button('Try the sample').click();
  await first.shows('Sample capture');
  await first.close();

  const desk = await launch();
  await expect(desk.page.getByRole('heading', { name: /Drop capture files/ })).toBeVisible();
  await expect(desk.page.getByRole('dialog')).toHaveCount(0);
  await expectAccessible(desk);
  await desk.page.keyboard.press('F1');
  await expect(desk.dialog('help')).toContainText('Save the rest');
  await expectAccessible(desk);
  await desk.page.getByRole('tab', { name: 'Command summary' }).click();
  await expect(desk.dialog('help')).toContainText('/J       --justify');
  await expectAccessible(desk);
});

test('every view of a review is accessible', async ({ home, launch }) => {
  test.slow();
  home.settle();
  home.write('a.txt', crlf('\x1b[1mNews\x1b[0m', '', '', '', '') + FORUM + TABLE.repeat(5));
  home.write('b.dat', BINARY);
  home.write('c.txt', FORUM);
  const desk = await launch(home.captures);
  const { page } = desk;
  const escape = () => page.keyboard.press('Escape');
  await desk.shows('a.txt');
  await expectAccessible(desk);

  await desk.button('Reject').click();
  await desk.button('Inline diff').click();
  await desk.menu('Your Choices');
  await desk.button('Find').click();
  await page.keyboard.type('lens');
  await expectAccessible(desk);
  await escape();
  await desk.menu('Removed Lines');
  await expectAccessible(desk);

  for (const open of [
    () => desk.button('More').click(),
    () => desk.line('after', 'Press <CR>').click({ button: 'right', position: { x: 20, y: 5 } }),
    () => desk.menu('Choose a Service…'),
  ]) {
    await open();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(desk);
    await escape();
  }

  await desk.menu('Count Long Lines');
  await expect(desk.rows('Long lines')).toHaveCount(2);
  await expectAccessible(desk);
  await desk.menu('Next File');
  await expect(page.getByText('This file is skipped')).toBeVisible();
  await expectAccessible(desk);

  await page.getByRole('radio', { name: 'Wrap', exact: true }).check();
  await desk.menu('Next File');
  await desk.shows('c.txt');
  await desk.button('Skip').click();
  await desk.button('Clear the list').click();
  await expect(desk.dialog('Clear the list?')).toBeVisible();
  await expectAccessible(desk);
});

test('the dialogs of a run are accessible', async ({ home, launch }) => {
  home.settle();
  fs.chmodSync(home.write('b.txt', FORUM), 0o444);
  const desk = await launch(home.write('a.txt', FORUM), home.path('b.txt'));
  await desk.button('Save the rest').click();
  await expect(desk.dialog('was not saved')).toBeVisible();
  await expectAccessible(desk);
  await desk.dialog('was not saved').getByRole('button', { name: 'Skip', exact: true }).click();
  await expect(desk.dialog('1 file saved')).toBeVisible();
  await expectAccessible(desk);
  home.write('a.txt', 'Edited since');
  await desk.button('Undo').click();
  await expect(desk.dialog('left alone')).toBeVisible();
  await expectAccessible(desk);
  await desk.button('Done').click();
  await expectAccessible(desk);
});

test('at 900 by 600 every control is in view, and Tab reaches them all', async ({ home, launch }) => {
  home.settle();
  const desk = await launch(home.write('a.txt', FORUM), home.write('b.txt', FORUM));
  await desk.resize(900, 600);
  await desk.shows('a.txt');
  // While the second file is being checked, the queue has a Cancel button, which then goes.
  await expect(desk.rows('Files').last()).toContainText('1 prompt');
  await expect(desk.button('Cancel')).toBeHidden();
  await expect(desk.page.getByRole('region', { name: 'Diff' })).toHaveAttribute('data-layout', 'inline');
  for (const control of await desk.page.locator(':is(button, select, input):not(.monaco-editor *)').all()) {
    await expect(control).toBeInViewport({ ratio: 0.99 });
  }

  const reached = new Set<string>();
  for (let presses = 0; presses < 45; presses++) {
    await desk.page.keyboard.press('Tab');
    reached.add(
      await desk.page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent!.trim()),
    );
  }
  expect([...reached]).toEqual(
    expect.arrayContaining([
      'Files',
      'Encoding',
      'Next change',
      'Reject',
      'Ruler',
      'After',
      'Changes 3',
      'Stop',
      'Save Ctrl+S',
    ]),
  );
});

for (const [width, layout] of [
  [1480, 'side-by-side'],
  [1366, 'side-by-side'],
  [1280, 'inline'],
] as const) {
  test(`in a window ${width} wide, the diff is ${layout} and shows where the lines end`, async ({ home, launch }) => {
    home.settle();
    const desk = await launch(home.write('a.txt', FORUM));
    await desk.resize(width, 768);
    await desk.shows('a.txt');
    await expect(desk.page.getByRole('region', { name: 'Diff' })).toHaveAttribute('data-layout', layout);
    await expect(desk.page.locator('.editor.modified .view-ruler')).toBeInViewport();
  });
}

test('the page and the diff follow the theme', async ({ home, launch }) => {
  home.settle();
  const desk = await launch(home.write('a.txt', FORUM));
  for (const [theme, colour] of [
    ['dark', 'rgb(22, 25, 30)'],
    ['light', 'rgb(255, 255, 255)'],
  ] as const) {
    await desk.menu(theme === 'dark' ? 'Dark' : 'Light');
    await expect(desk.page.locator('body')).toHaveCSS('background-color', colour);
    await expect(desk.page.locator('.editor.modified .monaco-editor')).toHaveCSS('background-color', colour);
  }
});

test('size, zoom and layout are remembered', async ({ home, launch }) => {
  home.settle();
  const first = await launch(home.write('a.txt', FORUM));
  await first.shows('a.txt');
  await first.resize(1400, 700);
  await first.button('Inline diff').click();
  await first.menu('Zoom In');
  await first.app.close();

  const second = await launch(home.path('a.txt'));
  await expect(second.page.getByRole('region', { name: 'Diff' })).toHaveAttribute('data-layout', 'inline');
  const state = await second.app.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    return [window!.getSize(), window!.webContents.getZoomLevel()];
  });
  expect(state).toEqual([[1400, 700], 0.5]);
});

test('a window remembered on a screen that is gone opens in view', async ({ home, launch }) => {
  const bounds = { x: 9000, y: -4000, width: 1000, height: 640 };
  home.write(path.join(home.root, 'state/cfwrap/window/window.json'), JSON.stringify({ version: 1, bounds }));
  const desk = await launch();
  const { window, area } = await desk.app.evaluate(({ BrowserWindow, screen }) => {
    const window = BrowserWindow.getAllWindows()[0]!.getBounds();
    return { window, area: screen.getDisplayMatching(window).workArea };
  });
  expect(window).toEqual({ ...bounds, x: area.x + area.width - bounds.width, y: area.y });
});
