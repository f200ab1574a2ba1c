import { DURATION, fieldAt } from '../../access/candidate';
import type { Access } from '../../access/site';
import { clamp } from '../../astro/vector';
import type { Draft } from './draft';
import { gather, type Appetite } from './gather';
import type { Route } from './route';
import type { Visit } from './visit';

/** What a second of moving other visits aside costs, as a share of the price of a second of imaging, at least. */
const LEAST_PUSH_SHARE_PER_S = 0.004;

/** A change that fits a draft, evaluated but not yet made. */
export interface Placement {
  visit: Visit;
  index: number;
  /** 1 when the visit is a larger version of the one at `index`. */
  replaced: number;
  startS: number;
  /** The value that it adds, less the price of the time that it takes. */
  profit: number;
}

export function applyPlacement(draft: Draft, { visit, index, startS, replaced }: Placement): void {
  draft.insert(visit, index, startS, replaced);
}

/** The best way to capture a site in one access: by widening a visit that passes near it, or by a new one. */
export function findPlacement(draft: Draft, seed: Access, appetite: Appetite): Placement | undefined {
  const route = draft.routes[seed.craft.index];
  const joined = seed.craft.halfFovDeg > 0 ? bestJoin(draft, route, seed, appetite) : undefined;
  const alone = draft.problem.visits.visitOf([seed]);
  const slot = bestSlot(draft, route, alone, appetite);
  const fresh = slot && grow(draft, route, slot, appetite);
  return joined && (!fresh || joined.profit >= fresh.profit) ? joined : fresh;
}

/** The best place for a visit as it is. */
export function bestSlot(draft: Draft, route: Route, visit: Visit, appetite: Appetite): Placement | undefined {
  if (!visit.isPossible) return undefined;
  const { visits, earliestS, latestS } = route;
  const leastS = visit.shortestS + 2 * visit.craft.settleS;
  let best: Placement | undefined;
  for (let index = route.indexAfter(visit.firstS); index <= visits.length; index++) {
    const freeS = index > 0 ? earliestS[index - 1] + visits[index - 1].shortestS : -Infinity;
    if (freeS > visit.lastS) break;
    if (index < visits.length && latestS[index] - freeS < leastS) continue;
    const placement = evaluate(draft, route, visit, index, 0, appetite);
    if (placement && (!best || placement.profit > best.profit)) best = placement;
  }
  return best;
}

/** Fills a lone site's slot with as many neighbours as are worth it and fit. */
function grow(draft: Draft, route: Route, slot: Placement, appetite: Appetite): Placement {
  const { visit, index, startS } = slot;
  if (visit.craft.halfFovDeg === 0) return slot;
  route.fits(visit, index);
  let longestS = visit.shortestS + route.fitToS - route.fitFromS;
  if (route.fitFromS <= visit.firstS || route.fitToS >= visit.lastS) longestS = Infinity;
  for (let attempt = 0; attempt < 3; attempt++) {
    const members = gather(draft, visit.accesses[0], startS, longestS, appetite);
    if (members.length === 1) break;
    const grown = draft.problem.visits.visitOf(members);
    const placement = grown.isPossible ? evaluate(draft, route, grown, index, 0, appetite) : undefined;
    if (placement) return placement.profit > slot.profit ? placement : slot;
    if (visit.craft.stares || grown.shortestS <= visit.shortestS) break;
    longestS = Math.min(grown.shortestS, longestS, visit.craft.maxDurationS) / 2;
  }
  return slot;
}

function bestJoin(draft: Draft, route: Route, seed: Access, appetite: Appetite): Placement | undefined {
  const { rollReachDeg, timeReachS } = route.agent.neighbours;
  const { visits, earliestS } = route;
  let best: Placement | undefined;
  for (
    let index = route.indexAfter(seed.openS - timeReachS);
    index < visits.length && earliestS[index] < seed.closeS;
    index++
  ) {
    const host = visits[index];
    if (host.fixed || host === draft.owners[seed.site.id]) continue;
    const [near] = host.accesses;
    if (
      Math.abs(near.abeamRollDeg - seed.abeamRollDeg) > rollReachDeg ||
      Math.abs(near.abeamS - seed.abeamS) > timeReachS
    )
      continue;
    const visit = draft.problem.visits.visitOf([...host.accesses, seed]);
    const placement = visit.isPossible ? evaluate(draft, route, visit, index, 1, appetite) : undefined;
    if (placement && (!best || placement.profit > best.profit)) best = placement;
  }
  return best;
}

/** Undefined if the visit does not fit there. */
export function evaluate(
  draft: Draft,
  route: Route,
  visit: Visit,
  index: number,
  replaced: number,
  { pricePerS }: Appetite,
): Placement | undefined {
  if (!route.fits(visit, index, replaced)) return undefined;
  const { transitions, isFlat } = route.agent;
  const { visits, startS: startsS, fitFromS, fitToS } = route;
  const next = index + replaced;
  const previous = index > 0 ? visits[index - 1] : undefined;
  const previousS = index > 0 ? startsS[index - 1] : 0;

  // Where it would go if its neighbours stayed put, and how far they must give way.
  const afterS = transitions.earliestStartS(previous, previousS, visit);
  const beforeS = next < visits.length ? transitions.latestStartS(visit, visits[next], startsS[next]) : visit.lastS;
  const lowS = afterS <= fitToS ? afterS : fitToS;
  const highS = beforeS >= fitFromS ? beforeS : fitFromS;
  const startS = isFlat
    ? fitFromS
    : nearestStartS(route, visit, index, lowS <= highS ? clamp(visit.bestS, lowS, highS) : (lowS + highS) / 2);
  let pushS = Math.max(0, -transitions.spareS(previous, previousS, visit, startS));
  if (next < visits.length) pushS += Math.max(0, -transitions.spareS(visit, startS, visits[next], startsS[next]));

  let gain = visit.valueAt(startS);
  for (const { site } of visit.accesses) gain -= draft.held[site.id];
  // The host's own sites were held at about this value already, and its cost is paid.
  if (replaced)
    gain +=
      visits[index].accesses.reduce((sum, { site }) => sum + draft.held[site.id], 0) -
      visits[index].valueAt(clamp(startS, visits[index].firstS, visits[index].lastS));
  if (gain <= 0) return undefined;
  const longerS = fieldAt(visit.knots, DURATION, startS) - (replaced ? visits[index].shortestS : 0);
  const pushPrice = Math.max(pricePerS, LEAST_PUSH_SHARE_PER_S * visit.weight);
  return { visit, index, replaced, startS, profit: gain - pushPrice * pushS - 0.1 * pricePerS * longerS };
}

/** A wanted start can fall between the knots of a time grid, or in a gap. */
function nearestStartS(route: Route, visit: Visit, index: number, wantedS: number): number {
  const { fitFromS, fitToS } = route;
  const startS = route.startAfter(index - 1, route.earliestS, visit, clamp(wantedS, fitFromS, fitToS));
  return startS <= fitToS ? startS : fitFromS;
}
