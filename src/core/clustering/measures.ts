import { toGeodetic } from '../astro/earth';
import { addScaled, dot, scale, type Vec3 } from '../astro/vector';
import type { LatLon } from '../scenario/area';

/** 0.3 degrees, the top of the paper's range for a well-formed cluster. */
export const WIDEST_GYRATION_KM = 33;
export const HIGH_PRIORITY_INDEX = 0.7;
/** The share of the composite index that is priority; the rest is compactness. */
const PRIORITY_EMPHASIS = 0.6;
/** A lone target has no extent, so density is taken over at least this radius. */
const LEAST_DENSITY_RADIUS_KM = 10;

/** Sums over a group of targets, weighted by normalised priority. They add when two groups merge. */
export interface Moments {
  count: number;
  weight: number;
  firstKm: Vec3;
  secondKm2: number;
}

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

export function momentsOf(positionKm: Vec3, weight: number): Moments {
  return { count: 1, weight, firstKm: scale(positionKm, weight), secondKm2: weight * dot(positionKm, positionKm) };
}

export function addMoments(a: Moments, b: Moments): Moments {
  return {
    count: a.count + b.count,
    weight: a.weight + b.weight,
    firstKm: addScaled(a.firstKm, b.firstKm, 1),
    secondKm2: a.secondKm2 + b.secondKm2,
  };
}

export function gyrationKm({ weight, firstKm, secondKm2 }: Moments): number {
  return Math.sqrt(Math.max(0, secondKm2 / weight - dot(firstKm, firstKm) / weight ** 2));
}

export function measuresOf(moments: Moments): ClusterMeasures {
  const { lat, lon } = toGeodetic(scale(moments.firstKm, 1 / moments.weight));
  const radiusKm = gyrationKm(moments);
  const meanPriority = moments.weight / moments.count;
  const compactness = Math.exp(-radiusKm / WIDEST_GYRATION_KM);
  const compositeIndex = PRIORITY_EMPHASIS * meanPriority + (1 - PRIORITY_EMPHASIS) * compactness;
  return {
    centre: { lat, lon },
    gyrationKm: radiusKm,
    meanPriority,
    priorityPer1000Km2: (1000 * moments.weight) / (Math.PI * Math.max(radiusKm, LEAST_DENSITY_RADIUS_KM) ** 2),
    compactness,
    compositeIndex,
    isHighPriority: compositeIndex > HIGH_PRIORITY_INDEX,
  };
}
