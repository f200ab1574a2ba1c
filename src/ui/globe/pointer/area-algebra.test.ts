import { describe, expect, it } from 'vitest';
import { areaKm2, areaProblem } from '../../../core/scenario/area';
import { combineAreas } from './area-algebra';
import { withCorner } from './handles';

const polygon = (...corners) => ({ type: 'Polygon', coordinates: [[...corners, corners[0]]] });
const box = (west, south, east, north) => polygon([west, south], [east, south], [east, north], [west, north]);
const squareDegrees = (area) => areaKm2(area) / 111.195 ** 2;
const ASTRIDE = box(179.5, -0.5, -179.5, 0.5);

describe('combining areas', () => {
  it('cuts a hole that was drawn from the other side of 180 degrees', () => {
    const cut = combineAreas(ASTRIDE, { area: box(-179.9, 0, -179.7, 0.2), as: 'hole' });
    expect(cut.coordinates).toHaveLength(2);
    expect(squareDegrees(cut)).toBeCloseTo(0.96, 3);
    expect(cut.coordinates.flat().every(([lon]) => Math.abs(lon) <= 180)).toBe(true);
    expect(areaProblem(cut)).toBeUndefined();
  });

  it('trims the area with a hole over its edge, and leaves nothing under a hole over all of it', () => {
    expect(squareDegrees(combineAreas(ASTRIDE, { area: box(179, -1, 180, 1), as: 'hole' }))).toBeCloseTo(0.5, 3);
    expect(combineAreas(ASTRIDE, { area: box(179, -1, -179, 1), as: 'hole' })).toBeUndefined();
  });

  it('keeps a distant part apart, and merges one that overlaps', () => {
    expect(combineAreas(ASTRIDE, { area: box(178, 0, 179, 1), as: 'part' }).type).toBe('MultiPolygon');
    const merged = combineAreas(ASTRIDE, { area: box(179, -0.5, 180, 0.5), as: 'part' });
    expect(merged.type).toBe('Polygon');
    expect(squareDegrees(merged)).toBeCloseTo(1.5, 3);
  });

  it('gives a figure of eight the surface of both its loops', () => {
    expect(squareDegrees(combineAreas(polygon([0, 0], [1, 1], [1, 0], [0, 1])))).toBeCloseTo(0.5, 3);
  });

  it('moves, adds and takes out a corner', () => {
    const square = box(0, 0, 1, 1);
    const after = (handle, position) =>
      squareDegrees(combineAreas(withCorner(square, { part: 0, ring: 0, ...handle }, position)));
    expect(after({ corner: 0, isNew: false }, [-1, 0])).toBeCloseTo(1.5, 3);
    expect(after({ corner: 1, isNew: true }, [0.5, -0.5])).toBeCloseTo(1.25, 3);
    expect(after({ corner: 2, isNew: false })).toBeCloseTo(0.5, 3);
  });
});
