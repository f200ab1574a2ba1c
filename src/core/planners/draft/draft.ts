import { COS_OFF_NADIR, DURATION, fieldAt } from '../../access/candidate';
import type { Access, Site } from '../../access/site';
import type { Problem } from './problem';
import type { Route } from './route';
import type { Visit } from './visit';

/** A draft's routes at one moment. They are never changed afterwards, so keeping one costs next to nothing. */
export type Snapshot = readonly Route[];

export function valueOf(routes: Snapshot): number {
  let value = 0;
  for (const route of routes) value += route.value;
  return value;
}

export function visitCount(routes: Snapshot): number {
  return routes.reduce((count, { visits }) => count + visits.length, 0);
}

/** A plan in the making. Changes are tried, then `settle`d, then either committed or rolled back. */
export class Draft {
  routes: Route[] = [];
  /** By site id: the visit that captures it, and about what that capture is worth. */
  readonly owners: (Visit | undefined)[];
  readonly held: Float64Array;
  /** A change made a route impossible; only `rollBack` mends that. */
  isBroken = false;
  private committed: Route[] = [];
  private readonly touched: number[] = [];
  private readonly journal: { sites: number[]; owners: (Visit | undefined)[]; held: number[] } = {
    sites: [],
    owners: [],
    held: [],
  };

  constructor(
    readonly problem: Problem,
    routes: Snapshot = problem.fixedRoutes,
  ) {
    this.owners = Array.from(problem.valuation.weight, () => undefined);
    this.held = new Float64Array(this.owners.length);
    this.restore(routes);
  }

  get value(): number {
    return valueOf(this.routes);
  }

  snapshot(): Snapshot {
    return this.committed.slice();
  }

  restore(routes: Snapshot): void {
    this.routes = routes.slice();
    this.committed = routes.slice();
    this.owners.fill(undefined);
    this.held.fill(0);
    for (const { visits, startS } of routes) {
      for (const [index, visit] of visits.entries()) this.claim(visit, startS[index]);
    }
    this.commit();
  }

  /** What taking the site in this access could add. */
  gain(access: Access): number {
    return this.problem.valuation.potential(access) - this.held[access.site.id];
  }

  /** Puts a visit before the one at `index`, in place of `replaced` visits. Other visits give up the sites that it takes. */
  insert(visit: Visit, index: number, startS: number, replaced = 0): void {
    const route = this.edit(visit.craft.index);
    for (let offset = 0; offset < replaced; offset++) this.release(route.visits[index + offset]);
    let robbed: Visit[] | undefined;
    for (const { site } of visit.accesses) {
      const owner = this.owners[site.id];
      if (owner && !robbed?.includes(owner)) (robbed ??= []).push(owner);
    }
    this.claim(visit, startS);
    if (!route.splice(index, replaced, visit, startS)) this.isBroken = true;
    if (robbed) for (const loser of robbed) if (!this.isBroken) this.shrink(loser);
  }

  remove(craftIndex: number, index: number, count = 1): void {
    const route = this.edit(craftIndex);
    for (let offset = 0; offset < count; offset++) this.release(route.visits[index + offset]);
    if (!route.splice(index, count)) this.isBroken = true;
  }

  /** Takes sites out of their visit, which shrinks to hold the rest. */
  drop(visit: Visit, sites: Site[]): void {
    for (const { id } of sites) this.assign(id, undefined, 0);
    this.shrink(visit);
  }

  /** Times the changed routes. Returns whether the draft can be flown, batteries included. */
  settle(): boolean {
    if (this.isBroken) return false;
    for (const index of this.touched) this.routes[index].retime();
    return this.touched.every((index) => this.routes[index].batteryHolds());
  }

  /** As `settle`, but a battery that runs out sheds the visits that give least for their energy. */
  settleShedding(): boolean {
    for (const craftIndex of this.touched) {
      const route = this.routes[craftIndex];
      while (!this.isBroken) {
        route.retime();
        if (route.batteryHolds()) break;
        const index = leastEfficientVisit(route);
        if (index < 0) return false;
        this.remove(craftIndex, index);
      }
    }
    return !this.isBroken;
  }

  commit(): void {
    for (const index of this.touched) this.committed[index] = this.routes[index];
    this.forget();
  }

  rollBack(): void {
    const { sites, owners, held } = this.journal;
    for (let entry = sites.length - 1; entry >= 0; entry--) {
      this.owners[sites[entry]] = owners[entry];
      this.held[sites[entry]] = held[entry];
    }
    for (const index of this.touched) this.routes[index] = this.committed[index];
    this.forget();
  }

  /** Commits the changes, or else rolls them back. Returns whether they were kept. */
  commitIf(isKept: boolean): boolean {
    if (isKept) this.commit();
    else this.rollBack();
    return isKept;
  }

  /** Commits the changes if they can be flown, and otherwise rolls them back. */
  commitIfSound(): boolean {
    return this.commitIf(this.settle());
  }

  private forget(): void {
    const { sites, owners, held } = this.journal;
    sites.length = owners.length = held.length = this.touched.length = 0;
    this.isBroken = false;
  }

  private edit(craftIndex: number): Route {
    if (this.routes[craftIndex] === this.committed[craftIndex]) {
      this.routes[craftIndex] = this.committed[craftIndex].clone();
      this.touched.push(craftIndex);
    }
    return this.routes[craftIndex];
  }

  private assign(siteId: number, owner: Visit | undefined, value: number): void {
    this.journal.sites.push(siteId);
    this.journal.owners.push(this.owners[siteId]);
    this.journal.held.push(this.held[siteId]);
    this.owners[siteId] = owner;
    this.held[siteId] = value;
  }

  private claim(visit: Visit, startS: number): void {
    const endS = startS + fieldAt(visit.knots, DURATION, startS);
    const cosOffNadir = fieldAt(visit.knots, COS_OFF_NADIR, startS);
    for (const { site } of visit.accesses)
      this.assign(site.id, visit, this.problem.valuation.value(site, endS, cosOffNadir));
  }

  private release(visit: Visit): void {
    for (const { site } of visit.accesses) if (this.owners[site.id] === visit) this.assign(site.id, undefined, 0);
  }

  /** Replaces a visit by one of the sites that it still owns. */
  private shrink(visit: Visit): void {
    const route = this.edit(visit.craft.index);
    const index = route.visits.indexOf(visit);
    const kept = visit.accesses.filter(({ site }) => this.owners[site.id] === visit);
    const smaller =
      kept.length > 0 ? this.problem.visits.visitOf(kept).inPlaceOf(visit, route.startS[index]) : undefined;
    if (smaller?.isPossible && route.fits(smaller, index, 1)) {
      this.insert(smaller, index, Math.min(route.fitToS, Math.max(route.fitFromS, route.startS[index])), 1);
    } else this.remove(visit.craft.index, index);
  }
}

/** Among the visits that the battery could not recover from before it ran out; -1 if there is none. */
function leastEfficientVisit(route: Route): number {
  const { meter } = route.agent;
  let worst = -1;
  let worstRatio = Infinity;
  for (const [index, visit] of route.visits.entries()) {
    if (!meter || visit.fixed || route.startS[index] < meter.fullS) continue;
    if (route.startS[index] - route.gapS[index] > meter.emptyS) break;
    const ratio = route.valueOf(index) / route.energyWh(index);
    if (ratio >= worstRatio) continue;
    worst = index;
    worstRatio = ratio;
  }
  return worst;
}
