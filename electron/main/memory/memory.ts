import fs from 'node:fs';
import path from 'node:path';
import { saveFile } from '../../files/save';
import { historyFolder } from '../../runs/history';
import { parseMemory, type Memory } from './format';

/** Holds window.json and Chromium's caches, away from the folder of the user's cfwrap.ini. */
export const WINDOW_DATA_FOLDER: string = path.join(historyFolder(), '..', 'window');

const FILE = path.join(WINDOW_DATA_FOLDER, 'window.json');

let current: Memory | undefined;
let writing: Promise<unknown> = Promise.resolve();
const listeners: ((change: Partial<Memory>) => void)[] = [];

export function memory(): Memory {
  try {
    current ??= parseMemory(fs.readFileSync(FILE, 'utf8'));
  } catch {
    current = parseMemory('');
  }
  return current;
}

export function remember(change: Partial<Memory>): void {
  current = { ...memory(), ...change };
  for (const listener of listeners) listener(change);
  // A window that cannot remember its size still works, so a failure is not worth a message.
  writing = writing.then(() => saveFile(FILE, Buffer.from(`${JSON.stringify(current, null, 2)}\n`))).catch(() => {});
}

export function onRemember(listener: (change: Partial<Memory>) => void): void {
  listeners.push(listener);
}

export async function memoryWritten(): Promise<void> {
  await writing;
}
