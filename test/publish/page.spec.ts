import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { openInBrowser } from '../window/browser';
import { BOARD } from './captures';

const PHONE = { width: 360, height: 640 };

test('on a phone a site does not scroll sideways, asks for nothing, and has no fault that axe finds', async () => {
  const folder = test.info().outputPath();
  fs.mkdirSync(path.join(folder, 'archive'), { recursive: true });
  fs.writeFileSync(path.join(folder, 'archive', `${'harbour'.repeat(8)}.txt`), BOARD);
  execFileSync(process.execPath, [path.resolve('dist/cli/cfwrap.js'), 'archive', '--out', 'site', '--format', 'html'], {
    cwd: folder,
    env: { ...process.env, CFWRAP_INI: '', XDG_CONFIG_HOME: folder, XDG_STATE_HOME: folder },
    stdio: 'pipe',
  });
  const { page, close } = await openInBrowser(path.join(folder, 'site', 'index.html'));
  const check = async () => {
    const sideways = await page.evaluate(`[document.documentElement, ...document.querySelectorAll('p, li')]
      .filter((each) => each.scrollWidth > each.clientWidth || each.getBoundingClientRect().right > ${PHONE.width})
      .map((each) => each.textContent)`);
    expect(sideways).toEqual([]);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
    }
  };
  try {
    const requests: string[] = [];
    const complaints: string[] = [];
    page.on('request', (request) => requests.push(path.basename(request.url())));
    // A request that the page's own policy blocks shows only here.
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.setViewportSize(PHONE);
    await page.reload();
    await check();

    await page.getByRole('link', { name: /harbour/ }).click();
    await expect(page.locator('main p').first()).toContainText('The night operator');
    await check();
    await page.getByRole('link', { name: /Where to look/ }).click();
    await expect(page.getByText('From: Cy Tiller')).toBeInViewport();
    expect(requests).toEqual(['index.html', `${'harbour'.repeat(8)}.txt.html`]);
    expect(complaints).toEqual([]);
  } finally {
    await close();
  }
});
