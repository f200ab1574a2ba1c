import { toGeodetic } from '../astro/earth';
import { dot, scale, type Vec3 } from '../astro/vector';
import type { LatLon } from '../scenario/area';

/** 0.3 degrees, the top of the paper's range for a well-formed cluster. */
export const WIDEST_GYRATION_KM = 33;
export const HIGH_PRIORITY_INDEX = 0.7;
/** The share of the composite index that is priority; the rest is compactness. */
const PRIORITY_EMPHASIS = 0.6;
/** A lone target has no extent, so density is taken over at least this radius. */
const LEAST_DENSITY_RADIUS_KM = 10;

/** For each group: its count, and its weight and moments by normalised priority. All of them add when two groups merge. */
const COUNT = 0;
const WEIGHT = 1;
const FIRST_KM = 2;
const SECOND_KM2 = 5;
const SUMS = 6;

export interface ClusterMeasures {
  /** Weighted by priority. */
  centre: LatLon;
  /** Weighted by priority. */
  gyrationKm: number;
  /** Priorities here are normalised: over the largest in the scenario. */
  meanPriority: number;
  priorityPer1000Km2: number;
  /** 1 for a single place, falling as the cluster spreads. */
  compactness: number;
  compositeIndex: number;
  isHighPriority: boolean;
}

/** The running sums of groups that start as one target each, in one flat array, since there can be 20,000. */
export class GroupSums {
  private readonly sums: Float64Array;

  constructor(places: { positionKm: Vec3; priority: number }[]) {
    const sums = (this.sums = new Float64Array(places.length * SUMS));
    for (let group = 0, at = 0; group < places.length; group++, at += SUMS) {
      const { positionKm, priority } = places[group];
      sums[at + COUNT] = 1;
      sums[at + WEIGHT] = priority;
      for (let axis = 0; axis < 3; axis++) sums[at + FIRST_KM + axis] = priority * positionKm[axis];
      sums[at + SECOND_KM2] = priority * dot(positionKm, positionKm);
    }
  }

  /** Of two groups together. A group with itself has its own radius, as every sum doubles. */
  gyrationKm(a: number, b: number): number {
    const weight = this.together(a, b, WEIGHT);
    let squaredKm2 = this.together(a, b, SECOND_KM2) / weight;
    for (let axis = 0; axis < 3; axis++) squaredKm2 -= (this.together(a, b, FIRST_KM + axis) / weight) ** 2;
    return Math.sqrt(Math.max(0, squaredKm2));
  }

  absorb(group: number, other: number): void {
    for (let sum = 0; sum < SUMS; sum++) this.sums[group * SUMS + sum] = this.together(group, other, sum);
  }

  measuresOf(group: number): ClusterMeasures {
    const { sums } = this;
    const at = group * SUMS;
    const weight = sums[at + WEIGHT];
    const { lat, lon } = toGeodetic(
      scale([sums[at + FIRST_KM], sums[at + FIRST_KM + 1], sums[at + FIRST_KM + 2]], 1 / weight),
    );
    const radiusKm = this.gyrationKm(group, group);
    const meanPriority = weight / sums[at + COUNT];
    const compactness = Math.exp(-radiusKm / WIDEST_GYRATION_KM);
    const compositeIndex = PRIORITY_EMPHASIS * meanPriority + (1 - PRIORITY_EMPHASIS) * compactness;
    return {
      centre: { lat, lon },
      gyrationKm: radiusKm,
      meanPriority,
      priorityPer1000Km2: (1000 * weight) / (Math.PI * Math.max(radiusKm, LEAST_DENSITY_RADIUS_KM) ** 2),
      compactness,
      compositeIndex,
      isHighPriority: compositeIndex > HIGH_PRIORITY_INDEX,
    };
  }

  private together(a: number, b: number, sum: number): number {
    return this.sums[a * SUMS + sum] + this.sums[b * SUMS + sum];
  }
}
