import fs from 'node:fs';
import type { Bridge } from '../../shared/ipc/channels';
import { CLOCK, FORUM, FORUM_CLEANED, LENS, TABLE } from './captures';
import { expect, expectSaved, saveInPlace, test } from './fixtures';
import type { Home } from './launch';

declare const cfwrap: Bridge;

const forums = (home: Home, ...names: string[]) => names.map((name) => home.write(`${name}.txt`, FORUM));
const states = (home: Home, ...names: string[]) =>
  names.map((name) => ({ [FORUM]: 'original', [FORUM_CLEANED]: 'cleaned' })[home.read(`${name}.txt`)]);

test.beforeEach(({ home }) => home.settle());

test('Save, Skip and Save the rest work from the keys, and Undo takes the whole run back', async ({ home, launch }) => {
  home.write('b-clean.txt', FORUM_CLEANED);
  forums(home, 'a', 'c', 'd', 'e');
  const desk = await launch(home.captures);
  const { keyboard } = desk.page;
  await desk.shows('a.txt');
  await expect(desk.rows('Files').nth(1)).toContainText('Nothing to change');
  await keyboard.press('ControlOrMeta+S');
  await saveInPlace(desk);
  await desk.shows('c.txt');
  await expect(desk.page.getByRole('group', { name: 'Run' })).toContainText('Saved a.txt. Backup: a.bak');
  await keyboard.press('ControlOrMeta+K');
  await desk.shows('d.txt');
  await keyboard.press('ControlOrMeta+Shift+Enter');

  await expect(desk.dialog('3 files saved').getByRole('definition')).toHaveText(['3', '1', '1', '0']);
  await expect(desk.rows('Files of the run')).toHaveText([/a.bak/, /d.bak/, /e.bak/, /c.txt.*skip/, /b-clean/]);
  expect(states(home, 'a', 'c', 'd', 'e')).toEqual(['cleaned', 'original', 'cleaned', 'cleaned']);

  await desk.app.evaluate(
    ({ shell }) => void (shell.showItemInFolder = (file) => Object.assign(shell, { shown: file })),
  );
  await desk.rows('Files of the run').nth(1).click();
  await desk.dialog('saved').getByRole('button', { name: 'Show in folder' }).click();
  await expect.poll(() => desk.app.evaluate(({ shell }) => Reflect.get(shell, 'shown'))).toBe(home.path('d.txt'));
  await desk.button('Save the list').click();
  await expect(desk.dialog('saved')).toContainText('CFWRAP.LST');
  expect(home.read('CFWRAP.LST').trim().split(/\r?\n/)).toEqual(
    ['a.txt', 'd.txt', 'e.txt'].map((name) => home.path(name)),
  );

  await desk.button('Undo').click();
  await expect(desk.page.getByText('Undone: 3 files restored.')).toBeVisible();
  expect(states(home, 'a', 'c', 'd', 'e')).toEqual(['original', 'original', 'original', 'original']);
  await expect(desk.page.getByRole('complementary')).toContainText('3 left');
});

test('Stop leaves the rest for later, and Skip the rest passes over it', async ({ home, launch }) => {
  const desk = await launch(...forums(home, 'a', 'b', 'c'));
  await desk.button('Save').click();
  await desk.shows('b.txt');
  await desk.page.keyboard.press('ControlOrMeta+.');
  await expect(desk.rows('Files of the run')).toHaveText([/a.bak/, /stopped/, /stopped/]);
  await desk.page.keyboard.press('Enter');

  await desk.page.keyboard.press('ControlOrMeta+Shift+K');
  await expect(desk.dialog('No file was changed').getByRole('option')).toHaveText([/b.txt.*skip/, /c.txt.*skip/]);
  expect(states(home, 'a', 'b', 'c')).toEqual(['cleaned', 'original', 'original']);
});

test('Save the rest keeps the choices made in each file, and asks first if there are no backups', async ({
  home,
  launch,
}) => {
  const desk = await launch('/B-', ...forums(home, 'a', 'b'));
  await desk.rows('Changes').last().click();
  await desk.button('Reject').click();
  await desk.menu('Next File');
  await desk.shows('b.txt');
  await desk.button('Save the rest').click();
  await desk.button('Cancel').and(desk.page.locator('dialog *')).click();
  expect(states(home, 'a', 'b')).toEqual(['original', 'original']);

  await desk.button('Save the rest').click();
  await desk.button('Save without backups').click();
  await expect(desk.dialog('2 files saved')).toBeVisible();
  expect(home.read('a.txt')).toBe(LENS.wrapped + TABLE + CLOCK.source);
  expect(home.read('b.txt')).toBe(FORUM_CLEANED);
});

test('a fault offers Retry, Skip and Skip all', async ({ home, launch }) => {
  const files = forums(home, 'a', 'b', 'c', 'd', 'e');
  for (const file of files.slice(0, 4)) fs.chmodSync(file, 0o444);
  const desk = await launch(...files);
  const answer = (name: string, button: string) =>
    desk.dialog(`${name} was not saved`).getByRole('button', { name: button, exact: true }).click();
  await desk.button('Save the rest').click();
  await expect(desk.dialog('a.txt was not saved')).toContainText('read-only');
  fs.chmodSync(files[0]!, 0o644);
  await answer('a.txt', 'Retry');
  await answer('b.txt', 'Skip');
  await answer('c.txt', 'Skip all like this');

  await expect(desk.dialog('2 files saved').getByRole('definition')).toHaveText(['2', '0', '0', '3']);
  expect(states(home, 'a', 'b', 'c', 'd', 'e')).toEqual(['cleaned', 'original', 'original', 'original', 'cleaned']);
  expect(home.list().filter((name) => !name.endsWith('.txt'))).toEqual(['a.bak', 'e.bak']);
});

test('Stop at a fault saves nothing after it', async ({ home, launch }) => {
  const files = forums(home, 'a', 'b', 'c');
  fs.chmodSync(files[1]!, 0o444);
  const desk = await launch(...files);
  await desk.button('Save the rest').click();
  await desk.dialog('b.txt was not saved').getByRole('button', { name: 'Stop' }).click();
  await expect(desk.dialog('1 file saved')).toBeVisible();
  expect(states(home, 'a', 'b', 'c')).toEqual(['cleaned', 'original', 'original']);
});

test('a file changed on disk cannot be saved, and Reload asks before it sets choices aside', async ({
  home,
  launch,
}) => {
  const desk = await launch(...forums(home, 'a'));
  await desk.button('Reject').click();
  await desk.shows('a.txt');
  home.write('a.txt', CLOCK.source);
  await expect(desk.page.getByText('This file has changed on disk')).toBeVisible();
  await expect(desk.button('Save')).toBeDisabled();
  await expect(desk.button('Save as…')).toBeDisabled();

  await desk.button('Reload').click();
  await expect(desk.dialog('Reload a.txt?')).toContainText('You made 1 choice');
  await desk.page.keyboard.press('Escape');
  await expect(desk.line('before', 'The lens')).toBeVisible();
  await desk.page.keyboard.press('ControlOrMeta+R');
  await desk.dialog('Reload a.txt?').getByRole('button', { name: 'Reload' }).click();
  await expect(desk.page.getByText('This file has changed since you made 1 choice in it')).toBeVisible();
  await expect(desk.line('before', 'The lens')).toHaveCount(0);
  expect(home.list()).toEqual(['a.txt']);

  home.write('a.txt', LENS.source);
  await desk.button('Reload').click();
  await expect(desk.line('before', 'The lens')).toBeVisible();
  await expect(desk.page.getByText('This file has changed on disk')).toBeHidden();
  await desk.button('Save').click();
  await expectSaved(desk);
  expect([home.read('a.txt'), home.read('a.bak')]).toEqual([LENS.wrapped, LENS.source]);
});

test('a batch does not put choices on a file that changed while another was on show', async ({ home, launch }) => {
  const desk = await launch(...forums(home, 'a', 'b'));
  await desk.button('Reject').click();
  await desk.menu('Next File');
  await desk.shows('b.txt');
  home.write('a.txt', CLOCK.source);
  await desk.button('Save the rest').click();
  await desk.dialog('a.txt was not saved').getByRole('button', { name: 'Reload' }).click();
  await desk.shows('a.txt');
  await expect(desk.page.getByText('This file has changed since you made 1 choice in it')).toBeVisible();
  expect([home.read('a.txt'), home.read('b.txt')]).toEqual([CLOCK.source, FORUM]);
});

test('the write of Save the rest is not taken for a change on disk', async ({ home, launch }) => {
  const files = forums(home, 'a', 'b');
  fs.chmodSync(files[1]!, 0o444);
  const desk = await launch(...files);
  await desk.shows('a.txt');
  await desk.page.evaluate(() => {
    const seen = { change: false, warning: false };
    Object.assign(window, { seen });
    cfwrap.listen('capture:changed', () => (seen.change = true));
    const look = () => (seen.warning ||= document.body.textContent!.includes('changed on disk'));
    new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
  });
  const seen = () => desk.page.evaluate(() => Reflect.get(window, 'seen'));

  // The question about the second file holds the run until the write of the first has been noticed.
  await desk.button('Save the rest').click();
  await expect.poll(seen).toMatchObject({ change: true });
  await desk.dialog('b.txt was not saved').getByRole('button', { name: 'Skip', exact: true }).click();
  await expect(desk.dialog('1 file saved')).toBeVisible();
  expect(await seen()).toEqual({ change: true, warning: false });
});

test('Undo leaves alone, and names, a file edited since', async ({ home, launch }) => {
  const desk = await launch(...forums(home, 'a', 'b'));
  await desk.button('Save the rest').click();
  await expect(desk.dialog('2 files saved')).toBeVisible();
  home.write('b.txt', 'Edited since\r\n');
  await desk.button('Undo').click();
  await expect(desk.dialog('1 file restored, 1 left alone').getByRole('option')).toHaveText([/b.txt/]);
  expect([home.read('a.txt'), home.read('b.txt'), home.read('b.bak')]).toEqual([FORUM, 'Edited since\r\n', FORUM]);
});

test('the last run can be undone from the menu after a restart', async ({ home, launch }) => {
  const first = await launch(...forums(home, 'a'));
  await first.button('Save').click();
  await expectSaved(first);
  await first.close();

  const second = await launch();
  await second.app.evaluate(({ dialog }) => {
    dialog.showMessageBox = async () => ({ response: 0, checkboxChecked: false });
  });
  await second.menu('Undo the Last Run…');
  await expect(second.page.getByText('Undone: 1 file restored.')).toBeVisible();
  expect(states(home, 'a')).toEqual(['original']);
});

test('closing asks first about choices in pasted text, which is not kept', async ({ launch }) => {
  const desk = await launch();
  await desk.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), FORUM);
  await desk.menu('Paste as a Capture');
  const closeWindow = () => desk.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());
  await desk.button('Reject').click();
  await desk.shows('Pasted text');
  await closeWindow();
  const question = desk.dialog('Close without saving?');
  await expect(question).toContainText('Your choices in Pasted text have not been saved.');
  await desk.page.keyboard.press('Escape');
  await expect(question).toBeHidden();

  await closeWindow();
  await expect(question).toBeVisible();
  const closed = desk.page.waitForEvent('close');
  // The click may not come back from a page that it closes.
  await Promise.all([
    closed,
    desk
      .button('Close anyway')
      .click()
      .catch(() => {}),
  ]);
});

test('a file that fails the audit says so, and no way of saving writes it', async ({ home, launch }) => {
  const desk = await launch();
  // From now on threads get an audit that sees one more word in the input, as if a stage had lost it.
  await desk.app.evaluate(() => {
    const fs = process.getBuiltinModule('fs');
    const { Worker } = process.getBuiltinModule('worker_threads');
    const { readFileSync } = fs;
    const { postMessage } = Worker.prototype;
    const sabotage = `
      { const { read } = Audit.prototype;
        Audit.prototype.read = function (bytes) {
          read.call(this, Buffer.from(Buffer.from(bytes).latin1Slice().replace('automated', 'auto lost'), 'latin1'));
        }; }`;
    Object.assign(fs, {
      readFileSync: (file: string, how: 'utf8') =>
        `${file}`.endsWith('worker.js') ? readFileSync(file, how) + sabotage : readFileSync(file, how),
    });
    const sabotaged = new WeakSet<object>();
    process.on('worker', (worker) => sabotaged.add(worker));
    Worker.prototype.postMessage = function (message) {
      setImmediate(() => (sabotaged.has(this) ? postMessage.call(this, message) : this.terminate()));
    };
  });
  await desk.drop(...forums(home, 'a'), home.write('b.txt', CLOCK.source));
  await expect(async () => {
    // The first preview may meet the thread that was running before.
    await desk.page.keyboard.press('ControlOrMeta+R');
    await expect(desk.page.getByRole('heading', { name: 'Cleaning would lose words' })).toBeVisible({ timeout: 5000 });
  }).toPass();
  await expect(desk.rows('Files').first().getByRole('img')).toHaveAccessibleName('Failed');
  await expect(desk.button('Save')).toBeDisabled();
  await expect(desk.button('Save 1 without doubts')).toBeEnabled();

  await desk.button('Save the rest').click();
  await expect(desk.dialog('a.txt was not saved').getByRole('button', { name: 'Retry' })).toHaveCount(0);
  await desk.dialog('a.txt was not saved').getByRole('button', { name: 'Skip', exact: true }).click();
  await expect(desk.dialog('1 file saved').getByRole('definition')).toHaveText(['1', '0', '0', '1']);
  expect([home.list(), home.read('a.txt')]).toEqual([['a.txt', 'b.bak', 'b.txt'], FORUM]);
});
