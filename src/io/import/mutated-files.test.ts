import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../core/scenario/document';
import { ruleProblems } from '../../core/scenario/rules';
import { scenarioSchema } from '../../core/scenario/schema';
import { mergeSatellites, satellitesOf } from './orbits/select';
import { buildTargets, guessChoice } from './targets/build';
import { nameDbf, pointShp, toBytes, UTM_33N_PRJ, workbookParts, zip, type Content } from './testing/files';
import { read } from './testing/reading';
import { OMM_SYNTAXES, tleText } from './testing/orbits';
import { GEOJSON, GPX, KML, WKT_CSV } from './testing/samples';

const SAMPLES: Record<string, Content | Record<string, Content>> = {
  csv: `id;name;lat;lon;rank;release;deadline;alt\na;"Dam";11°30'N;12,5;1;1 Mar 2026;03/04/2026 10:00;5\nb;Camp;-3.5;4 O;2;;;`,
  mgrs: 'MGRS\n31U DQ 48251 11932\n18SUJ2337106519',
  GEOJSON,
  KML,
  GPX,
  WKT_CSV,
  kmz: zip({ 'doc.kml': KML }),
  xlsx: workbookParts({
    Sites: [
      ['name', 'lat', 'lon', 'deadline'],
      ['Dam', 11, 12, new Date('2026-03-02')],
    ],
  }),
  shapefile: { 'a.shp': pointShp([[339_857, 4_749_058]]), 'a.dbf': nameDbf(['Dam']), 'a.prj': UTM_33N_PRJ },
  tle: tleText({ 'PLEIADES 1A': 38012, OTHER: 'T0001' }),
  ...OMM_SYNTAXES,
};

const inserted = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc
    .constantFrom('"', ',', '\n', '-', '0', '9999999999', 'e999', 'null', '[', '{}', '<', '(', '__proto__', '')
    .map(toBytes),
);
const edits = fc.array(
  fc.record({ at: fc.noBias(fc.nat(9999)), removed: fc.constantFrom(0, 1, 1, 4, 30, 9999), inserted }),
  { minLength: 1, maxLength: 3 },
);

function mutate(content: Content, changes: { at: number; removed: number; inserted: Uint8Array }[]) {
  const bytes = [...toBytes(content)];
  for (const change of changes) bytes.splice(change.at % (bytes.length + 1), change.removed, ...change.inserted);
  return Uint8Array.from(bytes);
}

test.each(Object.entries(SAMPLES))('a mutated %s gives sound items or a reason', async (_, sample) => {
  const property = fc.asyncProperty(edits, fc.nat(), async (changes, pick) => {
    const isPlain = typeof sample === 'string' || sample instanceof Uint8Array;
    const [member, content] = isPlain ? ['', sample] : Object.entries(sample)[pick % Object.keys(sample).length];
    const mutant = mutate(content, changes);
    const file = await read(isPlain ? mutant : zip({ ...sample, [member]: mutant }, 0));
    if (file.kind === 'unreadable') expect(file.reason).toMatch(/\w+ \w+/);

    const results = file.kind === 'targets' ? buildTargets(file.layers, file.layers.map(guessChoice)) : [];
    const scenario = parseDocument(scenarioSchema, 'tcdo-scenario', {
      format: 'tcdo-scenario',
      version: 1,
      name: '',
      horizon: { start: '2026-03-01', end: '2026-03-02' },
      targets: results.flatMap(({ targets }) => targets),
      satellites: file.kind === 'orbits' ? mergeSatellites([], satellitesOf(file.records)) : [],
    });
    expect(ruleProblems(scenario).filter((problem) => !problem.includes('the limit is'))).toEqual([]);
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
});
