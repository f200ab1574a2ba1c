export { openAddSatellites, openPasteDialog, pickFiles, updateOrbits } from './import-flow';
export { ImportHost } from './ImportHost';
