// A plain browser for the pages that cfwrap publishes: the Chromium of the Electron that the window's tests run on.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { _electron } from '@playwright/test';
import { Home } from './launch';

const MAIN = `const { app, BrowserWindow } = require('electron');
app.whenReady().then(() => new BrowserWindow({ width: 1200, height: 900 }).loadURL('about:blank'));`;

export async function openInBrowser(file: string) {
  const home = new Home();
  const main = path.join(home.root, 'browser.cjs');
  fs.writeFileSync(main, MAIN);
  const app = await _electron.launch({ args: [main], env: home.env });
  const page = await app.firstWindow();
  await page.goto(pathToFileURL(file).href);
  const close = async () => {
    await app.close();
    home.remove();
  };
  return { page, close };
}
