// What release 2.0 wrote and printed, which every later one must go on understanding and offering.
import fs from 'node:fs';
import path from 'node:path';

export const RELEASE = path.join(__dirname, '../fixtures/release-2.0');

export const stored = (name: string) => fs.readFileSync(path.join(RELEASE, name), 'utf8');

/** A stored JSON text, as if its files had been in `folder`. Nothing but the paths changes. */
export function storedFor(folder: string, name: string) {
  return stored(name).replaceAll('/captures/', JSON.stringify(folder + path.sep).slice(1, -1));
}
