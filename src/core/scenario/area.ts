import type { Area, Target } from './schema';

export const KM_PER_DEGREE = 111.195;
const SMALLEST_SURFACE_KM2 = 1e-8;

export interface LatLon {
  lat: number;
  lon: number;
}
/** [longitude, latitude] */
export type Position = [number, number];
/** An outer ring, then its holes. */
export type Rings = Position[][];

export function wrapLongitude(lonDeg: number): number {
  return Math.abs(lonDeg) <= 180 ? lonDeg : lonDeg - 360 * Math.round(lonDeg / 360);
}

/** The area's polygons with continuous longitudes, so that one across 180 degrees is an ordinary plane figure. */
export function unwrapArea(area: Area): Rings[] {
  return (area.type === 'Polygon' ? [area.coordinates] : area.coordinates).map((rings) =>
    rings.map((ring) => {
      let previousLon = rings[0][0][0];
      return ring.map(([lon, lat]): Position => {
        previousLon += wrapLongitude(lon - previousLon);
        return [previousLon, lat];
      });
    }),
  );
}

interface RingMoments extends LatLon {
  surfaceKm2: number;
}

/** Surface and centroid on an equal-area projection about the ring's first vertex. */
function ringMoments(ring: Position[]): RingMoments {
  const [originLon, originLat] = ring[0];
  const radians = Math.PI / 180;
  const originY = Math.sin(originLat * radians);
  let [doubleSurface, sumX, sumY, lastX, lastY] = [0, 0, 0, 0, 0];
  for (const [lon, lat] of ring) {
    const [x, y] = [lon - originLon, Math.sin(lat * radians) - originY];
    const cross = lastX * y - x * lastY;
    doubleSurface += cross;
    sumX += (lastX + x) * cross;
    sumY += (lastY + y) * cross;
    [lastX, lastY] = [x, y];
  }
  if (doubleSurface === 0) return { surfaceKm2: 0, lat: originLat, lon: originLon };
  return {
    surfaceKm2: (Math.abs(doubleSurface / 2) * KM_PER_DEGREE ** 2) / radians,
    lat: Math.asin(Math.max(-1, Math.min(1, originY + sumY / (3 * doubleSurface)))) / radians,
    lon: originLon + sumX / (3 * doubleSurface),
  };
}

export function polygonKm2([outer, ...holes]: Rings): number {
  const holesKm2 = holes.reduce((sum, hole) => sum + ringMoments(hole).surfaceKm2, 0);
  return Math.max(0, ringMoments(outer).surfaceKm2 - holesKm2);
}

interface AreaFacts {
  surfaceKm2: number;
  centre: LatLon;
  circlesPole: boolean;
}

// Every edit revalidates and reclusters the scenario, and a perimeter can have thousands of vertices.
const factsByArea = new WeakMap<Area, AreaFacts>();

function factsOf(area: Area): AreaFacts {
  let facts = factsByArea.get(area);
  if (!facts) {
    const polygons = unwrapArea(area);
    const surfaces = polygons.map(polygonKm2);
    const largest = surfaces.reduce((best, surface, index) => (surface > surfaces[best] ? index : best), 0);
    const { lat, lon } = ringMoments(polygons[largest][0]);
    facts = {
      surfaceKm2: surfaces.reduce((sum, surface) => sum + surface, 0),
      centre: { lat, lon: wrapLongitude(lon) },
      circlesPole: polygons.flat().some((ring) => Math.abs(ring[0][0] - ring[ring.length - 1][0]) > 180),
    };
    factsByArea.set(area, facts);
  }
  return facts;
}

export function areaKm2(area: Area): number {
  return factsOf(area).surfaceKm2;
}

/** Why the area cannot be a target, if it cannot. */
export function areaProblem(area: Area): string | undefined {
  const { circlesPole, surfaceKm2 } = factsOf(area);
  if (circlesPole) return 'goes round a pole';
  return surfaceKm2 < SMALLEST_SURFACE_KM2 ? 'has no surface' : undefined;
}

/** A point target's position, or the centroid of an area's largest part. */
export function targetCentre(target: Target): LatLon {
  return target.area ? factsOf(target.area).centre : { lat: target.lat ?? 0, lon: target.lon ?? 0 };
}
