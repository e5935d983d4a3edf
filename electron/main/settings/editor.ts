import path from 'node:path';
import { shell } from 'electron';

/** `--ini` may name any file, and the system would run some kinds instead of showing them. */
const TEXT_EXTENSIONS = ['.ini', '.txt', '.cfg', '.conf'];

/** Opens a settings file in the system's editor. Failing that, it shows the file in its folder, and says so. */
export async function openInEditor(file: string): Promise<void> {
  const isText = TEXT_EXTENSIONS.includes(path.extname(file).toLowerCase());
  const failure = isText ? await shell.openPath(file) : 'its name does not end in .ini';
  if (!failure) return;
  shell.showItemInFolder(file);
  throw new Error(`${file} could not be opened (${failure}). It is shown in its folder: open it with a text editor.`);
}
