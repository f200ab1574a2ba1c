import type { Path64, PolyPath64 } from 'clipper2-ts';
import type { Position, Rings } from '../../core/scenario/area';

/** Clipper works in whole numbers. A unit is a millionth of a degree, about 0.1 m. */
const UNITS_PER_DEGREE = 1e6;

/** A ring for Clipper, moved east by whole turns of the globe. */
export function toPath(ring: Position[], turns = 0): Path64 {
  return ring.map(([lon, lat]) => ({
    x: Math.round(lon * UNITS_PER_DEGREE) + turns * 360 * UNITS_PER_DEGREE,
    y: Math.round(lat * UNITS_PER_DEGREE),
  }));
}

/** Clipper's result as polygons with their holes. An island in a hole is a polygon of its own. */
export function polygonsUnder(node: PolyPath64): Rings[] {
  return childrenOf(node).flatMap((outer) => {
    const holes = childrenOf(outer);
    return [[outer, ...holes].map(closedRing), ...holes.flatMap(polygonsUnder)];
  });
}

function childrenOf(node: PolyPath64): PolyPath64[] {
  return Array.from({ length: node.count }, (_, index) => node.child(index));
}

function closedRing({ polygon }: PolyPath64): Position[] {
  const ring = (polygon ?? []).map(({ x, y }): Position => [x / UNITS_PER_DEGREE, y / UNITS_PER_DEGREE]);
  return [...ring, ring[0]];
}
