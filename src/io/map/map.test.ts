import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { linesWithin, readOutlines } from './outlines';
import { countryName, readTowns } from './places';

execFileSync(process.execPath, ['scripts/prepare-assets.mjs']);
const mapFile = (name) => JSON.parse(readFileSync(`public/map/${name}.json`, 'utf8'));

/** By the even-odd rule, on the lines as they are trimmed for a small tile. */
function isInside(lines, lon, lat) {
  let crossings = 0;
  for (const line of linesWithin(lines, { west: lon - 0.3, east: lon + 0.3, south: lat - 0.3, north: lat + 0.3 })) {
    for (let index = 2; index < line.length; index += 2) {
      const [fromLon, fromLat, toLon, toLat] = line.slice(index - 2, index + 2);
      if (fromLat > lat !== toLat > lat && lon < fromLon + ((lat - fromLat) * (toLon - fromLon)) / (toLat - fromLat))
        crossings++;
    }
  }
  return crossings % 2 === 1;
}

describe.each(['coarse', 'medium', 'fine'])('the %s map', (detail) => {
  const { land, lakes } = readOutlines(mapFile(detail));

  it.each([
    ['Ankara', 32.85, 39.93, true],
    ['Chukotka, west of 180 degrees', 179.9, 67, true],
    ['Chukotka, east of 180 degrees', -179.9, 67, true],
    ['the South Pole', 12, -89.9995, true],
    ['Antarctica at 180 degrees', -179.99, -87, true],
    ['the North Pole', 0, 89.9, false],
    ['the Norwegian Sea, on the latitude of Chukotka', 0, 67, false],
    ['the Atlantic, on the latitude of Fiji', -20, -16.5, false],
    ['the Caspian Sea', 50.5, 42, false],
  ])('knows land from sea: %s', (_, lon, lat, isLand) => expect(isInside(land, lon, lat)).toBe(isLand));

  it('has Lake Victoria', () => expect(isInside(lakes, 33, -1)).toBe(true));
});

it('has towns in their places and countries', () => {
  const { lat, lon, countryCode } = readTowns(mapFile('places')).find(({ name }) => name === 'Kathmandu');
  expect([lat.toFixed(1), lon.toFixed(1), countryName(countryCode)]).toEqual(['27.7', '85.3', 'Nepal']);
});
