import { setFlagsFromString } from 'node:v8';

/** With less work than this, V8's garbage has no time to pile up. */
const LARGE_FILE_BYTES = 16 * 1024 * 1024;

/**
 * The engine holds little, but V8 would let its garbage grow to four times that before collecting it. A stream's size is
 * `Infinity`. This flag is safe to set late, being read once after each collection. Most are not: V8 aborts if a flag of its
 * optimiser changes while that runs on another thread.
 */
export function limitHeapGrowth(sizes: readonly number[]): void {
  if (sizes.some((size) => size > LARGE_FILE_BYTES)) setFlagsFromString('--heap-growing-percent=15');
}
