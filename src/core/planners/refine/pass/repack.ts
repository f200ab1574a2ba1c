import type { Access, Site } from '../../../access/site';
import type { PlanningContext } from '../../context';
import { visitCount, type Draft } from '../../draft/draft';
import type { Polish } from '../anneal';
import { crowdedStretches, crowdedStripCount, isOneCrowdedPass, passOf } from './crowded-passes';
import { PassSearch } from './pass-search';
import { replaceIfBetter } from './replace';

const BATCH_MOVES = 128;
/** Moves of the pass search that take about as long as one step of ruin and recreate. */
const MOVES_PER_STEP = 60;
const FIRST_MOVES_PER_STRIP = 2000;
/** Of the time, where one pass is nearly the whole plan and where passes must also trade sites. */
const TIME_SHARES = { onePass: 0.7, several: 0.15 };
/** Among several passes a polish starts this far into the cooling, since the strips already suit the other passes. */
const WARM_START = 0.3;
/** A search takes all of its share of the time that is left, if that is less than this many times what it needs. */
const STRETCH = 3;
/** Set aside for putting a strip into the draft. */
const PLACING_MS = 0.2;
const MOST_EXTRA_BATCHES = 16;
/** After an edit: brief, and cool enough that the order of the pass mostly stays. */
const SQUEEZE = { passes: 2, batches: 80, startAt: 0.6, sparedMs: 0 };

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

/** Makes room for uncaptured sites in crowded passes, which are too tight for ruin and recreate. No other site changes pass. */
export async function squeezeIn(context: PlanningContext, draft: Draft, wanted: Site[]): Promise<void> {
  const isFree = ({ id }: Site): boolean => !draft.owners[id];
  const tried = new Set<Access>();
  let passesLeft = SQUEEZE.passes;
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
    const search = new PassSearch(pass, draft.problem.valuation, context.random.below(2 ** 30));
    await cool(context, search, SQUEEZE);
    const strips = search.best();
    if (strips.some(({ accesses }) => accesses.some(({ site }) => wanted.includes(site))))
      replaceIfBetter(draft, stretch, strips);
  }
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
      const search = new PassSearch(pass, draft.problem.valuation, context.random.below(2 ** 30));
      const othersShare = Math.max(0, 1 - pass.stripCount / stripsLeft);
      const sparedMs =
        PLACING_MS * pass.stripCount + (context.iterationLimit === undefined ? othersShare * context.remainingMs : 0);
      await cool(context, search, { batches: (movesPerStrip * pass.stripCount) / BATCH_MOVES, startAt, sparedMs });
      stripsLeft = Math.max(1, stripsLeft - pass.stripCount);
      if (replaceIfBetter(draft, stretch, search.best()) && context.isReadyToStream)
        await context.offer(draft.snapshot(), 'refined');
    }
  }
}

/** Runs a search down to cold: in `batches`, or in the time that there is. */
async function cool(
  context: PlanningContext,
  search: PassSearch,
  { batches, startAt, sparedMs }: { batches: number; startAt: number; sparedMs: number },
): Promise<void> {
  const beganMs = performance.now();
  let isTimed = false;
  for (let batch = 1, done = 0; done < 1; batch++) {
    search.run(BATCH_MOVES, startAt + (1 - startAt) * done);
    const planned = batches * (1 - done);
    const affordable = ((context.remainingMs - sparedMs) * batch) / (performance.now() - beganMs + 0.1);
    if (done < 0.5 || affordable < planned) isTimed = affordable < STRETCH * planned;
    const left = isTimed ? affordable : planned;
    done = left > 1 ? done + (1 - done) / left : 1;
    if (context.pacer.isDue()) await context.pauseImproving(0);
  }
  for (let batch = 0; batch < MOST_EXTRA_BATCHES && !search.hasResult; batch++) search.run(BATCH_MOVES, 1);
}
