import { expect, test } from 'vitest';
import { at, targetAt } from '../../../core/testing/scenarios';
import { TimeFormat } from '../../../io/presentation/time-format';
import { describeTarget } from './target-words';

const linesOf = (fields) => describeTarget(targetAt('a', 0, 0, fields), new TimeFormat('UTC'));

test('gives the demands for which a target can be missed, unless its purpose implies them', () => {
  expect(linesOf({ sensorType: 'radar', deadline: at(0) }).at(-1)).toMatch(/^Radar only · deadline 10 Jun .* UTC$/);
  expect(linesOf({ purpose: 'buildings', sensorType: 'visible' }).join()).not.toContain('only');
});

test('counts a town’s people once', () => {
  expect(linesOf({ population: 5600 }).join()).toContain('5,600 people');
  expect(
    linesOf({ population: 5600, reason: '5,600 people.' })
      .join()
      .match(/people/g),
  ).toHaveLength(1);
});
