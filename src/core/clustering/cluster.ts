import { boundingCircle } from '../access/target-ground';
import { groundPoint, type GroundPoint } from '../astro/earth';
import { dot } from '../astro/vector';
import { highestPriority } from '../scenario/priority';
import { targetCentre } from '../scenario/area';
import type { ClusteringSettings, Target } from '../scenario/schema';
import { DisjointSets } from './disjoint-sets';
import { GroupSums, WIDEST_GYRATION_KM, type ClusterMeasures } from './measures';
import { splitIntoRegions, tangentAxes } from './regions';
import { minimumSpanningTree, type MetricPoint } from './spanning-tree';

/** Added to the covariance's diagonal, so that one, two or collinear targets have one that can be inverted. */
const COVARIANCE_FLOOR_KM2 = 50 ** 2;

export interface Cluster extends ClusterMeasures {
  /** The id of its first target, so that it outlasts most edits. */
  id: string;
  /** From 1, in the order of the clusters' first targets. */
  number: number;
  /** Indexes into the scenario's targets, ascending. */
  members: number[];
  /** The member with the highest priority. */
  leader: number;
}

/** One link of the spanning tree, as the clustering weighed it. `from` and `to` index the scenario's targets. */
export interface Merge {
  from: number;
  to: number;
  distance: number;
  threshold: number;
  /** Of the two groups together. */
  gyrationKm: number;
  outcome: 'merged' | 'too-far' | 'too-wide';
}

export interface Clustering {
  clusters: Cluster[];
  /** For each target, its index in `clusters`. */
  clusterOf: Int32Array;
  /** Region by region, shortest link first. */
  merges: Merge[];
}

interface Place extends GroundPoint {
  radiusKm: number;
  targetIndex: number;
  priority: number;
}

/** Priority-based geographical clustering. An area takes part as its centroid. */
export function clusterTargets(targets: Target[], settings: ClusteringSettings): Clustering {
  const topPriority = highestPriority(targets);
  const places = targets.map((target, targetIndex): Place => {
    const { lat, lon } = targetCentre(target);
    const { positionKm, up } = groundPoint(lat, lon);
    return { positionKm, up, radiusKm: 0, targetIndex, priority: target.priority / topPriority };
  });
  const sets = new DisjointSets(targets.length);
  const sums = new GroupSums(places);
  const merges: Merge[] = [];
  for (const region of splitIntoRegions(places)) {
    const edges = minimumSpanningTree(toMetricSpace(region, settings.sensitivity), settings.priorityWeight);
    const threshold = settings.granularity * meanPlusDeviation(edges.map(({ distance }) => distance));
    for (const edge of edges.sort((a, b) => a.distance - b.distance)) {
      const from = region[edge.from].targetIndex;
      const to = region[edge.to].targetIndex;
      const root = Math.min(sets.rootOf(from), sets.rootOf(to));
      const other = Math.max(sets.rootOf(from), sets.rootOf(to));
      const radiusKm = sums.gyrationKm(root, other);
      const outcome = edge.distance > threshold ? 'too-far' : radiusKm > WIDEST_GYRATION_KM ? 'too-wide' : 'merged';
      merges.push({ from, to, distance: edge.distance, threshold, gyrationKm: radiusKm, outcome });
      if (outcome !== 'merged') continue;
      sets.join(from, to);
      sums.absorb(root, other);
    }
  }
  const clusterOf = new Int32Array(targets.length);
  const clusters = sets.groups().map((members, index): Cluster => {
    for (const member of members) clusterOf[member] = index;
    const leader = members.reduce((best, member) =>
      targets[member].priority > targets[best].priority ? member : best,
    );
    return { id: targets[members[0]].id, number: index + 1, members, leader, ...sums.measuresOf(members[0]) };
  });
  return { clusters, clusterOf, merges };
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function meanPlusDeviation(values: number[]): number {
  const average = mean(values);
  return average + Math.sqrt(mean(values.map((value) => (value - average) ** 2)));
}

/** Projects a region on its tangent plane and whitens it with the Cholesky factor of its covariance. */
function toMetricSpace(region: Place[], sensitivity: number): MetricPoint[] {
  const centre = boundingCircle(region);
  const [eastsKm, northsKm] = tangentAxes(centre.up).map((axis) =>
    region.map(({ positionKm }) => dot(positionKm, axis) - dot(centre.positionKm, axis)),
  );
  const eastScale = Math.sqrt(mean(eastsKm.map((east) => east ** 2)) + COVARIANCE_FLOOR_KM2);
  const shear = mean(eastsKm.map((east, index) => east * northsKm[index])) / eastScale;
  const northScale = Math.sqrt(mean(northsKm.map((north) => north ** 2)) + COVARIANCE_FLOOR_KM2 - shear ** 2);
  return region.map(({ priority }, index) => {
    const x = eastsKm[index] / eastScale;
    return { x, y: (northsKm[index] - shear * x) / northScale, lift: Math.exp(sensitivity * priority) };
  });
}
