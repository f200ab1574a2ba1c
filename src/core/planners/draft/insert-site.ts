import type { Access, Site } from '../../access/site';
import type { Draft } from './draft';
import type { Appetite } from './gather';
import { applyPlacement, findPlacement, TYPICAL_STEP_S, type Placement } from './placement';

/** The accesses that could add something to a site, most promising first. */
export function promisingAccesses(draft: Draft, site: Site): Access[] {
  const { valuation, freeFromS } = draft.problem;
  return site.accesses
    .filter((access) => access.closeS > freeFromS && draft.gain(access) > 0)
    .sort((a, b) => valuation.potential(b) - valuation.potential(a));
}

/** Commits a capture of the site in the first of some accesses that has the room and the energy for it. */
export function insertSite(draft: Draft, accesses: Access[], appetite: Appetite): Placement | undefined {
  for (const access of accesses) {
    const placement = findPlacement(draft, access, appetite);
    if (!placement) continue;
    applyPlacement(draft, placement);
    if (draft.commitIfSound()) return placement;
  }
  return undefined;
}

/** Strips run on for as long as they earn a share of what the seed alone would in a typical step. */
export function appetiteFor(draft: Draft, site: Site, priceShare: number): Appetite {
  return { pricePerS: (priceShare * draft.problem.valuation.weight[site.id]) / TYPICAL_STEP_S, leastGainShare: 0.05 };
}
