const BUSY_MILLISECONDS = 8;

let lastBreath = Date.now();

/**
 * Lets signals, messages and finished disk work through if this thread has been busy for a while. File work is
 * synchronous, which is several times faster on small files, and awaits this in its loops.
 */
export function breathe(): Promise<void> | undefined {
  if (Math.abs(Date.now() - lastBreath) < BUSY_MILLISECONDS) return undefined;
  return new Promise((resolve) => {
    setImmediate(() => {
      lastBreath = Date.now();
      resolve();
    });
  });
}
