// The few of Cesium's runtime files that a globe without terrain, sky or models asks for.
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const packageFolder = dirname(createRequire(import.meta.url).resolve('cesium/package.json'));
const buildFolder = join(packageFolder, 'Build', 'Cesium');

const ASSETS = ['Assets/approximateTerrainHeights.json', 'Assets/Images/ion-credit.png'];
const WORKERS = ['createVerticesFromHeightmap.js', 'incrementallyBuildTerrainPicker.js', 'transferTypedArrayTest.js'];

export function writeAssets(destination) {
  const workers = new Set(WORKERS);
  for (const worker of workers) {
    const source = readFileSync(join(buildFolder, 'Workers', worker), 'utf8');
    for (const [chunk] of source.matchAll(/chunk-\w+\.js/g)) workers.add(chunk);
  }
  for (const file of [...ASSETS, ...[...workers].map((worker) => `Workers/${worker}`)]) {
    cpSync(join(buildFolder, file), join(destination, file));
  }
  cpSync(join(packageFolder, 'LICENSE.md'), join(destination, 'LICENSE.md'));
}
