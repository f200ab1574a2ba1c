import { planned, satelliteOf, scatteredTargets, scenarioOf, POWER } from '../../../core/testing/scenarios';

const ELSEWHERE = { lat: 10, lon: 75 };

/** One satellite works over one town after an hour, and another over a second town after two. */
export async function twoPasses(agility = {}) {
  const distant = scatteredTargets(6, 120, 2, ELSEWHERE).map((target) => ({ ...target, id: `far-${target.id}` }));
  const scenario = scenarioOf({
    satellites: [
      satelliteOf({ id: 'late', power: POWER, agility, sensor: { type: 'late' } }),
      satelliteOf({ id: 'early', over: ELSEWHERE, atS: 3600, sensor: { type: 'early' } }),
    ],
    targets: [
      ...scatteredTargets(6, 120).map((target) => ({ ...target, sensorType: 'late' })),
      ...distant.map((target) => ({ ...target, sensorType: 'early' })),
    ],
  });
  const { view, decisions } = await planned(scenario, { planner: 'tcdo' });
  return { scenario, view, decisions, source: 'tcdo' as const };
}
