import type { Scenario } from '../../scenario/schema';

/**
 * Whether the plan from before an edit is worth staying close to. After a change to the satellites or the weights
 * it is not: the point of such an edit is a different plan. An outage going in counts as small, and coming out does not.
 */
export function isSmallEdit(before: Scenario, after: Scenario): boolean {
  const frame = ({ horizon, objective, marginKm, timeStepS, satellites }: Scenario): string =>
    JSON.stringify([
      horizon,
      objective,
      marginKm,
      timeStepS,
      satellites.map(({ id, orbit, sensor, agility, power }) => [id, orbit, sensor, agility, power]),
    ]);
  const closureCount = ({ satellites, forbidden = [] }: Scenario): number =>
    forbidden.length + satellites.flatMap(({ outages = [] }) => outages).length;
  return frame(before) === frame(after) && closureCount(after) >= closureCount(before);
}
