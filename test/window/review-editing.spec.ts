import fs from 'node:fs';
import { CLOCK, crlf, FORUM, FORUM_CLEANED, LENS, TABLE } from './captures';
import { expect, test } from './fixtures';
import { currentChange, press, save, showInline, START_OF_LINE, tab } from './review-desk';

test.beforeEach(({ home }) => home.settle());

for (const layout of ['side-by-side', 'inline']) {
  test(`an edit is listed, undone, redone and kept across a new width, ${layout}`, async ({ home, launch }) => {
    const desk = await launch(home.write('a.txt', FORUM));
    await desk.shows('a.txt');
    if (layout === 'inline') await showInline(desk);
    await desk.line('after', 'at long last agreed').click(START_OF_LINE);
    await press(desk, 'End', 'Backspace');
    await desk.page.keyboard.type(', free.\nHurrah (twice)!');
    await expect(currentChange(desk)).toContainText(/Edited by hand.*Lines 1–6/);
    await expect(desk.rows('Changes')).toHaveText([/Edited by hand/, /Paragraph re-wrapped/]);
    await expect(tab(desk, 'Your choices')).toHaveText('Your choices 1');

    await press(desk, 'ControlOrMeta+Z');
    await expect(desk.line('after', 'Hurrah (twice)!')).toHaveCount(0);
    await press(desk, 'ControlOrMeta+Shift+Z');
    await expect(desk.line('after', 'Hurrah (twice)!')).toBeVisible();

    await desk.page.getByLabel('Width').fill('90');
    await desk.shows('a.txt');
    await save(desk);
    const [edited] = home.read('a.txt').split(TABLE);
    expect(edited).toBe(LENS.wrapped.replace('us.', 'us, free.\r\nHurrah (twice)!'));
  });
}

test('an edit outlasts a restart, and rejecting it takes it back', async ({ home, launch }) => {
  const first = await launch(home.write('a.txt', FORUM));
  await first.line('after', 'Prisms').click(START_OF_LINE);
  await first.page.keyboard.type('8 ');
  await first.app.close();

  const desk = await launch(home.path('a.txt'));
  await desk.line('after', '8 Prisms').click(START_OF_LINE);
  await desk.button('Reject').click();
  await expect(tab(desk, 'Your choices')).toHaveText('Your choices 0');
  await save(desk);
  expect(home.read('a.txt')).toBe(FORUM_CLEANED);
});

test('the bytes around an edit stay exact, and so do the codes in its line', async ({ home, launch }) => {
  const source = 'Top \xb0\xb1\r\nBell \x07 rings\r\nUnix end\nLast \xff\r\n';
  const desk = await launch('--keep-codes', '--encoding', 'cp437', home.write('a.txt', Buffer.from(source, 'latin1')));
  await desk.line('after', 'Bell').click(START_OF_LINE);
  await press(desk, 'End', 'ArrowLeft');
  await desk.page.keyboard.insertText('é');
  await save(desk);
  expect(home.read('a.txt')).toBe(source.replace('rings', 'ring\x82s'));
});

test('a character that the encoding lacks is caught before saving', async ({ home, launch }) => {
  const desk = await launch('--encoding', 'cp437', home.write('a.txt', Buffer.from('Cost \xb0 5\r\n', 'latin1')));
  await desk.line('after', 'Cost').click(START_OF_LINE);
  await press(desk, 'End');
  await desk.page.keyboard.insertText('€');
  await expect(desk.page.getByRole('main').locator('.notice')).toContainText('€');
  await expect(desk.line('after', 'Cost ░ 5€')).toBeVisible();
  await expect(desk.button('Save')).toBeDisabled();
  await desk.button('Convert to UTF-8').click();
  await save(desk);
  expect(fs.readFileSync(home.path('a.txt'), 'utf8')).toBe('Cost ░ 5€\r\n');
});

test('lines join across the rows that level the sides, and such a row can be typed on', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', FORUM));
  await desk.line('after', 'at long last agreed').click(START_OF_LINE);
  await press(desk, 'ArrowDown', 'Delete', 'Backspace');
  await expect(tab(desk, 'Your choices')).toHaveText('Your choices 0');
  await desk.page.keyboard.type('Costs:');
  await press(desk, 'Home', 'Backspace', 'Space');
  await save(desk);
  expect(home.read('a.txt')).toBe(LENS.wrapped.replace('us.', 'us. Costs:') + TABLE + CLOCK.wrapped);
});

test('what is typed and rubbed out leaves no edit, and cut and paste work on the result', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', crlf('One', 'Two', 'Three')));
  await desk.line('after', 'One').click(START_OF_LINE);
  await press(desk, 'Home', 'x', 'Backspace');
  await expect(currentChange(desk)).toContainText('Nothing to change');
  await press(desk, 'Shift+ArrowDown', 'ControlOrMeta+X');
  await expect(desk.line('after', 'One')).toHaveCount(0);
  await press(desk, 'ControlOrMeta+End', 'ControlOrMeta+V');
  await expect(desk.line('after', 'One')).toBeVisible();
  await save(desk);
  expect(home.read('a.txt')).toBe(crlf('Two', 'Three', 'One'));
});

test('inline, the original cannot be typed in, and the window says so', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', FORUM));
  await desk.shows('a.txt');
  await showInline(desk);
  await desk.line('after', 'Press <CR>').click(START_OF_LINE);
  await press(desk, 'End', 'x', 'Backspace', 'Enter');
  await expect(desk.page.getByText('is the original')).toBeVisible();
  await expect(desk.line('after', 'Press <CR>')).toHaveText('Press <CR> for more !');
  await save(desk);
  expect(home.read('a.txt')).toBe(FORUM_CLEANED);
});

test('in a large file, a new width reaches all of what is saved, not only the part in view', async ({
  home,
  launch,
}) => {
  const desk = await launch(home.write('a.txt', `${FORUM}\r\n`.repeat(2000)));
  await desk.shows('a.txt');
  await desk.page.getByLabel('Width').fill('40');
  await expect(desk.line('after', 'size, so do look at the cable before you').first()).toBeVisible();
  await save(desk);
  expect(home.read('a.txt').match(/^size, so do look at the cable before you\r$/gm)).toHaveLength(2000);
});

test('in a large file, quick choices and typing are all in what is saved', async ({ home, launch }) => {
  const rest = `\r\n${FORUM}`.repeat(5000);
  const desk = await launch(home.write('a.txt', FORUM + rest));
  await desk.shows('a.txt');
  await desk.line('before', 'Four hours').first().click(START_OF_LINE);
  await desk.button('Reject').click();
  await expect(desk.line('after', 'cable before you')).toHaveCount(1);
  await desk.line('after', 'Prisms').first().click(START_OF_LINE);
  await desk.page.keyboard.type('Eight ', { delay: 150 });
  await save(desk);
  const first = LENS.wrapped + TABLE.replace('Prisms', 'Eight Prisms') + CLOCK.source;
  expect(home.read('a.txt') === first + `\r\n${FORUM_CLEANED}`.repeat(5000)).toBe(true);
});
