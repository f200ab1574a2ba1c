import { DisjointSets } from './disjoint-sets';

const LEAF_SIZE = 10;
const MIXED = -1;

/**
 * Points in the space where the clustering distance is plain: x and y are whitened, so that Mahalanobis distance is
 * Euclidean, and `lift` is exp(sensitivity x priority), so that tanh(k |dp| / 2) is |a - b| / (a + b).
 */
export interface MetricPoint {
  x: number;
  y: number;
  lift: number;
}

export interface TreeEdge {
  from: number;
  to: number;
  distance: number;
}

interface Box {
  low: MetricPoint;
  high: MetricPoint;
  /** A range of `order`. */
  from: number;
  to: number;
  halves: [Box, Box] | undefined;
  /** The one component that everything in the box belongs to, or MIXED. */
  component: number;
}

/** The exact minimum spanning tree, by Borůvka's rounds over a k-d tree. */
export function minimumSpanningTree(points: MetricPoint[], priorityWeight: number): TreeEdge[] {
  const search = new NearestOutsider(points, priorityWeight);
  const sets = new DisjointSets(points.length);
  const edges: TreeEdge[] = [];
  while (edges.length < points.length - 1) {
    for (const edge of search.shortestEdges(sets)) if (sets.join(edge.from, edge.to)) edges.push(edge);
  }
  return edges;
}

class NearestOutsider {
  private readonly order: number[];
  private readonly root: Box;
  private readonly components: Int32Array;
  /** No point is nearer than this to another component, and that only grows as components merge. */
  private readonly floors: Float64Array;

  constructor(
    private readonly points: MetricPoint[],
    private readonly priorityWeight: number,
  ) {
    this.order = points.map((_, index) => index);
    this.root = this.buildBox(0, points.length);
    this.components = new Int32Array(points.length);
    this.floors = new Float64Array(points.length);
  }

  /** For each component, its shortest edge to another. */
  shortestEdges(sets: DisjointSets): Iterable<TreeEdge> {
    for (let point = 0; point < this.points.length; point++) this.components[point] = sets.rootOf(point);
    this.label(this.root);
    const shortest = new Map<number, TreeEdge>();
    for (const point of this.order) {
      let best = shortest.get(this.components[point]);
      if (!best) shortest.set(this.components[point], (best = { from: point, to: point, distance: Infinity }));
      if (this.floors[point] >= best.distance) continue;
      this.descend(this.root, point, best);
      this.floors[point] = best.distance;
    }
    return shortest.values();
  }

  private buildBox(from: number, to: number): Box {
    const { points, order } = this;
    const low = { x: Infinity, y: Infinity, lift: Infinity };
    const high = { x: -Infinity, y: -Infinity, lift: -Infinity };
    for (let index = from; index < to; index++) {
      const { x, y, lift } = points[order[index]];
      if (x < low.x) low.x = x;
      if (x > high.x) high.x = x;
      if (y < low.y) low.y = y;
      if (y > high.y) high.y = y;
      if (lift < low.lift) low.lift = lift;
      if (lift > high.lift) high.lift = lift;
    }
    const box: Box = { low, high, from, to, halves: undefined, component: MIXED };
    if (to - from <= LEAF_SIZE) return box;
    const liftSpread = (this.priorityWeight * (high.lift - low.lift)) / (high.lift + low.lift);
    const plane = high.x - low.x > high.y - low.y ? 'x' : 'y';
    const axis = liftSpread > high[plane] - low[plane] ? 'lift' : plane;
    const cut = (low[axis] + high[axis]) / 2;
    let middle = from;
    for (let index = from; index < to; index++) {
      const point = order[index];
      if (points[point][axis] >= cut) continue;
      order[index] = order[middle];
      order[middle++] = point;
    }
    if (middle === from || middle === to) middle = (from + to) >> 1;
    box.halves = [this.buildBox(from, middle), this.buildBox(middle, to)];
    return box;
  }

  private label(box: Box): number {
    let component = this.components[this.order[box.from]];
    if (box.halves) {
      const first = this.label(box.halves[0]);
      component = first === this.label(box.halves[1]) ? first : MIXED;
    } else {
      for (let index = box.from; index < box.to; index++) {
        if (this.components[this.order[index]] !== component) component = MIXED;
      }
    }
    return (box.component = component);
  }

  /** The distance from a point to a box; with `low` and `high` the same, to that point. */
  private distanceTo({ x, y, lift }: MetricPoint, low: MetricPoint, high: MetricPoint): number {
    const dx = x < low.x ? low.x - x : x > high.x ? x - high.x : 0;
    const dy = y < low.y ? low.y - y : y > high.y ? y - high.y : 0;
    const nearestLift = lift < low.lift ? low.lift : lift > high.lift ? high.lift : lift;
    return Math.sqrt(dx * dx + dy * dy) + (this.priorityWeight * Math.abs(nearestLift - lift)) / (nearestLift + lift);
  }

  private descend(box: Box, from: number, best: TreeEdge): void {
    const component = this.components[from];
    if (box.component === component) return;
    const point = this.points[from];
    if (box.halves) {
      const first = box.halves[0];
      const second = box.halves[1];
      const toFirst = this.distanceTo(point, first.low, first.high);
      const toSecond = this.distanceTo(point, second.low, second.high);
      if (Math.min(toFirst, toSecond) < best.distance) this.descend(toFirst <= toSecond ? first : second, from, best);
      if (Math.max(toFirst, toSecond) < best.distance) this.descend(toFirst <= toSecond ? second : first, from, best);
      return;
    }
    for (let index = box.from; index < box.to; index++) {
      const to = this.order[index];
      if (this.components[to] === component) continue;
      const distance = this.distanceTo(point, this.points[to], this.points[to]);
      if (distance >= best.distance) continue;
      best.from = from;
      best.to = to;
      best.distance = distance;
    }
  }
}
