// On Windows a program with a window gets no input from a console, so Electron cannot run the command line there as it
// does elsewhere: no question could be answered. The installed command has a Node of its own.
import fs from 'node:fs';
import path from 'node:path';

/** Puts Node beside cfwrap.cmd in `binFolder`: the one in CFWRAP_WINDOWS_NODE, or else the one that is running. */
export function addConsoleRuntime(binFolder: string): void {
  const from = process.env.CFWRAP_WINDOWS_NODE || path.dirname(process.execPath);
  const files = { 'node.exe': 'node.exe', LICENSE: 'LICENSE.node.txt' };
  for (const [name, shippedName] of Object.entries(files)) {
    if (!fs.existsSync(path.join(from, name))) {
      throw new Error(
        `The Windows packages carry Node and its licence, and ${from} has no ${name}.\n` +
          "Unpack Node's own .zip for Windows, and set CFWRAP_WINDOWS_NODE to that folder.",
      );
    }
    fs.copyFileSync(path.join(from, name), path.join(binFolder, shippedName));
  }
}
