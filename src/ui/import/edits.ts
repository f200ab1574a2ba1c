import { MS_PER_DAY, toIso, toMs, toSpan } from '../../core/scenario/instant';
import type { Satellite, Scenario, Target } from '../../core/scenario/schema';
import { satelliteNumber } from '../../io/import/orbits/catalogue';
import { mergeSatellites } from '../../io/import/orbits/select';
import type { Mode } from './DialogFooter';

/** Locks, bans and flown history mean nothing among other targets, or on another day. */
const NO_STEERING = { locks: undefined, forbidden: undefined, replan: undefined };

export function withTargets(scenario: Scenario, targets: Target[], mode: Mode): Scenario {
  if (mode === 'replace') return { ...scenario, ...NO_STEERING, targets };
  const from = scenario.replan?.from;
  // Asked for mid-plan, a target's timeliness counts from then.
  const released = (target: Target): Target =>
    from && !(target.deadline && toMs(target.deadline) <= toMs(from)) ? { release: from, ...target } : target;
  return { ...scenario, targets: [...scenario.targets, ...targets.map(released)] };
}

export function withSatellites(scenario: Scenario, arrivals: Satellite[], mode: Mode): Scenario {
  const arriving = new Set(arrivals.map(satelliteNumber).filter(Boolean));
  const staying = scenario.satellites.filter((satellite) => mode === 'add' || arriving.has(satelliteNumber(satellite)));
  const stays = ({ satellite }: { satellite: string }): boolean => staying.some(({ id }) => id === satellite);
  return {
    ...scenario,
    satellites: mergeSatellites(staying, arrivals),
    locks: scenario.locks?.filter(stays),
    forbidden: scenario.forbidden?.filter(stays),
    replan: scenario.replan && { ...scenario.replan, flown: scenario.replan.flown.filter(stays) },
  };
}

/** The same length of horizon, from the start of the UTC day that holds a time. */
export function withHorizonOn(scenario: Scenario, timeMs: number): Scenario {
  const { startMs, endMs } = toSpan(scenario.horizon);
  const dayMs = Math.floor(timeMs / MS_PER_DAY) * MS_PER_DAY;
  return { ...scenario, ...NO_STEERING, horizon: { start: toIso(dayMs), end: toIso(dayMs + endMs - startMs) } };
}
