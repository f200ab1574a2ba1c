import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planSlew } from '../../model/slew';
import { planned, POWER, satelliteOf, scatteredTargets, scenarioOf } from '../../testing/scenarios';
import { verify, verifyObservations } from '../verify';
import { reachedWithSlowerSlews, withSlowerSlews } from './slower-slews';

test('every slew takes a fifth longer, whatever limits it', () => {
  const flywheel = { rollInertiaKgM2: 900, pitchInertiaKgM2: 400, maxTorqueNm: 8, dampingNms: 20 };
  const agilities = [{}, { maxAccelDegS2: undefined }, { flywheel }];
  const angle = fc.integer({ min: -45, max: 45 });
  fc.assert(
    fc.property(fc.constantFrom(...agilities), angle, angle, (agility, rollDeg, pitchDeg) => {
      const [satellite] = scenarioOf({ satellites: [satelliteOf({ agility })] }).satellites;
      const timeS = ({ agility }) => planSlew(agility, undefined, { rollDeg, pitchDeg } as any).durationS;
      expect(timeS(withSlowerSlews(satellite))).toBeCloseTo(1.2 * timeS(satellite), 9);
    }),
    { seed: 1 },
  );
});

test('what is left of a crowded pass can be flown by the slower satellite, and no dropped image fits back in', async () => {
  const scenario = scenarioOf({ targets: scatteredTargets(60, 200) });
  const { plan, view } = await planned(scenario, { iterations: 50 });
  const slower = { ...scenario, satellites: scenario.satellites.map(withSlowerSlews) };
  const { steps } = view.flights[0];
  const reached = reachedWithSlowerSlews(scenario, scenario.satellites[0], steps);
  const dropped = plan.observations.filter(({ id }) => !reached.some((other) => other.id === id));
  expect(dropped.length).toBeGreaterThan(0);
  expect(verifyObservations(slower, reached).faults).toEqual([]);
  for (const observation of dropped) expect(verifyObservations(slower, [...reached, observation]).valid).toBe(false);

  const flown = { ...scenario, replan: { from: scenario.horizon.end, flown: plan.observations } };
  expect(reachedWithSlowerSlews(flown, scenario.satellites[0], steps)).toHaveLength(steps.length);
});

test('a plan made for slower slews holds for the satellite as it is', async () => {
  const scenario = scenarioOf({ satellites: [satelliteOf({ power: POWER })], targets: scatteredTargets(30, 200) });
  const slower = { ...scenario, satellites: scenario.satellites.map(withSlowerSlews) };
  const { plan } = await planned(slower, { iterations: 20 });
  expect(verify(scenario, plan).faults).toEqual([]);
});
