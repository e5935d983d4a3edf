// Start-up, a concern a line. The window opens once its handlers exist.
import fs from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import * as v from 'valibot';
import { APP_ID, startFolder } from '../launch/installed';
import { setUpExports } from './export/exports';
import { reportProblem } from './bridge/ipc';
import { userArguments } from './opening/launch-arguments';
import { setUpListing } from './queue/listing';
import { memoryWritten, WINDOW_DATA_FOLDER } from './memory/memory';
import { setUpMenu } from './window/menu';
import { openArguments, openPaths, setUpOpening } from './opening/opening';
import { confinePage, servePage } from './bridge/page';
import { setUpPreviews } from './preview/previews';
import { setUpDestination } from './run/destination';
import { setUpUndo } from './run/undo';
import { setUpSaving, stopSaving } from './run/saving';
import { setUpSettings } from './settings/settings';
import { setUpWindow, showWindow } from './window/window';
import { setUpWork, workWritten } from './work/work';

const launchSchema = v.object({ args: v.array(v.string()), cwd: v.string() });
type Launch = v.InferOutput<typeof launchSchema>;

function start({ args, cwd }: Launch): void {
  confinePage();
  // Pinning and the jump list need the id that the installer gave the shortcut.
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  // macOS sends this before the app is ready when a file is opened with it.
  app.on('open-file', (event, file) => {
    event.preventDefault();
    void started.then(() => openPaths([file])).then(showWindow);
  });
  app.on('second-instance', (_event, _argv, _cwd, launch) => {
    if (v.is(launchSchema, launch)) void started.then((settings) => takeOver(launch, settings.path));
  });
  app.on('window-all-closed', () => process.platform === 'darwin' || app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void Promise.allSettled([stopSaving().finally(workWritten), memoryWritten()]).then(() => app.exit());
  });

  const started = app.whenReady().then(() => {
    servePage();
    const ini = openArguments(args, cwd)?.ini;
    const settings = setUpSettings({ ini: ini && path.resolve(cwd, ini) });
    setUpOpening();
    setUpListing(settings);
    setUpWork();
    setUpPreviews();
    setUpExports();
    setUpSaving();
    setUpDestination();
    setUpUndo();
    setUpWindow();
    setUpMenu(showWindow);
    showWindow();
    app.on('activate', showWindow);
    return settings;
  });
}

/** A second launch hands its files and switches to this window. */
function takeOver({ args, cwd }: Launch, iniInUse: string): void {
  showWindow();
  const ini = openArguments(args, cwd)?.ini;
  if (ini !== undefined && path.resolve(cwd, ini) !== iniInUse) {
    reportProblem(`The open window keeps to the settings in ${iniInUse}. To use ${ini}, close it first.`);
  }
}

try {
  fs.mkdirSync(WINDOW_DATA_FOLDER, { recursive: true, mode: 0o700 });
  app.setPath('userData', WINDOW_DATA_FOLDER);
} catch {
  // Electron's own folder will do for its caches.
}

// Passed as data, because the argv that Electron hands over is reordered.
const launch: Launch = { args: userArguments(process.argv, Boolean(process.defaultApp)), cwd: startFolder() };
if (app.requestSingleInstanceLock(launch)) start(launch);
else app.quit();
