// Every way in: a drop, a dialog, the recent files, the clipboard, the sample and the command line.
import fs from 'node:fs/promises';
import path from 'node:path';
import { app, clipboard, dialog } from 'electron';
import * as v from 'valibot';
import type { LaunchSwitches } from '../../../shared/ipc/queue';
import { parseArguments, type Arguments } from '../../cli/arguments';
import { hasWildcards } from '../../files/wildcards';
import { currentWindow, emit, handle, handleDrop, reportProblem } from '../bridge/ipc';
import { memory, remember } from '../memory/memory';
import { addOpening, addText, type Text } from '../queue/entries';
import { setDestination } from '../run/destination';
import { setListFolder } from '../run/saving';
import { noArguments, wholeNumber } from '../schemas/basic';

const RECENT_KEPT = 10;

let pastes = 0;

export function setUpOpening(): void {
  handleDrop((files) => {
    openPaths(files.flatMap((file) => file.path || []));
    const [first, ...others] = files.filter((file) => !file.path);
    if (!first) return;
    const subject = others.length > 0 ? `${first.name} and ${others.length} more are` : `${first.name} is`;
    reportProblem(`${subject} not on a disk. Save or unpack what you dragged into a folder, then drop it from there.`);
  });
  handle('open:dialog', v.strictTuple([v.picklist(['files', 'folder'])]), async (kind) => {
    const [last] = memory().recent;
    // Windows and Linux cannot offer files and folders in one dialog.
    const { filePaths } = await dialog.showOpenDialog(currentWindow(), {
      defaultPath: last && path.dirname(last),
      properties: [kind === 'files' ? 'openFile' : 'openDirectory', 'multiSelections'],
    });
    openPaths(filePaths);
  });
  handle('open:recent', v.strictTuple([wholeNumber]), (index) => openPaths(memory().recent.slice(index, index + 1)));
  handle('open:sample', noArguments, async () =>
    openText({ name: 'Sample capture', bytes: await fs.readFile(path.join(__dirname, 'sample-capture.txt')) }),
  );
  handle('open:clipboard', noArguments, async () => {
    const text = await clipboard.readText();
    if (text === '') throw new Error('The clipboard holds no text. Copy some, then paste again.');
    openText({ name: ++pastes === 1 ? 'Pasted text' : `Pasted text ${pastes}`, bytes: new TextEncoder().encode(text) });
  });
}

export function openPaths(paths: string[]): void {
  if (paths.length === 0) return;
  addOpening({ names: paths, cwd: path.dirname(paths[0]!), literal: true });
  emit('queue:opened', undefined);
  addRecent(paths);
}

/** Returns what was understood: nothing, if the arguments are wrong. */
export function openArguments(args: string[], cwd: string): Arguments | undefined {
  let parsed: Arguments;
  try {
    parsed = parseArguments(args);
    // If the folder will not do, the files are not opened: Save would rewrite originals that were to be left alone.
    if (parsed.out !== undefined) saveTo(path.resolve(cwd, parsed.out), parsed, cwd);
  } catch (error) {
    return void reportProblem(error);
  }
  emit('window:switches', switchesOf(parsed));
  if (parsed.record) setListFolder(cwd);
  if (parsed.help) emit('window:command', 'help');
  if (parsed.names.length > 0) {
    addOpening({ names: parsed.names, cwd, literal: false });
    emit('queue:opened', undefined);
    addRecent(parsed.names.filter((name) => !hasWildcards(name)).map((name) => path.resolve(cwd, name)));
  }
  return parsed;
}

function saveTo(folder: string, { names, format = 'text' }: Arguments, cwd: string): void {
  if (format !== 'text') throw new Error(`The window saves text. Leave out --format, and use Export in its File menu.`);
  emit('run:destination', setDestination(folder, { names, cwd, literal: false }));
}

export function clearRecent(): void {
  app.clearRecentDocuments();
  remember({ recent: [] });
}

function addRecent(paths: string[]): void {
  const added = paths.slice(0, RECENT_KEPT);
  for (const each of added) app.addRecentDocument(each);
  remember({ recent: [...new Set([...added, ...memory().recent])].slice(0, RECENT_KEPT) });
}

function openText(text: Text): void {
  addText(text);
  emit('queue:opened', undefined);
}

function switchesOf({ overrides, recursive, since, count, record }: Arguments): LaunchSwitches {
  const day =
    since && new Date(Date.UTC(since.getFullYear(), since.getMonth(), since.getDate())).toISOString().slice(0, 10);
  const filters = { ...(recursive && { recursive }), ...(day && { since: day }) };
  return { overrides, filters, count: Boolean(count), listFile: Boolean(record) };
}
