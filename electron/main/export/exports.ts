// Ways to take a result elsewhere. None of them touches the original.
import fs from 'node:fs';
import { EOL } from 'node:os';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { app, clipboard, dialog, shell } from 'electron';
import * as v from 'valibot';
import type { CleanOptions } from '../../../shared/engine/options';
import type { Reply } from '../../../shared/ipc/channels';
import type { PageFormat } from '../../../shared/ipc/export';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import type { SaveOptions, SaveReport } from '../../../shared/ipc/run';
import { OUTPUT_FORMATS, type OutputFormat } from '../../../shared/runs/report';
import { faultOf } from '../../files/faults';
import { saveFile } from '../../files/save';
import { OutputFolder } from '../../runs/output-folder';
import { reviewedBytes } from '../preview/captures';
import { currentWindow, handle } from '../bridge/ipc';
import { JobThread } from '../threads/job-thread';
import { entryOf, optionsFor, runItemFor } from '../queue/entries';
import { askForFolder, assertHoldsNoSource } from '../run/destination';
import { askPage, recordApart, reportOf, saveItems } from '../run/saving';
import { noArguments } from '../schemas/basic';
import { cleanOptionsSchema, saveOptionsSchema } from '../schemas/options';
import { reviewedFileSchema } from '../schemas/reviewed-file';

type Copying = SaveOptions & { format: OutputFormat };

/** A longer page would take the window seconds to lay out. */
const PREVIEW_BYTES = 512 * 1024;

const thread = new JobThread();
/** The folder that the user chose last for an export. */
let pagesFolder: string | undefined;

export function setUpExports(): void {
  const fileAndOptions = v.strictTuple([reviewedFileSchema, cleanOptionsSchema]);
  handle('capture:copy', fileAndOptions, async (file, options) => {
    const text = await thread.run('cleanedText', await reviewedBytes(file), optionsFor(file, options));
    await clipboard.writeText(text.replaceAll('\n', EOL));
  });
  handle('capture:save-as', v.strictTuple([reviewedFileSchema, saveOptionsSchema, v.picklist(OUTPUT_FORMATS)]), saveAs);

  const pageFormat = v.picklist(['html', 'markdown']);
  handle('export:preview', v.strictTuple([reviewedFileSchema, cleanOptionsSchema, pageFormat]), previewPage);
  handle('export:folder', noArguments, async () => {
    const folder = await askForFolder('Export To', pagesFolder);
    if (folder !== undefined) assertHoldsNoSource(new OutputFolder(folder));
    pagesFolder = folder ?? pagesFolder;
    return folder;
  });
  handle('export:reveal', noArguments, () => void (pagesFolder && shell.showItemInFolder(pagesFolder)));
  handle('export:files', v.strictTuple([v.array(reviewedFileSchema), saveOptionsSchema, pageFormat]), exportFiles);
}

async function previewPage(
  file: ReviewedFile,
  options: CleanOptions,
  format: PageFormat,
): Promise<Reply<'export:preview'>> {
  const entry = entryOf(file.id);
  const { bytes = await buffer(fs.createReadStream(entry.path!, { end: PREVIEW_BYTES - 1 })) } = entry;
  const page = await thread.run(
    'pageOf',
    bytes.subarray(0, PREVIEW_BYTES),
    optionsFor(file, options),
    format,
    entry.name,
  );
  return { page, isPartial: entry.size > PREVIEW_BYTES };
}

async function exportFiles(files: ReviewedFile[], save: SaveOptions, format: PageFormat): Promise<SaveReport> {
  if (pagesFolder === undefined) throw new Error('No folder has been chosen.');
  const items = files.map((file) => runItemFor(file, save.options));
  const plan = { ...save, output: new OutputFolder(pagesFolder, format), record: recordApart() };
  return reportOf(items, await saveItems(items, plan, { resolveFault: askPage(items) }));
}

async function saveAs(file: ReviewedFile, save: SaveOptions, format: OutputFormat): Promise<Reply<'capture:save-as'>> {
  const original = entryOf(file.id);
  const { dir, base, name, ext } = path.parse(original.path ?? path.join(app.getPath('documents'), 'capture.txt'));
  const offered = { text: `${name}-clean${ext}`, html: `${base}.html`, markdown: `${base}.md` }[format];
  const { canceled, filePath } = await dialog.showSaveDialog(currentWindow(), {
    defaultPath: path.join(dir, offered),
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return undefined;
  if (original.path && isSameFile(original.path, filePath)) {
    throw new Error(`${filePath} is the original, which Save As leaves alone. Choose another name, or use Save.`);
  }

  try {
    return await (original.path ? writeFromFile : writeFromText)(file, { ...save, format }, filePath);
  } catch (error) {
    throw new Error(`${filePath} was not saved. ${faultOf(error).message}`);
  }
}

async function writeFromFile(file: ReviewedFile, save: Copying, target: string): Promise<Reply<'capture:save-as'>> {
  const { files, stopped } = await saveItems([{ ...runItemFor(file, save.options), saveAs: target }], save);
  const [report] = files;
  if (report?.status === 'changed') return { path: target, backup: report.backup };
  if (stopped) return undefined;
  throw new Error(report && 'message' in report ? report.message : '');
}

async function writeFromText(file: ReviewedFile, save: Copying, target: string): Promise<Reply<'capture:save-as'>> {
  const input = [await reviewedBytes(file), optionsFor(file, save.options)] as const;
  const bytes =
    save.format === 'text'
      ? await thread.run('cleanedBytes', ...input)
      : Buffer.from(await thread.run('pageOf', ...input, save.format, entryOf(file.id).name));
  return { path: target, ...(await saveFile(target, bytes, { backup: save.backup })) };
}

/** True through links and other spellings of a name, too. */
function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((file) => fs.statSync(file, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}
