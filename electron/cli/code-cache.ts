// Compiling the program would take a small file's run over 0.2 s, so the build stores V8's bytecode beside the bundle.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** Bytecode fits only the runtime that made it. Any other compiles the source. */
export const cacheIn = (folder: string): string => join(folder, `program-${process.version}-${process.arch}.cache`);

/** The bundle of main.ts, which the build has wrapped in a function of `module` and `require`. */
export function compileProgram(folder: string): Script {
  const filename = join(folder, 'program.js');
  const cachedData = existsSync(cacheIn(folder)) ? readFileSync(cacheIn(folder)) : undefined;
  return new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
}
