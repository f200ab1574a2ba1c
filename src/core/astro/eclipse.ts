import type { Span } from '../scenario/instant';
import type { Propagator } from './orbit';
import { shadowClearanceDeg, sunDirection } from './sun';

const FINEST_STEP_MS = 10_000;
/** No bound orbit moves faster about the Earth's centre, with room for the shadow's own change. */
const FASTEST_DEG_PER_MS = 0.1 / 1000;

/** The periods that a satellite spends in the Earth's shadow. */
export function findEclipses(propagator: Propagator, { startMs, endMs }: Span): Span[] {
  const clearanceAt = (timeMs: number): number =>
    shadowClearanceDeg(propagator.stateAt(timeMs).positionKm, sunDirection(timeMs));
  const eclipses: Span[] = [];
  let timeMs = startMs;
  let clearance = clearanceAt(timeMs);
  if (clearance < 0) eclipses.push({ startMs, endMs });
  while (timeMs < endMs) {
    const nextMs = Math.min(endMs, timeMs + Math.max(FINEST_STEP_MS, Math.abs(clearance) / FASTEST_DEG_PER_MS));
    const next = clearanceAt(nextMs);
    if (next < 0 !== clearance < 0) {
      const edgeMs = timeMs + ((nextMs - timeMs) * clearance) / (clearance - next);
      if (next < 0) eclipses.push({ startMs: edgeMs, endMs });
      else eclipses[eclipses.length - 1].endMs = edgeMs;
    }
    [timeMs, clearance] = [nextMs, next];
  }
  return eclipses;
}
