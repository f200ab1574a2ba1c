import { expect, test } from 'vitest';
import { pathOf } from './line-path';

const plot = { from: 10, to: 20, ceiling: 1, widthPx: 100, heightPx: 10 };

test('a stepped line enters at the value that held before the range, and runs to its end', () => {
  const points = [
    { x: 0, y: 0 },
    { x: 5, y: 0.5 },
    { x: 15, y: 1 },
    { x: 30, y: 0 },
  ];
  expect(pathOf(points, plot, true)).toBe('M0 5H50V0H100');
});

test('a peak narrower than a pixel still shows', () => {
  const points = [
    { x: 10, y: 0 },
    { x: 15, y: 1 },
    { x: 15.001, y: 0 },
  ];
  expect(pathOf(points, plot, true)).toBe('M0 10H50V0H50V10H100');
});
