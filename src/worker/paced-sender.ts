/** Passes on the first value at once and later ones at a calm pace, skipping those that a newer one overtakes. */
export class PacedSender<Value> {
  private waiting: Value | undefined;
  private sending: Promise<void> = Promise.resolve();
  private nextMs = 0;

  /** A value that is slow to send lengthens the gap, so that sending takes at most `busyShare` of the time. */
  constructor(
    private readonly send: (value: Value) => Promise<void>,
    private readonly gapMs: number,
    private readonly busyShare = 0.15,
  ) {}

  offer(value: Value): void {
    this.waiting = value;
  }

  async sendIfDue(): Promise<void> {
    if (performance.now() >= this.nextMs) await this.flush();
  }

  flush(): Promise<void> {
    this.sending = this.sending.then(async () => {
      const value = this.waiting;
      if (value === undefined) return;
      this.waiting = undefined;
      const startMs = performance.now();
      await this.send(value);
      this.nextMs = startMs + Math.max(this.gapMs, (performance.now() - startMs) / this.busyShare);
    });
    return this.sending;
  }
}
