import type { Site } from '../access/site';
import { RADIANS } from '../astro/vector';
import { verifyObservations, type Verification } from '../plan/verify';
import type { Observation } from '../scenario/schema';
import type { Snapshot } from './draft/draft';
import type { Problem } from './draft/problem';
import type { Route } from './draft/route';
import type { Visit } from './draft/visit';
import { realiseRoute, type Realised } from './realise';

/** An image of nothing new must improve on the others by this share of its targets' weight. */
const LEAST_RETAKE_GAIN = 0.01;

export interface Finished {
  /** In order of time. */
  observations: Observation[];
  verification: Verification;
  idOf: Map<Visit, string>;
}

/** Turns drafts into verified observations. Most routes are the same from one draft to the next, and are remembered. */
export class Finisher {
  private readonly realised = new WeakMap<Route, Realised[]>();

  constructor(private readonly problem: Problem) {}

  prepare(route: Route): Realised[] {
    let realised = this.realised.get(route);
    if (!realised) this.realised.set(route, (realised = realiseRoute(this.problem, route)));
    return realised;
  }

  finish(routes: Snapshot): Finished {
    let kept = this.withoutNeedless(routes.flatMap((route) => this.prepare(route)));
    kept.sort((a, b) => a.exposure.startMs - b.exposure.startMs);
    for (;;) {
      const observations = kept.map(({ observation }, index) => ({ ...observation, id: `obs-${index + 1}` }));
      const verification = verifyObservations(this.problem.scenario, observations);
      if (verification.valid) {
        return {
          observations,
          verification,
          idOf: new Map(kept.map(({ visit }, index) => [visit, observations[index].id])),
        };
      }
      // Verification has the last word: whatever it faults is given up.
      const faulted = new Set<Realised | undefined>();
      for (const { satelliteId, timeMs = Infinity } of verification.faults) {
        const own = kept.filter(({ observation, visit }) => observation.satellite === satelliteId && !visit.fixed);
        faulted.add(own.findLast(({ exposure }) => exposure.startMs <= timeMs) ?? own[0]);
      }
      const before = kept.length;
      kept = kept.filter((item) => !faulted.has(item));
      if (kept.length === before)
        throw new Error(`The planner could not mend its plan: ${verification.faults[0].message}`);
    }
  }

  /** Leaves out observations whose sites others happen to capture almost as well. */
  private withoutNeedless(all: Realised[]): Realised[] {
    const { valuation, access } = this.problem;
    const valueIn = ({ exposure }: Realised, site: Site): number =>
      valuation.value(
        site,
        (exposure.endMs - access.horizon.startMs) / 1000,
        Math.cos(exposure.maxOffNadirDeg * RADIANS),
      );
    const holders = new Map<Site, Realised[]>();
    for (const item of all) {
      for (const site of item.sites) {
        const others = holders.get(site);
        if (others) others.push(item);
        else holders.set(site, [item]);
      }
    }
    const needless = new Set<Realised>();
    for (const item of all.toSorted((a, b) => a.visit.weight - b.visit.weight)) {
      let [added, cost, isRepeat] = [0, 0, true];
      for (const site of item.sites) {
        let rival = 0;
        for (const other of holders.get(site) ?? []) {
          if (other !== item && !needless.has(other)) rival = Math.max(rival, valueIn(other, site));
        }
        isRepeat &&= rival > 0;
        added += Math.max(0, valueIn(item, site) - rival);
        cost = Math.max(cost, valuation.cost[site.id]);
      }
      if (added < cost || (isRepeat && added < LEAST_RETAKE_GAIN * item.visit.weight)) needless.add(item);
    }
    return all.filter((item) => !needless.has(item));
  }
}
