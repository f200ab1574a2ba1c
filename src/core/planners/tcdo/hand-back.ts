import type { Access, Site } from '../../access/site';
import type { Draft } from '../draft/draft';
import { insertSite, inTurn, promisingAccesses, rulesFor } from '../draft/insert-site';
import { applyPlacement, findPlacement, type Placement } from '../draft/placement';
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
    const stateFor = (access: Access): State =>
      coordinator.stateFor(access, draft.routes[access.craft.index], isMissed);
    const placement = insertSite(draft, accesses, rulesFor(draft, site, HAND_BACK.priceShare));
    if (placement) return recorder.addHandBack(placement, stateFor(placement.candidate.accesses[0]));
    for (const access of accesses) refusals.add(access);
    const isMustHave = draft.problem.isMustHave(site);
    for (const access of isMissed ? accesses.slice(0, isMustHave ? Infinity : HAND_BACK.mostBreakIns) : []) {
      const removals = removalsFor(draft, timeline, access);
      const state = removals.length > 0 ? stateFor(access) : undefined;
      if (!state || (state.mode !== 'priority' && !isMustHave)) continue;
      for (const [from, to] of removals) {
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

/**
 * The runs of observations in a site's way that are worth less than it is, once their later passes are counted:
 * single ones and then, for a must-have, ever longer runs.
 */
function removalsFor(draft: Draft, { forgone }: LongTermTimeline, access: Access): [number, number][] {
  const route = draft.routes[access.craft.index];
  const { candidates, startS, durationS, gapS } = route;
  const gain = draft.gain(access);
  const inTheWay: { index: number; loss: number }[] = [];
  for (let index = Math.max(0, route.indexAfter(access.openS) - 1); index < candidates.length; index++) {
    if (startS[index] - gapS[index] > access.closeS) break;
    if (candidates[index].fixed || startS[index] + durationS[index] + gapS[index] < access.openS) continue;
    const loss = candidates[index].accesses.reduce(
      (sum, own) => sum + draft.captures.addedBy(own) - forgone[own.id],
      0,
    );
    if (loss < gain) inTheWay.push({ index, loss });
  }
  const singles = inTheWay.toSorted((a, b) => a.loss - b.loss).slice(0, HAND_BACK.mostDisplaced);
  const removals = singles.map(({ index }): [number, number] => [index, index + 1]);
  if (inTheWay.length === 0 || !draft.problem.isMustHave(access.site)) return removals;
  const isInTheWay = (index: number): boolean => inTheWay.some((other) => other.index === index);
  const offS = (index: number): number => Math.abs(startS[index] - access.bestS);
  let from = inTheWay.reduce((a, b) => (offS(b.index) < offS(a.index) ? b : a)).index;
  for (let to = from + 1; isInTheWay(from - 1) || isInTheWay(to); removals.push([from, to])) {
    if (isInTheWay(to) && (!isInTheWay(from - 1) || offS(to) < offS(from - 1))) to++;
    else from--;
  }
  return removals;
}

/** Puts a site in place of a run of observations, whose sites go wherever they can. Empty, and undone, unless the draft gains. */
function breakIn(draft: Draft, access: Access, from: number, to: number): Placement[] {
  const { value } = draft;
  const displaced = draft.routes[access.craft.index].candidates.slice(from, to).flatMap(({ accesses }) => accesses);
  const placements: Placement[] = [];
  const place = (seed: Access): boolean => {
    const placement = !draft.isBroken && findPlacement(draft, seed, rulesFor(draft, seed.site, HAND_BACK.priceShare));
    if (!placement) return false;
    applyPlacement(draft, placement);
    placements.push(placement);
    return true;
  };
  draft.remove(access.craft.index, from, to - from);
  if (place(access))
    for (const { site } of displaced) if (!draft.captures.isSure(site)) promisingAccesses(draft, site).some(place);
  const isSound =
    placements.length > 0 && (draft.problem.isMustHave(access.site) ? draft.settleShedding() : draft.settle());
  return draft.commitIf(isSound && draft.value > value) ? placements : [];
}
