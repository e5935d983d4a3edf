import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { Desk, Home } from './launch';

interface Fixtures {
  home: Home;
  /** Starts the app, again if need be. The test fails if its page logs an error. */
  launch(...args: string[]): Promise<Desk>;
}

export const test = base.extend<Fixtures>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  home: async ({}, provide) => {
    const home = new Home();
    await provide(home);
    home.remove();
  },
  launch: async ({ home }, provide) => {
    const desks: Desk[] = [];
    await provide(async (...args) => {
      const desk = await Desk.launch(home, args);
      desks.push(desk);
      return desk;
    });
    for (const desk of desks) await desk.close();
    expect(desks.flatMap((desk) => desk.errors)).toEqual([]);
  },
});

export { expect };

/** Runs axe on what the window shows now, in both themes. */
export async function expectAccessible(desk: Desk) {
  for (const theme of ['dark', 'light'] as const) {
    await desk.setTheme(theme);
    // The default mode opens a second page, which Electron cannot do.
    const { violations } = await new AxeBuilder({ page: desk.page }).setLegacyMode().analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
    expect(serious, `in the ${theme} theme`).toEqual([]);
  }
}

/** Waits until the file on show has been saved. A single file gets no summary: its page says so. */
export async function expectSaved(desk: Desk) {
  await expect(desk.page.getByRole('heading', { name: 'Saved', exact: true })).toBeVisible();
}

/** Answers the question that the first save of a folder's files raises. */
export async function saveInPlace(desk: Desk) {
  await desk
    .dialog('Where should')
    .getByRole('button', { name: /^In place/ })
    .click();
}
