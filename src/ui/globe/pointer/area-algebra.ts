import { booleanOpWithPolyTree, ClipType, difference, FillRule, PolyTree64, union, type Path64 } from 'clipper2-ts';
import { unwrapArea, wrapLongitude, type Position } from '../../../core/scenario/area';
import type { Area } from '../../../core/scenario/schema';
import { polygonsUnder, toPath } from '../../../io/map/polygon-tree';

/**
 * An area with another joined to it or cut out of it, or with neither just tidied. Whatever was drawn, the result has no
 * crossing edges and no overlapping parts. Nothing if no surface is left.
 */
export function combineAreas(area: Area, other?: { area: Area; as: 'part' | 'hole' }): Area | undefined {
  const originLon = unwrapArea(area)[0][0][0][0];
  const toPaths = (figure: Area): Path64[] =>
    unwrapArea(figure).flatMap((rings) => {
      const turns = Math.round((originLon - rings[0][0][0]) / 360);
      const [outer, ...holes] = rings.map((ring) => toPath(ring, turns));
      return difference(
        [outer],
        holes.flatMap((hole) => union([hole], FillRule.NonZero)),
        FillRule.NonZero,
      );
    });
  const tree = new PolyTree64();
  const operation = other?.as === 'hole' ? ClipType.Difference : ClipType.Union;
  booleanOpWithPolyTree(operation, toPaths(area), other ? toPaths(other.area) : [], tree, FillRule.NonZero);
  const parts = polygonsUnder(tree).map((rings) => rings.map(wrapped));
  if (parts.length === 0) return undefined;
  return parts.length === 1 ? { type: 'Polygon', coordinates: parts[0] } : { type: 'MultiPolygon', coordinates: parts };
}

function wrapped(ring: Position[]): Position[] {
  return ring.map(([lon, lat]) => [Number(wrapLongitude(lon).toFixed(6)), lat]);
}
