// The reviewer always knows where they are, and what they are looking at.
import { CLOCK, crlf, FORUM, FORUM_CLEANED, LENS, TABLE } from './captures';
import { expect, test } from './fixtures';
import { currentChange, press, save, showInline, START_OF_LINE, tab } from './review-desk';

test.beforeEach(({ home }) => home.settle());

for (const copies of [10, 400]) {
  test(`both sides keep their place through a choice, a switch and a width, in ${copies} pages`, async ({
    home,
    launch,
  }) => {
    const pages = Array.from({ length: copies }, (_, index) => `${FORUM}${crlf('', `<<Page ${index}>>`, '')}`);
    const desk = await launch(home.write('a.txt', pages.join('')));
    await desk.shows('a.txt');
    await desk.menu('Find…');
    await expect(desk.page.getByRole('textbox', { name: 'Find' })).toBeFocused();
    await desk.page.keyboard.type('<<Page 7>>');
    await press(desk, 'Escape', 'F7');
    await expect(currentChange(desk)).toContainText('Lines 129–134');
    const topOf = async (side: 'before' | 'after') => (await desk.line(side, '<<Page 7>>').boundingBox())?.y;
    for (const act of [
      () => press(desk, 'ControlOrMeta+D'),
      () => desk.page.getByLabel('Justify').click(),
      () => desk.page.getByLabel('Width').fill('70'),
      () => desk.button('Fold unchanged lines').click(),
    ]) {
      await act();
      await desk.shows('a.txt');
      await expect(desk.line('before', '<<Page 7>>')).toBeInViewport();
      await expect.poll(async () => (await topOf('after'))! - (await topOf('before'))!).toBe(0);
    }
  });
}

test('the context menu rejects the change under the pointer, and nothing where there is none', async ({
  home,
  launch,
}) => {
  const desk = await launch(home.write('a.txt', FORUM));
  const reject = desk.page.getByRole('menuitem', { name: /Reject this change/ });
  await desk.line('after', 'Prisms').click({ ...START_OF_LINE, button: 'right' });
  await expect(reject).toBeDisabled();
  await press(desk, 'Escape', 'ControlOrMeta+A');
  await desk.line('after', 'blame the gears').click({ ...START_OF_LINE, button: 'right' });
  await reject.click();
  await expect(tab(desk, 'Your choices')).toHaveText('Your choices 1');
  await save(desk);
  expect(home.read('a.txt')).toBe(LENS.wrapped + TABLE + CLOCK.source);
});

test('a change of blanks alone is called so, and the blanks are shown', async ({ home, launch }) => {
  const padded = CLOCK.wrapped.replace('cable', 'cable  ');
  const desk = await launch(home.write('a.txt', `${padded}\r\n${CLOCK.wrapped.replace('usual', 'usual ')}`));
  await expect(desk.rows('Changes')).toHaveText([/Trailing blanks cut/, /Spacing changed/]);
  await expect(desk.page.locator('.editor.original .blanks-cut')).toHaveCount(2);
  await expect(desk.page.getByText('Paragraph re-wrapped')).toHaveCount(0);
});

test('mixed line ends are called mixed', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', `${FORUM_CLEANED}One\nTwo\n`), home.write('b.txt', FORUM));
  await expect(desk.page.locator('.file-title')).toContainText('Mixed line ends, mostly CRLF');
  await desk.menu('Next File');
  await expect(desk.page.locator('.file-title')).toContainText('bytes · CRLF');
});

test('no name from the settings file shows in the review', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', FORUM + crlf('', '', '', '', 'End')));
  await expect(desk.rows('Changes')).toHaveText([
    /paragraph$/i,
    /CompuServe prompt$/,
    /paragraph$/i,
    /Too many blank lines in a row$/,
  ]);
  await press(desk, 'F7', 'ControlOrMeta+2');
  await expect(currentChange(desk)).toContainText('CompuServe prompt');
  await expect(desk.rows('Removed lines')).toHaveText([/CompuServe prompt$/]);
});

test('inline, old lines are warm and new ones cool, in both themes', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', CLOCK.source));
  await desk.shows('a.txt');
  await showInline(desk);
  const warmth = (side: string) =>
    desk.page
      .locator(`.editor.modified .view-overlays .line-${side}`)
      .first()
      .evaluate((row) => {
        const [red, , blue] = getComputedStyle(row).backgroundColor.match(/\d+/g)!.map(Number);
        return red! - blue!;
      });
  for (const theme of ['light', 'dark'] as const) {
    await desk.setTheme(theme);
    expect(await warmth('before')).toBeGreaterThan(5);
    expect(await warmth('after')).toBeLessThan(-5);
  }
});

for (const [width, height, zoom] of [
  [900, 600, 1],
  [1366, 768, 2],
  [1100, 768, 2],
] as const) {
  test(`at ${width} pixels and ${zoom * 100}%, the service and the change are named in full`, async ({
    home,
    launch,
  }) => {
    const desk = await launch(home.write('a.txt', FORUM), home.write('b.txt', FORUM));
    await desk.resize(width, height);
    await desk.app.evaluate(
      ({ BrowserWindow }, zoom) => BrowserWindow.getAllWindows()[0]!.webContents.setZoomFactor(zoom),
      zoom,
    );
    await desk.page.waitForFunction((most) => innerWidth <= most, width / zoom);
    await desk.shows('a.txt');
    await expect(desk.page.locator('.service-in-use')).toHaveText('Auto: CompuServe');
    for (const text of await desk.page.locator('.service-in-use, .change-facts > *').all()) {
      await expect(text).toBeInViewport({ ratio: 0.99 });
      expect(await text.evaluate((each) => each.scrollWidth - each.clientWidth), await text.innerText()).toBe(0);
    }
    for (const button of await desk.page.locator(':is(.toolbar, .file-header, .change-bar) button').all()) {
      await expect(button).toBeInViewport({ ratio: 0.99 });
    }
  });
}

test('a menu holds the keys and the pointer while it is open, and hands the focus back', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', FORUM));
  const opener = desk.button('Reject all of a kind');
  const menu = desk.page.getByRole('menu');
  await opener.click();
  await expect(menu.getByRole('menuitem').first()).toBeFocused();
  await press(desk, 'ControlOrMeta+D', 'Escape');
  await expect(menu).toHaveCount(0);
  await expect(opener).toBeFocused();

  await opener.click();
  const { x, y } = (await desk.page.getByLabel('Justify').boundingBox())!;
  await desk.page.mouse.click(x + 4, y + 4);
  await expect(menu).toHaveCount(0);

  await opener.click();
  await press(desk, 'End', 'Tab');
  await expect(menu).toHaveCount(0);
  await expect(desk.page.getByLabel('Justify')).not.toBeChecked();
  await expect(tab(desk, 'Your choices')).toHaveText('Your choices 0');
});

for (const inline of [false, true]) {
  test(`the result's line numbers follow a choice${inline ? ', inline' : ''}`, async ({ home, launch }) => {
    const desk = await launch(home.write('a.txt', crlf('One.', '--More--', 'Two.')));
    await desk.shows('a.txt');
    if (inline) await showInline(desk);
    const numbers = async () =>
      (await desk.page.locator('.editor.modified .margin .line-numbers').allTextContents()).sort();
    await expect.poll(numbers).toEqual(['1', '2', '3']);
    await press(desk, 'ControlOrMeta+D');
    await expect.poll(numbers).toEqual(['1', '2', '3', '4']);
  });
}
