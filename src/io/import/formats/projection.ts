import proj4 from 'proj4';
import { isObject } from '../json';

export type ToDegrees = (position: number[]) => number[];

/** WGS84, and the datums that lie within a few metres of it. */
const DEGREE_CODES = [4326, 4979, 4258, 4269, 4283, 4167, 4617, 4674, 4490, 6668, 7844];
const byCode = new Map<number, ToDegrees | undefined>();

/** The conversion from a .prj file's text, or undefined if it is not understood. */
export function toDegreesFrom(definition: string): ToDegrees | undefined {
  try {
    const converter = proj4(withStandardPolarName(definition), 'EPSG:4326');
    return ([x, y]) => {
      try {
        return converter.forward([x, y]) ?? [];
      } catch {
        return [];
      }
    };
  } catch {
    return undefined;
  }
}

/** proj4 takes ESRI's polar stereographic for an oblique one, and lands 2,000 km out. */
function withStandardPolarName(definition: string): string {
  const standard = definition.replace(/Stereographic_(?:North|South)_Pole"/i, 'Polar_Stereographic"');
  return standard === definition ? definition : standard.replace(/Standard_Parallel_1/i, 'latitude_of_origin');
}

/** Knows degrees, Web Mercator, and the UTM zones of WGS84 and ETRS89. */
export function toDegreesFromEpsg(code: number): ToDegrees | undefined {
  if (DEGREE_CODES.includes(code)) return (position) => position;
  const isEtrs89Zone = code >= 25828 && code <= 25838;
  if (!byCode.has(code)) byCode.set(code, toDegreesFrom(`EPSG:${isEtrs89Zone ? 32600 + (code % 100) : code}`));
  return byCode.get(code);
}

export function reproject(geometry: unknown, toDegrees: ToDegrees): unknown {
  if (!isObject(geometry)) return geometry;
  const convert = (nested: unknown): unknown => {
    if (!Array.isArray(nested)) return nested;
    return typeof nested[0] === 'number' ? toDegrees(nested) : nested.map(convert);
  };
  const { type, geometries, coordinates } = geometry;
  return Array.isArray(geometries)
    ? { type, geometries: geometries.map((part) => reproject(part, toDegrees)) }
    : { type, coordinates: convert(coordinates) };
}
