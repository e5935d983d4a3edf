import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import type { Bridge } from '../../shared/ipc/channels';
import { defaultCleanOptions } from '../../shared/settings';
import { FORUM } from './captures';
import { expect, test } from './fixtures';

declare const cfwrap: Bridge;

test.beforeEach(({ home }) => home.settle());

test('HTML in a capture or a file name shows as text', async ({ home, launch }) => {
  const html = '<img src=x onerror=document.title=1 class=planted>';
  home.settle(`[Board]\nSkip1=<img\n`);
  const desk = await launch(home.write(`${html}.txt`, `${html}\r\n\r\n<b class=planted>Bold</b>\r\n\r\n${FORUM}`));
  await desk.shows(`${html}.txt`);
  await expect(desk.line('after', '<b class=planted>Bold</b>')).toBeVisible();
  await expect(desk.rows('Files')).toContainText(html);
  await desk.menu('Removed Lines');
  await expect(desk.rows('Removed lines').first()).toContainText(html);
  await expect(desk.page.locator('.planted')).toHaveCount(0);
  await desk.button('Save').click();
  await expect(desk.page.getByRole('main')).toContainText(`${html}.bak`);
  await expect(desk.page.locator('.planted')).toHaveCount(0);
  await expect(desk.page).toHaveTitle('cfwrap');
});

test('the page has no Node, and reaches no server', async ({ launch }) => {
  let connections = 0;
  const server = http.createServer((_request, response) => response.end()).on('connection', () => connections++);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const desk = await launch();

  const found = await desk.page.evaluate(async (url) => {
    const loads = (element: HTMLImageElement | HTMLScriptElement) =>
      new Promise((resolve) => {
        Object.assign(element, { onload: () => resolve(true), onerror: () => resolve(false), src: url });
        document.head.append(element);
      });
    const reached = {
      node: ['require', 'process', 'module', 'Buffer'].filter((name) => name in window),
      bridge: Object.keys(cfwrap),
      fetch: await fetch(url, { mode: 'no-cors' }).then(Boolean, () => false),
      image: await loads(new Image()),
      script: await loads(document.createElement('script')),
      socket: await new Promise((resolve) =>
        Object.assign(new WebSocket(url.replace('http', 'ws')), {
          onopen: () => resolve(true),
          onerror: () => resolve(false),
        }),
      ),
      window: window.open(url),
    };
    location.href = url;
    return reached;
  }, url);
  expect(found).toEqual({
    node: [],
    bridge: ['request', 'listen'],
    fetch: false,
    image: false,
    script: false,
    socket: false,
    window: null,
  });

  // The server does answer others, and by then would have heard from the page.
  await fetch(url);
  server.closeAllConnections();
  server.close();
  expect(connections).toBe(1);
  const pages = await desk.app.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((each) => each.getURL()),
  );
  expect(pages).toEqual(['cfwrap://page/index.html']);
  expect(desk.errors.splice(0).join()).toContain('Content Security Policy');
});

test('the page cannot read or write a file that it was not given', async ({ home, launch }) => {
  const other = home.write('other.txt', FORUM);
  const desk = await launch(home.write('given.txt', FORUM), home.write('excluded.zip', FORUM));
  await desk.shows('given.txt');

  const answers = await desk.page.evaluate(
    async ({ other, url, options }) => {
      const request = cfwrap.request as (name: string, ...args: unknown[]) => Promise<object>;
      const preview = (file: object) => request('capture:preview', { file, options, count: false, reload: true });
      const save = (file: object) => request('run:save', [file], { options, backup: false, keepDate: false });

      // A drop that the page makes up.
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(Object.defineProperty(new File([], 'other.txt'), 'path', { value: other }));
      window.dispatchEvent(new DragEvent('drop', { dataTransfer }));

      return {
        fetched: await fetch(url).then(Boolean, () => false),
        byPath: await preview({ path: other }),
        unknownId: await preview({ id: 99 }),
        saved: await save({ id: 99, path: other }),
        excluded: await save({ id: 2 }),
        listed: await request('queue:scan', { pattern: '../*;*', recursive: true, since: '' }, ['zip']),
      };
    },
    { other, url: pathToFileURL(other).href, options: defaultCleanOptions() },
  );
  expect(answers).toMatchObject({
    fetched: false,
    byPath: { error: 'The request "capture:preview" was refused.' },
    unknownId: { value: { status: 'failed', message: 'That file is not in the list.' } },
    saved: { error: 'That file is not in the list.' },
    excluded: { value: { outcomes: [{ outcome: { status: 'skipped' } }] } },
    listed: { value: { files: [{ name: 'given.txt' }, { name: 'excluded.zip' }] } },
  });
  for (const name of home.list()) expect(fs.readFileSync(home.path(name), 'latin1')).toBe(FORUM);
  expect(desk.errors.splice(0).join()).toContain('other.txt');
});
