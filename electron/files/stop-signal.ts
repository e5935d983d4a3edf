/** Tells work to end early. */
export class StopSignal {
  isStopped = false;
  private readonly listeners = new Set<() => void>();

  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    for (const listener of this.listeners) listener();
  }

  throwIfStopped(): void {
    if (this.isStopped) throw new Error('The work was stopped.');
  }

  /** Does the work, and calls `onStop` if the signal stops meanwhile or has stopped already. */
  async during<Result>(work: () => Promise<Result>, onStop: () => void): Promise<Result> {
    if (this.isStopped) onStop();
    this.listeners.add(onStop);
    try {
      return await work();
    } finally {
      this.listeners.delete(onStop);
    }
  }
}
