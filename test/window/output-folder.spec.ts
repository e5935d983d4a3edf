import fs from 'node:fs';
import { BINARY, CLOCK, FORUM, FORUM_CLEANED, LENS, TABLE } from './captures';
import { expect, expectAccessible, expectSaved, test } from './fixtures';
import type { Desk, Home } from './launch';

const OUT = '../out';

const visible = (home: Home, folder: string) => home.list(folder).filter((name) => !name.startsWith('.'));
const option = (desk: Desk, name: RegExp) => desk.dialog('Where should').getByRole('button', { name });

test.beforeEach(({ home }) => home.settle());

test('a folder is offered an output folder, which gets every text file and is remembered', async ({ home, launch }) => {
  home.write('a.txt', FORUM);
  home.write('b.txt', FORUM_CLEANED);
  home.write('c.dat', BINARY);
  const desk = await launch(home.captures);
  await desk.button('Save the rest').click();
  await expect(option(desk, /^To an output folder/)).toBeFocused();
  await expectAccessible(desk);
  await desk.page.keyboard.press('Escape');
  expect(home.list()).toEqual(['a.txt', 'b.txt', 'c.dat']);

  await desk.answerFileDialogs(home.path(OUT));
  await desk.button('Save the rest').click();
  await option(desk, /^To an output folder/).click();
  await expect(desk.dialog('2 files saved')).toContainText(`They are in ${home.path(OUT)}`);
  expect(visible(home, OUT).map((name) => home.read(`${OUT}/${name}`))).toEqual([FORUM_CLEANED, FORUM_CLEANED]);
  expect([home.list(), home.read('a.txt')]).toEqual([['a.txt', 'b.txt', 'c.dat'], FORUM]);
  await desk.button('Undo').click();
  await expect(desk.page.getByText('Undone: 2 files removed from the output folder.')).toBeVisible();
  await expect(desk.button('Save 2 without doubts')).toBeEnabled();
  await desk.close();

  // Even a single file is not rewritten unasked by one who used a folder last.
  const next = await launch(home.path('a.txt'));
  await next.button('Save').click();
  await expect(option(next, /^To the same folder/)).toContainText(home.path(OUT));
  await next.page.keyboard.press('Enter');
  await expectSaved(next);
  expect([home.read('a.txt'), home.read(`${OUT}/a.txt`)]).toEqual([FORUM, FORUM_CLEANED]);
});

test('a folder that is the source, holds it or is read-only is refused, and one inside it is not read', async ({
  home,
  launch,
}) => {
  home.write('a.txt', FORUM);
  home.write('clean/old.txt', FORUM);
  fs.mkdirSync(home.path('../locked'), { mode: 0o555 });
  const desk = await launch('/S', home.captures);
  await desk.button('Save the rest').click();
  const refusals = {
    '.': 'It is the folder that you opened',
    '..': `It holds ${home.captures}`,
    '../locked': 'read-only',
  };
  for (const [folder, cause] of Object.entries(refusals)) {
    await desk.answerFileDialogs(home.path(folder));
    await option(desk, /^To an output folder/).click();
    await expect(desk.dialog('Where should').getByRole('alert')).toContainText(cause);
  }

  await desk.answerFileDialogs(home.path('clean'));
  await option(desk, /^To an output folder/).click();
  await expect(desk.dialog('1 file saved')).toBeVisible();
  expect(visible(home, 'clean')).toEqual(['a.txt', 'old.txt']);
  expect([home.read('a.txt'), home.read('clean/old.txt')]).toEqual([FORUM, FORUM]);
});

test('a launch with an output folder that will not do opens nothing', async ({ home, launch }) => {
  const desk = await launch('--out', '.', home.write('a.txt', FORUM));
  await expect(desk.page.locator('.toasts')).toContainText('cannot be the output folder');
  await expect(desk.page.getByRole('heading', { name: /Drop capture files/ })).toBeVisible();
});

test('of two files of one name the second fails, in a later session too', async ({ home, launch }) => {
  const first = await launch('--out', OUT, home.write('one/a.txt', FORUM), home.write('two/a.txt', CLOCK.source));
  await first.button('Save').click();
  await expect(first.page.getByRole('group', { name: 'Run' })).toContainText('Saved a.txt');
  await first.close();

  const second = await launch();
  await second.button('Go on').click();
  await second.button('Save the rest').click();
  await expect(second.dialog('a.txt was not saved')).toContainText(`${home.path('one/a.txt')} goes to the same place`);
  expect(home.read(`${OUT}/a.txt`)).toBe(FORUM_CLEANED);
});

for (const [place, args, saved] of [
  ['in place', [], 'a.txt'],
  ['to a folder', ['--out', OUT], `${OUT}/a.txt`],
] as const) {
  test(`one file saved ${place} is compared with its original, and undone alone`, async ({ home, launch }) => {
    const desk = await launch(...args, home.write('a.txt', FORUM), home.write('b.txt', FORUM));
    await desk.rows('Changes').last().click();
    await desk.button('Reject').click();
    await desk.shows('a.txt');
    await desk.button('Save the rest').click();
    await desk.button('Done').click();
    expect(home.read(saved)).toBe(LENS.wrapped + TABLE + CLOCK.source);

    await desk.button('Compare with the original').click();
    const dialog = desk.dialog('a.txt and its original');
    await expect(dialog.locator('.compare-before .compare-text')).toHaveText(LENS.source.split('\r\n').slice(0, -1));
    await expect(dialog.locator('.compare-after .compare-text')).toHaveText(LENS.wrapped.split('\r\n').slice(0, -1));
    await expectAccessible(desk);
    await desk.button('Done').click();

    await desk.button('Undo the save').click();
    await desk.shows('a.txt');
    await expect(desk.rows('Changes')).toHaveCount(2);
    expect(home.read('a.txt')).toBe(FORUM);
    expect(fs.existsSync(home.path(`${OUT}/a.txt`))).toBe(false);
    expect(home.read(saved.replace('a.txt', 'b.txt'))).toBe(FORUM_CLEANED);
  });
}

test('an output folder that fills up stops at the file, and Retry goes on', async ({ home, launch }) => {
  const desk = await launch('--out', OUT, home.write('a.txt', FORUM), home.write('b.txt', FORUM));
  await desk.app.evaluate(() => {
    const fs = process.getBuiltinModule('fs');
    Object.assign(process, { isDiskFull: true });
    for (const call of ['renameSync', 'linkSync'] as const) {
      const real = fs[call];
      fs[call] = (from, to) => {
        if (Reflect.get(process, 'isDiskFull') && `${to}`.endsWith('b.txt'))
          throw Object.assign(new Error('full'), { code: 'ENOSPC' });
        real(from, to);
      };
    }
  });
  await desk.button('Save the rest').click();
  await expect(desk.dialog('b.txt was not saved')).toContainText('The disk is full');
  expect(visible(home, OUT)).toEqual(['a.txt']);
  await desk.app.evaluate(() => void Object.assign(process, { isDiskFull: false }));
  await desk.button('Retry').click();
  await expect(desk.dialog('2 files saved')).toBeVisible();
  expect([home.read('b.txt'), home.read(`${OUT}/b.txt`)]).toEqual([FORUM, FORUM_CLEANED]);
});
