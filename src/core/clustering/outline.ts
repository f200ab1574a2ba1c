import { groundPoint, toGeodetic } from '../astro/earth';
import { addScaled, dot, subtract } from '../astro/vector';
import { targetCentre, type Position } from '../scenario/area';
import type { Target } from '../scenario/schema';
import { tangentAxes } from './regions';

const ROUNDING_POINTS = 16;

type PlanePoint = [number, number];

/** A rounded convex ring, anticlockwise and not closed, that keeps `paddingKm` clear of some nearby targets. */
export function outlineAround(targets: Target[], paddingKm: number): Position[] {
  const grounds = targets.map(targetCentre).map(({ lat, lon }) => groundPoint(lat, lon));
  const originKm = grounds[0].positionKm;
  const [east, north] = tangentAxes(grounds[0].up);
  const offsets = grounds.map(({ positionKm }) => subtract(positionKm, originKm));
  const corners = convexHull(offsets.map((offset) => [dot(offset, east), dot(offset, north)]));
  const padded = corners.flatMap(([x, y]) =>
    Array.from({ length: ROUNDING_POINTS }, (_, index): PlanePoint => {
      const angleRad = (2 * Math.PI * index) / ROUNDING_POINTS;
      return [x + paddingKm * Math.cos(angleRad), y + paddingKm * Math.sin(angleRad)];
    }),
  );
  return convexHull(padded).map(([x, y]) => {
    const { lat, lon } = toGeodetic(addScaled(addScaled(originKm, east, x), north, y));
    return [lon, lat];
  });
}

/** Andrew's monotone chain. */
function convexHull(points: PlanePoint[]): PlanePoint[] {
  if (points.length < 3) return points;
  const turnsLeft = (a: PlanePoint, b: PlanePoint, c: PlanePoint): boolean =>
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > 1e-9;
  const chain = (ordered: PlanePoint[]): PlanePoint[] => {
    const kept: PlanePoint[] = [];
    for (const point of ordered) {
      while (kept.length >= 2 && !turnsLeft(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...chain(sorted), ...chain(sorted.toReversed())];
}
