// `npm run screenshot`: takes the manual's pictures of the real window.
import fs from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { Desk, Home } from '../test/window/launch';
import { boardCapture } from '../test/window/profiles-board';
import { buildWindow } from './bundles/window';
import { runScript } from './runtime/script';
import { prepareUnattendedRuntime } from './runtime/unattended';
import { ROOT } from './root';

/** Monaco lays out and paints a little after it is told to. */
const SETTLING_MS = 1000;

const framed = (text: string, padding: number): string => `\x1b[1;34m║${text}\x1b[${padding}C\x1b[1;34m║\x1b[0m`;

const WELCOME = [
  `\x1b[2J\x1b[1;34m╔${'═'.repeat(46)}╗`,
  framed('\x1b[12C\x1b[33mThe Lamp Room, node 2', 13),
  framed(
    '\x1b[3C\x1b[32mM\x1b[0;37messages\x1b[5C\x1b[1;32mF\x1b[0;37miles\x1b[5C\x1b[1;32mT\x1b[0;37mides\x1b[5C\x1b[1;32mG\x1b[0;37moodbye',
    3,
  ),
  `\x1b[1;34m╚${'═'.repeat(46)}╝\x1b[0m`,
  '',
  '\x1b[1;36mFrom: \x1b[33mThe Keeper\x1b[0m',
  '\x1b[1;36mSubj: \x1b[33mNew hours\x1b[0m',
  '',
  '\x1b[32mFrom Monday the board will be down for an hour at dawn, while the mail goes out',
  'to the other stations.  Anybody who is still on at that time will be warned, and',
  'will then have five minutes to finish.\x1b[0m',
  '',
].join('\r\n');

async function shoot(desk: Desk, name: string, part: Page | Locator = desk.page): Promise<void> {
  await desk.page.waitForTimeout(SETTLING_MS);
  await desk.page.locator('.file-folder').evaluate((temporary: HTMLElement) => (temporary.hidden = true));
  await part.screenshot({ path: path.join(ROOT, 'docs/images', `${name}.png`) });
}

runScript(async () => {
  await buildWindow();
  const tidyUp = await prepareUnattendedRuntime();
  const home = new Home();
  home.settle();
  home.write('BULLETIN.CAP', fs.readFileSync(path.join(ROOT, 'assets/sample-capture.txt')));
  home.write('LAMP0392.LOG', boardCapture(1).capture);
  home.write('LAMP0492.LOG', boardCapture(2).capture);
  home.write('WELCOME.ANS', WELCOME);
  home.write('PRISMS.ZIP', 'PK\x03\x04');
  const desk = await Desk.launch(home, ['--width', '64', home.captures]);
  try {
    await desk.setTheme('light');
    await desk.resize(1560, 900);
    await desk.shows('BULLETIN.CAP');
    await desk.page.waitForTimeout(SETTLING_MS);
    await desk.line('after', 'Clockwork overhaul').hover({ position: { x: 150, y: 8 } });
    await desk.button('Make it prose').waitFor();
    await shoot(desk, 'review');

    await desk.menu('Next File');
    await desk.button('Review prompt…').click();
    await shoot(desk, 'learning', desk.dialog('Prompts in'));
    await desk.page.keyboard.press('Escape');

    await desk.rows('Files').filter({ hasText: 'WELCOME.ANS' }).click();
    await desk.shows('WELCOME.ANS');
    await desk.button('Show as the caller saw it').click();
    await desk.resize(1560, 560);
    await shoot(desk, 'colours');
  } finally {
    await desk.close();
    home.remove();
    tidyUp();
  }
});
