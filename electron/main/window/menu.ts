import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMAND_NAMES, COMMANDS, type CommandName } from '../../../shared/ipc/commands';
import type { PageState } from '../../../shared/ipc/window';
import { emit, reportProblem } from '../bridge/ipc';
import { memory, onRemember, remember } from '../memory/memory';
import type { Memory } from '../memory/format';
import { clearRecent, openPaths } from '../opening/opening';
import { REVIEW_MENUS } from '../preview/menu';
import { undoLastRun } from '../run/undo';
import { RULE_MENU } from '../settings/menu';

const isMac = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };
const ZOOM = { step: 0.5, min: -3, max: 5 };

/** On macOS the menu outlives the window. These open a new one. */
const WITHOUT_WINDOW = {
  enabled: ['openFiles', 'openFolder', 'openSample', 'settings', 'help'],
  checked: [],
} satisfies MenuState;

type MenuState = Pick<PageState, 'enabled' | 'checked'>;

let state: MenuState = WITHOUT_WINDOW;

export function setUpMenu(showWindow: () => void): void {
  const build = (): void => {
    Menu.setApplicationMenu(Menu.buildFromTemplate(template(showWindow)));
    showInMenu(state);
  };
  build();
  onRemember((change) => change.recent && build());
}

export function showInMenu(next: MenuState = WITHOUT_WINDOW): void {
  state = next;
  for (const name of COMMAND_NAMES) {
    const item = Menu.getApplicationMenu()?.getMenuItemById(name);
    if (!item) continue;
    item.enabled = state.enabled.includes(name);
    if (COMMANDS[name].toggle) item.checked = state.checked.includes(name);
  }
}

function template(showWindow: () => void): Item[] {
  const command = (name: CommandName): Item => ({
    id: name,
    label: COMMANDS[name].label,
    type: COMMANDS[name].toggle ? 'checkbox' : 'normal',
    // The page handles the keys, since it knows where the focus is. The menu only shows them.
    accelerator: COMMANDS[name].key,
    registerAccelerator: false,
    click: () => {
      showWindow();
      emit('window:command', name);
    },
  });
  const groups = (...lists: (CommandName | Item)[][]): Item[] =>
    lists
      .filter((list) => list.length > 0)
      .flatMap((list) => [SEPARATOR, ...list.map((each) => (typeof each === 'string' ? command(each) : each))])
      .slice(1);

  const recent = memory().recent.map((path): Item => ({
    // A single & would underline the next letter.
    label: path.replaceAll('&', '&&'),
    click: () => {
      showWindow();
      openPaths([path]);
    },
  }));
  const openRecent: Item = {
    label: 'Open Recent',
    submenu: groups(recent, [{ label: 'Clear Recent Files', enabled: recent.length > 0, click: clearRecent }]),
  };
  const undoRun: Item = {
    label: 'Undo the Last Run…',
    click: () => {
      showWindow();
      undoLastRun().catch(reportProblem);
    },
  };
  const appMenu: Item = {
    label: app.name,
    submenu: groups(
      [{ role: 'about' }],
      ['settings'],
      [{ role: 'services' }],
      [{ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }],
      [{ role: 'quit' }],
    ),
  };

  return [
    ...(isMac ? [appMenu] : []),
    {
      label: '&File',
      submenu: groups(
        ['openFiles', 'openFolder', openRecent, 'openSample'],
        ['save', 'saveAs', 'export', 'chooseFolder'],
        ['reload', 'cleanAnyway', 'showInFolder'],
        ['clearList'],
        isMac ? [] : ['settings'],
        isMac ? [{ role: 'close' }] : [{ role: 'close' }, { role: 'quit' }],
      ),
    },
    {
      label: '&Edit',
      submenu: groups(
        ['undo', 'redo'],
        [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }],
        ['pasteCapture', 'copyResult'],
        ['find', 'findFile'],
      ),
    },
    {
      label: '&View',
      submenu: groups(
        ['showQueue'],
        ...REVIEW_MENUS.view,
        [{ label: 'Appearance', submenu: themeItems() }],
        zoomItems(),
        [{ role: 'togglefullscreen' }],
      ),
    },
    {
      label: '&Changes',
      submenu: groups(...REVIEW_MENUS.changes, ...RULE_MENU),
    },
    {
      label: '&Run',
      submenu: groups(
        ['nextDoubt', 'previousDoubt', 'nextFile', 'previousFile'],
        ['skip', 'saveSure', 'saveRest', 'skipRest', 'stop'],
        ['compare', 'undoSave', undoRun],
      ),
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    { label: '&Help', role: 'help', submenu: groups(['help', 'welcome'], isMac ? [] : [{ role: 'about' }]) },
  ];
}

function themeItems(): Item[] {
  const themes: Record<Memory['theme'], string> = { system: 'Follow the System', light: 'Light', dark: 'Dark' };
  return Object.entries(themes).map(([theme, label]) => ({
    label,
    type: 'radio',
    checked: theme === memory().theme,
    click: () => remember({ theme: theme as Memory['theme'] }),
  }));
}

/** Not Electron's roles, whose level could not be remembered, and whose Zoom In needs Shift. */
function zoomItems(): Item[] {
  const zoomBy = (steps: number) => (): void =>
    remember({ zoom: Math.min(Math.max(memory().zoom + steps * ZOOM.step, ZOOM.min), ZOOM.max) });
  return [
    { label: 'Zoom In', accelerator: 'CmdOrCtrl+=', click: zoomBy(1) },
    { label: 'Zoom In', accelerator: 'CmdOrCtrl+Plus', click: zoomBy(1), visible: false },
    { label: 'Zoom Out', accelerator: 'CmdOrCtrl+-', click: zoomBy(-1) },
    { label: 'Actual Size', accelerator: 'CmdOrCtrl+0', click: () => remember({ zoom: 0 }) },
  ];
}
