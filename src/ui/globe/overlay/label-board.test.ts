import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LabelBoard, placesBeside } from './label-board';

it('never lets labels overlap or leave the view', () => {
  const label = fc.record({ x: fc.nat(400), y: fc.nat(300), width: fc.integer({ min: 10, max: 150 }) });
  fc.assert(
    fc.property(fc.array(label, { minLength: 40, maxLength: 80 }), (labels) => {
      const board = new LabelBoard({ width: 400, height: 300 });
      const placed = labels.flatMap(
        ({ x, y, width }) => board.claim(placesBeside({ x, y }, 4, { width, height: 14 })) ?? [],
      );
      const isApart = (a, b) => a.x + a.width <= b.x || b.x + b.width <= a.x || Math.abs(a.y - b.y) >= 14;
      expect(placed.length).toBeGreaterThan(5);
      expect(placed.every(({ x, y, width }) => x >= 0 && y >= 0 && x + width <= 400 && y + 14 <= 300)).toBe(true);
      expect(placed.every((a, index) => placed.slice(0, index).every((b) => isApart(a, b)))).toBe(true);
    }),
    { seed: 3, numRuns: 50 },
  );
});
