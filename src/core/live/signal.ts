/** Lets a subscriber wait for a notification. If one comes while nobody is waiting, the next wait ends at once. */
export class Signal {
  isStopped = false;
  #isNotified = false;
  #endWait: (() => void) | undefined;

  notify(): void {
    this.#isNotified = true;
    this.#endWait?.();
  }

  stop(): void {
    this.isStopped = true;
    this.notify();
  }

  async wait(atMostMs: number): Promise<void> {
    if (!this.#isNotified && !this.isStopped) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer = setTimeout(resolve, Math.max(1, atMostMs));
      this.#endWait = resolve;
      await promise;
      clearTimeout(timer);
    }
    this.#isNotified = false;
  }
}
