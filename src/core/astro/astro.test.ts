import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toMs } from '../scenario/instant';
import { groundPoint, rayToGround, toGeodetic } from './earth';
import { findEclipses } from './eclipse';
import { orbitOver, sunSynchronousOrbit } from './nominal-orbit';
import { catalogueNumber, propagatorOf } from './orbit';
import { sunDirection, sunElevationDeg } from './sun';
import { cross, distance, rotateAboutZ, scale } from './vector';

const TIME_MS = Date.parse('2026-06-10T08:00:00Z');

describe('orbits', () => {
  // The first verification case of Vallado et al., "Revisiting Spacetrack Report #3".
  const vanguard = {
    tle: [
      '1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753',
      '2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667',
    ],
  };

  test.each([
    [0, [7022.46529266, -1400.08296755, 0.03995155]],
    [360, [-7154.03120202, -3783.17682504, -3536.19412294]],
  ])('a TLE gives the published TEME position after %i minutes', (minutes, expectedKm) => {
    const propagator = propagatorOf(vanguard);
    const { positionKm, siderealRad } = propagator.stateAt(propagator.epochMs + minutes * 60_000);
    expect(distance(rotateAboutZ(positionKm, siderealRad), expectedKm)).toBeLessThan(0.001);
    expect(catalogueNumber(vanguard)).toBe(5);
  });

  // Earth-fixed, from python-sgp4 and ERFA.
  const elements = {
    MEAN_MOTION: 13.2,
    ECCENTRICITY: 0.07,
    INCLINATION: 63.4,
    RA_OF_ASC_NODE: 210,
    ARG_OF_PERICENTER: 270,
    MEAN_ANOMALY: 15,
    BSTAR: 0.0001,
  };
  test.each([
    [
      {
        circular: {
          altitudeKm: 700,
          inclinationDeg: 98.19,
          raanDeg: 40,
          argLatDeg: 120,
          epoch: '2026-06-10T06:00:00Z',
        },
      },
      [-6408.438, -2188.91, -2076.109],
    ],
    [{ omm: { ...elements, EPOCH: '2026-06-09T12:30:15.123456' } }, [7472.095, 1057.823, 324.456]],
    [{ omm: { ...elements, EPOCH: '2026-06-09T14:30:15.123456+02:00' } }, [7472.095, 1057.823, 324.456]],
  ])('%j agrees with an independent propagator', (orbit, expectedKm) => {
    expect(distance(propagatorOf(orbit).stateAt(TIME_MS).positionKm, expectedKm)).toBeLessThan(0.003);
  });

  test('a southbound satellite has west on its right', () => {
    const { forward, right, nadir } = propagatorOf({ circular: orbitOver({ lat: 0, lon: 0 }, TIME_MS, 700) }).stateAt(
      TIME_MS,
    );
    expect(nadir[0]).toBeCloseTo(-1, 3);
    expect(forward[2]).toBeLessThan(-0.98);
    expect(right[1]).toBeLessThan(-0.98);
    expect(distance(cross(forward, right), nadir)).toBeLessThan(1e-12);
  });

  test('a 10:30 orbit crosses the equator at 10:30 solar time', () => {
    const { lat, lon } = toGeodetic(
      propagatorOf({ circular: sunSynchronousOrbit(700, 10.5, 180, TIME_MS) }).stateAt(TIME_MS).positionKm,
    );
    // The equation of time is under a minute on 10 June.
    expect(8 + lon / 15).toBeCloseTo(10.5, 1);
    expect(Math.abs(lat)).toBeLessThan(0.3);
  });

  test('a noon-midnight orbit is in shadow for the share that the cylinder covers', () => {
    const equinoxMs = toMs('2026-03-20T15:00:00Z');
    const propagator = propagatorOf({ circular: sunSynchronousOrbit(700, 12, 180, equinoxMs) });
    const [{ startMs, endMs }] = findEclipses(propagator, { startMs: equinoxMs, endMs: equinoxMs + 6_000_000 });
    expect((endMs - startMs) / 1000 / propagator.periodS).toBeCloseTo(Math.asin(6378.137 / 7078.137) / Math.PI, 2);
  });
});

describe('the ground and the sun', () => {
  // From ERFA.
  test.each([
    [38, 30, [4358.212, 2516.215, 3905.444], 60.4267],
    [-33.9, 151.2, [-4643.946, 2553.031, -3537.245], -13.6477],
    [89, 0, [111.688, 0, 6355.778], 23.5203],
  ])('at %f, %f', (lat, lon, expectedKm, sunDeg) => {
    const { positionKm, up } = groundPoint(lat, lon);
    expect(distance(positionKm, expectedKm)).toBeLessThan(0.001);
    expect(Math.abs(sunElevationDeg(up, sunDirection(TIME_MS)) - sunDeg)).toBeLessThan(0.015);
  });

  test('a ray down the vertical meets the place below, anywhere', () => {
    const degrees = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
    const property = fc.property(degrees(90), degrees(180), (lat, lon) => {
      const above = groundPoint(lat, lon, 600_000);
      expect(
        distance(rayToGround(above.positionKm, scale(above.up, -1)), groundPoint(lat, lon).positionKm),
      ).toBeLessThan(1e-6);
      expect(toGeodetic(above.positionKm).lat).toBeCloseTo(lat, 7);
      expect(toGeodetic(above.positionKm).altM).toBeCloseTo(600_000, 2);
    });
    fc.assert(property, { seed: 1 });
  });
});
