import { closeSync, constants, existsSync, fstatSync, openSync, readSync, type BigIntStats } from 'node:fs';
import { MAX_DIFF_BYTES } from '../../shared/runs/report';
import { breathe } from './breathe';
import { faultOf, FileFault } from './faults';
import { Fingerprinter } from './fingerprint';
import type { StopSignal } from './stop-signal';

const CHUNK_BYTES = 256 * 1024;

export interface ReadResult {
  /** The file as it was before its first byte was read. */
  stats: BigIntStats;
  fingerprint: string;
}

export interface ChunkReader {
  opened?(stats: BigIntStats): void;
  /** The chunk is overwritten by the next one. */
  push(chunk: Uint8Array): void;
}

export function withProgress(reader: ChunkReader, onBytes: (count: number) => void): ChunkReader {
  return {
    push(chunk) {
      reader.push(chunk);
      onBytes(chunk.length);
    },
  };
}

/** Reads a regular file from start to end, letting other work run between chunks. */
export async function readChunks(path: string, reader: ChunkReader, signal?: StopSignal): Promise<BigIntStats> {
  // Without O_NONBLOCK, opening a named pipe waits for a writer. Windows has neither.
  const file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(file, { bigint: true });
    if (!stats.isFile()) throw new FileFault({ reason: 'other', message: 'It is not a regular file.' });
    reader.opened?.(stats);
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, Math.max(Number(stats.size), 1024)));
    for (;;) {
      await breathe();
      signal?.throwIfStopped();
      const chunk = buffer.subarray(0, readSync(file, buffer, 0, buffer.length, null));
      if (chunk.length === 0) return stats;
      reader.push(chunk);
    }
  } finally {
    closeSync(file);
  }
}

/** Reads a file as `readChunks` does, and notes what it held. */
export async function inspect(path: string, reader?: ChunkReader, signal?: StopSignal): Promise<ReadResult> {
  const fingerprinter = new Fingerprinter();
  const push = (chunk: Uint8Array): void => {
    fingerprinter.add(chunk);
    reader?.push(chunk);
  };
  const stats = await readChunks(path, { ...reader, push }, signal);
  return { stats, fingerprint: fingerprinter.end() };
}

export async function inspectIfPresent(path: string): Promise<ReadResult | undefined> {
  return existsSync(path) ? inspect(path) : undefined;
}

/** The whole of a file that is small enough for a diff. */
export async function readWhole(path: string): Promise<{ bytes: Uint8Array; fingerprint: string }> {
  const chunks: Buffer[] = [];
  try {
    const { fingerprint } = await inspect(path, {
      opened: (stats) => assertShowable(Number(stats.size)),
      push: (chunk) => chunks.push(Buffer.from(chunk)),
    });
    // A small Buffer is a view of a shared pool, all of which would travel with it to another process.
    return { bytes: new Uint8Array(Buffer.concat(chunks)), fingerprint };
  } catch (error) {
    throw new FileFault(faultOf(error));
  }
}

export function assertShowable(size: number): void {
  if (size <= MAX_DIFF_BYTES) return;
  throw new FileFault({
    reason: 'too-large',
    message: `It is over ${MAX_DIFF_BYTES / 2 ** 20} MB, too large for a diff or for suggestions. It can still be cleaned.`,
  });
}
