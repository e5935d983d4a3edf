// `npm run bench [-- [parts] [FOLDER] [--rounds N]]`: prints the table of docs/speed.md, and fails if a row misses what it
// must reach. Given a folder, it works on those files, which it only reads; otherwise on made-up ones.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { buildCli } from '../../build/bundles/cli';
import { buildWindow } from '../../build/bundles/window';
import { requireProgram } from '../../build/runtime/debian';
import { runScript } from '../../build/runtime/script';
import { archive, awkward, large, memory, small } from './command-line';
import { Material } from './material';
import { type Row, Stopwatch } from './timing';
import { choices, firstScreen, toggle } from './window';

const PARTS: Record<string, (watch: Stopwatch, material: Material) => Row[] | Promise<Row[]>> = {
  archive,
  large,
  memory,
  small,
  awkward,
  choices,
  toggle,
  'first-screen': firstScreen,
};

function readArguments() {
  const { values, positionals } = parseArgs({
    options: { rounds: { type: 'string', default: '3' } },
    allowPositionals: true,
  });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number from 1.');
  const parts = positionals.filter((word) => word in PARTS);
  const [named, ...others] = positionals.filter((word) => !(word in PARTS));
  // npm moves to the package's folder; a name is relative to where the user stood.
  const folder = named && path.resolve(process.env.INIT_CWD ?? '.', named);
  if (others.length > 0 || (folder && !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())) {
    throw new Error(`Name at most one folder, and any of the parts ${Object.keys(PARTS).join(', ')}.`);
  }
  return { rounds, folder, parts: parts.length > 0 ? parts : Object.keys(PARTS) };
}

function verdict(ratio: number, limit: number | undefined) {
  return limit === undefined ? '' : `${Number(limit.toFixed(2))}: ${ratio <= limit ? 'met' : 'missed'}`;
}

async function measure(part: string, material: Material, rounds: number) {
  const watch = new Stopwatch(fs.mkdtempSync(path.join(os.tmpdir(), 'cfwrap-bench-')), rounds);
  try {
    return await PARTS[part](watch, material);
  } finally {
    fs.rmSync(watch.folder, { recursive: true });
  }
}

runScript(async () => {
  const { rounds, folder, parts } = readArguments();
  requireProgram('fmt', ['coreutils']);
  requireProgram('par', ['par']);
  requireProgram('time', ['time']);
  await Promise.all([buildCli(), buildWindow()]);

  const material = new Material(folder);
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}\n`);
  console.log('| work | cfwrap | against | ratio | must reach | aim |\n| --- | --- | --- | --- | --- | --- |');
  let status = 0;
  for (const part of parts) {
    for (const { work, result, against, ratio, must, aim } of await measure(part, material, rounds)) {
      console.log(
        `| ${[work, result, against, ratio.toFixed(2), verdict(ratio, must), verdict(ratio, aim)].join(' | ')} |`,
      );
      if (ratio > (must ?? Infinity)) status = 1;
    }
  }
  return status;
});
