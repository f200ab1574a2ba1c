import { hemisphereSign, parseAngle, parsePair, type Axis, type MeaningOfO } from '../coordinates';
import { cellOf, isBlank, sampleOf, type Layer, type Row } from '../formats/layer';
import { looksLikeWkt, parseWkt } from '../formats/wkt';
import { parseSmallNumber } from '../numbers';
import { quote } from '../text';
import type { LayerChoice, Remarks } from './choices';
import { headingWords } from './headings';
import { shapesOfGeometry, unusable, type Shapes } from './shapes';

export interface PositionReader {
  read(row: Row): Shapes;
  /** Nothing in the file says which coordinate is the latitude. */
  isOrderAssumed: boolean;
}

const NO_COORDINATES = 'no coordinates';

/** Reads each row's position from its geometry or its chosen columns. Undefined if none are chosen. */
export function positionReader(layer: Layer, choice: LayerChoice, remarks: Remarks): PositionReader | undefined {
  const { lat, lon, position } = choice.columns;
  if (layer.hasGeometry) return { read: (row) => shapesOfGeometry(row.geometry), isOrderAssumed: false };
  if (position !== undefined) return pairReader(layer, position, choice, remarks);
  if (lat === undefined || lon === undefined) return undefined;
  const [latText, lonText] = [angleText(layer, lat, 'lat'), angleText(layer, lon, 'lon')];
  const meaningOfO = chooseMeaningOfO(layer, lon, lonText, choice, remarks);
  return {
    read: (row) => readAngles(latText(row), lonText(row), meaningOfO),
    isOrderAssumed: Boolean(layer.headerless) && !sampleOf(layer, lat).some((value) => /\p{L}/u.test(value)),
  };
}

function readAngles(latText: string, lonText: string, meaningOfO: MeaningOfO): Shapes {
  const [lat, lon] = [parseAngle(latText, 'lat'), parseAngle(lonText, 'lon', meaningOfO)];
  if (lat !== undefined && lon !== undefined) return { points: [{ lat, lon }], polygons: [] };
  if (!latText && !lonText) return unusable(NO_COORDINATES);
  // Hemisphere letters settle it when the two are in each other's column.
  const [turnedLat, turnedLon] = [parseAngle(lonText, 'lat'), parseAngle(latText, 'lon', meaningOfO)];
  if (turnedLat !== undefined && turnedLon !== undefined && lat === undefined && lon === undefined) {
    return { points: [{ lat: turnedLat, lon: turnedLon }], polygons: [] };
  }
  const [axis, text] = lat === undefined ? ['latitude', latText] : ['longitude', lonText];
  return unusable(text ? `${quote(text)} is not a ${axis}` : `no ${axis}`);
}

/** A coordinate's text, joined with the minutes, seconds and hemisphere where these have the next columns. */
function angleText(layer: Layer, column: number, axis: Axis): (row: Row) => string {
  const parts = [column];
  const next = (): number => column + parts.length;
  const nextHeading = (): string => headingWords(layer.columns[next()] ?? '');
  const all = (at: number, test: (value: string) => boolean): boolean => {
    const values = at < layer.columns.length ? sampleOf(layer, at) : [];
    return values.length > 0 && values.every(test);
  };
  const isWhole = (value: string): boolean => Number.isInteger(parseSmallNumber(value));
  if (/\b(?:m|min|mins|minutes?|minutos)\b/.test(nextHeading()) && all(column, isWhole)) {
    parts.push(next());
    if (/\b(?:s|sec|secs|seconds?|secondes|seg|segundos)\b/.test(nextHeading())) parts.push(next());
  }
  const namesHemisphere = /\b(?:hem\w*|dir\w*|ref|h|n ?s|e ?[wo]|column \d+)\b/.test(nextHeading());
  if (namesHemisphere && all(next(), (value) => hemisphereSign(value, axis) !== undefined)) parts.push(next());
  if (parts.length === 1) return (row) => cellOf(row, column);
  return (row) =>
    cellOf(row, column)
      ? parts
          .map((part) => cellOf(row, part))
          .filter(Boolean)
          .join(' ')
      : '';
}

function pairReader(layer: Layer, column: number, choice: LayerChoice, remarks: Remarks): PositionReader {
  const heading = headingWords(layer.columns[column]);
  const isLonFirst = /\b(?:lon|lng|long|longitude) ?lat|\bx ?y\b/.test(heading);
  const meaningOfO = chooseMeaningOfO(layer, column, (row) => cellOf(row, column), choice, remarks);
  return {
    isOrderAssumed:
      !isLonFirst && !/\blat/.test(heading) && sampleOf(layer, column).some((value) => parsePair(value)?.orderAssumed),
    read(row) {
      const cell = cellOf(row, column);
      if (isBlank(cell)) return unusable(NO_COORDINATES);
      if (looksLikeWkt(cell) || cell.startsWith('{')) {
        const geometry = cell.startsWith('{') ? parseGeometryJson(cell) : parseWkt(cell);
        return geometry ? shapesOfGeometry(geometry) : unusable(`the geometry ${quote(cell)} is broken or cut short`);
      }
      const pair = parsePair(cell, meaningOfO);
      if (!pair) return unusable(`${quote(cell)} is not a position`);
      const point =
        pair.orderAssumed && isLonFirst ? { lat: pair.lon, lon: pair.lat } : { lat: pair.lat, lon: pair.lon };
      return { points: [point], polygons: [] };
    },
  };
}

function parseGeometryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The other letters in the column, or else the language of its heading, tell what "O" stands for. */
function chooseMeaningOfO(
  layer: Layer,
  column: number,
  textOf: (row: Row) => string,
  { answers }: LayerChoice,
  remarks: Remarks,
): MeaningOfO {
  const rowWith = (letter: RegExp): Row | undefined => layer.rows.find((row) => letter.test(textOf(row)));
  const example = rowWith(/(?<![a-z])O(?![a-z])/i);
  if (!example || looksLikeWkt(textOf(example))) return 'west';
  if (rowWith(/(?<![a-z])[EL](?![a-z])/i)) return 'west';
  if (rowWith(/(?<![a-z])[WZ](?![a-z])/i)) return 'east';
  const headings = layer.columns.map(headingWords).join(' ');
  if (/\b(?:la?e?nge|laenge|lange|\w+grad|\w+graad|breite|koordinaten|ort|naam)\b/.test(headings)) return 'east';
  if (
    /\b(?:nom|nombre|nome|lieu|lugar|longitud|longitudine|coordonnees|coordenadas|priorite|prioridade?)\b/.test(
      headings,
    )
  )
    return 'west';
  if (headingWords(layer.columns[column]).includes('longitude') && !/\bname\b/.test(headings)) return 'west';
  remarks.questions.push({
    topic: 'meaningOfO',
    cause: `The "O" in ${quote(textOf(example))} (${layer.rowNoun} ${example.number}) is ambiguous: it could mean west or east.`,
    options: [
      { answer: 'west', label: 'West (ouest, oeste)' },
      { answer: 'east', label: 'East (Ost, oost)' },
    ],
    remedy: 'Write W or E in its place.',
  });
  return answers.meaningOfO ?? 'west';
}
