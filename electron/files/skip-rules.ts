// What a file's name alone says against cleaning it.
import { basename, dirname, sep } from 'node:path';
import type { Skip } from '../../shared/runs/report';
import { isBackupName } from './backup-names';
import { isTempName } from './temp-files';

export const LIST_FILE_NAME = 'CFWRAP.LST';
export const MANIFEST_NAME = '.cfwrap-written';

const OWN_NAMES: ReadonlySet<string> = new Set([
  'cfwrap.ini',
  'cfwrap.bak',
  LIST_FILE_NAME.toLowerCase(),
  MANIFEST_NAME,
]);
const VERSION_CONTROL_FOLDER = /^(?:\.git|\.hg|\.svn|\.bzr|\.jj|_darcs)$/i;
/** In capitals only: a folder `cvs` may well hold someone's CVs. */
const OLD_VERSION_CONTROL_FOLDER = /^(?:CVS|RCS|SCCS)$/;
/** Hidden by an attribute on Windows, which Node cannot read, or by custom. */
const SYSTEM_FOLDER = /^(?:\$RECYCLE\.BIN|System Volume Information|lost\+found)$/i;

const HIDDEN: Skip = { reason: 'hidden', message: 'It is hidden. Name it outright to clean it.' };
export const OWN_FILE: Skip = { reason: 'own-file', message: "It is one of cfwrap's own files." };
const VERSION_CONTROL: Skip = { reason: 'version-control', message: 'It belongs to a version-control system.' };

function isVersionControl(name: string): boolean {
  return VERSION_CONTROL_FOLDER.test(name) || OLD_VERSION_CONTROL_FOLDER.test(name);
}

/** Rules that hold even for a file that is named outright. */
export function skipForPath(path: string, excludedExtensions: readonly string[]): Skip | undefined {
  const name = basename(path);
  const lowerName = name.toLowerCase();
  if (OWN_NAMES.has(lowerName) || isTempName(name)) return OWN_FILE;
  if (VERSION_CONTROL_FOLDER.test(name) || dirname(path).split(sep).some(isVersionControl)) return VERSION_CONTROL;
  const extension = excludedExtensions.find((excluded) => lowerName.endsWith(excluded));
  if (extension === undefined) return undefined;
  return { reason: 'excluded', message: `${extension.slice(1).toUpperCase()} files are listed under [Exclude].` };
}

/** Rules for a file that a wildcard or a folder brought in. */
export function skipForFoundFile(name: string, pattern: string): Skip | undefined {
  // Even with BAK taken off the list of exclusions, a run must not rewrite the originals that an earlier one kept.
  if (isBackupName(name)) return { reason: 'excluded', message: 'It is a backup.' };
  return pattern.startsWith('.') ? undefined : skipIfHidden(name);
}

export function skipForFoundFolder(name: string): Skip | undefined {
  if (SYSTEM_FOLDER.test(name)) return HIDDEN;
  return isVersionControl(name) ? VERSION_CONTROL : skipIfHidden(name);
}

/** Dot files are programs' settings, which a re-wrap would break. */
function skipIfHidden(name: string): Skip | undefined {
  return name.startsWith('.') ? HIDDEN : undefined;
}
