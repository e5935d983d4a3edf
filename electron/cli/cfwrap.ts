#!/usr/bin/env node
// The entry point of the command line.
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { main } from './main';

// The engine holds little, but V8 would let its garbage grow to four times that before collecting it.
setFlagsFromString('--heap-growing-percent=15');

void main(process.argv.slice(2), join(__dirname, '..', '..')).then((status) => (process.exitCode = status));
