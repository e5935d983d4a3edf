// The command line against the tools that people use today.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { MB, piecesOf, type Shape, smallCapture } from './captures';
import { filesBelow, type Material, sizeOf, writeRepeated } from './material';
import { CFWRAP, compared, limited, type Row, shell, type Stopwatch } from './timing';

/** Left to guess prefixes and suffixes, `par` gives up at the first wide row of like characters. */
const PAR = 'par 75 p0 s0';
const FMT = 'fmt -w 75';

const printing = (file: string) => shell('"$@" > printed', ...CFWRAP, '--stdout', file);

/** Leaves nothing for the disk to catch up on, which the next contender would pay for. */
const tidy = (watch: Stopwatch) => void watch.run(shell('rm -rf out printed .local && sync').command);

export function archive(watch: Stopwatch, material: Material): Row[] {
  const folder = material.archive(watch);
  const names = filesBelow(folder);
  fs.writeFileSync(watch.path('names'), names.join('\0'));
  const makeFolders = () => {
    for (const name of new Set(names.map(path.dirname))) fs.mkdirSync(watch.path(`out/${name}`), { recursive: true });
  };
  // A shell for each core takes the files in turn. A file that the peer refuses does not stop it.
  const loop = (peer: string) => ({
    ...shell(
      `FROM=$1 xargs -0 -n 100 -P ${os.availableParallelism()} ` +
        `sh -c 'for f; do ${peer} < "$FROM/$f" > "out/$f" 2>&1; done; true' sh < names`,
      folder,
    ),
    prepare: () => (tidy(watch), makeFolders()),
  });
  const times = watch.race({
    ours: { command: [...CFWRAP, '--recursive', folder, '--out', 'out'], prepare: () => tidy(watch) },
    par: loop(PAR),
    fmt: loop(FMT),
  });
  const size = (sizeOf(folder, names) / MB).toFixed(0);
  const work = `${names.length.toLocaleString('en')} ${material.label} files, ${size} MB, with \`--out\``;
  return [
    compared(work, times.ours, 'a loop of `par`', times.par, { must: 1 }),
    compared(work, times.ours, 'a loop of `fmt`', times.fmt, { aim: 1 }),
  ];
}

export function large(watch: Stopwatch, material: Material): Row[] {
  writeRepeated(watch.path('large.cap'), material.pieces(), 50 * MB);
  const prepare = () => tidy(watch);
  const times = watch.race({
    ours: { ...printing('large.cap'), prepare },
    par: { ...shell(`${PAR} < large.cap > printed`), prepare },
    fmt: { ...shell(`${FMT} large.cap > printed`), prepare },
  });
  const work = `50 MB of ${material.label} captures, printed`;
  return [
    compared(work, times.ours, '`par`', times.par, { must: 1 }),
    compared(work, times.ours, '`fmt`', times.fmt, { aim: 2 }),
  ];
}

export function memory(watch: Stopwatch, material: Material): Row[] {
  const LIMIT_MB = 150;
  writeRepeated(watch.path('huge.cap'), material.pieces(), 500 * MB);
  // GNU time, because a process's own figure starts from the size of its parent.
  const report = watch.run(['time', '-f', '%M', ...CFWRAP, 'huge.cap']);
  const peak = Number(report.trim().split('\n').at(-1)) / 1024;
  const work = `500 MB of ${material.label} captures, in place, peak memory`;
  return [{ work, result: `${peak.toFixed(0)} MB`, against: `${LIMIT_MB} MB`, ratio: peak / LIMIT_MB, must: 1 }];
}

export function small(watch: Stopwatch): Row[] {
  fs.writeFileSync(watch.path('small.cap'), smallCapture(1, 25 * 1024));
  const times = watch.race({ ours: { command: [...CFWRAP, '--stdout', 'small.cap'] } }, watch.rounds * 5);
  return [limited('25 KB, printed', times.ours, 200)];
}

const AWKWARD: Shape[] = [
  'UTF-8',
  'ANSI in CP437',
  'one line',
  'one paragraph',
  'only blank lines',
  'only prompts',
  'only escapes',
  'deep quotes',
];

/** No shape of input may cost far more than its size. */
export function awkward(watch: Stopwatch): Row[] {
  const contenders = ['ordinary' as const, ...AWKWARD].map((shape, at) => {
    writeRepeated(watch.path(`${at}.cap`), piecesOf(shape), 10 * MB);
    return [shape, printing(`${at}.cap`)] as const;
  });
  const times = watch.race(Object.fromEntries(contenders));
  return AWKWARD.map((shape) =>
    compared(`10 MB, ${shape}`, times[shape], 'ordinary', times.ordinary, { must: 5, aim: 2 }),
  );
}
