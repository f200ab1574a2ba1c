import { sunPos } from 'satellite.js';
import { EARTH_RADIUS_KM, julianDay, siderealAngleRad } from './earth';
import { angleDeg, DEGREES, length, rotateAboutZ, unit, type Vec3 } from './vector';

/** The unit vector to the sun, Earth-fixed. */
export function sunDirection(timeMs: number): Vec3 {
  const { x, y, z } = sunPos(julianDay(timeMs)).rsun;
  return rotateAboutZ(unit([x, y, z]), -siderealAngleRad(timeMs));
}

/** Geometric, without refraction. */
export function sunElevationDeg(up: Vec3, sun: Vec3): number {
  return 90 - angleDeg(up, sun);
}

/** How far outside the Earth's cylindrical shadow a position is; negative in eclipse. */
export function shadowClearanceDeg(positionKm: Vec3, sun: Vec3): number {
  return 180 - angleDeg(positionKm, sun) - Math.asin(Math.min(1, EARTH_RADIUS_KM / length(positionKm))) * DEGREES;
}
