// Chromium's sandbox needs either user namespaces or a helper that belongs to root. With neither, Electron aborts.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Kernel settings, each with the value at which it denies user namespaces to ordinary programs. */
const DENIALS = {
  'kernel/apparmor_restrict_unprivileged_userns': '1',
  'kernel/unprivileged_userns_clone': '0',
  'user/max_user_namespaces': '0',
};

const SET_USER_ID = 0o4000;

/**
 * What to tell a user whose window has failed, if this may be why. It is not asked beforehand, since an AppArmor
 * profile can lift the limit for one program.
 */
export function sandboxAdvice(executable: string, kernelSettings = '/proc/sys'): string | undefined {
  const isDenied = Object.entries(DENIALS).some(([name, value]) => readSetting(join(kernelSettings, name)) === value);
  const helper = join(dirname(executable), 'chrome-sandbox');
  const stats = isDenied ? statSync(helper, { throwIfNoEntry: false }) : undefined;
  if (!stats || (stats.uid === 0 && stats.mode & SET_USER_ID)) return undefined;
  return (
    "This system limits user namespaces, as Ubuntu does from 24.04, so the window's sandbox needs its helper. Once:\n" +
    `  sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`
  );
}

function readSetting(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8').trim();
  } catch {
    return undefined;
  }
}
