import type { Access, Site } from '../../access/site';
import type { Draft } from '../draft/draft';
import { insertSite, inTurn, promisingAccesses, rulesFor } from '../draft/insert-site';
import { breakIn, removalsFor, rivalsOf } from './break-in';
import type { Coordinator, State } from './coordinator';
import type { LongTermTimeline } from './long-term/timeline';
import type { Recorder } from './record';
import { HAND_BACK } from './tuning';

/** Offers the time that the passes left unused to the sites that could gain from it, weightiest first. It yields after each. */
export function* handBack(
  draft: Draft,
  timeline: LongTermTimeline,
  coordinator: Coordinator,
  recorder: Recorder,
): Generator<void> {
  const { sites, valuation } = draft.problem;
  const stakeOf = ({ id }: Site): number => valuation.weight[id] + valuation.bonus[id];
  const ranked = sites.toSorted((a, b) => stakeOf(b) - stakeOf(a));
  const refusals = new Refusals(timeline);
  const offer = (site: Site, promising: Access[]): void => {
    const accesses = promising.filter((access) => !refusals.haveClosed(access));
    if (accesses.length === 0) return;
    const isMissed = !draft.captures.of(site);
    const stateFor = (access: Access, claim?: number): State =>
      coordinator.stateFor(access, draft.routes[access.craft.index], isMissed, claim);
    const placement = insertSite(draft, accesses, rulesFor(draft, site, HAND_BACK.priceShare));
    if (placement) return recorder.addHandBack(placement, stateFor(placement.candidate.accesses[0]));
    for (const access of accesses) refusals.add(access);
    const isMustHave = draft.problem.isMustHave(site);
    for (const access of isMissed ? accesses.slice(0, isMustHave ? Infinity : HAND_BACK.mostBreakIns) : []) {
      const rivals = rivalsOf(draft, timeline, access);
      const state = rivals.length > 0 ? stateFor(access, rivals[0].claim) : undefined;
      if (!state || (state.mode !== 'priority' && !isMustHave)) continue;
      for (const [from, to] of removalsFor(draft, access, rivals)) {
        const placements = breakIn(draft, access, from, to);
        for (const made of placements) recorder.addHandBack(made, state);
        if (placements.length > 0) return;
      }
    }
  };
  for (const site of inTurn(draft, ranked, (item) => item)) yield offer(site, promisingAccesses(draft, site));
  // A site that is sure of an image may still find a better one, in a pass that had time to spare.
  for (const site of ranked) {
    const isBetter = (access: Access): boolean =>
      draft.gain(access) > HAND_BACK.leastGainShare * valuation.weight[site.id];
    if (!draft.captures.isSure(site) || !site.accesses.some(isBetter)) continue;
    yield offer(site, promisingAccesses(draft, site).filter(isBetter).slice(0, HAND_BACK.mostBetterPasses));
  }
}

/** An area has too many cells to offer each to a full pass, so a few refusals close the pass to the rest. */
class Refusals {
  private readonly counts = new Map<string, number>();

  constructor(private readonly timeline: LongTermTimeline) {}

  add(access: Access): void {
    if (access.site.isCell) this.counts.set(this.keyOf(access), (this.counts.get(this.keyOf(access)) ?? 0) + 1);
  }

  haveClosed(access: Access): boolean {
    return access.site.isCell && (this.counts.get(this.keyOf(access)) ?? 0) >= HAND_BACK.mostRefusedCells;
  }

  private keyOf({ id, site }: Access): string {
    return `${this.timeline.passOf[id]} ${site.targetId}`;
  }
}
