#!/usr/bin/env node
// The entry point of the command line. It stays tiny, because Node compiles it afresh each time.
import { join } from 'node:path';
import { compileProgram } from './code-cache';
import type { main } from './main';

const program = { exports: {} as { main: typeof main } };
compileProgram(__dirname).runInThisContext()(program, require);

void program.exports
  .main(process.argv.slice(2), join(__dirname, '..', '..'))
  .then((status) => (process.exitCode = status));
