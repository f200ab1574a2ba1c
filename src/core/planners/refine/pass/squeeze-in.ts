import type { Access, Site } from '../../../access/site';
import type { PlanningContext } from '../../context';
import type { Draft } from '../../draft/draft';
import { coolDown } from './cool-down';
import { crowdedStretches, passOf } from './crowded-passes';
import { replaceIfBetter } from './replace';

const MOST_PASSES = 2;
/** Brief, and cool enough that the order of the pass mostly stays. */
const EFFORT = { moves: 10_000, startAt: 0.6, sparedMs: 0 };

/** Makes room for uncaptured sites in crowded passes, which are too tight for ruin and recreate. No other site changes pass. */
export async function squeezeIn(context: PlanningContext, draft: Draft, wanted: Site[]): Promise<void> {
  const isFree = ({ id }: Site): boolean => !draft.owners[id];
  const tried = new Set<Access>();
  let passesLeft = MOST_PASSES;
  for (const access of wanted.flatMap(({ accesses }) => accesses)) {
    if (passesLeft === 0 || context.remainingMs <= 0) return;
    if (!isFree(access.site) || tried.has(access)) continue;
    const route = draft.routes[access.craft.index];
    const stretch = crowdedStretches(route).find(
      ({ from, to }) => route.startS[from] < access.closeS && route.startS[to - 1] > access.openS,
    );
    const pass = stretch && passOf(draft, stretch, isFree);
    if (!pass) continue;
    passesLeft--;
    for (const other of pass.accesses) tried.add(other);
    const strips = await coolDown(context, pass, EFFORT);
    if (strips.some(({ accesses }) => accesses.some(({ site }) => wanted.includes(site))))
      replaceIfBetter(draft, stretch, strips);
  }
}
