import { beforeEach, expect, test } from 'vitest';
import { planned, scenarioOf, targetAt } from '../core/testing/scenarios';
import { removeSatellite } from './satellite-edits';
import { currentScenario, endGesture, loadScenario, redo, undo, useScenario } from './scenario';
import { addTarget, removeTargets, updateTargets } from './target-edits';

const original = scenarioOf({ targets: [targetAt('t2', 0, 0), targetAt('t3', 80, 80)] });

beforeEach(() => loadScenario(original));

test('a drag is one undo step, and the next drag another', () => {
  for (const lat of [38.1, 38.2]) updateTargets(['t2'], { lat }, 'Move', { gesture: 'drag' });
  endGesture();
  updateTargets(['t2'], { lat: 38.3 }, 'Move', { gesture: 'drag' });
  undo();
  expect(currentScenario().targets[0].lat).toBe(38.2);
  undo();
  expect(currentScenario()).toBe(original);
  redo();
  expect(currentScenario().targets[0].lat).toBe(38.2);
});

test('a refused edit names the target and the field, and changes nothing', () => {
  expect(updateTargets(['t3'], { lat: 137 })).toBe('Target "t3": lat must be at most 90, but is 137.');
  expect(useScenario.getState()).toMatchObject({ scenario: original, past: [] });
});

test('a new target never takes an id in use', () => {
  expect(addTarget({ lat: 1, lon: 2, priority: 5 })).toBe('t4');
});

test('deleting a target or a satellite takes its locks with it', async () => {
  const { plan } = await planned(original);
  loadScenario({ ...original, locks: plan.observations });
  removeTargets(['t2']);
  expect(currentScenario().locks?.map(({ targets }) => targets)).toEqual([['t3']]);
  removeSatellite(original.satellites[0]);
  expect(currentScenario().locks).toEqual([]);
});
