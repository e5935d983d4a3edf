// Keeps the page up to date with the settings file, and saves its edits.
import path from 'node:path';
import { app, shell } from 'electron';
import * as v from 'valibot';
import type { StoredSettings } from '../../../shared/ipc/settings';
import { programFolders } from '../../settings/locate';
import { saveSettings } from '../../settings/save';
import { WatchedSettings } from '../../settings/watch';
import { claimWelcome } from '../../settings/welcome';
import { emit, handle } from '../bridge/ipc';
import { noArguments } from '../schemas/basic';
import { openInEditor } from './editor';
import { handleRules } from './rules';
import { settingsSchema } from '../schemas/settings';
import { handleSharing } from './sharing';

export interface WindowSettings {
  /** The file in use. */
  readonly path: string;
}

export function setUpSettings({ ini }: { ini?: string }): WindowSettings {
  let revision = 0;
  const watched = new WatchedSettings({ ini, programFolders: programFolders(path.resolve(__dirname, '../..')) }, () => {
    revision++;
    emit('settings:changed', stored());
  });
  // Only the file in use is watched, so one that has appeared in another place is looked for now.
  app.on('browser-window-focus', watched.refresh);

  function stored(): StoredSettings {
    const { stored: content, settings, errors, warnings } = watched.file;
    return { path: watched.file.path, exists: content !== undefined, revision, settings, errors, warnings };
  }

  handle('settings:read', noArguments, () => {
    watched.refresh();
    return stored();
  });
  handle('settings:claim-welcome', noArguments, () => claimWelcome(watched.file).finally(watched.refresh));
  handle('settings:save', v.strictTuple([settingsSchema, v.number()]), async (draft, basedOn) => {
    watched.refresh();
    if (basedOn !== revision) {
      throw new Error(`${watched.file.path} was changed outside just now. Look over the settings, and save again.`);
    }
    await saveSettings(watched.file, draft);
    watched.refresh();
    return stored();
  });
  handle('settings:show-file', noArguments, () => shell.showItemInFolder(watched.file.path));
  handle('settings:edit-file', noArguments, () => openInEditor(watched.file.path));
  handleRules();
  handleSharing(() => watched.file.path);

  return {
    get path() {
      return watched.file.path;
    },
  };
}
