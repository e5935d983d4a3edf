import { expect, test } from '../window/fixtures';
import { stored, storedFor } from './release';

const STATE = '../state/cfwrap/window/window.json';

test("the window opens as 2.0's window.json left it, and loses none of it", async ({ home, launch }) => {
  home.settle();
  home.write('lamp.txt', stored('inputs/lamp.txt'));
  home.write(STATE, storedFor(home.captures, 'window.json'));
  const before = JSON.parse(home.read(STATE));
  const desk = await launch();
  const shown = () =>
    desk.app.evaluate(({ BrowserWindow, Menu, nativeTheme }) => {
      const [window] = BrowserWindow.getAllWindows();
      return {
        bounds: window.getBounds(),
        zoom: window.webContents.getZoomLevel(),
        theme: nativeTheme.themeSource,
        fold: Menu.getApplicationMenu().getMenuItemById('fold').checked,
      };
    });
  await desk.menu(home.path('lamp.txt'));
  await desk.shows('lamp.txt');
  await expect.poll(shown).toEqual({ bounds: before.bounds, zoom: 0.5, theme: 'dark', fold: false });

  await desk.menu('Zoom In');
  await expect.poll(() => JSON.parse(home.read(STATE))).toMatchObject({ ...before, zoom: 1 });
});
