import type { Triple } from './decision';

const KEYS = ['priority', 'energy', 'visibility'] as const;
export const INITIAL_WEIGHTS: Triple = { priority: 0.6, energy: 0.15, visibility: 0.25 };
/** How strongly the loss pulls the weights back to where they began, so that none of them dies out. */
const ANCHORING = 1.5;

export function stateScore(weights: Triple, metrics: Triple): number {
  return KEYS.reduce((sum, key) => sum + weights[key] * metrics[key], 0);
}

/**
 * One projected gradient step on the loss  -(weights . shortfalls) + ANCHORING / 2 x |weights - initial|^2,
 * which moves weight to whatever the plan has been falling short on.
 */
export function adaptWeights(weights: Triple, shortfalls: Triple, learningRate: number): Triple {
  const [priority, energy, visibility] = projectOntoSimplex(
    KEYS.map(
      (key) => weights[key] + learningRate * (shortfalls[key] - ANCHORING * (weights[key] - INITIAL_WEIGHTS[key])),
    ),
  );
  return { priority, energy, visibility };
}

/** The nearest point whose coordinates are not negative and add up to 1. */
export function projectOntoSimplex(point: number[]): number[] {
  let [sum, shift] = [0, 0];
  for (const [index, value] of point.toSorted((a, b) => b - a).entries()) {
    sum += value;
    if (value > (sum - 1) / (index + 1)) shift = (sum - 1) / (index + 1);
  }
  return point.map((value) => Math.max(0, value - shift));
}
