import { dot, unit, type Vec3 } from '../../../core/astro/vector';
import { tangentAxes } from '../../../core/clustering/regions';
import type { Shape } from './shapes';

/** Flattens the ground round a point, stereographically: only the opposite point of the Earth has no image. */
export function flattenAbout(originKm: Vec3): (pointKm: Vec3) => [number, number] {
  const up = unit(originKm);
  const [east, north] = tangentAxes(up);
  return (pointKm) => {
    const direction = unit(pointKm);
    const stretch = 1 / (1 + dot(direction, up));
    return [dot(direction, east) * stretch, dot(direction, north) * stretch];
  };
}

/** Inside the outer ring and in none of the holes. */
export function shapeContains(shape: Shape, pointKm: Vec3): boolean {
  if (shape[0].length < 3) return false;
  const flatten = flattenAbout(shape[0][0]);
  const [x, y] = flatten(pointKm);
  let isInside = false;
  for (const ring of shape) {
    let [lastX, lastY] = flatten(ring[0]);
    for (const vertexKm of ring) {
      const [nextX, nextY] = flatten(vertexKm);
      if (lastY > y !== nextY > y && x < lastX + ((y - lastY) * (nextX - lastX)) / (nextY - lastY))
        isInside = !isInside;
      [lastX, lastY] = [nextX, nextY];
    }
  }
  return isInside;
}
