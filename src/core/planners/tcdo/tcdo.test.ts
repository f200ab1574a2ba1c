import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { townTargets } from '../../testing/crowded-scenario';
import { at, planned, POWER, satelliteOf, scatteredTargets, scenarioOf, targetAt } from '../../testing/scenarios';
import { COORDINATION, SHORT_TERM } from './tuning';
import { adaptWeights, INITIAL_WEIGHTS, projectOntoSimplex } from './weights';

const USUAL = structuredClone({ COORDINATION, SHORT_TERM });
afterEach(() => {
  Object.assign(COORDINATION, USUAL.COORDINATION);
  Object.assign(SHORT_TERM, USUAL.SHORT_TERM);
});

const tcdo = (fields, parts = {}) => planned(scenarioOf(fields), { planner: 'tcdo', tcdo: parts });
const objectiveOf = async (fields, parts) => (await tcdo(fields, parts)).plan.metrics.objective;
const sequenceOf = ({ decisions }) => decisions.map(({ options, chosen }) => options[chosen].targetIds.join('+'));
const satelliteFor = ({ plan }, id) => plan.observations.find(({ targets }) => targets.includes(id))?.satellite;

/** Towns of mixed size, spread and priority under three satellites: enough to do that every part has a say. */
const BUSY = {
  satellites: [
    satelliteOf({ id: 'a', atS: 5000, power: POWER }),
    satelliteOf({ id: 'b', power: POWER }),
    satelliteOf({ id: 'c', atS: 9000, power: POWER }),
  ],
  targets: scatteredTargets(40, 330, 7).flatMap((centre, town) =>
    scatteredTargets(2 + (town % 7), 4 + 5 * (town % 5), town, centre).map((target) => ({
      ...target,
      id: `${town}-${target.id}`,
      priority: Math.ceil((3 * centre.priority + target.priority) / 4),
      ...(town % 6 === 0 && { deadline: at(7400) }),
    })),
  ),
};

describe('the long-term timeline', () => {
  // The first satellite cannot pitch, so it has time for only one of two places that are abeam together.
  const first = satelliteOf({ id: 'first', atS: 5000, agility: { maxPitchDeg: 0 } });
  const targets = [targetAt('west', -100, 18, { priority: 6 }), targetAt('east', 100, -18, { priority: 5 })];
  const second = satelliteOf({ id: 'second', over: targets[0], atS: 5600, agility: { maxRollDeg: 5 } });

  test('leaves a place to a later pass, so that one with no other chance gets this one', async () => {
    const result = await tcdo({ satellites: [first, second], targets });
    expect([satelliteFor(result, 'east'), satelliteFor(result, 'west')]).toEqual(['first', 'second']);
  });

  test('saves a battery for the pass that gives most for it', async () => {
    const power = { ...POWER, baseW: 0, solarW: 0, slewW: 0, imagingW: 1800, initialWh: 402.5 };
    const satellite = satelliteOf({ atS: 3000, power, sensor: { minSunElevationDeg: undefined } });
    const orbitLater = { lat: 38, lon: 30 - 24.7 };
    const places = [
      ...[0, 1].map((index) => targetAt(`soon-${index}`, 90 * index, 0, { priority: 2 })),
      ...[0, 1].map((index) => targetAt(`late-${index}`, 90 * index, 0, { priority: 9 }, orbitLater)),
    ];
    const { plan, decisions } = await tcdo({ satellites: [satellite], targets: places });
    expect(plan.observations.flatMap(({ targets: ids }) => ids).sort()).toEqual(['late-0', 'late-1']);
    expect(decisions[0].pass.scarcity).toBe('battery');
  });

  test('allots no more time than a pass has, and no moment twice', async () => {
    const passes = new Set((await tcdo(BUSY)).decisions.flatMap(({ pass }) => pass ?? []));
    expect(passes.size).toBeGreaterThan(1);
    for (const { startMs, endMs, allotments } of passes) {
      const edgesMs = [startMs, ...allotments.flatMap((allotment) => [allotment.startMs, allotment.endMs]), endMs];
      expect(allotments.length).toBeGreaterThan(0);
      for (const [index, timeMs] of edgesMs.slice(1).entries()) expect(timeMs).toBeGreaterThan(edgesMs[index] - 1);
    }
  });
});

describe('over eight crowded passes', () => {
  const sumOver = async (objective) => {
    let sum = 0;
    for (let seed = 1; seed <= 8; seed++) sum += await objective({ targets: townTargets(200, seed) });
    return sum;
  };

  test.each([
    ['greedy', async (fields) => (await planned(scenarioOf(fields), { planner: 'greedy' })).plan.metrics.objective],
    ['itself without clusters', (fields) => objectiveOf({ ...fields, clustering: { granularity: 0 } })],
    ['itself without the short-term search', (fields) => objectiveOf(fields, { shortTerm: false })],
    ['itself without the long-term timeline', (fields) => objectiveOf(fields, { longTerm: false })],
  ])('TCDO beats %s', async (_name, rival) => {
    expect(await sumOver(objectiveOf)).toBeGreaterThan(await sumOver(rival));
  });
});

test('the mode decides whether an urgent target or a compact town is weighed first', async () => {
  const town = scatteredTargets(6, 4).map((target) => ({ ...target, priority: 2 }));
  const fields = { targets: [targetAt('urgent', 60, -12, { priority: 10 }), ...town] };
  const firstAbove = async (modeThreshold) => {
    COORDINATION.modeThreshold = modeThreshold;
    return sequenceOf(await tcdo(fields, { shortTerm: false, longTerm: false }))[0];
  };
  expect(await firstAbove(-1)).toBe('urgent');
  expect(await firstAbove(2)).toContain('t1');
});

test('a low battery tips the planner from priority into coverage', async () => {
  const priorityShareWith = async (initialWh) => {
    const power = { ...POWER, baseW: 0, solarW: 0, initialWh };
    const { decisions } = await tcdo({
      ...BUSY,
      satellites: BUSY.satellites.map((satellite) => ({ ...satellite, power })),
    });
    return decisions.filter(({ mode }) => mode === 'priority').length / decisions.length;
  };
  expect(await priorityShareWith(600)).toBeLessThan(await priorityShareWith(2000));
});

test.each([
  ['the temporal discount', SHORT_TERM, { discount: 0.5 }],
  ['the manoeuvrability weight', SHORT_TERM, { manoeuvreScaleS: 1000 }],
  ["a cluster's three factors", COORDINATION, { qualityPower: 5 }],
  ['the threshold between the modes', COORDINATION, { modeThreshold: -1 }],
])('changing %s changes the decisions', async (_name, group, change) => {
  const usual = sequenceOf(await tcdo(BUSY));
  Object.assign(group, change);
  expect(sequenceOf(await tcdo(BUSY))).not.toEqual(usual);
});

test('the weights adapt unless that is switched off', async () => {
  const weightsOf = async (parts) =>
    (await tcdo(BUSY, parts)).decisions.map(({ weights }) => weights.energy.toFixed(9));
  expect(new Set(await weightsOf({ adaptiveWeights: false })).size).toBe(1);
  expect(new Set(await weightsOf({})).size).toBeGreaterThan(10);
});

test('plans on both sides of a lock in the middle of a pass', async () => {
  const fields = { targets: townTargets(120) };
  const { observations } = (await tcdo(fields)).plan;
  const lock = observations[observations.length >> 1];
  const { decisions } = await tcdo({ ...fields, locks: [lock] });
  const searched = decisions.filter(({ isHandBack }) => !isHandBack);
  const before = searched.filter(({ timeMs }) => timeMs < Date.parse(lock.start));
  expect(Math.min(before.length, searched.length - before.length)).toBeGreaterThan(4);
});

test('the record accounts for every observation, in both modes', async () => {
  const { plan, decisions } = await planned(scenarioOf(BUSY), { planner: 'tcdo' });
  expect(decisions.map(({ observationId }) => observationId).sort()).toEqual(
    plan.observations.map(({ id }) => id).sort(),
  );
  expect(new Set(decisions.map(({ mode }) => mode))).toEqual(new Set(['priority', 'coverage']));
  for (const { weights, metrics, stateScore, threshold, mode, options, chosen, observationId, timeMs } of decisions) {
    expect(weights.priority + weights.energy + weights.visibility).toBeCloseTo(1, 9);
    expect(
      weights.priority * metrics.priority + weights.energy * metrics.energy + weights.visibility * metrics.visibility,
    ).toBeCloseTo(stateScore, 9);
    expect(mode).toBe(stateScore > threshold ? 'priority' : 'coverage');
    const observation = plan.observations.find(({ id }) => id === observationId);
    expect(options[chosen].targetIds).toEqual(observation.targets);
    expect(Date.parse(observation.start)).toBeGreaterThanOrEqual(timeMs - 1);
  }
});

test('weights move towards a shortfall, and stay on the simplex', () => {
  expect(adaptWeights(INITIAL_WEIGHTS, { priority: 0, energy: 0.9, visibility: 0 }, 0.1).energy).toBeCloseTo(
    0.15 + 0.09 - 0.03,
    12,
  );
  const project = ([priority, energy, visibility]) =>
    Object.values(projectOntoSimplex({ priority, energy, visibility }));
  expect(project([1.5, 0.25, -1])).toEqual([1, 0, 0]);
  expect(project([1, 0.5, -1])).toEqual([0.75, 0.25, 0]);
  const property = fc.property(
    fc.array(fc.double({ min: -3, max: 3, noNaN: true }), { minLength: 3, maxLength: 3 }),
    (point) => {
      const projected = project(point);
      expect(Math.min(...projected)).toBeGreaterThanOrEqual(0);
      expect(projected[0] + projected[1] + projected[2]).toBeCloseTo(1, 9);
    },
  );
  fc.assert(property, { seed: 3 });
});
