import { parseScenario } from '../../core/plan/parse-scenario';
import { parsePlan, type Plan } from '../../core/plan/plan';
import { InputError } from '../../core/scenario/input-error';
import type { Scenario } from '../../core/scenario/schema';
import { splitDelimited } from './formats/delimited';
import { readJsonLayer } from './formats/geojson';
import { readGpx } from './formats/gpx';
import { readKml } from './formats/kml';
import type { Layer } from './formats/layer';
import { isCompanion, isShp, readShapefile } from './formats/shapefile';
import { layerOfTable } from './formats/table';
import { isWorkbook, readXlsx } from './formats/xlsx';
import { nameOf, parseXml } from './formats/xml';
import { isZip, unzip, UnzipLimitError, type NamedBytes, type UnzipTally } from './formats/zip';
import { isObject, parseJson } from './json';
import { isOmmJson, isOmmKvn, isOmmTable, readOmmJson, readOmmKvn, readOmmTable, readOmmXml } from './orbits/omm';
import type { OrbitList } from './orbits/orbit-record';
import { isTleText, readTleText } from './orbits/tle-text';
import { assertFileSize, detectAndDecode, withoutCodeFence } from './text';

export type { NamedBytes };

/** What a file turned out to hold. */
export type Contents =
  | { kind: 'targets'; layers: Layer[] }
  | ({ kind: 'orbits' } & OrbitList)
  | { kind: 'scenario'; scenario: Scenario }
  | { kind: 'plan'; plan: Plan }
  | { kind: 'unreadable'; reason: string };

export type ReadFile = Contents & { name: string; guessedEncoding?: string };

interface Reading {
  /** The legacy code page to use in place of a guess. */
  codePage?: string;
  guessedEncoding?: string;
  tally: UnzipTally;
  depth: number;
}

const DEEPEST_ARCHIVE = 2;
const DATA_MEMBER = /\.(?:shp|kml|kmz|gpx|geojson|json|csv|tsv|xlsx|zip)$/i;
const REFUSED: [signature: string, reason: string][] = [
  ['\xd0\xcf\x11\xe0', 'This is an old (.xls) or password-protected Office file. Save it as .xlsx or CSV.'],
  ['SQLite format', 'A GeoPackage cannot be read. Export the layer as GeoJSON or a zipped shapefile.'],
  ['%PDF', 'A PDF cannot be read. Copy its table and paste the rows.'],
  ['\x1f\x8b', 'This file is compressed with gzip. Unpack it first.'],
];

/** Reads files that arrive together, telling each one's kind from its content. The loose parts of a shapefile count as one. */
export async function readFiles(files: NamedBytes[], codePage?: string): Promise<ReadFile[]> {
  const results: ReadFile[] = [];
  for (const file of files.filter((candidate) => !isCompanion(candidate, files))) {
    const reading: Reading = { codePage, tally: { bytes: 0 }, depth: 0 };
    const contents = await readContents(file, files, reading).catch(unreadable);
    results.push({ ...contents, name: file.name, guessedEncoding: reading.guessedEncoding });
  }
  return results;
}

function unreadable(error: unknown): Contents {
  if (error instanceof InputError) return { kind: 'unreadable', reason: error.message };
  const isTooDeep = error instanceof Error && /call stack|too much recursion/i.test(error.message);
  if (isTooDeep) return { kind: 'unreadable', reason: 'Its content is nested too deeply to be read.' };
  throw error;
}

async function readContents(file: NamedBytes, neighbours: NamedBytes[], reading: Reading): Promise<Contents> {
  const { bytes } = file;
  if (reading.depth === 0) assertFileSize(bytes.length);
  if (isZip(bytes)) return readArchive(bytes, reading);
  if (isShp(bytes) && !/\.shx$/i.test(file.name)) {
    const { layer, guessedEncoding } = readShapefile(file, neighbours, reading.codePage);
    reading.guessedEncoding ??= guessedEncoding;
    return { kind: 'targets', layers: [layer] };
  }
  if (/\.(?:dbf|shx|prj|cpg)$/i.test(file.name)) {
    throw new InputError('This is one part of a shapefile. Give its .shp, .dbf and .prj files together, or their zip.');
  }
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const refused = REFUSED.find(([signature]) => head.startsWith(signature));
  if (refused) throw new InputError(refused[1]);
  const { text, guessedEncoding } = detectAndDecode(bytes, reading.codePage);
  reading.guessedEncoding ??= guessedEncoding;
  return readText(withoutCodeFence(text));
}

async function readArchive(bytes: Uint8Array, reading: Reading): Promise<Contents> {
  if (reading.depth > DEEPEST_ARCHIVE) throw new InputError('Archives are nested too deeply. Unzip it first.');
  const members = unzip(bytes, reading.tally);
  if (isWorkbook(members)) return tableContents(await readXlsx(members));
  if (members.some(({ name }) => name === 'content.xml')) {
    throw new InputError('An OpenDocument file cannot be read. Save it as .xlsx or CSV.');
  }
  const wanted = members.length === 1 ? members : members.filter(({ name }) => DATA_MEMBER.test(name));
  if (wanted.length === 0)
    throw new InputError('The archive holds no shapefile (.shp), KML, GPX, GeoJSON, CSV or workbook.');
  const layers: Layer[][] = [];
  for (const member of wanted) {
    const inner = { ...reading, depth: reading.depth + 1 };
    const contents = await readContents(member, members, inner).catch((error) => {
      if (error instanceof UnzipLimitError) throw error;
      return unreadable(error);
    });
    reading.guessedEncoding ??= inner.guessedEncoding;
    if (wanted.length === 1) return contents;
    layers.push(layersOfMember(member.name, contents));
  }
  return { kind: 'targets', layers: layers.flat() };
}

function layersOfMember(name: string, contents: Contents): Layer[] {
  if (contents.kind === 'targets') {
    return contents.layers.map((layer) => ({ ...layer, name: layer.name ? `${name}, ${layer.name}` : name }));
  }
  const problem =
    contents.kind === 'unreadable' ? contents.reason : 'It holds no targets. Unzip it and open it on its own.';
  return [{ name, rowNoun: 'row', columns: [], rows: [], problem }];
}

function readText(text: string): Contents {
  const start = text.trimStart().slice(0, 2000);
  if (!start) throw new InputError('The file is empty.');
  if ((start.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 2 + start.length / 20) {
    throw new InputError(
      'This is not a kind of file that can be read: it is neither text, a workbook nor a zip archive.',
    );
  }
  if (/^<[?!a-z]/i.test(start)) return readXml(text);
  if (/^(?:\/\/[^\n]*\n\s*)?(?:\{|\[\s*(?:[[{"\]]|$))/.test(start)) return readJson(text);
  if (isOmmKvn(text)) return { kind: 'orbits', ...readOmmKvn(text) };
  if (isTleText(text)) return { kind: 'orbits', ...readTleText(text) };
  const layer = layerOfTable(undefined, 'line', splitDelimited(text));
  return tableContents([layer]);
}

function tableContents(layers: Layer[]): Contents {
  const orbits = layers.find(isOmmTable);
  return orbits ? { kind: 'orbits', ...readOmmTable(orbits) } : { kind: 'targets', layers };
}

function readXml(text: string): Contents {
  if (/^\s*<(?:!doctype )?html/i.test(text))
    throw new InputError('This is a web page, not data. Download the file again.');
  const root = parseXml(text);
  const kind = nameOf(root).toLowerCase();
  if (['kml', 'document', 'folder'].includes(kind)) return { kind: 'targets', layers: readKml(root) };
  if (kind === 'gpx') return { kind: 'targets', layers: [readGpx(root)] };
  if (kind === 'ndm' || kind === 'omm') return { kind: 'orbits', ...readOmmXml(root) };
  throw new InputError(`This XML is not KML, GPX or OMM: it starts with <${root.nodeName.slice(0, 40)}>.`);
}

function readJson(text: string): Contents {
  const data = parseLooseJson(text);
  const format = isObject(data) ? data.format : undefined;
  if (format === 'tcdo-plan') return { kind: 'plan', plan: parsePlan(data) };
  if (format === 'tcdo-scenario' || (isObject(data) && 'horizon' in data && 'satellites' in data)) {
    return { kind: 'scenario', scenario: parseScenario(data) };
  }
  return isOmmJson(data)
    ? { kind: 'orbits', ...readOmmJson(data) }
    : { kind: 'targets', layers: [readJsonLayer(data)] };
}

/** Also reads JSON Lines, where each line is one object, and the bare NaN that Python writes for a missing number. */
function parseLooseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const isLines = /^\{[^\n]*\}[ \t]*\n\s*\{/.test(text.trimStart());
    const list = isLines ? `[${text.replace(/\}(?=[ \t]*\n\s*\{)/g, '},')}]` : text;
    return parseJson(list.replace(/(?<=[:,[]\s{0,40})(?:NaN|-?Infinity)(?=\s*[,}\]])/g, 'null'));
  }
}
