// The form of the files that a run adds to as it goes: a line of JSON that gives the version, then one for each entry.
import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { removeQuietly, tempPathBeside } from './temp-files';

export type JsonLine = Record<string, unknown>;

/** A line that a kill or a full disk cut short comes back empty. */
export function readJsonLines(path: string): { header: JsonLine; entries: JsonLine[] } {
  const [header = {}, ...entries] = readFileSync(path, 'utf8').split('\n').map(parseLine);
  return { header, entries };
}

/** Each line starts with its line end, so that a torn one cannot spoil the next. */
export function appendJsonLines(path: string, entries: readonly object[]): void {
  appendFileSync(path, entries.map((entry) => `\n${JSON.stringify(entry)}`).join(''));
}

export function writeJsonLines(path: string, header: object, entries: readonly object[]): void {
  const temp = tempPathBeside(path);
  try {
    writeFileSync(temp, [header, ...entries].map((line) => JSON.stringify(line)).join('\n'), { flag: 'wx' });
    renameSync(temp, path);
  } catch (error) {
    removeQuietly(temp);
    throw error;
  }
}

function parseLine(line: string): JsonLine {
  try {
    return Object(JSON.parse(line));
  } catch {
    return {};
  }
}
