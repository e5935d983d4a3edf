// What the benchmark works on: the files of a real folder, or made-up ones.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { MB, piecesOf, smallCapture } from './captures';
import { CFWRAP, type Stopwatch } from './timing';

const MADE_UP_FILES = 2000;
const MADE_UP_FILE_SIZE = 25 * 1024;
/** Of a larger folder, so much goes into the large files, taken evenly from all its parts. */
const SAMPLE_SIZE = 50 * MB;

export function filesBelow(folder: string) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => fs.lstatSync(path.join(folder, name)).isFile()).sort();
}

export function sizeOf(folder: string, names: string[]) {
  return names.reduce((sum, name) => sum + fs.statSync(path.join(folder, name)).size, 0);
}

/** Writes the pieces in turn, again and again, until the file has its size. */
export function writeRepeated(file: string, pieces: Uint8Array[], size: number) {
  const descriptor = fs.openSync(file, 'w');
  for (let written = 0, count = 0; written < size; count++) {
    const piece = pieces[count % pieces.length];
    written += fs.writeSync(descriptor, piece, 0, Math.min(piece.length, size - written));
  }
  fs.closeSync(descriptor);
}

export class Material {
  readonly label: string;
  private sample: Uint8Array[] | undefined;

  /** The real folder is only read. */
  constructor(private readonly real?: string) {
    this.label = real ? 'real' : 'made-up';
  }

  archive(watch: Stopwatch) {
    if (this.real) return this.real;
    fs.mkdirSync(watch.path('archive'));
    for (let seed = 0; seed < MADE_UP_FILES; seed++) {
      fs.writeFileSync(watch.path(`archive/${seed}.cap`), smallCapture(seed, MADE_UP_FILE_SIZE));
    }
    return watch.path('archive');
  }

  /** Texts to be put end to end as one large capture. */
  pieces() {
    return (this.sample ??= this.real ? textsOf(this.real) : piecesOf('ordinary'));
  }
}

/** Only what cfwrap takes for text, and no UTF-16, which cannot share a file with the rest. */
function textsOf(folder: string) {
  const names = filesBelow(folder);
  const step = Math.max(1, Math.floor(sizeOf(folder, names) / SAMPLE_SIZE));
  const sampled = names.filter((_, at) => at % step === 0);
  const [node, program] = CFWRAP;
  const { stdout } = spawnSync(node, [program, '--json', '--check', '--', ...sampled], {
    cwd: folder,
    maxBuffer: Infinity,
  });
  const texts = JSON.parse(stdout.toString())
    .files.filter(({ encoding }) => encoding && !encoding.startsWith('utf-16'))
    .map((file) => fs.readFileSync(file.path))
    .filter((bytes) => bytes.length > 0);
  if (texts.length === 0) throw new Error(`${folder} holds no text files.`);
  return texts;
}
