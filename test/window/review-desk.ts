// What the review's tests do again and again.
import { expect, expectSaved } from './fixtures';
import type { Desk } from './launch';

export const START_OF_LINE = { position: { x: 2, y: 5 } };

export async function save(desk: Desk) {
  await desk.button('Save').click();
  await expectSaved(desk);
}

export function currentChange(desk: Desk) {
  return desk.page.getByRole('group', { name: 'Current change' });
}

export function tab(desk: Desk, name: string) {
  return desk.page.getByRole('tab', { name: new RegExp(`^${name}`) });
}

export async function press(desk: Desk, ...keys: string[]) {
  for (const key of keys) await desk.page.keyboard.press(key);
}

export async function showInline(desk: Desk) {
  await desk.button('Inline diff').click();
  await expect(desk.page.getByRole('region', { name: 'Diff' })).toHaveAttribute('data-layout', 'inline');
  await expect(desk.page.locator('.editor.modified .sign-before').first()).toBeVisible();
}
