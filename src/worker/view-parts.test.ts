import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinDecisions, joinView, splitView } from './view-parts';

const listOf = (maxLength) => fc.nat(maxLength).map((length) => Array.from({ length }, (_, index) => index));

test('a view of any size arrives as it was sent, with or without decisions', () => {
  const anyView = fc.record({
    objective: fc.nat(),
    outcomes: listOf(5000),
    footprints: listOf(1000),
    flights: listOf(7),
  });
  fc.assert(
    fc.property(anyView, fc.option(listOf(600), { nil: undefined }), (view, decisions) => {
      const parts = structuredClone([...splitView(view, decisions)]);
      expect([joinView(parts), joinDecisions(parts)]).toEqual([view, decisions]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
