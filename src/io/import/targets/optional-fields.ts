import { toIso } from '../../../core/scenario/instant';
import type { Target } from '../../../core/scenario/schema';
import { findDateOrder, parseDate, type DateOrder } from '../dates';
import { cellOf, isBlank, sampleOf, type Layer, type Row } from '../formats/layer';
import { decimalMarkOf, parseNumber } from '../numbers';
import { cleanText, foldWords, quote } from '../text';
import type { LayerChoice, Remarks } from './choices';
import { headingWords } from './headings';

export type OptionalFields = Pick<
  Target,
  'altM' | 'release' | 'deadline' | 'durationS' | 'sensorType' | 'maxOffNadirDeg'
>;

export interface FieldReading {
  fields: OptionalFields;
  /** A requirement that cannot be read. The row is unusable, since it would be planned without it. */
  problem?: string;
  doubt?: string;
}

const SENSOR_TYPES: [string, RegExp][] = [
  ['visible', /^(?:visible|optical|optique|optic[oa]|optisch|eo|vis|rgb|pan|panchromatic|multispectral)$/],
  ['radar', /^(?:radar|sar)$/],
  ['infrared', /^(?:infrared|infrarouge|infrarrojo|ir|thermal|tir)$/],
];
const METRES = { m: 1, metres: 1, meters: 1, km: 1000, ft: 0.3048, feet: 0.3048 };
const SECONDS = { s: 1, sec: 1, seconds: 1, min: 60, minutes: 60 };
const QUANTITIES = [
  {
    role: 'altitude',
    field: 'altM',
    units: METRES,
    range: [-11_000, 20_000],
    wanted: 'an altitude from -11,000 to 20,000 m',
  },
  { role: 'duration', field: 'durationS', units: SECONDS, range: [0, 86_400], wanted: 'a duration in seconds' },
  {
    role: 'maxOffNadir',
    field: 'maxOffNadirDeg',
    units: { deg: 1, '°': 1 },
    range: [0, 90],
    wanted: 'an angle from 0 to 90 degrees',
  },
] as const;

export function knownSensorType(text: string): string | undefined {
  const words = foldWords(text);
  return SENSOR_TYPES.find(([, names]) => names.test(words))?.[0];
}

/** Reads a number in the unit that its own text or its heading names. */
function quantityReader(layer: Layer, column: number, units: Record<string, number>): (cell: string) => number {
  const factors = new Map(Object.entries(units));
  const headingUnit = headingWords(layer.columns[column])
    .split(' ')
    .findLast((word) => factors.has(word));
  const mark =
    decimalMarkOf(sampleOf(layer, column)) ?? decimalMarkOf(layer.rows.slice(0, 50).flatMap(({ cells }) => cells));
  return (cell) => {
    const [suffix = '', unit = headingUnit] = /\s?([a-z°]+)$/i.exec(cell.slice(-10)) ?? [];
    const value = parseNumber(cell.slice(0, cell.length - suffix.length), mark) ?? NaN;
    return Math.round(value * (unit ? (factors.get(unit.toLowerCase()) ?? NaN) : 1) * 1000) / 1000;
  };
}

function chooseDateOrder(layer: Layer, { columns, answers }: LayerChoice, remarks: Remarks): DateOrder {
  const dateColumns = [columns.release, columns.deadline].filter((column) => column !== undefined);
  const dates = dateColumns.flatMap((column) => sampleOf(layer, column, Infinity));
  if (dates.some((date) => !/(?:Z|UTC|GMT|:\d\d(?:\.\d+)? ?[+-][\d:]+)$/i.test(date.slice(-40)))) {
    remarks.notes.push('Times without a zone are read as UTC, and a date alone as the start of that day.');
  }
  const { order, ambiguous } = findDateOrder(dates);
  if (!ambiguous) return order;
  const row = layer.rows.find(({ cells }) => cells.includes(ambiguous));
  const [dayFirst, monthFirst] = (['day-first', 'month-first'] as const).map((each) =>
    toIso(parseDate(ambiguous, each) ?? 0).slice(0, 10),
  );
  remarks.questions.push({
    topic: 'dateOrder',
    cause: `The date ${quote(ambiguous)} (${layer.rowNoun} ${row?.number}) is ambiguous: the day or the month could be first.`,
    options: [
      { answer: 'day-first', label: `Day first (${dayFirst})` },
      { answer: 'month-first', label: `Month first (${monthFirst})` },
    ],
    remedy: `Write dates as year-month-day, such as ${dayFirst}.`,
  });
  return answers.dateOrder ?? order;
}

export function optionalFieldsReader(layer: Layer, choice: LayerChoice, remarks: Remarks): (row: Row) => FieldReading {
  const { columns } = choice;
  const dateOrder = chooseDateOrder(layer, choice, remarks);
  const quantities = QUANTITIES.flatMap((quantity) => {
    const column = columns[quantity.role];
    return column === undefined ? [] : [{ ...quantity, column, read: quantityReader(layer, column, quantity.units) }];
  });
  return (row) => {
    const fields: OptionalFields = {};
    let doubt: string | undefined;
    for (const { field, column, read, range, wanted } of quantities) {
      const cell = cellOf(row, column);
      if (isBlank(cell)) continue;
      const value = read(cell);
      if (value >= range[0] && value <= range[1]) fields[field] = value;
      else if (field === 'altM') doubt = `${quote(cell)} is not ${wanted}, so sea level is used`;
      else return { fields, problem: `${quote(cell)} under ${quote(layer.columns[column])} is not ${wanted}` };
    }
    const timesMs = { release: -Infinity, deadline: Infinity };
    for (const field of ['release', 'deadline'] as const) {
      const cell = cellOf(row, columns[field]);
      if (isBlank(cell)) continue;
      const timeMs = parseDate(cell, dateOrder);
      if (timeMs === undefined)
        return { fields, problem: `the ${field} ${quote(cell)} is not a date that can be read` };
      timesMs[field] = Math.round(timeMs);
      fields[field] = toIso(timeMs);
    }
    if (timesMs.deadline <= timesMs.release) return { fields, problem: 'the deadline is not after the release' };
    const sensor = cleanText(cellOf(row, columns.sensorType));
    if (!isBlank(sensor) && !/^(?:any|all)$/i.test(sensor)) fields.sensorType = knownSensorType(sensor) ?? sensor;
    return { fields, doubt };
  };
}
