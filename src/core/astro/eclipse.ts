import type { Span } from '../scenario/instant';
import type { Propagator } from './orbit';
import { shadowClearanceDeg, sunDirection } from './sun';

const FINEST_STEP_MS = 20_000;

/** The periods that a satellite spends in the Earth's shadow. */
export function findEclipses(propagator: Propagator, { startMs, endMs }: Span): Span[] {
  const clearanceAt = (timeMs: number): number =>
    shadowClearanceDeg(propagator.stateAt(timeMs).positionKm, sunDirection(timeMs));
  // The satellite's rate at perigee, with room for the shadow's own change of size.
  const { periodS, eccentricity } = propagator;
  const fastestDegPerMs = ((0.36 / periodS) * (1.05 + 4 * eccentricity)) / (1 - eccentricity) ** 1.5;
  const eclipses: Span[] = [];
  let timeMs = startMs;
  let clearance = clearanceAt(timeMs);
  if (clearance < 0) eclipses.push({ startMs, endMs });
  while (timeMs < endMs) {
    const nextMs = Math.min(endMs, timeMs + Math.max(FINEST_STEP_MS, Math.abs(clearance) / fastestDegPerMs));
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
