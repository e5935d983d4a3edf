import { fstatSync, writeSync, type Stats } from 'node:fs';
import { isatty } from 'node:tty';
import type { Fault } from '../../shared/runs/report';
import { faultOf, systemCode } from '../files/faults';
import { printable } from './wording';

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Colour = keyof typeof COLOURS;

/** Windows refuses to describe a console that is open only for writing. */
function statsOf(descriptor: number): Stats | undefined {
  try {
    return fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

/**
 * Standard output or error. Writes wait for the reader, so a slow pipe fills no memory, and they never throw: a run
 * that is saving files must not die because nobody reads its report.
 */
export class Output {
  /** Nothing more can be written. Without a `fault`, the reader has simply had enough. */
  closed = false;
  fault: Fault | undefined;
  private terminal: boolean | undefined;

  constructor(private readonly descriptor: 1 | 2) {}

  get isTerminal(): boolean {
    return (this.terminal ??= isatty(this.descriptor));
  }

  get isFile(): boolean {
    return statsOf(this.descriptor)?.isFile() ?? false;
  }

  /** A terminal that obeys cursor and colour codes. */
  get isScreen(): boolean {
    return this.isTerminal && process.env.TERM !== 'dumb';
  }

  paint(colour: Colour, text: string): string {
    return this.isScreen && !process.env.NO_COLOR ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  }

  /** The text must be cfwrap's own, or have been through `printable`. */
  line(text: string): void {
    this.write(`${text}\n`);
  }

  write(data: string | Uint8Array): void {
    if (process.platform === 'win32' && this.isTerminal) {
      // The console would take plain writes in its own code page; Node's stream converts them.
      (this.descriptor === 1 ? process.stdout : process.stderr).write(data);
      return;
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    for (let at = 0; at < bytes.length && !this.closed;) at += this.writeSome(bytes, at);
  }

  private writeSome(bytes: Uint8Array, from: number): number {
    try {
      return writeSync(this.descriptor, bytes, from);
    } catch (error) {
      const code = systemCode(error) ?? '';
      if (code === 'EAGAIN') {
        // A full pipe that its owner made non-blocking: sleep for a moment.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
        return 0;
      }
      this.closed = true;
      // EOF is Windows' word for a closed pipe.
      if (!['EPIPE', 'ECONNRESET', 'EOF'].includes(code)) this.fault = faultOf(error);
      return 0;
    }
  }
}

export const stdout = new Output(1);
export const stderr = new Output(2);

/** A message on standard error, as from the program itself. */
export function complain(message: string): void {
  stderr.line(`cfwrap: ${printable(message)}`);
}
