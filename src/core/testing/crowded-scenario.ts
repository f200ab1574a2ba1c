import { Random } from '../planners/random';
import { at, OVERHEAD_S, POWER, satelliteOf, scenarioOf, targetAt } from './scenarios';

/** Towns with more targets than one pass of the default satellite can take. */
export function townTargets(count: number, seed = 1) {
  const random = new Random(seed);
  const towns = Array.from({ length: Math.ceil(count / 7) }, () => [
    random.between(-260, 260),
    random.between(-260, 260),
  ]);
  return Array.from({ length: count }, (_, index) => {
    const [eastKm, northKm] = random.pick(towns).map((km) => km + random.between(-18, 18));
    return targetAt(`t${index + 1}`, eastKm, northKm, { priority: 1 + random.below(9) });
  });
}

/** A crowded pass or two under awkward push-brooms: every limit that a strip can meet. */
export function crowdedScenario(seed: number) {
  const random = new Random(seed);
  const maybe = (chance: number, fields: object) => (random.next() < chance ? fields : {});
  const satellites = Array.from({ length: 1 + random.below(2) }, (_, index) =>
    satelliteOf({
      id: `sat-${index}`,
      atS: OVERHEAD_S + 1500 * index,
      sensor: {
        fovDeg: random.pick([0.8, 1.6, 3]),
        minDurationS: random.pick([0.5, 2, 5]),
        maxDurationS: random.pick([6, 30, undefined]),
        ...maybe(0.2, { type: 'radar', minOffNadirDeg: 12 }),
      },
      agility: {
        maxRateDegS: random.pick([1.5, 3, 6]),
        maxAccelDegS2: random.pick([0.4, 1, undefined]),
        settleS: random.pick([0, 1, 3]),
        maxPitchDeg: random.pick([25, 45, undefined]),
        maxRollDeg: random.pick([20, 45]),
        maxOffNadirDeg: random.pick([35, 50, undefined]),
        ...maybe(0.2, { flywheel: { rollInertiaKgM2: 900, pitchInertiaKgM2: 500, maxTorqueNm: 8 } }),
      },
      ...maybe(0.3, { power: { ...POWER, baseW: 0, solarW: 0, initialWh: random.between(420, 460) } }),
      ...maybe(0.2, { outages: [{ start: at(OVERHEAD_S + 30), end: at(OVERHEAD_S + 50) }] }),
    }),
  );
  const targets = townTargets(90, seed).map((target) => ({
    ...target,
    ...maybe(0.08, { deadline: at(OVERHEAD_S + random.between(-40, 100)) }),
    ...maybe(0.05, { durationS: 4 }),
    ...maybe(0.05, { maxOffNadirDeg: 25 }),
    ...maybe(0.02, { mustHave: true }),
  }));
  return scenarioOf({ satellites, targets, ...maybe(0.2, { objective: { response: 0, obliquePenalty: 0 } }) });
}
