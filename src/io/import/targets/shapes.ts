import type { LatLon, Position, Rings } from '../../../core/scenario/area';
import { isObject } from '../json';
import { toAsciiDigits } from '../numbers';

/** What one row holds, with its coordinates not yet checked for range. */
export interface Shapes {
  points: LatLon[];
  polygons: Rings[];
  /** Why the row, or a part of it, cannot be used. */
  problem?: string;
}

export function unusable(problem: string): Shapes {
  return { points: [], polygons: [], problem };
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const toNumber = (value: unknown): number =>
  typeof value === 'number' ? value : typeof value === 'string' && value.trim() ? Number(toAsciiDigits(value)) : NaN;

/** A third coordinate is left out: earthquake feeds put the depth there. */
function toPosition(value: unknown): Position {
  const [lon, lat] = listOf(value);
  return [toNumber(lon), toNumber(lat)];
}

const isSound = ([lon, lat]: Position): boolean => Number.isFinite(lon) && Number.isFinite(lat);

export function shapesOfGeometry(geometry: unknown): Shapes {
  const shapes: Shapes = { points: [], polygons: [] };
  collect(geometry, shapes);
  if (shapes.points.length + shapes.polygons.length === 0) shapes.problem ??= 'no geometry';
  return shapes;
}

function collect(geometry: unknown, shapes: Shapes): void {
  if (!isObject(geometry)) return;
  const type = typeof geometry.type === 'string' ? toAsciiDigits(geometry.type).toLowerCase() : '';
  const coordinates = listOf(geometry.coordinates);
  const parts = type.startsWith('multi') ? coordinates : coordinates.length > 0 ? [coordinates] : [];
  switch (type.replace(/^multi/, '')) {
    case 'geometrycollection':
      return listOf(geometry.geometries).forEach((part) => collect(part, shapes));
    case 'point':
      return parts.forEach((part) => addPoint(toPosition(part), shapes));
    case 'polygon':
      return parts.forEach((part) =>
        addPolygon(
          listOf(part).map((ring) => listOf(ring).map(toPosition)),
          shapes,
        ),
      );
    case 'linestring':
      shapes.problem = 'a line, and only points and areas can be targets';
      return;
    default:
      shapes.problem = 'the geometry is not a GeoJSON point or polygon';
  }
}

function addPoint(position: Position, shapes: Shapes): void {
  if (isSound(position)) shapes.points.push({ lat: position[1], lon: position[0] });
  else shapes.problem = 'a point has a coordinate that is not a number';
}

function addPolygon(rings: Rings, shapes: Shapes): void {
  if (!rings.every((ring) => ring.every(isSound))) shapes.problem = 'a polygon has a coordinate that is not a number';
  else if (rings.length === 0 || rings[0].length < 3) shapes.problem = 'a polygon has fewer than three corners';
  else shapes.polygons.push(rings.filter((ring) => ring.length >= 3).map(closed));
}

function closed(ring: Position[]): Position[] {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return first[0] === last[0] && first[1] === last[1] ? ring : [...ring, first];
}

export function swapAxes({ points, polygons, problem }: Shapes): Shapes {
  return {
    points: points.map(({ lat, lon }) => ({ lat: lon, lon: lat })),
    polygons: polygons.map((rings) => rings.map((ring) => ring.map(([lon, lat]): Position => [lat, lon]))),
    problem,
  };
}

/** One position that stands for the row. */
export function firstPosition({ points, polygons }: Shapes): LatLon | undefined {
  const corner = polygons[0]?.[0][0];
  return points[0] ?? (corner && { lat: corner[1], lon: corner[0] });
}
