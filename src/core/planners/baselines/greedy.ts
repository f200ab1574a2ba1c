import type { Site } from '../../access/site';
import type { PlanningContext } from '../context';
import { Draft } from '../draft/draft';
import { appetiteFor, insertSite, promisingAccesses } from '../draft/insert-site';
import type { Problem } from '../draft/problem';

/** The best of a sweep from 0.25 to 8 over the benchmark's generated scenarios. */
export const GREEDY_PRICE_SHARE = 1.5;

/** Must-haves, then by priority; among equals, those with fewer chances first. */
export function byPriority({ sites, scenario, valuation }: Problem): Site[] {
  const targetOf = (site: Site): Problem['scenario']['targets'][number] =>
    scenario.targets[valuation.targetIndex[site.id]];
  return sites.toSorted(
    (a, b) =>
      Number(targetOf(b).mustHave ?? false) - Number(targetOf(a).mustHave ?? false) ||
      targetOf(b).priority - targetOf(a).priority ||
      a.accesses.length - b.accesses.length,
  );
}

/** Each target in turn goes into its best pass that has room. Strips take in neighbours, and earlier observations shift. */
export async function greedyDraft({ problem, pacer }: PlanningContext, isOutOfTime?: () => boolean): Promise<Draft> {
  const draft = new Draft(problem);
  for (const [index, site] of byPriority(problem).entries()) {
    if (isOutOfTime?.()) break;
    if (!draft.owners[site.id])
      insertSite(draft, promisingAccesses(draft, site), appetiteFor(draft, site, GREEDY_PRICE_SHARE));
    if (pacer.isDue())
      await (isOutOfTime ? pacer.pause('improving', 0) : pacer.pause('first-plan', index / problem.sites.length));
  }
  return draft;
}

export async function planGreedy(context: PlanningContext): Promise<void> {
  await context.offer((await greedyDraft(context)).snapshot(), 'greedy');
}
