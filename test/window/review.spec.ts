import fs from 'node:fs';
import { CLOCK, crlf, FORUM, FORUM_CLEANED, LENS, PROMPT, TABLE } from './captures';
import { expect, test } from './fixtures';
import { save } from './review-desk';

test.beforeEach(({ home }) => home.settle());

test('each change says what it is, and a rejected one stays rejected at another width', async ({ home, launch }) => {
  const desk = await launch(home.write('forum.txt', FORUM));
  const current = desk.page.getByRole('group', { name: 'Current change' });
  await expect(current).toContainText(/1 of 3\s*Paragraph re-wrapped\s*Plain paragraph · Lines 1–6/);
  await desk.page.keyboard.press('F7');
  await expect(current).toContainText(/2 of 3\s*Prompt removed\s*CompuServe prompt · Lines 3–5/);
  await desk.button('Previous change').click();
  await desk.page.keyboard.press('Shift+F7');
  await expect(current).toContainText('3 of 3');
  await desk.page.keyboard.press('ControlOrMeta+D');
  await expect(desk.line('after', 'cable before you')).toBeVisible();

  await desk.page.getByLabel('Width').fill('40');
  await save(desk);
  expect(home.read('forum.txt')).toBe(LENS.at40 + TABLE + CLOCK.source);
});

test('all of a kind can be rejected, and choices undone, redone and taken back', async ({ home, launch }) => {
  const desk = await launch(home.write('forum.txt', FORUM + TABLE + LENS.source));
  const changes = desk.page.getByRole('tab', { name: /^Changes/ });
  await expect(changes).toHaveText('Changes 5');
  await desk.button('Reject all of a kind').click();
  await desk.page.getByRole('menuitem', { name: /Reject all removed prompts/ }).click();
  await expect(desk.line('after', 'Press <CR> for more !')).toHaveCount(2);
  await desk.page.keyboard.press('ControlOrMeta+Z');
  await expect(desk.line('after', 'Press <CR> for more !')).toHaveCount(0);
  await desk.button('Redo choice').click();
  await expect(desk.line('after', 'Press <CR> for more !')).toHaveCount(2);
  await desk.menu('Reject All of This Kind');
  await expect(changes).toHaveText('Changes 0');
  await expect(desk.button('Save')).toBeDisabled();

  await desk.menu('Your Choices');
  const choices = desk.page.getByRole('list', { name: 'Your choices' }).getByRole('listitem');
  await expect(choices).toHaveText([/all removed prompts/, /all re-wrapped paragraphs/]);
  await choices.first().getByRole('button', { name: 'Take back' }).click();
  await save(desk);
  expect(home.read('forum.txt')).toBe((FORUM + TABLE + LENS.source).replaceAll(PROMPT, ''));
});

test('the removed lines are listed, the rarest first, and lead to their place', async ({ home, launch }) => {
  const desk = await launch(home.write('forum.txt', FORUM + TABLE + LENS.source + crlf('', 'Last page !')));
  await desk.shows('forum.txt');
  await desk.page.keyboard.press('ControlOrMeta+2');
  await expect(desk.rows('Removed lines')).toHaveText([/^1 ×Last page !/, /^2 ×Press <CR> for more !/]);
  const current = desk.page.getByRole('group', { name: 'Current change' });
  await expect(desk.page.getByRole('listbox', { name: 'Removed lines' })).toBeFocused();
  await desk.page.keyboard.press('End');
  await expect(current).toContainText('Lines 3–5');
  await desk.page.keyboard.press('Enter');
  await expect(current).toContainText('Lines 21–23');
});

for (const layout of ['side-by-side', 'inline']) {
  test(`selected lines can be kept or wrapped, ${layout}`, async ({ home, launch }) => {
    const verse = crlf('Short lines', 'that are meant', 'to be one.');
    const desk = await launch(home.write('forum.txt', `${verse}\r\n${FORUM}`));
    await desk.shows('forum.txt');
    if (layout === 'inline') await desk.button('Inline diff').click();
    await expect(desk.page.getByRole('region', { name: 'Diff' })).toHaveAttribute('data-layout', layout);

    await desk.line('after', 'Short lines').click({ position: { x: 2, y: 5 } });
    for (const key of ['Home', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown'])
      await desk.page.keyboard.press(key);
    await expect(desk.page.getByText('Lines 1–3 selected')).toBeVisible();
    await desk.button('Wrap these').click();
    await expect(desk.line('after', 'Short lines that are meant to be one.')).toBeVisible();

    // A line of the result stands for its whole paragraph.
    await desk.line('after', 'before you blame the gears').click({ button: 'right', position: { x: 20, y: 5 } });
    await desk.page.getByRole('menuitem', { name: /Keep these lines/ }).click();
    await expect(desk.line('after', 'before you blame the gears')).toHaveCount(0);

    await desk.page.getByLabel('Width').fill('40');
    await save(desk);
    expect(home.read('forum.txt')).toBe(
      crlf('Short lines that are meant to be one.', '') + LENS.at40 + TABLE + CLOCK.source,
    );
  });
}

test('unchanged stretches fold, find reaches into them, and a new width keeps the place', async ({ home, launch }) => {
  const listing = crlf(...Array.from({ length: 200 }, (_, index) => `FILE${index + 100}.ZIP    12K   02-Sep-92`));
  const desk = await launch(home.write('list.txt', `${FORUM}\r\n${listing}\r\n${CLOCK.source}`));
  await expect(desk.page.getByText(/\d+ hidden lines/).first()).toBeVisible();
  await expect(desk.line('before', 'FILE200.ZIP')).toHaveCount(0);

  await desk.page.keyboard.press('ControlOrMeta+F');
  await desk.page.keyboard.type('FILE200');
  await expect(desk.page.locator('.find-widget.visible')).toContainText('1 of 1');
  await expect(desk.line('before', 'FILE200.ZIP')).toBeInViewport();
  await desk.page.keyboard.press('Escape');

  await desk.button('Fold unchanged lines').click();
  await expect(desk.page.getByText(/\d+ hidden lines/)).toHaveCount(0);
  await desk.rows('Changes').last().click();
  await expect(desk.line('after', 'FILE299.ZIP')).toBeInViewport();
  await desk.page.getByLabel('Width').fill('40');
  await expect(desk.line('after', 'size, so do look at the cable before you')).toBeInViewport();
  await expect(desk.line('after', 'FILE299.ZIP')).toBeInViewport();
});

test('control codes show on the before side, and box art lines up', async ({ home, launch }) => {
  const box = [
    '\xc9\xcd\xcd\xcd\xcd\xcd\xcd\xcd\xbb',
    '\xba \xb0\xb1 Hi \xba',
    '\xc8\xcd\xcd\xcd\xcd\xcd\xcd\xcd\xbc',
    'Nine wide',
  ];
  const desk = await launch(
    home.write('art.txt', Buffer.from(crlf(...box, '', '\x1b[1mBold\x1b[0m typx\bo'), 'latin1')),
  );
  await expect(desk.line('before', '^[[1mBold^[[0m typx^Ho').locator('.control-code')).toHaveText(['^[', '^[', '^H']);
  await expect(desk.line('after', 'Bold typo')).toBeVisible();

  const widthOf = async (text: string) => (await desk.line('after', text).locator('> span').boundingBox())!.width;
  for (const text of ['╔═══════╗', '║ ░▒ Hi ║', '╚═══════╝'])
    expect(await widthOf(text)).toBeCloseTo(await widthOf('Nine wide'), 0);
  await save(desk);
  expect(home.read('art.txt')).toBe(crlf(...box, '', 'Bold typo'));
});

test('the encoding is shown and can be corrected, and the result converted', async ({ home, launch }) => {
  const desk = await launch(home.write('ru.txt', Buffer.from(`\x8c\xa0\xef\xaa\r\n\r\n${FORUM}`, 'latin1')));
  const encoding = desk.page.getByRole('combobox', { name: 'Encoding' });
  await expect(encoding.locator(':checked')).toContainText('(detected)');
  await encoding.selectOption('cp866');
  await expect(desk.line('before', 'Маяк')).toBeVisible();
  await desk.button('More').click();
  await desk.page.getByLabel('Convert to UTF-8').check();
  await desk.page.keyboard.press('Escape');
  await save(desk);
  expect(fs.readFileSync(home.path('ru.txt'), 'utf8')).toBe(`Маяк\r\n\r\n${FORUM_CLEANED}`);

  await desk.button('Review again').click();
  await expect(desk.line('before', 'Маяк')).toBeVisible();
  await expect(desk.button('Save')).toBeDisabled();
});

test('count mode lists the long lines, jumps to them, and saves nothing', async ({ home, launch }) => {
  const desk = await launch(
    '/C',
    home.write('a.txt', LENS.source + TABLE.repeat(40) + CLOCK.source),
    home.write('b.txt', TABLE),
  );
  await expect(desk.rows('Long lines')).toHaveText([/Line 1\s*78 columns/, /Line 207\s*81 columns/]);
  await expect(desk.rows('Files')).toHaveText([/2 long lines, up to 81/, /No long lines/]);
  await desk.rows('Long lines').last().click();
  await expect(desk.line('after', 'Four hours')).toBeInViewport();
  await desk.page.keyboard.press('ControlOrMeta+S');
  await desk.page.getByLabel('Width').fill('80');
  await expect(desk.rows('Long lines')).toHaveCount(1);
  expect(home.list()).toEqual(['a.txt', 'b.txt']);
});

test('a blank Selected asks for the service once, with the detected one on top', async ({ home, launch }) => {
  home.write(home.iniFile, '[New User]\nSkipNewUser=on\n[Services]\nSelected=\nBBSList=GEnie;CompuServe;None\n');
  const desk = await launch(home.write('a.txt', FORUM), home.write('b.txt', FORUM));
  await expect(desk.rows('Services')).toHaveText([/^CompuServeDetected/, /^Auto/, /^None/, /^GEnie/]);
  await desk.page.keyboard.press('n');
  await desk.page.keyboard.press('Enter');
  await desk.button('Save').click();
  await desk.shows('b.txt');
  await expect(desk.page.getByRole('dialog')).toHaveCount(0);
  expect(home.read('a.txt')).toContain(PROMPT);

  await desk.page.getByRole('button', { name: /^Service/ }).click();
  await desk.rows('Services').first().dblclick();
  await desk.button('Save').click();
  await expect(desk.dialog('2 files saved')).toBeVisible();
  expect(home.read('b.txt')).toBe(FORUM_CLEANED);
});

test('the sides stay level, and the rows that level them are neither numbered nor copied', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', FORUM));
  await desk.shows('a.txt');
  const topOf = async (side: 'before' | 'after') => (await desk.line(side, 'Clockwork').boundingBox())!.y;
  expect(await topOf('after')).toBe(await topOf('before'));
  const numbers = await desk.page.locator('.editor.modified .line-numbers').allTextContents();
  const lines = FORUM_CLEANED.split('\r\n');
  expect(
    numbers
      .filter(Boolean)
      .map(Number)
      .sort((a, b) => a - b),
  ).toEqual(lines.map((_, at) => at + 1));

  await desk.line('after', 'Clockwork').click();
  await desk.page.keyboard.press('ControlOrMeta+A');
  await desk.page.keyboard.press('ControlOrMeta+C');
  await expect.poll(() => desk.app.evaluate(({ clipboard }) => clipboard.readText().split(/\r?\n/))).toEqual(lines);
});

test('a diff large enough to be laid out in steps follows the last of several quick changes', async ({
  home,
  launch,
}) => {
  const desk = await launch(home.write('a.txt', `${FORUM}\r\n`.repeat(6000)));
  await desk.shows('a.txt');
  for (const width of ['50', '60', '40']) await desk.page.getByLabel('Width', { exact: true }).fill(width);
  await expect(desk.line('after', 'the station was automated and the Coast').first()).toHaveText(
    'the station was automated and the Coast',
  );
  await desk.page.keyboard.press('Shift+F7');
  await expect(desk.page.locator('.editor.original .line-numbers', { hasText: /^83999$/ })).toBeVisible();
});
