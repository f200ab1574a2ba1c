import {
  booleanOpWithPolyTree,
  ClipType,
  difference,
  FillRule,
  PolyTree64,
  union,
  type Path64,
  type PolyPath64,
} from 'clipper2-ts';
import { unwrapArea, wrapLongitude, type Position, type Rings } from '../../../core/scenario/area';
import type { Area } from '../../../core/scenario/schema';

/** A tenth of a metre. */
const UNITS_PER_DEGREE = 1e6;

/**
 * An area with another joined to it or cut out of it, or with neither just tidied. Whatever was drawn, the result has no
 * crossing edges and no overlapping parts. Nothing if no surface is left.
 */
export function combineAreas(area: Area, other?: { area: Area; as: 'part' | 'hole' }): Area | undefined {
  const originLon = unwrapArea(area)[0][0][0][0];
  const toPaths = (figure: Area): Path64[] =>
    unwrapArea(figure).flatMap((rings) => {
      const shiftDeg = 360 * Math.round((originLon - rings[0][0][0]) / 360);
      const [outer, ...holes] = rings.map((ring) =>
        ring.map(([lon, lat]) => ({
          x: Math.round((lon + shiftDeg) * UNITS_PER_DEGREE),
          y: Math.round(lat * UNITS_PER_DEGREE),
        })),
      );
      return difference(
        [outer],
        holes.flatMap((hole) => union([hole], FillRule.NonZero)),
        FillRule.NonZero,
      );
    });
  const tree = new PolyTree64();
  const operation = other?.as === 'hole' ? ClipType.Difference : ClipType.Union;
  booleanOpWithPolyTree(operation, toPaths(area), other ? toPaths(other.area) : [], tree, FillRule.NonZero);
  const parts = partsUnder(tree);
  if (parts.length === 0) return undefined;
  return parts.length === 1 ? { type: 'Polygon', coordinates: parts[0] } : { type: 'MultiPolygon', coordinates: parts };
}

function childrenOf(node: PolyPath64): PolyPath64[] {
  return Array.from({ length: node.count }, (_, index) => node.child(index));
}

function partsUnder(node: PolyPath64): Rings[] {
  return childrenOf(node).flatMap((outer) => [
    [outer, ...childrenOf(outer)].map(closedRing),
    ...childrenOf(outer).flatMap(partsUnder),
  ]);
}

function closedRing({ polygon }: PolyPath64): Position[] {
  const toDegrees = (units: number): number => Number(wrapLongitude(units / UNITS_PER_DEGREE).toFixed(6));
  const ring = (polygon ?? []).map(({ x, y }): Position => [toDegrees(x), toDegrees(y)]);
  return [...ring, ring[0]];
}
