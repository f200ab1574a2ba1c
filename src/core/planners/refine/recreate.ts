import { firstAbeamFrom } from '../../access/neighbours';
import type { Access } from '../../access/site';
import type { Draft } from '../draft/draft';
import type { Appetite } from '../draft/gather';
import { applyPlacement, findPlacement, TYPICAL_STEP_S } from '../draft/placement';
import type { Random } from '../random';
import { RIVALRY_S, type Clearing } from './ruin';

const MOST_FREED_SEEDS = 60;
/** The share of steps that overlook places in a route, and the share of places that they overlook. */
const BLINK = { steps: 0.2, places: 0.3 };
const MOST_TOWARDS_ABEAM = 0.4;
const NEWCOMERS = { sampled: 40, tried: 8 };
// Each step draws its own price of time and its own threshold for taking a site from another visit, so that strips
// of every length get their turn. Some steps treat time as free, which suits a pass with little to do.
const PRICE_SHARES = { low: 0.2, high: 1.7 };
const FREE_TIME_CHANCE = 0.15;
const GAIN_SHARES = { low: 0.003, high: 0.08 };

interface Seed {
  access: Access;
  key: number;
}

/** Fills a clearing again: with the sites that were let go, in any of their passes, and with others that could gain. */
export function recreate(draft: Draft, clearing: Clearing, visitValue: number, random: Random): void {
  const { valuation } = draft.problem;
  const priceShare = random.next() < FREE_TIME_CHANCE ? 0.01 : random.scaleBetween(PRICE_SHARES.low, PRICE_SHARES.high);
  const appetite: Appetite = {
    pricePerS: (priceShare * visitValue) / TYPICAL_STEP_S,
    leastGainShare: random.scaleBetween(GAIN_SHARES.low, GAIN_SHARES.high),
    towardsAbeam: random.between(0, MOST_TOWARDS_ABEAM),
    blink: random.next() < BLINK.steps ? (): boolean => random.next() < BLINK.places : undefined,
  };
  const seeds = [...newcomers(draft, clearing, appetite, random), ...returners(draft, clearing, random)];
  if (clearing.isWanted) seeds.push({ access: clearing.focus, key: Infinity });
  seeds.sort((a, b) => b.key - a.key);
  for (const { access } of seeds) {
    if (draft.isBroken) return;
    if (draft.gain(access) <= appetite.leastGainShare * valuation.weight[access.site.id]) continue;
    const owner = draft.owners[access.site.id];
    if (owner?.accesses.includes(access)) continue;
    const placement = findPlacement(draft, access, appetite);
    if (placement) applyPlacement(draft, placement);
  }
}

/** A site's passes keep their order of promise, apart from a little noise. */
function returners(draft: Draft, { freed }: Clearing, random: Random): Seed[] {
  const { valuation, freeFromS } = draft.problem;
  const seeds: Seed[] = [];
  const keptShare = MOST_FREED_SEEDS / freed.length;
  for (const { site } of freed) {
    if (keptShare < 1 && random.next() > keptShare) continue;
    const luck = 1 + random.next();
    for (const access of site.accesses) {
      if (access.closeS > freeFromS)
        seeds.push({ access, key: valuation.potential(access) * luck * (1 + 0.05 * random.next()) });
    }
  }
  return seeds;
}

/** The best of a random sample of the sites that the focus's satellite could gain at about that time. */
function newcomers(draft: Draft, { focus, timeS }: Clearing, { leastGainShare }: Appetite, random: Random): Seed[] {
  const { agents, valuation } = draft.problem;
  const { accesses } = agents[focus.craft.index];
  const from = firstAbeamFrom(accesses, timeS - RIVALRY_S);
  const count = firstAbeamFrom(accesses, timeS + RIVALRY_S) - from;
  const seeds: Seed[] = [];
  for (let sample = 0; sample < Math.min(count, NEWCOMERS.sampled); sample++) {
    const access = accesses[from + (count > NEWCOMERS.sampled ? random.below(count) : sample)];
    const gain = draft.gain(access);
    if (gain > leastGainShare * valuation.weight[access.site.id])
      seeds.push({ access, key: gain * (1 + random.next()) });
  }
  return seeds.sort((a, b) => b.key - a.key).slice(0, NEWCOMERS.tried);
}
