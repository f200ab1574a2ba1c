import type { Site } from '../../access/site';
import { greedyDraft } from '../baselines/greedy';
import type { PlanningContext } from '../context';
import { Draft } from '../draft/draft';
import { rebuild } from '../draft/rebuild';
import { runTcdo, type TcdoResult } from '../tcdo/tcdo';
import { anneal, makeRoom } from './anneal';
import { carryOver } from './carry-over';
import { isOneCrowdedPass } from './pass/crowded-passes';
import { packPasses, passPolish } from './pass/repack';
import { squeezeIn } from './pass/squeeze-in';

/** After an edit the search runs cooler, to stay near the plan that the user has seen. */
const HEAT_AFTER_EDIT = 0.3;

/** Starts from TCDO's plan, or after an edit from the plan before it, and keeps improving it. */
export async function planRefined(context: PlanningContext): Promise<void> {
  const { problem, previous, editedTargetIds } = context;
  const carried = previous && carryOver(problem, previous, editedTargetIds);
  if (carried) {
    const isWaiting = ({ id, targetId }: Site): boolean => editedTargetIds.has(targetId) && !carried.owners[id];
    makeRoom(carried, problem.sites.filter(isWaiting), context.random);
    const captured = new Set(previous.observations.flatMap(({ targets }) => targets));
    const lost = problem.sites.filter(
      ({ id, targetId, share }) => share === 1 && captured.has(targetId) && !carried.owners[id],
    );
    await squeezeIn(context, carried, [...problem.sites.filter(isWaiting), ...lost]);
    await context.offer(carried.snapshot(), 'refined');
    await anneal(context, carried, HEAT_AFTER_EDIT);
    return;
  }
  const { draft: first, choices, unpinned } = await runTcdo(context);
  await context.offer(first.snapshot(), 'tcdo', choices);
  if (context.isSpent(0)) return;
  // The pass search cuts all the strips of a pass anew, so one pass needs nothing before it.
  const isPacked = isOneCrowdedPass(first) && (await packPasses(context, first));
  const draft = isPacked ? first : await recut(context, unpinned);
  if (!isPacked) await packPasses(context, draft);
  await anneal(context, draft, 1, passPolish(context));
}

/**
 * TCDO cuts its strips in order of time, mostly at steep pitch, where they are wide and cannot move.
 * So the first move is the largest: cut them all again by priority, and keep that if it is better.
 */
async function recut(context: PlanningContext, unpinned: TcdoResult['unpinned']): Promise<Draft> {
  const draft = new Draft(context.problem);
  rebuild(
    draft,
    [...unpinned].map(([pinned, visit]) => ({ visit, startS: pinned.firstS })),
  );
  const byPriority = await greedyDraft(context, () => context.isSpent(0));
  return byPriority.value > draft.value ? byPriority : draft;
}
