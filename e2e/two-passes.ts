import { OVERHEAD_S, planned, POWER, satelliteOf, scenarioOf, targetAt } from '../src/core/testing/scenarios';

/** Early can take only North, Middle and South; half an hour later, Late can take only East and West. */
export const TWO_PASSES = scenarioOf({
  name: 'Two passes',
  satellites: [
    satelliteOf({ id: 'early', name: 'Early', power: POWER }),
    satelliteOf({ id: 'late', name: 'Late', atS: OVERHEAD_S + 1800, sensor: { type: 'infrared' } }),
  ],
  targets: [
    targetAt('north', 0, 120, { name: 'North', priority: 9, sensorType: 'visible' }),
    targetAt('middle', 90, 0, { name: 'Middle', priority: 6, sensorType: 'visible' }),
    targetAt('south', -120, -120, { name: 'South', priority: 3, sensorType: 'visible' }),
    targetAt('east', 100, 40, { name: 'East', priority: 10, sensorType: 'infrared' }),
    targetAt('west', -100, -40, { name: 'West', priority: 1, sensorType: 'infrared' }),
  ],
});

/** A plan file for it, and its observations in order of time. */
export async function twoPassPlan() {
  const { plan } = await planned(TWO_PASSES);
  const images = plan.observations
    .map((observation) => {
      const [startMs, endMs] = [Date.parse(observation.start), Date.parse(observation.end)];
      const { name } = TWO_PASSES.targets.find(({ id }) => id === observation.targets[0])!;
      return { ...observation, name: name!, startMs, endMs, middleMs: (startMs + endMs) / 2 };
    })
    .sort((a, b) => a.startMs - b.startMs);
  return { file: { ...plan, scenario: TWO_PASSES }, images };
}
