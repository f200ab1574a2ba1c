import type { Access, Site } from '../../access/site';
import type { PlanningContext } from '../context';
import { valueOf, type Draft, type Snapshot } from '../draft/draft';
import { promisingAccesses } from '../draft/insert-site';
import type { Random } from '../random';
import { recreate } from './recreate';
import { ruin } from './ruin';

const STEPS_FOR_AN_EDIT = 24;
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
      ? Math.max(
          context.iterationsOwed(steps),
          (context.remainingMs * (steps + 1)) / (performance.now() - beganMs + 0.1),
        )
      : context.iterationLimit - steps;

  let idleCycles = 0;
  while ((idleCycles < 2 || steps < LEAST_STEPS_TO_CONVERGE) && !context.isSpent(steps)) {
    const valueBefore = bestValue;
    const visitValue = typicalVisitValue(draft, best);
    const lastStep = steps + cycleSteps;
    draft.restore(best);
    let isLast = false;
    for (let progress = 0; progress < 1 && !context.isSpent(steps);) {
      const temperature = heat * visitValue * HOT * (COLD / HOT) ** progress;
      const isAccepted = tryStep(draft, random, visitValue, -temperature * Math.log(1 - random.next()));
      if (isAccepted && draft.value > bestValue + 1e-12) {
        best = draft.snapshot();
        bestValue = draft.value;
      }
      steps++;
      const left = stepsLeft();
      isLast = left < cycleSteps * (1 - progress) || (progress < 0.5 ? left < cycleSteps * CYCLE_GROWTH : isLast);
      progress += (1 - progress) / (1 + Math.max(0, isLast ? left : lastStep - steps));
      if (context.pacer.isDue()) await context.pauseImproving(steps);
      if (context.isReadyToStream) await context.offer(best, 'refined');
    }
    idleCycles = bestValue - valueBefore > CONVERGED_GAIN * visitValue * visitCount(best) ? 0 : idleCycles + 1;
    cycleSteps *= CYCLE_GROWTH;
  }
  await context.offer(best, 'refined');
}

/** A few steps for each edited site, so that even the first plan after an edit has made room for it if that pays. */
export function makeRoom(draft: Draft, sites: Site[], random: Random): void {
  if (sites.length === 0) return;
  const visitValue = typicalVisitValue(draft, draft.routes);
  for (let step = 0; step < STEPS_FOR_AN_EDIT; step++) {
    const accesses = promisingAccesses(draft, random.pick(sites));
    if (accesses.length > 0) tryStep(draft, random, visitValue, 0, accesses[step % accesses.length]);
  }
}

/** Ruins and recreates, and keeps the result unless it loses more than `allowedLoss`. */
function tryStep(draft: Draft, random: Random, visitValue: number, allowedLoss: number, wanted?: Access): boolean {
  const value = draft.value;
  recreate(draft, ruin(draft, random, wanted), visitValue, random);
  const isAccepted = draft.settleShedding() && draft.value >= value - allowedLoss;
  if (isAccepted) draft.commit();
  else draft.rollBack();
  return isAccepted;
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
