import { toMs, type Span } from './instant';
import type { Target } from './schema';

/** From release to deadline, clipped to the horizon. It is empty when they lie outside it. */
export function targetWindow({ release, deadline }: Target, horizon: Span): Span {
  if (!release && !deadline) return horizon;
  return {
    startMs: release ? Math.max(horizon.startMs, toMs(release)) : horizon.startMs,
    endMs: deadline ? Math.min(horizon.endMs, toMs(deadline)) : horizon.endMs,
  };
}
