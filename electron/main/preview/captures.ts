// Holds the bytes of the capture on show, so that every preview and export of it starts from the same ones.
import fs from 'node:fs';
import type { ReviewedFile } from '../../../shared/ipc/preview';
import { CHANGED_ON_DISK, FileFault } from '../../files/faults';
import { fingerprintOf } from '../../files/fingerprint';
import { inspect, readWhole } from '../../files/read';
import { emit } from '../bridge/ipc';
import { entryOf } from '../queue/entries';

export interface Capture {
  bytes: Uint8Array;
  fingerprint: string;
}

/** Polled, because change notices miss a file that is replaced, and most network drives. */
const WATCH_INTERVAL_MS = 700;

let held: { id: number; capture: Promise<Capture>; unwatch?(): void } | undefined;

export function forgetCapture(): void {
  held?.unwatch?.();
  held = undefined;
}

/** Reads the capture unless it is the one held. Throws a `FileFault`. */
export function loadCapture(id: number): Promise<Capture> {
  if (held?.id === id) return held.capture;
  const { path, bytes = new Uint8Array() } = entryOf(id);
  forgetCapture();
  const capture = path ? readWhole(path) : Promise.resolve({ bytes, fingerprint: fingerprintOf(bytes) });
  held = { id, capture, unwatch: path ? watch(id, path) : undefined };
  return capture;
}

export async function captureBytes(id: number): Promise<Uint8Array> {
  return (await loadCapture(id)).bytes;
}

/** The bytes that the user reviewed, and no others. */
export async function reviewedBytes({ id, fingerprint }: ReviewedFile): Promise<Uint8Array> {
  const capture = await loadCapture(id);
  if (fingerprint !== capture.fingerprint) throw new FileFault(CHANGED_ON_DISK);
  return capture.bytes;
}

function watch(id: number, path: string): () => void {
  const announce = async (): Promise<void> => {
    const { fingerprint } = await inspect(path).catch(() => ({ fingerprint: '' }));
    emit('capture:changed', { id, fingerprint });
  };
  const listener = (): void => void held?.capture.then(announce, () => {});
  fs.watchFile(path, { interval: WATCH_INTERVAL_MS, persistent: false }, listener);
  return () => fs.unwatchFile(path, listener);
}
