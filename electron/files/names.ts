// From a name as it was typed to the places where its files are looked for.
import { basename, dirname, isAbsolute, join, parse, resolve, sep } from 'node:path';
import { realPathOf } from './disk';
import { isFolder, listFolder, lookAt } from './folder-contents';
import { hasWildcards, nameMatcher } from './wildcards';

/** One file, named outright, or the files of a folder whose names fit a pattern (all of them, without one). */
export type Place = { file: string } | { folder: string; pattern?: string };

/** Outside Windows, `link/..` is the parent of the link's target, which `resolve` alone would get wrong. */
export function absolutePath(name: string, cwd: string): string {
  const climb = process.platform === 'win32' ? undefined : /^.+\/\.\.(?=\/|$)/s.exec(name)?.[0];
  const start = climb && (isAbsolute(climb) ? climb : `${cwd}/${climb}`);
  return start && isFolder(start) ? resolve(realPathOf(start), `.${name.slice(climb.length)}`) : resolve(cwd, name);
}

export function placesOf(path: string, { recursive = false, literal = false }): Place[] {
  if (isFolder(path)) return [{ folder: path }];
  if (literal || (lookAt(path) && !recursive)) return [{ file: path }];

  const pattern = basename(path);
  return foldersMatching(dirname(path)).flatMap((folder): Place[] => {
    if (hasWildcards(pattern)) return [{ folder, pattern }];
    const named = pathsMatching(folder, pattern).map((found) =>
      isFolder(found) ? { folder: found } : { file: found },
    );
    return recursive ? [...named, { folder, pattern }] : named;
  });
}

/**
 * The folder that a name stood for when it led to this place. An output folder keeps each file's path below it. For
 * `old/199?/*.cap` it is `old`, so that the years stay apart.
 */
export function namedFolder(path: string, place: Place): string {
  const folder = 'file' in place ? dirname(place.file) : place.folder;
  const steps = folder.split(sep);
  const firstWild = path.split(sep).findIndex((step, index) => hasWildcards(step) && step !== steps[index]);
  return firstWild < 0 || firstWild >= steps.length ? folder : steps.slice(0, firstWild).join(sep) + sep;
}

function foldersMatching(path: string): string[] {
  if (isFolder(path)) return [path];
  if (path === parse(path).root) return [];
  const pattern = basename(path);
  return foldersMatching(dirname(path))
    .flatMap((parent) => pathsMatching(parent, pattern))
    .filter((found) => isFolder(found) && !(hasWildcards(pattern) && lookAt(found)?.isSymbolicLink()));
}

/** The name exactly as typed if there is one; otherwise those that fit it in any letter case. */
function pathsMatching(folder: string, pattern: string): string[] {
  if (lookAt(join(folder, pattern))) return [join(folder, pattern)];
  const fits = nameMatcher(pattern);
  return listFolder(folder)
    .filter(({ name }) => fits(name) && name.startsWith('.') === pattern.startsWith('.'))
    .map(({ name }) => join(folder, name));
}
