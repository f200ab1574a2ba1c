/** One figure for each of the three things that TCDO watches. */
export interface Triple {
  priority: number;
  energy: number;
  visibility: number;
}

/** `priority` works on the short-term timeline, `coverage` on the long-term one. */
export type Mode = 'priority' | 'coverage';

export interface WeighedOption {
  /** What the first observation of this option would capture. */
  targetIds: string[];
  /** The id of the cluster that it lies in. */
  clusterId: string;
  score: number;
  slewS: number;
  /** Priority mode: how urgent its targets are, and how many observations deep the sequence behind the score is. */
  urgency?: number;
  depth?: number;
  /** Coverage mode: the three factors of its cluster's score, from 0 to 1, and the seconds that they earn it. */
  accessibility?: number;
  compactness?: number;
  energyEfficiency?: number;
  allottedS?: number;
}

/** One step of TCDO, which commits one observation. */
export interface Decision {
  satelliteId: string;
  /** When the satellite was free, with something in reach. */
  timeMs: number;
  mode: Mode;
  /** The mode is `priority` when `stateScore`, the sum of `weights` x `metrics`, is above `threshold`. */
  stateScore: number;
  threshold: number;
  metrics: Triple;
  /** As they stood for this step. They add up to 1. */
  weights: Triple;
  /** The best few, highest score first. */
  options: WeighedOption[];
  /** An index into `options`. It is not 0 when a cluster still has time left from an earlier step. */
  chosen: number;
  /** In TCDO's own plan. */
  observationId: string;
}
