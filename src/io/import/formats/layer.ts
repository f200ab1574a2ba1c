import { InputError } from '../../../core/scenario/input-error';
import { formatCount, LIMITS } from '../../../core/scenario/limits';
import { isObject, type JsonObject } from '../json';

export interface Row {
  /** Its place in the file, counted in the layer's `rowNoun`. */
  number: number;
  cells: string[];
  /** GeoJSON in degrees, not yet checked. */
  geometry?: unknown;
  /** Why the row cannot be used, where its reader already knows. */
  problem?: string;
}

/** A sheet, a table or a map layer: what every format is read into. */
export interface Layer {
  /** Its name within the file, where the format has them. */
  name?: string;
  rowNoun: string;
  columns: string[];
  /** Each column's HXL hashtag. */
  tags?: string[];
  headerless?: boolean;
  /** Positions are the rows' geometry, not their cells. */
  hasGeometry?: boolean;
  rows: Row[];
  /** Why none of it can be used. */
  problem?: string;
}

export interface Feature extends Omit<Row, 'cells'> {
  properties: JsonObject;
}

/** Past this many, they are data and not column names. */
export const MOST_COLUMNS = 1000;

/** For a list so far past the limit that even choosing from it would take minutes, or all the memory. */
export function farTooLong(most: number, plural: string): InputError {
  return new InputError(
    `It has more than ${formatCount(most)} ${plural}; the limit is ${formatCount(LIMITS.targets)} targets. Filter it first.`,
  );
}

export function layerOfFeatures(name: string | undefined, rowNoun: string, features: Feature[]): Layer {
  const columns = new Map<string, number>();
  const rows = features.map(({ properties, ...row }): Row => {
    const cells: string[] = [];
    for (const [key, value] of flatten(properties)) {
      if (!columns.has(key) && columns.size < MOST_COLUMNS) columns.set(key, columns.size);
      const column = columns.get(key);
      if (column !== undefined) cells[column] = value;
    }
    return { ...row, cells };
  });
  return { name, rowNoun, columns: [...columns.keys()], rows, hasGeometry: rows.some((row) => row.geometry) };
}

function* flatten(properties: JsonObject, prefix = ''): Generator<[string, string]> {
  for (const [key, value] of Object.entries(properties)) {
    if (typeof value === 'string') yield [prefix + key, value.trim()];
    else if (typeof value === 'number' || typeof value === 'boolean') yield [prefix + key, String(value)];
    else if (Array.isArray(value) && value.every((item) => typeof item === 'number'))
      yield [prefix + key, value.join(', ')];
    else if (isObject(value) && !prefix) yield* flatten(value, `${key}.`);
  }
}

export function cellOf(row: Row, column: number | undefined): string {
  return column === undefined ? '' : (row.cells[column] ?? '');
}

const BLANK = /^(?:|[-–—?.]+|n\/?a|nan|null|none|nil|unknown|not applicable|<null>|#[a-z/0]+[!?]?)$/i;

/** Empty, or one of the ways in which people and programs write "no value". */
export function isBlank(cell: string): boolean {
  return cell.length < 16 && BLANK.test(cell);
}

/** Up to `count` of a column's values, from the top. */
export function sampleOf({ rows }: Pick<Layer, 'rows'>, column: number, count = 200): string[] {
  const values: string[] = [];
  for (const row of rows) {
    const cell = cellOf(row, column);
    if (!isBlank(cell) && values.push(cell) === count) break;
  }
  return values;
}
