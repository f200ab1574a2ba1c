import { at, OVERHEAD_S, satelliteOf, scenarioOf, targetAt } from '../src/core/testing/scenarios';

/** Three towns under two passes, half an hour apart, and one that no pass reaches. */
export const TOWNS = scenarioOf({
  name: 'Four towns',
  satellites: [
    satelliteOf({ id: 'early', name: 'Early' }),
    satelliteOf({ id: 'late', name: 'Late', atS: OVERHEAD_S + 1800 }),
  ],
  targets: [
    targetAt('north', 0, 120, { name: 'North', priority: 9 }),
    targetAt('middle', 60, 0, { name: 'Middle', priority: 6 }),
    targetAt('south', -60, -120, { name: 'South', priority: 3, deadline: at(OVERHEAD_S + 900) }),
    { id: 'far', name: 'Far', lat: -30, lon: -100, priority: 2 },
  ],
});
