import type { PlanningContext } from '../context';
import { valueOf, type Draft, type Snapshot } from '../draft/draft';
import { recreate } from './recreate';
import { ruin } from './ruin';

const STEPS_BETWEEN_CLOCKS = 16;
/** Temperatures, as shares of a typical visit's weight. */
const HOT = 0.1;
const COLD = 0.001;
const FIRST_CYCLE_STEPS_PER_VISIT = 20;
const CYCLE_GROWTH = 4;
const FEWEST_STEPS = 200;
/** Two cycles in a row that gain less than this share of the value have converged. */
const CONVERGED_GAIN = 2e-5;
const LEAST_STEPS_TO_CONVERGE = 12_000;

/**
 * Simulated annealing over ruin and recreate, in cycles that each cool right down. The first is short, so that
 * there is soon something better to show; the last one stretches over whatever is left of the budget.
 */
export async function anneal(context: PlanningContext, draft: Draft, heat: number): Promise<void> {
  const { random, problem } = context;
  if (problem.sites.length === 0) return;
  let best: Snapshot = draft.snapshot();
  let bestValue = valueOf(best);
  let steps = 0;
  let cycleSteps = Math.max(FEWEST_STEPS, FIRST_CYCLE_STEPS_PER_VISIT * visitCount(best));
  const beganMs = performance.now();
  const stepsLeft = (): number =>
    context.iterationLimit === undefined
      ? (context.remainingMs * (steps + 1)) / (performance.now() - beganMs + 0.1)
      : context.iterationLimit - steps;

  for (
    let idleCycles = 0;
    (idleCycles < 2 || steps < LEAST_STEPS_TO_CONVERGE) && !context.isSpent(steps);
    cycleSteps *= CYCLE_GROWTH
  ) {
    const valueBefore = bestValue;
    const visitValue = typicalVisitValue(draft, best);
    const firstStep = steps;
    draft.restore(best);
    let value = bestValue;
    let isLast = false;
    for (let progress = 0; progress < 1 && !context.isSpent(steps);) {
      const temperature = heat * visitValue * HOT * (COLD / HOT) ** progress;
      const batch = Math.min(STEPS_BETWEEN_CLOCKS, (context.iterationLimit ?? Infinity) - steps);
      for (let count = 0; count < batch; count++) {
        recreate(draft, ruin(draft, random), visitValue, random);
        if (!draft.settleShedding() || draft.value < value + temperature * Math.log(random.next())) {
          draft.rollBack();
          continue;
        }
        draft.commit();
        value = draft.value;
        if (value > bestValue + 1e-12) [best, bestValue] = [draft.snapshot(), value];
      }
      steps += batch;
      const left = stepsLeft();
      isLast = left < cycleSteps * (1 - progress) || (progress < 0.5 ? left < cycleSteps * CYCLE_GROWTH : isLast);
      progress += (1 - progress) * Math.min(1, batch / (batch + (isLast ? left : firstStep + cycleSteps - steps)));
      if (context.pacer.isDue()) await context.pauseImproving(steps);
      if (context.isReadyToStream) await context.offer(best, 'refined');
    }
    idleCycles = bestValue - valueBefore > CONVERGED_GAIN * visitValue * visitCount(best) ? 0 : idleCycles + 1;
  }
  await context.offer(best, 'refined');
}

function visitCount(routes: Snapshot): number {
  return routes.reduce((count, { visits }) => count + visits.length, 0);
}

/** The scale of temperatures and prices: the mean weight of a visit, which leaves out must-have bonuses. */
function typicalVisitValue({ problem }: Draft, routes: Snapshot): number {
  const loose = routes.flatMap(({ visits }) => visits.filter(({ fixed }) => !fixed));
  return loose.length > 0
    ? loose.reduce((sum, { weight }) => sum + weight, 0) / loose.length
    : problem.valuation.weight[problem.sites[0].id];
}
