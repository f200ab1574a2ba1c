import type { LatLon } from '../scenario/area';
import { toIso } from '../scenario/instant';
import type { CircularOrbit } from '../scenario/schema';
import { EARTH_RADIUS_KM, siderealAngleRad } from './earth';
import { sunDirection } from './sun';
import { clamp, DEGREES, RADIANS } from './vector';

/** The radius at which a sun-synchronous orbit would be retrograde equatorial. */
const SUN_SYNCHRONOUS_LIMIT_KM = 12_352;

const toCircle = (deg: number): number => Math.round((((deg % 360) + 360) % 360) * 1000) / 1000;

function sunSynchronousInclinationDeg(altitudeKm: number): number {
  return toCircle(Math.acos(-(((EARTH_RADIUS_KM + altitudeKm) / SUN_SYNCHRONOUS_LIMIT_KM) ** 3.5)) * DEGREES);
}

/** A sun-synchronous orbit that crosses the equator southwards at a local solar time, and is at `argLatDeg` at the epoch. */
export function sunSynchronousOrbit(
  altitudeKm: number,
  localTimeH: number,
  argLatDeg: number,
  epochMs: number,
): CircularOrbit {
  const [x, y] = sunDirection(epochMs);
  const sunRightAscensionDeg = (Math.atan2(y, x) + siderealAngleRad(epochMs)) * DEGREES;
  return {
    altitudeKm,
    inclinationDeg: sunSynchronousInclinationDeg(altitudeKm),
    raanDeg: toCircle(sunRightAscensionDeg + localTimeH * 15),
    argLatDeg,
    epoch: toIso(epochMs),
  };
}

/** A sun-synchronous orbit that passes southwards over a place at a time. */
export function orbitOver(place: LatLon, timeMs: number, altitudeKm: number): CircularOrbit {
  const inclinationDeg = sunSynchronousInclinationDeg(altitudeKm);
  const inclinationRad = inclinationDeg * RADIANS;
  const argLatRad = Math.PI - Math.asin(clamp(Math.sin(place.lat * RADIANS) / Math.sin(inclinationRad), -1, 1));
  const pastNodeRad = Math.atan2(Math.cos(inclinationRad) * Math.sin(argLatRad), Math.cos(argLatRad));
  return {
    altitudeKm,
    inclinationDeg,
    raanDeg: toCircle(place.lon + (siderealAngleRad(timeMs) - pastNodeRad) * DEGREES),
    argLatDeg: toCircle(argLatRad * DEGREES),
    epoch: toIso(timeMs),
  };
}
