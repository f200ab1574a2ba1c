const SLICE_MS = 15;

export type Stage = 'access' | 'first-plan' | 'improving';

export interface Progress {
  stage: Stage;
  /** Of this stage, from 0 to 1. */
  fraction: number;
}

/** Called between slices of long work. It lets other events in, and rejects to abandon the work. */
export type Pause = (progress: Progress) => Promise<void>;

/** Cuts long work into slices: `if (pacer.isDue()) await pacer.pause(...)`. */
export class Pacer {
  private dueMs = performance.now() + SLICE_MS;

  constructor(private readonly onPause?: Pause) {}

  isDue(): boolean {
    return this.onPause !== undefined && performance.now() >= this.dueMs;
  }

  async pause(stage: Stage, fraction: number): Promise<void> {
    await this.onPause?.({ stage, fraction });
    this.dueMs = performance.now() + SLICE_MS;
  }
}
