import type { Target } from './schema';

/** 0 when there are no targets. */
export function highestPriority(targets: readonly Target[]): number {
  return targets.reduce((top, { priority }) => Math.max(top, priority), 0);
}
