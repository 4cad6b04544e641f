/** Something to sleep on. A ring that comes while nobody waits ends the next wait at once. */
export class Signal {
  isStopped = false;
  #hasRung = false;
  #wake: (() => void) | undefined;

  ring(): void {
    this.#hasRung = true;
    this.#wake?.();
  }

  stop(): void {
    this.isStopped = true;
    this.ring();
  }

  async wait(atMostMs: number): Promise<void> {
    if (!this.#hasRung && !this.isStopped) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer = setTimeout(resolve, Math.max(1, atMostMs));
      this.#wake = resolve;
      await promise;
      clearTimeout(timer);
    }
    this.#hasRung = false;
  }
}
