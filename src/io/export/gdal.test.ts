import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { exported, FORMULA, NOTE, TAG } from './testing/awkward-plan';

const hasGdal = spawnSync('ogr2ogr', ['--version']).status === 0;
const folder = mkdtempSync(join(tmpdir(), 'tcdo-gdal-'));
const files = { geojson: join(folder, 'plan.geojson'), kml: join(folder, 'plan.kml') };
for (const [format, path] of Object.entries(files)) writeFileSync(path, await exported(format));
afterAll(() => rmSync(folder, { recursive: true }));

function query(path, sql) {
  const json = execFileSync('ogr2ogr', ['-f', 'GeoJSON', '/vsistdout/', path, '-dialect', 'SQLite', '-sql', sql]);
  return JSON.parse(json.toString()).features.map(({ properties }) => properties);
}

const holds = (lon, lat) => `ST_Intersects(geometry, MakePoint(${lon}, ${lat}, 4326))`;

describe.skipIf(!hasGdal).each([
  ['geojson', '"Floods & <i>fires</i>"'],
  ['kml', 'Footprints'],
])('GDAL reads the footprints back from %s', (format, layer) => {
  const select = (columns) => query(files[format], `SELECT ${columns} FROM ${layer}`);

  it('as valid shapes, split at 180 degrees', () => {
    expect(
      select(
        'observation, ST_IsValid(geometry) valid, ST_NumGeometries(geometry) parts, ST_Dimension(geometry) dimension',
      ),
    ).toEqual([
      { observation: 'over-180', valid: 1, parts: 2, dimension: 2 },
      { observation: 'clouded', valid: 1, parts: 1, dimension: 2 },
      { observation: 'over-north', valid: 1, parts: 1, dimension: 2 },
      { observation: 'over-south', valid: 1, parts: 1, dimension: 2 },
      { observation: 'pinpoint', valid: 1, parts: 1, dimension: 0 },
    ]);
  });

  it('that cover the right places, on both sides of 180 degrees and round the poles', () => {
    const places = [
      [179.95, -17.1, 'over-180'],
      [-179.97, -17.1, 'over-180'],
      [0, -17.1, 'none'],
      [-120, 89.99, 'over-north'],
      [60, 89.99, 'over-north'],
      [0, 89, 'none'],
      [-135, -89.99, 'over-south'],
    ];
    const columns = places.map(
      ([lon, lat], index) =>
        `coalesce(group_concat(CASE WHEN ${holds(lon, lat)} THEN observation END), 'none') p${index}`,
    );
    expect(Object.values(select(columns.join())[0])).toEqual(places.map(([, , id]) => id));
  });

  it('with the surface that the sensor sees', () => {
    const areasKm2 = select('ST_Area(ST_Transform(geometry, 6933)) / 1e6 km2').map((row) => row.km2);
    // A 2 degree field from h km is 0.0349 h wide, and the ground passes at about 6.75 km/s; h is 720 km at a pole.
    const expected = { 0: 0.0349 * 703 * 67.5 * 1.01, 2: 0.0349 * 720 * 67.5 };
    for (const [index, km2] of Object.entries(expected)) expect(Math.abs(areasKm2[index] / km2 - 1)).toBeLessThan(0.03);
  });

  it('with names, notes and warnings as they were written', () => {
    const [first] = select('satellite, targets, notes, warnings');
    expect(first).toEqual({
      satellite: '@Şafak',
      targets: `${FORMULA} | ${TAG}`,
      notes: NOTE,
      warnings: expect.stringMatching(/^Nominal orbit/),
    });
  });
});

describe.skipIf(!hasGdal)('GDAL reads from the KML', () => {
  it('the time of each footprint', () => {
    const [first] = query(files.kml, 'SELECT "begin", "end" FROM Footprints');
    expect([first.begin, first.end].map((time) => new Date(time).toISOString())).toEqual([
      '2026-03-01T06:04:55.000Z',
      '2026-03-01T06:05:05.000Z',
    ]);
  });

  it('the targets, with a balloon in which a name is not markup', () => {
    const [east, west] = query(files.kml, 'SELECT Name, description FROM Targets');
    expect([east.Name, west.Name]).toEqual([FORMULA, TAG]);
    expect(west.description).toContain('&lt;b&gt;x&lt;/b&gt;');
  });

  it('an area across 180 degrees, with its hole', () => {
    const columns = `${holds(-179.9, 10.07)} west, ${holds(179.9, 10.07)} hole, ST_Area(geometry) surface`;
    expect(query(files.kml, `SELECT ${columns} FROM Targets WHERE Name = 'atoll'`)).toEqual([
      { west: 1, hole: 0, surface: expect.closeTo(0.4 * 0.2 - 0.1 * 0.05, 6) },
    ]);
  });
});
