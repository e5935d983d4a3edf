import { CLOCK, crlf, FORUM, LENS, TABLE } from './captures';
import { expect, expectAccessible, test } from './fixtures';
import type { Desk } from './launch';
import { currentChange, press, save, showInline, START_OF_LINE, tab } from './review-desk';

test.beforeEach(({ home }) => home.settle());

const card = (desk: Desk) => desk.page.getByRole('group', { name: 'About this line' });

/** A carriage return and an erase code wipe a sentence, which is a doubt. */
const WIPED = crlf('The keeper left his logbook under the stairs that winter.\r\x1b[KGoodbye');

test('pointing at a line says why it stays, and from there it can be made prose', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', FORUM));
  await desk.shows('a.txt');
  await desk.line('after', 'Prisms').hover(START_OF_LINE);
  await expect(card(desk)).toContainText(/Table\s*Lines 8–10\w.*Layout keeps its lines/);
  await expectAccessible(desk);
  await desk.button('Make it prose').click();
  await expect(desk.line('after', 'Item Estimate Raised Prisms')).toBeVisible();

  await desk.line('before', 'Clockwork').hover(START_OF_LINE);
  await expect(card(desk)).toContainText('You made it prose');
  await desk.button('Make it layout').click();
  await expect(desk.line('after', 'Item Estimate Raised Prisms')).toHaveCount(0);
});

test('by keyboard, a paragraph is explained and made layout, and still loses its prompt', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', FORUM));
  await desk.line('before', 'The lens').click(START_OF_LINE);
  await press(desk, 'ControlOrMeta+Shift+H');
  await expect(card(desk)).toContainText(/Paragraph re-wrapped.*Paragraph\s*Lines 1–6/);
  await expect(desk.button('Make it layout')).toBeFocused();
  await press(desk, 'Enter');
  await expect(tab(desk, 'Your choices')).toHaveText('Your choices 1');
  await save(desk);
  expect(home.read('a.txt')).toBe(
    LENS.source.replace(crlf('', 'Press <CR> for more !', ''), '') + TABLE + CLOCK.wrapped,
  );
});

test('what went from a line is marked in it, and blanks show on request', async ({ home, launch }) => {
  const desk = await launch(
    home.write('a.txt', crlf('\x1b[1mPress <CR> \x1b[0mfor more !Typx\bo here', 'Two  blanks')),
  );
  const line = desk.line('before', 'Typx');
  const marked = async (name: string) => (await line.locator(name).allTextContents()).join('').replaceAll('\xa0', ' ');
  await expect.poll(() => marked('.struck')).toBe('Press <CR> ^[[0mfor more !x');
  expect(await marked('.obeyed')).toBe('[1m[0m');

  // Monaco draws the dots of a row as one path, in which each is a closed curve.
  const dots = async () =>
    (await desk.page.locator('.editor.modified .view-overlays').innerHTML()).match(/ Z /g)?.length ?? 0;
  expect(await dots()).toBe(0);
  await desk.button('Show blanks').click();
  await expect.poll(dots).toBe(3);
});

test('doubts are listed, marked in the diff and on the map, and no fold hides one', async ({ home, launch }) => {
  const listing = crlf(...Array.from({ length: 100 }, (_, index) => `FILE${index + 100}.ZIP    12K   02-Sep-92`));
  const desk = await launch(home.write('a.txt', `${FORUM}\r\n${listing}${WIPED}${listing}${WIPED}`));
  await desk.shows('a.txt');
  await desk.button('Fold unchanged lines').click();
  await press(desk, 'ControlOrMeta+4');
  await expect(desk.rows('Doubts')).toHaveText([/^Line 115\w/, /^Line 216\w/]);
  await expect(desk.page.getByRole('listbox', { name: 'Doubts' })).toBeFocused();
  await press(desk, 'ArrowDown');
  const marked = desk.page.locator('.editor.original .doubt-number');
  await expect(marked).toHaveText('115');

  const map = desk.page.locator('.change-map');
  await expect(map.locator('path')).toHaveClass(['kind-wrap', 'kind-codes', 'kind-pause']);
  await map.locator('.map-doubt').last().click();
  await expect(marked).toHaveText('216');
  await map.click({ position: { x: 5, y: 3 } });
  await expect(desk.line('before', 'The lens')).toBeInViewport();
});

test('a coloured capture can be seen as the caller saw it', async ({ home, launch }) => {
  const source = crlf('\x1b[1;33;44mHarbour\x1b[0m\x1b[3CNews \x1b[31mred', 'still red\x1b[0m', '') + FORUM;
  const desk = await launch(home.write('a.txt', source));
  await desk.button('Show as the caller saw it').click();
  await expect(desk.line('before', 'Harbour')).toHaveText('Harbour   News red');
  const piece = (side: 'before' | 'after', text: string) => desk.line(side, text).locator('.pen', { hasText: text });
  await expect(piece('before', 'Harbour')).toHaveCSS('color', 'rgb(255, 255, 85)');
  await expect(piece('before', 'Harbour')).toHaveCSS('background-color', 'rgb(0, 0, 170)');
  await expect(piece('before', 'still')).toHaveCSS('color', 'rgb(170, 0, 0)');
  await showInline(desk);
  await expect(piece('after', 'Harbour')).toHaveCSS('color', 'rgb(255, 255, 85)');

  await desk.button('Show as the caller saw it').click();
  await expect(desk.line('after', '^[[1;33;44mHarbour')).toBeVisible();
});

test('running heads are offered for stripping where they are found', async ({ home, launch }) => {
  const page = (number: number) =>
    crlf(`Lamp Manual                                         Page ${number}`, '') +
    crlf(
      ...Array.from({ length: 56 }, (_, index) => `PART${number * 100 + index}    ${'abcdefg'.slice(index % 7)}`),
      '',
      '',
    );
  const desk = await launch(home.write('a.txt', [1, 2, 3, 4, 5].map(page).join('\f')));
  await desk.button('Strip them').click();
  await expect(desk.button('More 1 on')).toBeVisible();
  await expect(desk.button('Strip them')).toHaveCount(0);
  await save(desk);
  expect(home.read('a.txt')).not.toContain('Page 3');
});

test('a file can be taken for a terminal log, or not', async ({ home, launch }) => {
  const desk = await launch(home.write('a.txt', CLOCK.source));
  await desk.shows('a.txt');
  await desk.button('More').click();
  await desk.page.getByLabel('Terminal log').selectOption('Yes');
  await expect(currentChange(desk)).toContainText('Nothing to change');
  await desk.page.getByLabel('Terminal log').selectOption('No');
  await expect(currentChange(desk)).toContainText('Paragraph re-wrapped');
  for (const name of ['Keep full screens', 'Keep hyphens', 'Strip running heads'])
    await desk.page.getByLabel(name).check();
  await press(desk, 'Escape');
  await expect(desk.button('More 4 on')).toBeVisible();
});
