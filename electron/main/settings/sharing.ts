// Importing a settings file, and exporting one service.
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { dialog } from 'electron';
import * as v from 'valibot';
import { exportService } from '../../../shared/settings/write';
import { faultOf } from '../../files/faults';
import { saveFile } from '../../files/save';
import { loadSettings } from '../../settings/load';
import { withNativeLineEnds } from '../../settings/save';
import { currentWindow, handle } from '../bridge/ipc';
import { noArguments } from '../schemas/basic';
import { serviceSchema } from '../schemas/settings';

// Linux dialogs mind letter case, and files from DOS are in capitals.
const FILTERS = [
  { name: 'Settings files', extensions: ['ini', 'INI'] },
  { name: 'All files', extensions: ['*'] },
];

function sameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync.native(a) === realpathSync.native(b);
}

export function handleSharing(settingsPath: () => string): void {
  handle('settings:import', noArguments, async () => {
    const { filePaths } = await dialog.showOpenDialog(currentWindow(), {
      title: 'Import Settings or a Service',
      filters: FILTERS,
      properties: ['openFile'],
    });
    const [ini] = filePaths;
    if (!ini) return undefined;
    const { settings, stated } = loadSettings({ ini });
    return { fileName: path.basename(ini), settings, stated };
  });

  handle('settings:export', v.strictTuple([serviceSchema, v.string()]), async (service, separator) => {
    const { canceled, filePath } = await dialog.showSaveDialog(currentWindow(), {
      title: `Export ${service.name}`,
      defaultPath: `${service.name.replace(/[\\/:*?"<>|]/g, '-')}.ini`,
      filters: FILTERS,
      properties: ['showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return undefined;
    if (sameFile(filePath, settingsPath())) {
      throw new Error(`${filePath} holds all your settings, so it was left alone. Export under another name.`);
    }
    await saveFile(filePath, Buffer.from(withNativeLineEnds(exportService(service, separator)))).catch((error) => {
      throw new Error(`${filePath}: ${faultOf(error).message}`);
    });
    return path.basename(filePath);
  });
}
