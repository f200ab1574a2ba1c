import { expect, test } from 'vitest';
import { planningFlags, shouldRelaunch } from './helper-threads';

test('leaves the planner a core of its own, and a large machine as it is', () => {
  expect([1, 2, 4, 5, 64].map((cores) => planningFlags(cores).join())).toEqual([
    '--v8-pool-size=1',
    '--v8-pool-size=1',
    '--v8-pool-size=3',
    '',
    '',
  ]);
});

test.each([
  [['a.json', '--out', 'dev/plan.json'], [], 2, true],
  [['a.json'], [], 8, false],
  [['a.json'], ['--v8-pool-size=1'], 2, false],
  [['a.json'], ['--inspect'], 2, false],
  [['/dev/fd/63'], [], 2, false],
  [['a.json', '--out=/proc/self/fd/3'], [], 2, false],
])('plan %j under node %j on %i cores relaunches: %s', (args, flags, cores, expected) => {
  expect(shouldRelaunch(args, flags, cores)).toBe(expected);
});
