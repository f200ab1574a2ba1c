import { ensureChromium, findOnPath, installDebianPackage } from './system-tools.mjs';

ensureChromium();
if (!findOnPath('ogr2ogr')) installDebianPackage('gdal-bin');
if (!findOnPath('ogr2ogr')) {
  console.error('GDAL (ogr2ogr) is not on PATH and could not be installed: its read-back tests will be skipped.');
}
