import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { BINARY, CLOCK, FORUM, FORUM_CLEANED, LENS } from './captures';
import { expect, saveInPlace, test } from './fixtures';

const CLI = path.resolve(__dirname, '../../dist/cli/cfwrap.js');

test.beforeEach(({ home }) => home.settle());

test('a dropped folder lists each file with its state, and the filters narrow it', async ({ home, launch }) => {
  home.write('a.txt', FORUM);
  home.write('b.cap', FORUM_CLEANED);
  home.write('c.zip', FORUM);
  home.write('d.dat', BINARY);
  fs.utimesSync(home.write('old/e.txt', CLOCK.source), new Date(1994, 6, 31), new Date(1994, 6, 31));
  const desk = await launch();
  await desk.drop(home.captures);
  const rows = desk.rows('Files');
  await expect(rows).toHaveText([
    /a.txt\s*1 prompt, 2 paragraphs/,
    /b.cap\s*Nothing to change/,
    /c.zip.*Exclude/,
    /d.dat.*text/,
  ]);

  await desk.button('What to take from folders').click();
  await desk.page.getByLabel('Include subfolders').check();
  await desk.page.getByLabel('Names').fill('*.TXT');
  await expect(rows).toHaveText([/a.txt/, /e.txt old\s*1 paragraph/]);
  await desk.page.getByLabel('Since').fill('1994-08-01');
  await expect(rows.last()).toContainText('before the date');

  await desk.button('Save the rest').click();
  await saveInPlace(desk);
  await expect(desk.dialog('1 file saved')).toBeVisible();
  expect(home.read('a.txt')).toBe(FORUM_CLEANED);
  expect(home.read('old/e.txt')).toBe(CLOCK.source);
});

test('files come from the Open dialogs, and again from the recent files', async ({ home, launch }) => {
  const first = await launch();
  await first.answerFileDialogs(home.write('a & b.txt', FORUM));
  await first.menu('Open Files…');
  await first.shows('a & b.txt');
  await first.answerFileDialogs(path.dirname(home.write('more/c.txt', FORUM)));
  await first.button('Open folder…').click();
  await first.shows('c.txt');
  await first.close();

  const second = await launch();
  await second.page.getByRole('navigation', { name: 'Recent' }).getByRole('button', { name: /^more/ }).click();
  await second.shows('c.txt');
  await second.menu(home.path('a && b.txt'));
  await second.shows('a & b.txt');
  await second.menu('Clear Recent Files');
  await second.button('Clear the list').click();
  await expect(second.page.getByRole('heading', { name: /Drop capture files/ })).toBeVisible();
  await expect(second.page.getByRole('navigation', { name: 'Recent' })).toHaveCount(0);
});

test('the switches and wildcards of a launch apply', async ({ home, launch }) => {
  home.write('deep/LENS.CAP', LENS.source);
  home.write('other.txt', LENS.source);
  const desk = await launch('/40', '/S', '/B-', '/R', '*.cap');
  await desk.shows('LENS.CAP');
  await expect(desk.rows('Files')).toHaveCount(1);
  await desk.button('Save').click();
  await expect(desk.dialog('1 file saved')).toContainText(home.path('CFWRAP.LST'));
  expect(home.list('deep')).toEqual(['LENS.CAP']);
  expect(home.read('deep/LENS.CAP')).toBe(LENS.at40);
  expect(home.read('CFWRAP.LST').trim()).toBe(home.path('deep/LENS.CAP'));
});

test('a wrong switch is explained', async ({ launch }) => {
  const desk = await launch('--justfy');
  await expect(desk.page.getByText('Did you mean --justify?')).toBeVisible();
});

test('a second launch, by cfwrap --gui, hands its files to the open window', async ({ home, launch }) => {
  const desk = await launch(home.write('first.txt', FORUM));
  await desk.shows('first.txt');
  const cwd = path.dirname(home.write('elsewhere/second.txt', LENS.source));
  const second = spawn(process.execPath, [CLI, '--gui', '--width', '40', 'second.txt'], {
    cwd,
    env: home.env,
    stdio: 'ignore',
  });
  expect(await once(second, 'exit')).toEqual([0, null]);

  await desk.shows('second.txt');
  await expect(desk.rows('Files')).toHaveCount(2);
  await desk.button('Save').click();
  await desk.shows('first.txt');
  expect(home.read('elsewhere/second.txt')).toBe(LENS.at40);
});

test('a file that macOS hands over is opened', async ({ home, launch }) => {
  const desk = await launch();
  await desk.app.evaluate(
    ({ app }, file) => app.emit('open-file', { preventDefault() {} }, file),
    home.write('a.txt', FORUM),
  );
  await desk.shows('a.txt');
});

test('pasted text is cleaned, and the result copied or saved', async ({ home, launch }) => {
  const desk = await launch();
  await desk.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), `Café\r\n\r\n${FORUM}`);
  await desk.page.keyboard.press('ControlOrMeta+V');
  await desk.shows('Pasted text');
  await desk.button('Copy the result').click();
  await expect(desk.page.getByText('The cleaned text is on the clipboard.')).toBeVisible();
  const copied = await desk.app.evaluate(({ clipboard }) => clipboard.readText());
  expect(copied.split(/\r?\n/)).toEqual(`Café\r\n\r\n${FORUM_CLEANED}`.split('\r\n'));

  await desk.answerFileDialogs(home.path('out.txt'));
  await desk.page.keyboard.press('ControlOrMeta+S');
  await expect(desk.page.getByText('Saved as')).toBeVisible();
  expect(fs.readFileSync(home.path('out.txt'), 'utf8')).toBe(`Café\r\n\r\n${FORUM_CLEANED}`);
});

test('the sample shows what cfwrap does, and writes nothing', async ({ home, launch }) => {
  const desk = await launch();
  await desk.button('Try it on a sample capture').click();
  await desk.shows('Sample capture');
  await expect(desk.line('after', 'has at last agreed to lend us')).toBeVisible();
  await expect(desk.page.getByRole('button', { name: /^Service/ })).toContainText('CompuServe');
  expect(home.list()).toEqual([]);
});

test('ten thousand files are listed, with progress and Cancel, and only those in view are drawn', async ({
  home,
  launch,
}) => {
  for (let index = 0; index < 10_000; index++) home.write(`${String(index).padStart(5, '0')}.txt`, FORUM);
  const desk = await launch();
  await desk.clickOnSight('.queue-status .progress:has([aria-label^=Checking]) button');
  await desk.drop(home.captures);
  const queue = desk.page.getByRole('complementary', { name: 'Queue' });
  await desk.page.waitForFunction(() => 'clickedOnSight' in window);
  await expect(queue).toContainText('10,000 files · 10,000 left');

  await desk.page.getByRole('listbox', { name: 'Files' }).press('End');
  await desk.shows('09999.txt');
  expect(await desk.rows('Files').count()).toBeLessThan(50);
  const neighbour = desk.rows('Files').filter({ hasText: '09998.txt' });
  await expect(neighbour.getByRole('img')).toHaveAccessibleName('Not checked yet');

  await desk.page.getByLabel('Justify').check();
  await expect(neighbour).toContainText('1 prompt, 2 paragraphs', { timeout: 90_000 });
});

test('a dropped folder says how many files lie in its subfolders', async ({ home, launch }) => {
  for (const name of ['a.txt', 'one/b.txt', 'one/two/c.txt', 'three/d.txt']) home.write(name, FORUM);
  const desk = await launch();
  await desk.drop(home.captures);
  await expect(desk.page.getByText('3 more files lie in subfolders.')).toBeVisible();
  await desk.button('Include them').click();
  await expect(desk.rows('Files')).toHaveCount(4);
  await expect(desk.page.getByText('in subfolders')).toBeHidden();
});

test('a dropped file that has no path says so', async ({ launch }) => {
  const desk = await launch();
  await desk.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['Some text'], 'attachment.txt'));
    window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
  await expect(desk.page.getByText('attachment.txt is not on a disk. Save or unpack')).toBeVisible();
});

test("a skipped file can be cleaned anyway, but not one of cfwrap's own", async ({ home, launch }) => {
  const noise = BINARY.toString('latin1');
  const desk = await launch(
    home.write('a.zip', FORUM),
    home.write('b.dat', Buffer.from(`${FORUM}\r\n${noise.repeat(4)}`, 'latin1')),
    home.write('CFWRAP.LST', FORUM),
  );
  const row = (name: string) => desk.rows('Files').filter({ hasText: name });
  await row('CFWRAP.LST').click();
  await expect(desk.page.getByRole('main')).toContainText("cfwrap's own");
  await expect(desk.button('Clean anyway')).toHaveCount(0);

  for (const name of ['a.zip', 'b.dat']) {
    await row(name).click();
    await desk.button('Clean anyway').click();
    await desk.shows(name);
  }
  await desk.button('Save the rest').click();
  await expect(desk.dialog('2 files saved')).toBeVisible();
  expect(home.read('a.zip')).toBe(FORUM_CLEANED);
  expect(home.read('b.dat').slice(0, FORUM_CLEANED.length)).toBe(FORUM_CLEANED);
});

test('the list can be hidden and resized, which is remembered', async ({ home, launch }) => {
  const files = [home.write('a.txt', FORUM), home.write('b.txt', FORUM)];
  const first = await launch(...files);
  const widthIn = async ({ page }: typeof first) =>
    (await page.getByRole('complementary', { name: 'Queue' }).boundingBox())!.width;
  const edge = (await first.page.getByRole('separator', { name: 'Resize the list' }).boundingBox())!;
  await first.page.mouse.move(edge.x, 400);
  await first.page.mouse.down();
  await first.page.mouse.move(420, 400, { steps: 4 });
  await first.page.mouse.up();
  await expect.poll(() => widthIn(first)).toBeCloseTo(420, -1);
  await first.button('Hide the list').click();
  await expect(first.rows('Files')).toHaveCount(0);
  await first.close();

  const second = await launch(...files);
  await second.shows('a.txt');
  await expect(second.button('Show the list')).toBeVisible();
  await second.page.keyboard.press('ControlOrMeta+P');
  await expect(second.page.getByLabel('Find a file')).toBeFocused();
  expect(await widthIn(second)).toBeCloseTo(420, -1);
});
