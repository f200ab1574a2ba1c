import type { AccessMap } from '../../access/access-map';
import type { Access, Site } from '../../access/site';
import { areaKm2 } from '../../scenario/area';
import type { Scenario } from '../../scenario/schema';

/** An observation must add this share of one target's weight, or it adds next to nothing. */
const OBSERVATION_COST = 0.005;
/** A large area counts as one long strip of it. */
const STRIP_KM2 = 4000;
/** A gap in an area costs its users more than its surface says, so closing it is valued above the score. */
const COMPLETENESS_BONUS = 0.75;

/**
 * What capturing each site is worth to the planners: quality x (base - decay x end) + bonus, indexed by site id.
 * Without the bonus and the cost, that is the site's part of the objective.
 */
export class Valuation {
  /** The site's part of the sum of priorities. */
  readonly weight: Float64Array;
  readonly base: Float64Array;
  readonly decayPerS: Float64Array;
  readonly bonus: Float64Array;
  /** Charged once per observation: the largest of its sites'. */
  readonly cost: Float64Array;
  readonly targetIndex: Int32Array;
  /** True when a capture is worth the same whenever and however it is made. */
  readonly isFlat: boolean;
  private readonly obliquePenalty: number;

  constructor({ targets, objective }: Scenario, { sitesOf, siteIdLimit }: AccessMap) {
    const { response, coverage, obliquePenalty } = objective;
    const responseShare = response / (response + coverage);
    const prioritySum = targets.reduce((sum, { priority }) => sum + priority, 0);
    this.weight = new Float64Array(siteIdLimit);
    this.base = new Float64Array(siteIdLimit);
    this.decayPerS = new Float64Array(siteIdLimit);
    this.bonus = new Float64Array(siteIdLimit);
    this.cost = new Float64Array(siteIdLimit);
    this.targetIndex = new Int32Array(siteIdLimit);
    this.obliquePenalty = obliquePenalty;
    this.isFlat = response === 0 && obliquePenalty === 0;
    for (const [index, { priority, area, mustHave }] of targets.entries()) {
      const sites = sitesOf[index];
      const cost = (OBSERVATION_COST * priority * (area ? Math.min(1, STRIP_KM2 / areaKm2(area)) : 1)) / prioritySum;
      for (const { id, share, releaseS, deadlineS } of sites) {
        const weight = (priority * share) / prioritySum;
        this.weight[id] = weight;
        this.decayPerS[id] = deadlineS > releaseS ? (weight * responseShare) / (deadlineS - releaseS) : 0;
        this.base[id] = weight + this.decayPerS[id] * releaseS;
        // The whole objective is at most 1, so a must-have outweighs all other targets together.
        this.bonus[id] = (mustHave ? 2 * share : 0) + (sites.length > 1 ? COMPLETENESS_BONUS * weight : 0);
        this.cost[id] = cost;
        this.targetIndex[id] = index;
      }
    }
  }

  quality(cosOffNadir: number): number {
    return 1 - this.obliquePenalty * (1 - cosOffNadir);
  }

  /** The site's part of the objective. */
  score({ id }: Site, endS: number, cosOffNadir: number): number {
    return this.quality(cosOffNadir) * (this.base[id] - this.decayPerS[id] * endS);
  }

  value(site: Site, endS: number, cosOffNadir: number): number {
    return this.score(site, endS, cosOffNadir) + this.bonus[site.id];
  }

  /** About the most that an access can give. */
  potential({ site, abeamS, closeS, cosAbeamRoll }: Access): number {
    return this.value(site, Math.min(abeamS, closeS), cosAbeamRoll);
  }
}
