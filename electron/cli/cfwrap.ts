#!/usr/bin/env node
// The entry point of the command line.
import { join } from 'node:path';
import { main } from './main';

void main(process.argv.slice(2), join(__dirname, '..', '..')).then((status) => (process.exitCode = status));
