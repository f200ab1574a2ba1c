import { expect, test } from 'vitest';
import { parseScenario } from '../../core/plan/parse-scenario';
import { parsePlan } from '../../core/plan/plan';
import { verify } from '../../core/plan/verify';
import planFile from '../testing/plan-v1.json';
import scenarioFile from '../testing/scenario-v1.json';
import record from '../testing/work-v1.json';
import { fromStored, salvageText } from './stored-work';

// The fixtures are what users already hold. A change of format must go on reading them: never regenerate them.

test('version 1 of the scenario file reads with nothing lost', () => {
  expect(parseScenario(scenarioFile)).toMatchObject(scenarioFile);
});

test('version 1 of the plan file reads with nothing lost, and still verifies', () => {
  const plan = parsePlan(planFile);
  expect(plan).toMatchObject(planFile);
  expect(verify(plan.scenario!, plan).faults).toEqual([]);
});

test('version 1 of the stored record gives back its scenario, plan and notes', () => {
  const { work } = fromStored(record);
  expect(work.scenario).toMatchObject(scenarioFile);
  expect(work.plan).toMatchObject({ observations: planFile.observations, notes: [{ text: 'Check for cloud.' }] });
});

test('a damaged plan does not cost the scenario', () => {
  const { work, isPlanDamaged } = fromStored({ ...record, plan: '{"format":' });
  expect([work.scenario.name, work.plan, isPlanDamaged]).toEqual(['Version 1', undefined, true]);
});

test.each([
  [{ ...record, version: 2 }, /version 2/, record.scenario],
  [{ ...record, scenario: '{"format"' }, /JSON is broken/, '{"format"'],
  ['noise', /not a tcdo-work/, 'noise'],
  [null, /not a tcdo-work/, 'null'],
])('an unreadable record names its fault, and can still be downloaded (%#)', (damaged, message, text) => {
  expect(() => fromStored(damaged)).toThrow(message);
  expect(salvageText(damaged)).toBe(text);
});
