import { Cartesian3, Cartographic, CzmlDataSource, JulianDate, Math as CesiumMath } from 'cesium';
import { describe, expect, it, vi } from 'vitest';
import { propagatorOf } from '../../core/astro/orbit';
import { at, exported, FORMULA, scenario, START_MS, TAG } from './testing/awkward-plan';

// Cesium compares property types with this browser class; the file holds no image.
vi.stubGlobal('Image', class {});
const source = await CzmlDataSource.load(JSON.parse(await exported('czml')));
const entity = (id) => source.entities.getById(id);
const time = (seconds) => JulianDate.fromIso8601(at(seconds));
const kmBetween = (a, b) => Cartesian3.distance(a, b) / 1000;

describe('Cesium loads the CZML', () => {
  it('with the clock on the horizon, just before the first image', () => {
    const { startTime, currentTime, stopTime } = source.clock;
    expect([startTime, currentTime, stopTime].map((date) => JulianDate.toIso8601(date))).toEqual([
      at(0),
      at(265),
      at(1200),
    ]);
  });

  it('with each satellite within 10 m of its orbit between samples', () => {
    for (const [index, { orbit }] of scenario.satellites.entries()) {
      for (const seconds of [0, 47, 415, 1163, 1200]) {
        const truthM = propagatorOf(orbit)
          .stateAt(START_MS + seconds * 1000)
          .positionKm.map((km) => km * 1000);
        const shown = entity(`satellite-${index + 1}`).position.getValue(time(seconds));
        expect(kmBetween(shown, Cartesian3.fromArray(truthM))).toBeLessThan(0.01);
      }
    }
  });

  it('with a footprint that appears when it is imaged, and stays', () => {
    const footprint = entity('observation-1');
    expect([294, 296, 1100].map((seconds) => footprint.isAvailable(time(seconds)))).toEqual([false, true, true]);
    const { positions } = footprint.polygon.hierarchy.getValue(time(300));
    // 24.5 km wide and 68 km long, over Fiji.
    expect(Math.max(...positions.map((corner) => kmBetween(corner, positions[0])))).toBeCloseTo(72, -1);
    expect(kmBetween(positions[0], Cartesian3.fromDegrees(180, -17))).toBeLessThan(72);
    expect(entity('observation-5').point).toBeDefined();
  });

  it('with a line of sight straight down during a nadir strip, and none after it', () => {
    const sight = entity('observation-3-sight');
    const [from, to] = sight.polyline.positions.getValue(time(397.5));
    expect(CesiumMath.toDegrees(Cartesian3.angleBetween(from, to))).toBeLessThan(0.005);
    expect(Cartographic.fromCartesian(to).height).toBeCloseTo(0, -2);
    expect(sight.isAvailable(time(406))).toBe(false);
  });

  it('with names as text, and the orbit warnings', () => {
    expect([entity('target-1').name, entity('target-2').name]).toEqual([FORMULA, TAG]);
    expect(entity('observation-1').properties.targets.getValue()).toBe(`${FORMULA} | ${TAG}`);
    const descriptions = source.entities.values.map(({ description }) => description?.getValue()).join('');
    expect(descriptions).toContain('&lt;b&gt;x&lt;/b&gt;');
    expect(descriptions).not.toMatch(/<b>|<script/);
    expect(entity('satellite-1').description.getValue()).toContain('Nominal orbit');
  });

  it('with an area on both sides of 180 degrees, and its hole', () => {
    const holes = [1, 2].map(
      (part) => entity(`target-7-part-${part}`).polygon.hierarchy.getValue(time(0)).holes.length,
    );
    expect(holes.toSorted((a, b) => a - b)).toEqual([0, 1]);
  });
});
