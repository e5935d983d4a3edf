const INTERVAL_MS = 100;

/** Passes on the first call at once, then at most one for each interval: the latest. `stop` drops one that waits. */
export function throttle<Value>(send: (value: Value) => void): { (value: Value): void; stop(): void } {
  let timer: NodeJS.Timeout | undefined;
  let waiting: { value: Value } | undefined;

  function call(value: Value): void {
    waiting = timer && { value };
    if (timer) return;
    send(value);
    timer = setTimeout(() => {
      timer = undefined;
      if (waiting) call(waiting.value);
    }, INTERVAL_MS);
  }

  return Object.assign(call, { stop: () => clearTimeout(timer) });
}
