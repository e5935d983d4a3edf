import { setFlagsFromString } from 'node:v8';

/** With less work than this, V8's garbage has no time to pile up. */
const LARGE_FILE_BYTES = 16 * 1024 * 1024;

/** Fits V8 to a run over files of these sizes. That of a stream is `Infinity`. */
export function tuneV8(sizes: readonly number[]): void {
  // The engine is many small tests, and inlining them all costs the compiler more time than it saves.
  setFlagsFromString('--max-inlined-bytecode-size=100');
  // Lines that wait for a decision would be taken for lasting, and made where garbage is dear to collect.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // The engine holds little, but V8 would let its garbage grow to four times that before collecting it.
  if (sizes.some((size) => size > LARGE_FILE_BYTES)) setFlagsFromString('--heap-growing-percent=15');
}
