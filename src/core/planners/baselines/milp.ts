import type { Highs } from 'highs';
import { formatCount } from '../../scenario/limits';
import type { PlanningContext } from '../context';
import { Draft, valueOf, type Snapshot } from '../draft/draft';
import { rebuild } from '../draft/rebuild';
import { discretise } from './discretise';
import { greedyDraft } from './greedy';
import { buildModel, type MilpModel } from './milp-model';

/** Slots per second of budget, within what HiGHS can work through. A slot of one target has far fewer conflicts. */
const SLOTS_PER_SECOND = { strips: 70, singles: 1500 };
const SLOT_SECONDS = { fewest: 10, most: 100 };
/** HiGHS looks at its clock only now and then. */
const SOLVER_TIME_SHARE = 0.85;
const SECONDS_FOR_COUNTED_RUNS = 20;

interface Outcome {
  values: Float64Array;
  gap: number;
}

/** A mixed-integer program over fixed-time candidates, started from the greedy plan and solved by HiGHS. */
export async function planMilp(context: PlanningContext): Promise<void> {
  const { problem } = context;
  const warm: Snapshot = (await greedyDraft(context)).snapshot();
  await context.offer(warm, 'milp');
  if (problem.sites.length === 0 || context.isSpent(0)) {
    context.remarks =
      problem.sites.length === 0 ? [] : ['There was no time left for the solver; this is its greedy starting plan.'];
    return;
  }
  const highs = await context.loadHighs();
  const budgetS = context.iterationLimit === undefined ? context.remainingMs / 1000 : SECONDS_FOR_COUNTED_RUNS;
  const kind = problem.agents.every(({ craft }) => craft.halfFovDeg === 0) ? 'singles' : 'strips';
  const slotBudget = SLOTS_PER_SECOND[kind] * Math.min(SLOT_SECONDS.most, Math.max(SLOT_SECONDS.fewest, budgetS));
  const { slots, visitCount, stepS } = discretise(problem, warm, slotBudget);
  const all = slots.flat();
  const model = buildModel(problem, slots);
  await context.pauseImproving(0);
  const outcome = all.length > 0 && !context.isSpent(0) ? solve(highs, model, all.length, context) : undefined;

  const gap =
    outcome && Number.isFinite(outcome.gap)
      ? `${(100 * outcome.gap).toFixed(2)}%`
      : 'unknown, as time ran out before it had a bound';
  context.remarks = [
    `MILP: ${formatCount(visitCount)} candidate observations on a ${stepS} s grid of starts, ${formatCount(all.length)} binary variables ` +
      `and ${formatCount(model.rowLimits.length)} constraints. The solver's gap on that model is ${gap}.`,
  ];
  if (!outcome) return;
  const draft = new Draft(problem);
  rebuild(
    draft,
    all.filter((_, column) => outcome.values[column] > 0.5),
  );
  if (draft.value <= valueOf(warm) + 1e-9)
    context.remarks.push('The solver found nothing better than its greedy starting plan.');
  await context.offer(draft.snapshot(), 'milp');
}

function solve(highs: Highs, model: MilpModel, binaryCount: number, context: PlanningContext): Outcome {
  const [numCols, numRows] = [model.costs.length, model.rowLimits.length];
  const { variableType, objectiveSense } = highs.constants;
  const data = {
    numCols,
    numRows,
    sense: objectiveSense.maximize,
    colCost: model.costs,
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    rowLower: new Float64Array(numRows).fill(-highs.infinity),
    rowUpper: model.rowLimits,
    matrix: {
      format: 'csr',
      numRows,
      numCols,
      starts: model.rowStarts,
      indices: model.columns,
      values: model.coefficients,
    } as const,
    integrality: new Int32Array(numCols).fill(variableType.continuous).fill(variableType.integer, 0, binaryCount),
  };
  return highs.withModel(data, (solver) => {
    solver.options.set({ output_flag: false, random_seed: context.random.below(2 ** 30) });
    if (context.iterationLimit !== undefined)
      solver.options.set('mip_max_nodes', Math.min(2 ** 30, context.iterationLimit));
    else solver.options.set('time_limit', Math.max(0.01, (SOLVER_TIME_SHARE * context.remainingMs) / 1000));
    solver.setSolution({ colValue: model.warmValues });
    solver.run();
    return { values: solver.getSolution().colValue, gap: Number(solver.info.get('mip_gap')) };
  });
}
