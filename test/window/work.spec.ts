import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fingerprintOf } from '../../electron/files/fingerprint';
import { CLOCK, FORUM, FORUM_CLEANED, LENS, TABLE } from './captures';
import { expect, expectAccessible, expectSaved, saveInPlace, test } from './fixtures';
import type { Desk, Home } from './launch';

const CLOCK_REJECTED = LENS.wrapped + TABLE + CLOCK.source;

const forums = (home: Home, ...names: string[]) => names.map((name) => home.write(`${name}.txt`, FORUM));
const offers = (desk: Desk) => desk.page.getByRole('list', { name: 'Where you left off' }).getByRole('listitem');
const keptFolder = (home: Home, kind: 'queues' | 'choices') => path.join(home.root, 'state/cfwrap/window', kind);

function keptFiles(home: Home, kind: 'queues' | 'choices', ending = '.json') {
  const folder = keptFolder(home, kind);
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith(ending)) : [];
  return names.map((name) => path.join(folder, name));
}

const keptText = (home: Home, kind: 'queues' | 'choices') =>
  keptFiles(home, kind)
    .map((file) => home.read(file))
    .join();

async function rejectLast(desk: Desk, name: string) {
  await desk.shows(name);
  await desk.rows('Changes').last().click();
  await desk.button('Reject').click();
  await expect(desk.rows('Changes')).toHaveCount(2);
}

test.beforeEach(({ home }) => home.settle());

test('the queue, its options, a skip and a choice survive a crash', async ({ home, launch }) => {
  forums(home, 'a', 'b', 'c');
  const first = await launch(home.captures);
  await first.page.getByLabel('Keep backups').uncheck();
  await first.button('Skip').click();
  await rejectLast(first, 'b.txt');
  await expect.poll(() => keptText(home, 'choices')).toContain('reject');
  await expect.poll(() => keptText(home, 'queues')).toMatch(/"left":2.*"currentPath":"[^"]*b.txt".*a.txt/);
  const killed = once(first.app.process(), 'exit');
  first.app.process().kill('SIGKILL');
  await killed;

  const second = await launch();
  await expect(offers(second)).toHaveText([/captures.*2 of 3 files left/]);
  await expectAccessible(second);
  await second.button('Go on').click();
  await second.shows('b.txt');
  await expect(second.rows('Files').first()).toContainText('You chose to skip it');
  await expect(second.page.getByLabel('Keep backups')).not.toBeChecked();
  await second.button('Save').click();
  await saveInPlace(second);
  await second.shows('c.txt');
  expect(home.list().map((name) => home.read(name))).toEqual([FORUM, CLOCK_REJECTED, FORUM]);
});

test('a shutdown is held up only by what it would lose, and keeps the rest', async ({ home, launch }) => {
  const first = await launch(...forums(home, 'a', 'b'));
  const isHeldUp = () =>
    first.app.evaluate(({ BrowserWindow }) => {
      let isPrevented = false;
      BrowserWindow.getAllWindows()[0]!.emit('query-session-end', { preventDefault: () => (isPrevented = true) });
      return isPrevented;
    });
  await rejectLast(first, 'a.txt');
  expect(await isHeldUp()).toBe(false);

  await first.menu('Open the Sample');
  await first.shows('Sample capture');
  await first.button('Reject').click();
  await expect.poll(isHeldUp).toBe(true);
  await expect(first.dialog('Close without saving?')).toContainText('Sample capture');
  const ended = once(first.app.process(), 'exit');
  await first.app.evaluate(
    ({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0]!.emit('session-end')),
  );
  await ended;

  const second = await launch();
  await second.button('Go on').click();
  await second.button('Save the rest').click();
  await expect(second.dialog('2 files saved')).toBeVisible();
  expect([home.read('a.txt'), home.read('b.txt')]).toEqual([CLOCK_REJECTED, FORUM_CLEANED]);
});

test('other files in between do not cost half-done work, and opening its folder again offers it', async ({
  home,
  launch,
}) => {
  forums(home, 'archive/a', 'archive/b');
  const desk = await launch(home.path('archive'));
  await desk.button('Skip').click();
  await desk.shows('b.txt');
  await desk.close();
  for (const name of ['x', 'y', 'z']) {
    const other = await launch(...forums(home, name));
    await other.shows(`${name}.txt`);
    await other.close();
  }

  const last = await launch();
  await expect(offers(last)).toHaveText([/z.txt/, /y.txt/, /archive.*1 of 2 files left/]);
  await offers(last).first().getByRole('button', { name: 'Forget this work' }).click();
  await expect(offers(last)).toHaveCount(2);
  await last.drop(home.path('archive'));
  await expect(last.page.getByText('You have worked on archive before')).toBeVisible();
  await last.button('Go on').click();
  await last.shows('b.txt');
  await expect(last.rows('Files').first()).toContainText('You chose to skip it');

  await last.button('Clear the list').click();
  await last.dialog('Clear the list?').getByRole('button', { name: 'Clear the list' }).click();
  await expect(offers(last)).toHaveText([/y.txt/]);
});

test('choices and skips belong to the bytes: a changed file says so, and the old bytes get them back', async ({
  home,
  launch,
}) => {
  forums(home, 'a', 'b', 'c');
  const first = await launch(home.captures);
  await first.button('Skip').click();
  await rejectLast(first, 'b.txt');
  await first.close();
  for (const name of ['a.txt', 'b.txt']) home.write(name, CLOCK.source + TABLE + LENS.source);

  const second = await launch();
  await second.button('Go on').click();
  await expect(second.rows('Files')).toHaveText([/b.txt\s*Changed since your choices/, /a.txt\s*1 prompt/, /c.txt/]);
  await expect(second.page.getByText('This file has changed since you made 1 choice in it')).toBeVisible();
  await expect(second.rows('Changes')).toHaveCount(3);
  await expect(second.button('Save 2 without doubts')).toBeEnabled();
  await second.button('Got it').click();
  await expect(second.button('Save 3 without doubts')).toBeEnabled();
  await second.close();

  const third = await launch(...forums(home, 'b'));
  await third.button('Save').click();
  await expectSaved(third);
  expect(home.read('b.txt')).toBe(CLOCK_REJECTED);
});

test('a change that was rejected and saved is not made by the next batch', async ({ home, launch }) => {
  const first = await launch(...forums(home, 'a'));
  await rejectLast(first, 'a.txt');
  await first.button('Save').click();
  await expectSaved(first);
  await first.close();

  forums(home, 'b');
  const second = await launch('--width', '40', home.captures);
  await second.button('Save the rest').click();
  await saveInPlace(second);
  await expect(second.dialog('2 files saved')).toBeVisible();
  expect(home.read('a.txt')).toBe(LENS.at40 + TABLE + CLOCK.source);
});

test('a damaged record is named and set aside, and costs only itself', async ({ home, launch }) => {
  const first = await launch(...forums(home, 'a', 'b'));
  await rejectLast(first, 'a.txt');
  await first.menu('Next File');
  await rejectLast(first, 'b.txt');
  await first.close();
  const choicesOfA = keptFiles(home, 'choices').find((file) => home.read(file).includes('a.txt'))!;
  const [queue] = keptFiles(home, 'queues');
  const torn = home.read(queue!).slice(0, 60);
  home.write(queue!, torn);
  home.write(choicesOfA, '{"version":1,"path":"a.txt","reviews":[{"choices":7}]}');

  const second = await launch();
  await expect(second.page.locator('.toasts')).toContainText(`damaged, and was set aside as ${queue}`);
  expect(keptFiles(home, 'queues', '.damaged').map((file) => home.read(file))).toEqual([torn]);
  await second.drop(home.path('a.txt'), home.path('b.txt'));
  await expect(second.page.getByText(`your choices in ${home.path('a.txt')} is damaged`)).toBeVisible();
  await second.button('Save the rest').click();
  await expect(second.dialog('2 files saved')).toBeVisible();
  expect([home.read('a.txt'), home.read('b.txt')]).toEqual([FORUM_CLEANED, CLOCK_REJECTED]);
});

test("a newer release's record is left alone, and closing then asks", async ({ home, launch }) => {
  const first = await launch(...forums(home, 'a'));
  await rejectLast(first, 'a.txt');
  await first.close();
  const [record] = keptFiles(home, 'choices');
  home.write(record!, '{"version":2}');

  const second = await launch(home.path('a.txt'));
  await expect(second.page.getByText('A newer cfwrap wrote it')).toBeVisible();
  await rejectLast(second, 'a.txt');
  await expect(second.page.getByText('Your work will be lost on closing')).toBeVisible();
  await second.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());
  await expect(second.dialog('Close without saving?')).toContainText('Your choices in a.txt');
  expect(home.read(record!)).toBe('{"version":2}');
});

test('work in version 1 of the stored form opens', async ({ home, launch }) => {
  const [a, b] = forums(home, 'a', 'b');
  const excluded = home.write('c.zip', FORUM);
  fs.utimesSync(a!, 1000, 1000);
  const queue = {
    version: 1,
    lastUsed: '2026-01-02T03:04:05.000Z',
    openings: [{ names: [home.captures], cwd: home.root, literal: true }],
    filters: { pattern: '', recursive: false, since: '' },
    overrides: { width: 40, unknown: true, justify: 'bad' },
    count: false,
    listFile: false,
    destination: { folder: home.path('../out') },
    currentPath: b,
    files: 3,
    left: 2,
    cleanedAnyway: [excluded],
    decisions: [{ path: a, stamp: `${FORUM.length} 1000000` }],
  };
  home.write(path.join(keptFolder(home, 'queues'), 'one.json'), JSON.stringify(queue));
  const choices = [{ action: 'keep', lines: { start: 11, end: 13 } }];
  const reviews = { version: 1, path: b, reviews: [{ fingerprint: fingerprintOf(Buffer.from(FORUM)), choices }] };
  home.write(path.join(keptFolder(home, 'choices'), `${fingerprintOf(Buffer.from(b!))}.json`), JSON.stringify(reviews));

  const desk = await launch();
  await desk.button('Go on').click();
  await desk.shows('b.txt');
  await desk.button('Save the rest').click();
  await expect(desk.dialog('2 files saved')).toBeVisible();
  expect(home.list('../out').filter((name) => !name.startsWith('.'))).toEqual(['b.txt', 'c.zip']);
  expect(home.read('../out/b.txt')).toBe(LENS.at40 + TABLE + CLOCK.source);
});

test('going on while its disk is away does not cost the work', async ({ home, launch }) => {
  forums(home, 'disk/a', 'disk/b');
  const first = await launch(home.path('disk'));
  await first.button('Skip').click();
  await first.shows('b.txt');
  await first.close();

  fs.renameSync(home.path('disk'), home.path('away'));
  const second = await launch();
  await second.button('Go on').click();
  await expect(second.page.getByRole('main')).toContainText('No file matches this name');
  await second.close();

  fs.renameSync(home.path('away'), home.path('disk'));
  const third = await launch();
  await third.button('Go on').click();
  await expect(third.rows('Files')).toHaveText([/a.txt\s*You chose to skip it/, /b.txt/]);
});
