import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AccessCache } from '../../access/access-map';
import { Pacer } from '../../access/pacer';
import {
  at,
  OVERHEAD_S,
  planned,
  POWER,
  satelliteOf,
  scatteredTargets,
  scenarioOf,
  targetAt,
} from '../../testing/scenarios';
import { createProblem } from '../draft/problem';
import { TCDO_SETTINGS } from './settings';
import { runTcdo } from './tcdo';
import { adaptWeights, INITIAL_WEIGHTS, projectOntoSimplex } from './weights';

const ALWAYS = { priority: { modeThreshold: -1 }, coverage: { modeThreshold: 2 } };

async function decide(fields, settings = {}) {
  const scenario = scenarioOf(fields);
  const problem = createProblem(scenario, await new AccessCache().accessOf(scenario));
  return (await runTcdo({ problem, pacer: new Pacer() }, { ...TCDO_SETTINGS, ...settings })).choices;
}

const sequenceOf = (choices) => choices.map(({ options, chosen }) => options[chosen].targetIds.join('+'));
const firstChoice = async (fields, settings) => sequenceOf(await decide(fields, settings))[0];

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

describe('urgency', () => {
  // Planning starts with the satellite between the two, so that they are equally far to turn to.
  const pair = (west, east) => ({
    targets: [targetAt('west', -100, 18, west), targetAt('east', 100, -18, east)],
    replan: { from: at(OVERHEAD_S - 8), flown: [] },
  });

  test.each([
    ['priority', { priority: 9 }, { priority: 6 }],
    ['a nearer deadline', { deadline: at(OVERHEAD_S + 400) }, {}],
  ])('%s decides which of two goes first', async (_name, urgent, other) => {
    const horizon = { start: at(0), end: at(86_400) };
    expect(await firstChoice({ ...pair(urgent, other), horizon }, ALWAYS.priority)).toBe('west');
    expect(await firstChoice({ ...pair(other, urgent), horizon }, ALWAYS.priority)).toBe('east');
  });

  test.each([
    ['west', 'east'],
    ['east', 'west'],
  ])('later passes over %s put %s first', async (covered, lastChance) => {
    const { targets, replan } = pair({}, {});
    const over = targets.find(({ id }) => id === covered);
    const later = [8000, 9000, 10_000].map((atS) =>
      satelliteOf({ id: `at-${atS}`, over, atS, agility: { maxRollDeg: 5 } }),
    );
    const satellites = [satelliteOf(), ...later];
    expect(await firstChoice({ targets, replan, satellites }, ALWAYS.priority)).toBe(lastChance);
  });
});

test('the mode decides between one urgent target and a town of lesser ones', async () => {
  const town = scatteredTargets(12, 4).map((target) => ({ ...target, priority: 2 }));
  const fields = {
    targets: [targetAt('urgent', 60, 0, { priority: 10, deadline: at(OVERHEAD_S + 300) }), ...town.slice(0, 6)],
  };
  expect(await firstChoice(fields, ALWAYS.priority)).toBe('urgent');
  expect(await firstChoice(fields, ALWAYS.coverage)).toContain('t1');
});

test('a low battery tips the planner from priority into coverage', async () => {
  const modesWith = async (initialWh) => {
    const satellites = BUSY.satellites.map((satellite) => ({
      ...satellite,
      power: { ...POWER, baseW: 0, solarW: 0, initialWh },
    }));
    return (await decide({ ...BUSY, satellites })).filter(({ mode }) => mode === 'priority').length;
  };
  expect(await modesWith(600)).toBeLessThan(await modesWith(2000));
});

describe('changing one part changes the decisions', () => {
  test.each([
    ['the adaptive weights', {}, { learningRate: 0 }],
    ['the depth of the search', ALWAYS.priority, { searchDepth: 1 }],
    ['the temporal discount', ALWAYS.priority, { discount: 0.2 }],
    ['the manoeuvrability weight', ALWAYS.priority, { manoeuvreScaleS: 1000 }],
    ["a cluster's being high priority", ALWAYS.priority, { highPriorityBoost: 1 }],
    ['cluster accessibility', ALWAYS.coverage, { accessibilityPower: 0 }],
    ['cluster compactness', ALWAYS.coverage, { compactnessPower: 0 }],
    ['value per unit of energy', ALWAYS.coverage, { efficiencyPower: 0 }],
  ])('%s', async (_name, mode, change) => {
    expect(sequenceOf(await decide(BUSY, { ...mode, ...change }))).not.toEqual(sequenceOf(await decide(BUSY, mode)));
  });

  test.each([{ granularity: 0.3 }, { priorityWeight: 0 }, { sensitivity: 0.1 }])(
    'the clustering, through %j',
    async (clustering) => {
      expect(sequenceOf(await decide({ ...BUSY, clustering }))).not.toEqual(sequenceOf(await decide(BUSY)));
    },
  );

  test('the time allotted to a cluster keeps the satellite on it', async () => {
    const choices = await decide(BUSY, ALWAYS.coverage);
    const stayed = choices.filter(({ chosen }) => chosen > 0);
    expect(stayed.length).toBeGreaterThan(0);
    for (const choice of stayed) {
      const before = choices
        .slice(0, choices.indexOf(choice))
        .findLast(({ satelliteId }) => satelliteId === choice.satelliteId);
      expect(choice.options[choice.chosen].clusterId).toBe(before.options[before.chosen].clusterId);
    }
  });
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
    expect(observation.targets).toEqual(expect.arrayContaining(options[chosen].targetIds));
    expect(Date.parse(observation.start)).toBeGreaterThanOrEqual(timeMs - 1);
  }
});

test('weights move towards a shortfall, and stay on the simplex', () => {
  expect(adaptWeights(INITIAL_WEIGHTS, { priority: 0, energy: 0.9, visibility: 0 }, 0.1).energy).toBeCloseTo(
    0.15 + 0.09 - 0.03,
    12,
  );
  expect(projectOntoSimplex([1.5, 0.25, -1])).toEqual([1, 0, 0]);
  const property = fc.property(
    fc.array(fc.double({ min: -3, max: 3, noNaN: true }), { minLength: 3, maxLength: 3 }),
    (point) => {
      const projected = projectOntoSimplex(point);
      expect(Math.min(...projected)).toBeGreaterThanOrEqual(0);
      expect(projected[0] + projected[1] + projected[2]).toBeCloseTo(1, 9);
    },
  );
  fc.assert(property, { seed: 3 });
});
