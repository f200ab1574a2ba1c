import fc from 'fast-check';
import { expect, it } from 'vitest';
import { flatOutline } from './flat-polygons';

const RAD = Math.PI / 180;

/** The corners of a square on the unit sphere, `reachRad` from its centre. */
function squareAround(lat, lon, reachRad, turnRad) {
  const up = [
    Math.cos(lat * RAD) * Math.cos(lon * RAD),
    Math.cos(lat * RAD) * Math.sin(lon * RAD),
    Math.sin(lat * RAD),
  ];
  const east = [-Math.sin(lon * RAD), Math.cos(lon * RAD), 0];
  const north = [-up[2] * east[1], up[2] * east[0], Math.cos(lat * RAD)];
  return [0, 1, 2, 3].map((corner) => {
    const angle = turnRad + (corner * Math.PI) / 2;
    const [x, y, z] = up.map(
      (part, axis) => part + reachRad * (Math.cos(angle) * east[axis] + Math.sin(angle) * north[axis]),
    );
    return [Math.atan2(y, x) / RAD, Math.atan2(z, Math.hypot(x, y)) / RAD];
  });
}

/** Positive for an anticlockwise ring whose edges are straight in longitude and latitude. */
function steradians(ring) {
  return ring.slice(1).reduce((sum, [lon, lat], index) => {
    const [lastLon, lastLat] = ring[index];
    const meanSine = (Math.sin(lat * RAD) + 4 * Math.sin(((lat + lastLat) / 2) * RAD) + Math.sin(lastLat * RAD)) / 6;
    return sum - (lon - lastLon) * RAD * meanSine;
  }, 0);
}

it('keeps the surface of a footprint anywhere on Earth, in closed anticlockwise rings inside the map', () => {
  const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
  const lats = fc.oneof(between(-90, 90), between(89.5, 90), between(-90, -89.5));
  const lons = fc.oneof(between(-180, 180), between(179.8, 180));
  fc.assert(
    fc.property(lats, lons, between(0.002, 0.02), between(0, 2), (lat, lon, reachRad, turnRad) => {
      const rings = flatOutline(squareAround(lat, lon, reachRad, turnRad)).flat();
      for (const ring of rings) expect(ring.at(-1)).toEqual(ring[0]);
      expect(rings.flat().filter(([x, y]) => Math.abs(x) > 180 || Math.abs(y) > 90)).toEqual([]);
      expect(rings.reduce((sum, ring) => sum + steradians(ring), 0) / (2 * reachRad ** 2)).toBeCloseTo(1, 2);
    }),
    { seed: 1, numRuns: 300 },
  );
});
