// The one window: where it opens, how it looks, and what it takes to close it.
import path from 'node:path';
import { app, BrowserWindow, Menu, nativeTheme, screen, type Rectangle } from 'electron';
import * as v from 'valibot';
import { COMMON_ENCODINGS } from '../../../shared/engine';
import { COMMAND_NAMES } from '../../../shared/ipc/commands';
import { helpText } from '../../cli/help';
import { connect, emit, handle, pageIsReady } from '../bridge/ipc';
import { memory, onRemember, remember } from '../memory/memory';
import { viewSchema } from '../memory/format';
import { showInMenu } from './menu';
import { PAGE_URL } from '../bridge/page';
import { endRun, stopSaving } from '../run/saving';
import { noArguments } from '../schemas/basic';
import { leaveWork, workWritten } from '../work/work';

const FIRST_SIZE = { width: 1480, height: 920 };
const ICON = path.join(__dirname, 'icon.png');

let window: BrowserWindow | undefined;
let hasUnsaved = false;
let isQuitting = false;
/** The close that the page is asking about was part of a Quit. */
let quitAfterClosing = false;

export function setUpWindow(): void {
  app.setAboutPanelOptions({ applicationName: 'cfwrap', applicationVersion: app.getVersion(), iconPath: ICON });
  app.on('before-quit', () => (isQuitting = true));
  nativeTheme.themeSource = memory().theme;
  onRemember(({ theme, zoom, recent }) => {
    if (theme) nativeTheme.themeSource = theme;
    if (zoom !== undefined) window?.webContents.setZoomLevel(zoom);
    if (recent) emit('window:recent', recent);
  });

  handle('window:start', noArguments, () => {
    const { recent, view, zoom, outputFolder: lastFolder } = memory();
    window?.webContents.setZoomLevel(zoom);
    const isMac = process.platform === 'darwin';
    return {
      version: app.getVersion(),
      isMac,
      commandSummary: helpText(),
      encodings: COMMON_ENCODINGS,
      recent,
      lastFolder,
      view,
    };
  });
  handle('window:ready', noArguments, pageIsReady);
  handle('window:remember', v.strictTuple([viewSchema]), (view) => remember({ view }));
  const names = v.array(v.picklist(COMMAND_NAMES));
  handle(
    'window:state',
    v.strictTuple([v.object({ enabled: names, checked: names, unsaved: v.boolean() })]),
    (state) => {
      hasUnsaved = state.unsaved;
      window?.setDocumentEdited(hasUnsaved);
      showInMenu(state);
    },
  );
  handle('window:close', noArguments, () => {
    hasUnsaved = false;
    if (quitAfterClosing) app.quit();
    else window?.close();
  });
}

/** Brings the window to the front, opening it if there is none. */
export function showWindow(): void {
  if (!window) return openWindow();
  if (window.isMinimized()) window.restore();
  window.focus();
}

function openWindow(): void {
  const opened = new BrowserWindow({
    ...visibleBounds(memory().bounds),
    minWidth: 760,
    minHeight: 480,
    title: 'cfwrap',
    icon: ICON,
    // The page's --surface, so that nothing flashes before it is drawn.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16191e' : '#ffffff',
    webPreferences: {
      preload: path.join(__dirname, 'preload.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window = opened;
  if (memory().maximized) opened.maximize();
  connect(opened);

  const rememberPlace = (): void => remember({ bounds: opened.getNormalBounds(), maximized: opened.isMaximized() });
  // When Windows shuts down or logs off, these come in place of `close` and `before-quit`.
  opened.on('query-session-end', (event) => {
    rememberPlace();
    void workWritten();
    if (!hasUnsaved) return;
    event.preventDefault();
    opened.close();
  });
  opened.on('session-end', () => {
    hasUnsaved = false;
    app.quit();
  });
  opened.on('close', (event) => {
    rememberPlace();
    if (!hasUnsaved) return;
    event.preventDefault();
    quitAfterClosing = isQuitting;
    isQuitting = false;
    emit('window:closing', undefined);
  });
  opened.on('closed', () => {
    window = undefined;
    forgetPage();
  });
  // A page that cannot answer must not keep the window open.
  opened.on('unresponsive', () => (hasUnsaved = false));
  opened.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || reason === 'launch-failed' || opened.isDestroyed()) return;
    forgetPage();
    connect(opened);
    emit('window:problem', 'The window failed and has been started again. No file was harmed, and your work is kept.');
    void opened.loadURL(PAGE_URL);
  });
  opened.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste'] as const) : selectionText ? (['copy'] as const) : [];
    if (roles.length > 0) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup();
  });
  void opened.loadURL(PAGE_URL);
}

function forgetPage(): void {
  hasUnsaved = false;
  void stopSaving();
  endRun();
  leaveWork();
  showInMenu();
}

/** The remembered place, moved and shrunk onto a screen that is there today. */
function visibleBounds(remembered: Rectangle | undefined): Partial<Rectangle> {
  const area = (remembered ? screen.getDisplayMatching(remembered) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((remembered ?? FIRST_SIZE).width, area.width);
  const height = Math.min((remembered ?? FIRST_SIZE).height, area.height);
  if (!remembered) return { width, height };
  const x = Math.min(Math.max(remembered.x, area.x), area.x + area.width - width);
  const y = Math.min(Math.max(remembered.y, area.y), area.y + area.height - height);
  return { x, y, width, height };
}
