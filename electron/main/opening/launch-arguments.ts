import { fileURLToPath } from 'node:url';
import { SWITCHES } from '../../cli/switches';

/** The user's files and switches, out of all that Electron was started with. */
export function userArguments(argv: readonly string[], startedOnFolder: boolean): string[] {
  // `npm start` and `cfwrap --gui` mark where they begin.
  const mark = argv.indexOf('--');
  if (mark >= 0) return argv.slice(mark + 1);

  // Started directly, as by "Open with": Chromium's own switches may be mixed in, and files may come as URLs.
  const isForeign = (arg: string): boolean =>
    arg.startsWith('-') && !SWITCHES.some(({ flag }) => arg.split('=')[0] === `--${flag}`);
  return argv
    .filter((arg) => !isForeign(arg))
    .slice(startedOnFolder ? 2 : 1)
    .map((arg) => (arg.startsWith('file://') ? fileURLToPath(arg) : arg));
}
