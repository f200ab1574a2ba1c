import type { PlanningContext } from '../../context';
import { visitCount, type Draft } from '../../draft/draft';
import type { Polish } from '../anneal';
import { coolDown } from './cool-down';
import { crowdedStretches, crowdedStripCount, isOneCrowdedPass, passOf } from './crowded-passes';
import { replaceIfBetter } from './replace';

/** Moves of the pass search that take about as long as one step of ruin and recreate. */
const MOVES_PER_STEP = 60;
const FIRST_MOVES_PER_STRIP = 2000;
/** Of the time, where one pass is nearly the whole plan and where passes must also trade sites. */
const TIME_SHARES = { onePass: 0.7, several: 0.15 };
/** Among several passes a polish starts this far into the cooling, since the strips already suit the other passes. */
const WARM_START = 0.3;
/** Set aside for putting a strip into the draft. */
const PLACING_MS = 0.2;

/** The first search of each crowded pass, from hot. Resolves to whether the draft has gained. */
export async function packPasses(context: PlanningContext, draft: Draft): Promise<boolean> {
  const valueBefore = draft.value;
  const mostMoves = MOVES_PER_STEP * (context.iterationLimit ?? Infinity);
  await repack(context, draft, Math.min(FIRST_MOVES_PER_STRIP, mostMoves / visitCount(draft.routes)), 0);
  return draft.value > valueBefore;
}

export function passPolish(context: PlanningContext): Polish {
  return {
    timeShare: (draft) => {
      if (isOneCrowdedPass(draft)) return TIME_SHARES.onePass;
      return (TIME_SHARES.several * crowdedStripCount(draft)) / Math.max(1, visitCount(draft.routes));
    },
    run: (draft, steps) => {
      const movesPerStrip = (MOVES_PER_STEP * steps) / crowdedStripCount(draft);
      return repack(context, draft, movesPerStrip, isOneCrowdedPass(draft) ? 0 : WARM_START);
    },
  };
}

/** Anneals each crowded pass by itself, and keeps what is better. */
async function repack(context: PlanningContext, draft: Draft, movesPerStrip: number, startAt: number): Promise<void> {
  let stripsLeft = crowdedStripCount(draft);
  for (let craft = 0; craft < draft.routes.length; craft++) {
    // Found afresh each time, since one pass may take sites from another.
    for (let afterS = -Infinity; context.remainingMs > 0 && movesPerStrip > 0;) {
      const route = draft.routes[craft];
      const stretch = crowdedStretches(route).find(({ from }) => route.startS[from] > afterS);
      if (!stretch) break;
      afterS = route.startS[stretch.to - 1];
      const pass = passOf(draft, stretch);
      if (!pass) continue;
      const othersShare = Math.max(0, 1 - pass.stripCount / stripsLeft);
      const sparedMs =
        PLACING_MS * pass.stripCount + (context.iterationLimit === undefined ? othersShare * context.remainingMs : 0);
      const strips = await coolDown(context, pass, { moves: movesPerStrip * pass.stripCount, startAt, sparedMs });
      stripsLeft = Math.max(1, stripsLeft - pass.stripCount);
      if (replaceIfBetter(draft, stretch, strips) && context.isReadyToStream)
        await context.offer(draft.snapshot(), 'refined');
    }
  }
}
