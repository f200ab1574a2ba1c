import { describe, expect, test } from 'vitest';
import { areaKm2, targetCentre } from '../scenario/area';
import { InputError } from '../scenario/input-error';
import { toMs } from '../scenario/instant';
import { tleChecksum } from '../scenario/tle';
import { at, satelliteOf, scenarioOf, START } from '../testing/scenarios';

const signed = (line) => line + tleChecksum(line);
const LINE_1 = '1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753';
const LINE_2 = '2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667';
const point = (fields) => ({ targets: [{ id: 'a', name: 'Antakya', priority: 5, lat: 36, lon: 36, ...fields }] });
const area = (...ring) => ({
  targets: [{ id: 'a', priority: 5, area: { type: 'Polygon', coordinates: [[...ring, ring[0]]] } }],
});
const satellite = (fields) => ({ satellites: [satelliteOf(fields)] });
const tle = (...lines) => satellite({ orbit: { tle: lines } });

describe('bad input is refused with its cause and place', () => {
  test.each([
    [point({ lat: 137 }), 'Target "a" (Antakya): lat must be at most 90, but is 137.'],
    [point({ lat: '36' }), 'Target "a" (Antakya): lat must be a number, but is "36".'],
    [point({ lon: undefined }), 'Target "a" (Antakya): lon is missing.'],
    [point({ priority: 0 }), 'priority must be above 0, but is 0'],
    [point({ dealine: START }), 'Target "a" (Antakya): unknown field "dealine".'],
    [point({ deadline: '2026-02-30T00:00:00Z' }), 'deadline must be an ISO 8601 time'],
    [point({ release: at(60), deadline: START }), 'deadline must be after release'],
    [{ targets: [...point({}).targets, ...point({}).targets] }, 'duplicate id, used by numbers 1 and 2'],
    [{ version: 2 }, 'has version 2, but this release reads version 1'],
    [{ format: 'tcdo-plan' }, 'This is not a tcdo-scenario file'],
    [{ colour: 'red' }, 'Unknown field "colour".'],
    [{ horizon: { start: START, end: START } }, 'must be after horizon.start'],
    [{ horizon: { start: START, end: at(8 * 86_400) } }, 'the limit is 7 days'],
    [{ objective: { response: 0, coverage: 0 } }, 'must not both be 0'],
    [area([0, 0], [1, 1], [2, 2]), 'area has no surface'],
    [area([0, 80], [120, 80], [-120, 80]), 'area goes round a pole'],
    [area([0, 0], [5, 0], [5, 5], [0, 5]), 'the limit is 200,000 km²'],
    [tle(LINE_1, LINE_2.slice(0, 60)), 'Satellite "sat": orbit.tle: TLE line 2 has 60 characters instead of 69'],
    [tle(LINE_1, LINE_2.replace('34.2682', '35.2682')), 'TLE line 2 is corrupt'],
    [tle(LINE_2, LINE_1), 'TLE line 1 must start with "1 "'],
    [tle(LINE_1, signed(LINE_2.replace('00005', '00006').slice(0, 68))), 'belong to different satellites'],
    [
      tle(
        signed('1 99001U 25001A   25001.00000000  .00500000  00000-0  90000-2 0  999'),
        signed('2 99001  51.6000 100.0000 0005000  90.0000 270.0000 16.10000000    1'),
      ),
      'Satellite "sat": the orbit has decayed',
    ],
    [satellite({ sensor: { mode: 'frame' } }), 'sensor.mode must be "pushbroom" or "stare", but is "frame"'],
    [
      satellite({ agility: { flywheel: { rollInertiaKgM2: 1, pitchInertiaKgM2: 1, maxTorqueNm: 1, dampingNms: 20 } } }),
      'cannot overcome the damping',
    ],
  ])('%#: %s', (fields, message) => {
    expect(() => scenarioOf(fields)).toThrow(InputError);
    expect(() => scenarioOf(fields)).toThrow(message);
  });
});

test('defaults are filled in, and an OMM keeps keywords that we do not use', () => {
  const omm = {
    EPOCH: START,
    MEAN_MOTION: '14.5',
    ECCENTRICITY: 0,
    INCLINATION: 98,
    RA_OF_ASC_NODE: 0,
    ARG_OF_PERICENTER: 0,
    MEAN_ANOMALY: 0,
    BSTAR: 0,
    ORIGINATOR: 'x',
  };
  const scenario = scenarioOf(satellite({ orbit: { omm } }));
  expect(scenario).toMatchObject({ marginKm: 0.5, objective: { response: 0.7, coverage: 0.3, obliquePenalty: 0.2 } });
  expect(scenario.satellites[0]).toMatchObject({
    orbit: { omm: { MEAN_MOTION: 14.5, ORIGINATOR: 'x' } },
    sensor: { mode: 'pushbroom', type: 'visible' },
  });
});

test.each(['2026-06-10T06:00', '2026-06-10 06:00:00', '2026-06-10T08:30:00+02:30', '2026-06-10T06:00:00.000Z'])(
  '%s is 06:00 UTC',
  (text) => {
    expect(toMs(text)).toBe(Date.UTC(2026, 5, 10, 6));
  },
);

test('an area across 180 degrees takes the short way round', () => {
  const [target] = scenarioOf(area([179.5, -0.5], [-179.5, -0.5], [-179.5, 0.5], [179.5, 0.5])).targets;
  expect(areaKm2(target.area)).toBeCloseTo(111.195 ** 2, -1);
  expect(Math.abs(targetCentre(target).lon)).toBeCloseTo(180, 9);
});

test('a ring that crosses itself has the surface of both its lobes', () => {
  const [target] = scenarioOf(area([0, -0.5], [1, 0.5], [1, -0.5], [0, 0.5])).targets;
  expect(areaKm2(target.area)).toBeCloseTo(111.195 ** 2 / 2, -1);
  expect(targetCentre(target).lon).toBeCloseTo(0.5, 6);
});
