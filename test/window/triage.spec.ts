import fs from 'node:fs';
import { BINARY, CLOCK, DOUBTFUL, EATEN, ERASED, FORUM, FORUM_CLEANED, HUNGRY_RULE, TABLE } from './captures';
import { expect, expectAccessible, saveInPlace, test } from './fixtures';
import type { Desk } from './launch';

const names = (desk: Desk) => desk.rows('Files').locator('.file-row-name');
const doubt = (desk: Desk) => desk.page.getByRole('group', { name: 'Doubt' });
const status = (desk: Desk) => desk.page.locator('.queue-status');
const row = (desk: Desk, name: string) => desk.rows('Files').filter({ hasText: name });

async function pick(desk: Desk, item: string) {
  await desk.page.getByRole('menuitem', { name: new RegExp(`^${item}`) }).click();
}

test.beforeEach(({ home }) => home.settle(HUNGRY_RULE));

test('the whole job: drop, triage, quit half way, go on, and save to a folder', async ({ home, launch }) => {
  const archive = {
    'boards/forum.txt': FORUM,
    'boards/pier.txt': DOUBTFUL,
    'boards/tides.txt': DOUBTFUL + CLOCK.source,
    'clean.txt': FORUM_CLEANED,
    'logs/night.txt': ERASED,
    'picture.dat': BINARY.toString('latin1'),
  };
  for (const [name, text] of Object.entries(archive)) home.write(name, Buffer.from(text, 'latin1'));
  const out = (name: string) => home.read(`../out/${name}`);

  const first = await launch();
  await first.drop(home.captures);
  await first.button('Include them').click();
  await expect(status(first)).toContainText('3 with doubts');
  await expect(names(first)).toHaveText([
    'night.txt',
    'pier.txt',
    'tides.txt',
    'clean.txt',
    'picture.dat',
    'forum.txt',
  ]);
  await expect(row(first, 'pier.txt')).toContainText('Real text may be gone');

  await first.answerFileDialogs(home.path('../out'));
  await first.button('Save 1 without doubts').click();
  await first
    .dialog('Where should')
    .getByRole('button', { name: /^To an output folder/ })
    .click();
  await first.shows('night.txt');
  expect([out('boards/forum.txt'), out('clean.txt')]).toEqual([FORUM_CLEANED, FORUM_CLEANED]);
  await expect(doubt(first)).toContainText('The relief boat');
  await expectAccessible(first);
  await first.button('Skip').click();
  await first.shows('pier.txt');
  await first.button('Reject').click();
  await expect(doubt(first)).toBeHidden();
  await first.app.close();

  const second = await launch();
  await second.button('Go on').click();
  await second.shows('pier.txt');
  await expect(status(second)).toHaveText('6 files · 1 with doubts · 2 left · 2 saved');
  await second.button('Save').click();
  await second.shows('tides.txt');
  await second.button('Save').click();
  await expect(second.dialog('2 files saved')).toBeVisible();

  expect(out('boards/pier.txt')).toBe(DOUBTFUL);
  expect(out('boards/tides.txt')).not.toContain(EATEN);
  expect(fs.existsSync(home.path('../out/logs/night.txt'))).toBe(false);
  const left = fs
    .readdirSync(home.captures, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile());
  expect(left).toHaveLength(6);
  for (const [name, text] of Object.entries(archive)) expect(home.read(name)).toBe(text);
});

test('one key goes from doubt to doubt across the files, and back', async ({ home, launch }) => {
  home.write('a.txt', FORUM);
  home.write('b.txt', DOUBTFUL + (CLOCK.source + TABLE).repeat(40) + DOUBTFUL.replace('keeper', 'pilot'));
  home.write('c.txt', DOUBTFUL.replace('keeper', 'doctor'));
  const desk = await launch(home.captures);
  await expect(status(desk)).toContainText('2 with doubts');
  for (const [key, name, who] of [
    ['F8', 'b.txt', 'keeper'],
    ['F8', 'b.txt', 'pilot'],
    ['F8', 'c.txt', 'doctor'],
    ['Shift+F8', 'b.txt', 'pilot'],
    ['Shift+F8', 'b.txt', 'keeper'],
    ['Shift+F8', 'c.txt', 'doctor'],
  ] as const) {
    await desk.page.keyboard.press(key);
    await desk.shows(name);
    await expect(doubt(desk)).toContainText(`The ${who} rowed`);
    await expect(desk.line('before', `The ${who} rowed`)).toBeInViewport();
  }
});

test('the list is filtered and sorted, and "the rest" is only what it shows', async ({ home, launch }) => {
  const files = {
    'log10.txt': FORUM + TABLE,
    'log9.txt': CLOCK.source,
    'pier.txt': DOUBTFUL,
    'logs/x.txt': FORUM.repeat(3),
  };
  for (const [name, text] of Object.entries(files)) home.write(name, text);
  const desk = await launch('/S', home.captures);
  await expect(names(desk)).toHaveText(['pier.txt', 'log10.txt', 'log9.txt', 'x.txt']);
  for (const [order, expected] of Object.entries({
    'By name': ['log9.txt', 'log10.txt', 'pier.txt', 'x.txt'],
    'Largest first': ['x.txt', 'log10.txt', 'pier.txt', 'log9.txt'],
    'By folder': ['log10.txt', 'log9.txt', 'pier.txt', 'x.txt'],
  })) {
    await desk.button('Sort').click();
    await pick(desk, order);
    await expect(names(desk)).toHaveText(expected);
  }

  await desk.page.getByLabel('Files to show').selectOption('With doubts (1)');
  await expect(names(desk)).toHaveText(['pier.txt']);
  await desk.page.getByLabel('Find a file').fill('LOG');
  await desk.button('Show all').click();
  await desk.page.getByLabel('Find a file').fill('LOG');
  await expect(names(desk)).toHaveText(['log10.txt', 'log9.txt', 'x.txt']);
  await desk.button('Save the rest').click();
  await saveInPlace(desk);
  await expect(desk.dialog('3 files saved')).toBeVisible();
  expect(home.read('pier.txt')).toBe(DOUBTFUL);
});

test('several files are selected, and acted on from the row menu', async ({ home, launch }) => {
  const all = ['a', 'b', 'c', 'd', 'e'].map((name) => `${name}.txt`);
  const desk = await launch(...all.map((name) => home.write(name, FORUM)));
  const selected = desk.page.getByRole('listbox', { name: 'Files' }).getByRole('option', { selected: true });
  const cleaned = () => all.filter((name) => home.read(name) === FORUM_CLEANED);
  await row(desk, 'b.txt').click();
  await row(desk, 'd.txt').click({ modifiers: ['Shift'] });
  await row(desk, 'c.txt').click({ modifiers: ['ControlOrMeta'] });
  await expect(selected).toHaveText([/b.txt/, /d.txt/]);
  await desk.shows('d.txt');
  await row(desk, 'b.txt').click({ button: 'right' });
  await pick(desk, 'Save');
  await desk.shows('e.txt');
  expect(cleaned()).toEqual(['b.txt', 'd.txt']);

  await row(desk, 'a.txt').click({ button: 'right' });
  await expect(selected).toHaveText([/a.txt/]);
  await pick(desk, 'Skip');
  await expect(row(desk, 'a.txt')).toContainText('You chose to skip it');

  await desk.page.getByRole('listbox', { name: 'Files' }).press('ControlOrMeta+A');
  await expect(status(desk)).toContainText('5 selected');
  await desk.page.keyboard.press('ContextMenu');
  await pick(desk, 'Undo the save');
  await expect(desk.page.getByText('Undone: 2 files restored.')).toBeVisible();
  expect(cleaned()).toEqual([]);
  await row(desk, 'a.txt').click({ button: 'right' });
  await pick(desk, 'Review again');
  await expect(status(desk)).toContainText('5 left');
});
