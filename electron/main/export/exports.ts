// Ways to take a result elsewhere. None of them touches the original.
import fs from 'node:fs';
import { EOL } from 'node:os';
import path from 'node:path';
import { app, clipboard, dialog } from 'electron';
import * as v from 'valibot';
import type { Reply } from '../../../shared/ipc/channels';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import type { SaveOptions } from '../../../shared/ipc/run';
import { faultOf } from '../../files/faults';
import { saveFile } from '../../files/save';
import { reviewedBytes } from '../preview/captures';
import { currentWindow, handle } from '../bridge/ipc';
import { JobThread } from '../threads/job-thread';
import { entryOf, optionsFor, runItemFor } from '../queue/entries';
import { saveItems } from '../run/saving';
import { cleanOptionsSchema, saveOptionsSchema } from '../schemas/options';
import { reviewedFileSchema } from '../schemas/reviewed-file';

const thread = new JobThread();

export function setUpExports(): void {
  const fileAndOptions = v.strictTuple([reviewedFileSchema, cleanOptionsSchema]);
  handle('capture:copy', fileAndOptions, async (file, options) => {
    const text = await thread.run('cleanedText', await reviewedBytes(file), optionsFor(file, options));
    await clipboard.writeText(text.replaceAll('\n', EOL));
  });
  handle('capture:save-as', v.strictTuple([reviewedFileSchema, saveOptionsSchema]), saveAs);
}

async function saveAs(file: ReviewedFile, save: SaveOptions): Promise<Reply<'capture:save-as'>> {
  const original = entryOf(file.id);
  const { dir, name, ext } = path.parse(original.path ?? path.join(app.getPath('documents'), 'capture.txt'));
  const { canceled, filePath } = await dialog.showSaveDialog(currentWindow(), {
    defaultPath: path.join(dir, `${name}-clean${ext}`),
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return undefined;
  if (original.path && isSameFile(original.path, filePath)) {
    throw new Error(`${filePath} is the original, which Save As leaves alone. Choose another name, or use Save.`);
  }

  try {
    return await (original.path ? writeFromFile : writeFromText)(file, save, filePath);
  } catch (error) {
    throw new Error(`${filePath} was not saved. ${faultOf(error).message}`);
  }
}

async function writeFromFile(file: ReviewedFile, save: SaveOptions, target: string): Promise<Reply<'capture:save-as'>> {
  const { files, stopped } = await saveItems([{ ...runItemFor(file, save.options), saveAs: target }], save);
  const [report] = files;
  if (report?.status === 'changed') return { path: target, backup: report.backup };
  if (stopped) return undefined;
  throw new Error(report && 'message' in report ? report.message : '');
}

async function writeFromText(file: ReviewedFile, save: SaveOptions, target: string): Promise<Reply<'capture:save-as'>> {
  const bytes = await thread.run('cleanedBytes', await reviewedBytes(file), optionsFor(file, save.options));
  return { path: target, ...(await saveFile(target, bytes, { backup: save.backup })) };
}

/** True through links and other spellings of a name, too. */
function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((file) => fs.statSync(file, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}
