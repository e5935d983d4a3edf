import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { CLI_FOLDER } from '../../build/bundles/cli';

export const CFWRAP = [process.execPath, path.join(CLI_FOLDER, 'cfwrap.js')];

export interface Contender {
  /** A program and its arguments. */
  command: string[];
  /** Runs before each round, outside the time. */
  prepare?(): void;
}

export interface Row {
  work: string;
  /** cfwrap's figure, with its unit. */
  result: string;
  /** What it is held against. */
  against: string;
  ratio: number;
  /** The highest ratios that pass, where the row has a target. */
  must?: number;
  aim?: number;
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!;

const duration = (ms: number) => (ms < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(2)} s`);

/** The script finds `args` in "$@", so that no name needs quoting. */
export const shell = (script: string, ...args: string[]): Contender => ({
  command: ['sh', '-c', script, 'sh', ...args],
});

export function compared(work: string, ours: number, peer: string, theirs: number, targets?: Partial<Row>): Row {
  return { work, result: duration(ours), against: `${peer}, ${duration(theirs)}`, ratio: ours / theirs, ...targets };
}

export function limited(work: string, time: number, limit: number, aim?: number): Row {
  return {
    work,
    result: duration(time),
    against: duration(limit),
    ratio: time / limit,
    must: 1,
    aim: aim && aim / limit,
  };
}

/** Runs whole processes in a folder that also stands in for the user's. */
export class Stopwatch {
  private readonly env: NodeJS.ProcessEnv;

  constructor(
    readonly folder: string,
    readonly rounds: number,
  ) {
    // Nothing is inherited: NODE_EXTRA_CA_CERTS alone can treble Node's start, which would flatter the ratios.
    this.env = { PATH: process.env.PATH, HOME: folder, LC_ALL: 'C' };
  }

  /** Median milliseconds. The contenders take turns, so that a slow spell of the machine falls on all of them. */
  race<Name extends string>(contenders: Record<Name, Contender>, rounds = this.rounds) {
    const names = Object.keys(contenders) as Name[];
    const times = names.map((): number[] => []);
    for (let round = 0; round < rounds; round++) {
      names.forEach((name, at) => {
        contenders[name].prepare?.();
        const start = performance.now();
        this.run(contenders[name].command);
        times[at]!.push(performance.now() - start);
      });
    }
    return Object.fromEntries(names.map((name, at) => [name, median(times[at]!)])) as Record<Name, number>;
  }

  path(name: string) {
    return path.join(this.folder, name);
  }

  /** Returns what the command wrote to standard error. */
  run([program, ...args]: string[]) {
    const { status, stderr, error } = spawnSync(program!, args, {
      cwd: this.folder,
      env: this.env,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    if (error || status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error ?? stderr}`);
    return stderr.toString();
  }
}
