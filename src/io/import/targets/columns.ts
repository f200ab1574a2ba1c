import { InputError } from '../../../core/scenario/input-error';
import { parseAngle, type Axis } from '../coordinates';
import { sampleOf, type Layer } from '../formats/layer';
import { isPosition } from '../formats/table';
import { parseNumber } from '../numbers';
import { cleanText, foldWords, quote } from '../text';
import { headingScore, OPTIONAL_ROLES, type Role } from './headings';
import { knownSensorType } from './optional-fields';
import { isPriorityValue } from './priority';

/** Which column, by index, fills each role. */
export type Columns = Partial<Record<Role, number>>;

const LONGEST_ID = 40;
const LONGEST_IMAGING_S = 600;

const most = (values: string[], test: (value: string) => unknown): boolean =>
  values.filter(test).length > values.length / 2;
const isNumber = (value: string): boolean => parseNumber(value) !== undefined;
const isWording = (value: string): boolean => /\p{L}/u.test(value) && !isPosition(value);

/** What a column's values must look like before its heading is believed. */
const FITS: Partial<Record<Role, (values: string[]) => boolean>> = {
  lat: (values) => values.length === 0 || values.some((value) => parseAngle(value, 'lat') !== undefined),
  lon: (values) => values.length === 0 || values.some((value) => parseAngle(value, 'lon') !== undefined),
  position: (values) => values.some(isPosition),
  name: (values) => values.length > 0 && !most(values, isPosition),
  priority: (values) => most(values, isPriorityValue),
  id: (values) => most(values, (value) => value.length <= LONGEST_ID),
  duration: (values) =>
    most(values, (value) => (parseNumber(value.replace(/ ?s$/, '')) ?? Infinity) <= LONGEST_IMAGING_S),
  sensorType: (values) => most(values, knownSensorType),
};

/** Guesses from the headings, HXL hashtags and values. The user can correct any of it. */
export function guessColumns(layer: Layer): Columns {
  const columns: Columns = {};
  const isFree = (column: number): boolean => !Object.values(columns).includes(column);
  const byHeading = (role: Role): number | undefined =>
    layer.columns
      .map((_, column) => ({ column, score: columnScore(layer, column, role) }))
      .filter(({ column, score }) => score > 0 && isFree(column))
      .map((candidate) => ({ ...candidate, values: sampleOf(layer, candidate.column) }))
      .sort((a, b) => Math.sign(b.values.length) - Math.sign(a.values.length) || b.score - a.score)
      .find(({ values }) => FITS[role]?.(values) ?? true)?.column;

  if (!layer.hasGeometry) {
    const [lat, lon, position] = [byHeading('lat'), byHeading('lon'), byHeading('position')];
    const hasShapes =
      position !== undefined && sampleOf(layer, position).some((value) => /POLYGON/i.test(value.slice(0, 40)));
    if (lat !== undefined && lon !== undefined && !hasShapes) Object.assign(columns, { lat, lon });
    else Object.assign(columns, position === undefined ? (positionByValues(layer) ?? { lat, lon }) : { position });
  }
  for (const role of ['priority', ...OPTIONAL_ROLES, 'name'] as const) columns[role] = byHeading(role);
  columns.name ??= nameByValues(layer, isFree);
  return columns;
}

function columnScore({ columns, tags }: Layer, column: number, role: Role): number {
  // Among hashtags, only #loc names a place: #org+name and #adm1+name do not.
  const tag = tags?.[column] ?? '';
  const tagScore = role === 'name' && !/^#loc/i.test(tag) ? 0 : headingScore(tag.replace(/^#geo\b/i, ''), role);
  return Math.max(headingScore(columns[column], role), tagScore);
}

function positionByValues(layer: Layer): Columns | undefined {
  const samples = layer.columns.map((_, column) => sampleOf(layer, column, 50));
  const position = samples.findIndex((values) =>
    most(values, (value) => isPosition(value) && /[.,°\p{L}]/u.test(value)),
  );
  if (position >= 0) return { position };
  const isLettered = (axis: Axis) => (values: string[]) =>
    most(
      values,
      (value) =>
        /\p{L}/u.test(value) && /[°.,]/.test(value) && !isNumber(value) && parseAngle(value, axis) !== undefined,
    );
  const [lat, lon] = [samples.findIndex(isLettered('lat')), samples.findIndex(isLettered('lon'))];
  if (lat >= 0 && lon >= 0 && lat !== lon) return { lat, lon };
  if (!layer.headerless) return undefined;
  // Without headings, two neighbouring columns of angles; fractions tell them from row numbers and priorities.
  const areAngles = samples.map((values) => most(values, (value) => Math.abs(parseAngle(value, 'lon') ?? NaN) <= 180));
  const fractional = samples.map((values) => Number(values.some((value) => /\d[.,°]/.test(value))));
  const starts = samples.map((_, column) => column).filter((column) => areAngles[column] && areAngles[column + 1]);
  const [first] = starts.sort((a, b) => fractional[b] + fractional[b + 1] - fractional[a] - fractional[a + 1]);
  return first === undefined ? undefined : { lat: first, lon: first + 1 };
}

/** The first column of short, mostly different wordings. */
function nameByValues(layer: Layer, isFree: (column: number) => boolean): number | undefined {
  const found = layer.columns.findIndex((_, column) => {
    const values = isFree(column) ? sampleOf(layer, column) : [];
    const isName = (value: string): boolean => value.length <= 60 && isWording(value) && !/\d{3}|:\/\//.test(value);
    const isEnough = values.length >= (layer.headerless ? 1 : 3);
    return isEnough && most(values, isName) && new Set(values).size > values.length * 0.7;
  });
  return found < 0 ? undefined : found;
}

/** The column with a heading, in any letter case or spelling of spaces. */
export function findColumn({ columns }: Layer, heading: string): number | undefined {
  const exact = columns.indexOf(cleanText(heading));
  const key = (text: string): string => foldWords(text).replaceAll(' ', '');
  const found = exact >= 0 ? exact : columns.findIndex((candidate) => key(candidate) === key(heading));
  return found < 0 ? undefined : found;
}

export function listColumns(layers: Layer[]): string {
  const headings = [...new Set(layers.flatMap(({ columns }) => columns))];
  return headings.slice(0, 30).map(quote).join(', ') + (headings.length > 30 ? ' and more' : '') || 'none';
}

export function assertHasColumn(layers: Layer[], heading: string): void {
  if (layers.some((layer) => findColumn(layer, heading) !== undefined)) return;
  throw new InputError(`There is no column ${quote(heading)}. The columns are ${listColumns(layers)}.`);
}
