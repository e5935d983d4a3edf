import { wordsOf } from '../../shared/engine';

const BLOCK_BYTES = 4;

/**
 * Tells whether a file still holds the same bytes: their count and a 64-bit hash, whatever the chunk sizes. It detects
 * edits, not forgeries. The run history and output folders store these, so the result must never change.
 */
export class Fingerprinter {
  private size = 0;
  private low = 0x243f6a88;
  private high = 0x13198a2e;
  /** The start of a block that the last chunk did not complete. */
  private readonly partial = new Uint8Array(BLOCK_BYTES);

  add(bytes: Uint8Array): void {
    const held = this.size % BLOCK_BYTES;
    const head = held === 0 ? 0 : Math.min(BLOCK_BYTES - held, bytes.length);
    const tail = bytes.length - ((bytes.length - head) % BLOCK_BYTES);
    this.size += bytes.length;
    this.partial.set(bytes.subarray(0, head), held);
    if (held + head === BLOCK_BYTES) this.mix(this.partial);
    this.mix(bytes.subarray(head, tail));
    this.partial.set(bytes.subarray(tail));
  }

  end(): string {
    this.mix(this.partial.fill(0, this.size % BLOCK_BYTES));
    return [this.size, this.high >>> 0, this.low >>> 0].map((part) => part.toString(16)).join('-');
  }

  private mix(blocks: Uint8Array): void {
    const words = wordsOf(blocks);
    let { low, high } = this;
    const { imul } = Math;
    for (let at = 0, end = words.length; at < end; at++) {
      low = imul(low ^ words[at]!, 0x9e3779b1 | 0);
      low ^= low >>> 15;
      high = imul(high ^ low, 0x85ebca77 | 0);
      high ^= high >>> 13;
    }
    this.low = low;
    this.high = high;
  }
}

export function fingerprintOf(bytes: Uint8Array): string {
  const fingerprinter = new Fingerprinter();
  fingerprinter.add(bytes);
  return fingerprinter.end();
}
