import { propagatorOf } from '../../../core/astro/orbit';
import { MS_PER_DAY, toIso, toSpan } from '../../../core/scenario/instant';
import type { Satellite, Scenario } from '../../../core/scenario/schema';

export const STALE_AFTER_DAYS = 7;

/** Days from an epoch to the nearer end of the horizon; 0 within it. */
export function daysFromHorizon(epochMs: number, horizon: Scenario['horizon']): number {
  const { startMs, endMs } = toSpan(horizon);
  return Math.max(0, startMs - epochMs, epochMs - endMs) / MS_PER_DAY;
}

export function hasDoubtfulOrbit({ orbit }: Satellite, horizon: Scenario['horizon']): boolean {
  return orbit.circular !== undefined || daysFromHorizon(propagatorOf(orbit).epochMs, horizon) > STALE_AFTER_DAYS;
}

/** Why this satellite's part of a plan may not match the real one's. The sentences do not name the satellite. */
export function orbitWarnings(satellite: Satellite, horizon: Scenario['horizon']): string[] {
  const warnings: string[] = [];
  if (satellite.orbit.circular) {
    warnings.push('Nominal orbit: pass times are illustrative, and are not those of a real satellite.');
  } else {
    const { epochMs } = propagatorOf(satellite.orbit);
    const days = daysFromHorizon(epochMs, horizon);
    if (days > STALE_AFTER_DAYS) {
      const side = epochMs < toSpan(horizon).startMs ? 'before' : 'after';
      warnings.push(
        `Orbital elements date from ${toIso(epochMs).slice(0, 10)}, ${Math.ceil(days)} days ${side} the horizon: pass times and angles may be well off.`,
      );
    }
  }
  if (satellite.profile?.generic) {
    warnings.push(
      'Generic profile: this satellite is not in the catalogue, so its sensor, agility and power are assumed.',
    );
  }
  return warnings;
}
