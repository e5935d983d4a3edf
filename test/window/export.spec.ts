import fs from 'node:fs';
import { BINARY, crlf, FORUM } from './captures';
import { expect, test } from './fixtures';
import type { Desk } from './launch';

const MARKUP = crlf('<script>document.title = "run"</script> <a href="#x"><img src="x.png">', '');

const preview = (desk: Desk) => desk.page.frameLocator('iframe[title=Preview]');

async function rejectPrompt(desk: Desk) {
  await desk.rows('Changes').filter({ hasText: 'Press <CR>' }).click();
  await desk.button('Reject').click();
}

test.beforeEach(({ home }) => home.settle());

test('a file is previewed as a page, walled in, and exported with its choices', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', MARKUP + FORUM));
  await rejectPrompt(desk);
  await desk.button('Export…').click();
  await expect(preview(desk).locator('body')).toContainText('<script>document.title = "run"</script> <a href="#x">');
  await expect(preview(desk).locator('body')).toContainText('Press <CR> for more !');
  await expect(preview(desk).locator('pre', { hasText: 'Clockwork' })).toBeVisible();
  await expect(preview(desk).locator('script, img')).toHaveCount(0);
  await expect(desk.page.locator('iframe')).toHaveAttribute('sandbox', '');
  expect(await desk.page.locator('iframe').evaluate((frame: HTMLIFrameElement) => frame.contentDocument)).toBeNull();
  const shown = await desk.page.locator('iframe').getAttribute('srcdoc');

  await desk.answerFileDialogs(home.path('a.html'));
  await desk.button('Export this file…').click();
  await expect(desk.page.getByText(`Exported as ${home.path('a.html')}`)).toBeVisible();
  expect(fs.readFileSync(home.path('a.html'), 'utf8')).toBe(shown);
  expect(home.read('a.txt')).toBe(MARKUP + FORUM);
});

test("the preview's table of contents leads to its messages", async ({ home, launch }) => {
  const message = (number: number) =>
    crlf(`From: Keeper ${number}`, 'To: All', `Subject: Lamp report ${number}`, `Date: 03-0${number}-92`, '') +
    FORUM.repeat(3) +
    crlf('');
  const desk = await launch(home.write('base.txt', [1, 2, 3, 4].map(message).join('')));
  await desk.shows('base.txt');
  await desk.page.keyboard.press('ControlOrMeta+Shift+X');
  const last = preview(desk).getByText('From: Keeper 4');
  await expect(last).not.toBeInViewport();
  await preview(desk)
    .getByRole('link', { name: /Lamp report 4/ })
    .click();
  await expect(last).toBeInViewport();
});

test('pasted text is exported as Markdown', async ({ home, launch }) => {
  const desk = await launch();
  await desk.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), FORUM);
  await desk.menu('Paste as a Capture');
  await desk.button('Export…').click();
  await desk.page.getByRole('radio', { name: 'Markdown' }).check();
  const text = desk.page.getByRole('textbox', { name: 'Preview' });
  await expect(text).toHaveValue(/```\nItem {8}Estimate/);
  const shown = await text.inputValue();
  await desk.answerFileDialogs(home.path('pasted.md'));
  await desk.button('Export this file…').click();
  await expect(desk.page.getByText('Exported as')).toBeVisible();
  expect(home.read('pasted.md')).toBe(shown);
});

test('the queue is exported to a folder, each file with its choices, and that can be undone', async ({
  home,
  launch,
}) => {
  for (const name of ['a.txt', 'b.txt', 'more/c.txt']) home.write(name, FORUM);
  home.write('d.dat', BINARY);
  const desk = await launch('/S', home.captures);
  await rejectPrompt(desk);
  await desk.rows('Files').filter({ hasText: 'b.txt' }).click();
  await desk.shows('b.txt');
  await desk.button('Skip').click();
  await expect(desk.button('Save 2 without doubts')).toBeEnabled();
  await desk.answerFileDialogs(home.path('../site'));
  await desk.button('Export…').click();
  await desk.button('Export 2 files to a folder…').click();

  await expect(desk.dialog('2 files exported')).toContainText(home.path('../site'));
  expect(home.list('../site').filter((name) => !name.startsWith('.'))).toEqual(['a.txt.html', 'index.html', 'more']);
  expect(home.read('../site/a.txt.html')).toContain('for more !');
  expect(home.read('../site/more/c.txt.html')).not.toContain('for more !');
  await desk.button('Undo').click();
  await expect(desk.page.getByText('Undone: 2 files removed')).toBeVisible();
  expect(fs.existsSync(home.path('../site'))).toBe(false);
});
