import { parseAngle, parsePair } from '../coordinates';
import { parseNumber } from '../numbers';
import { headingScore, type Role } from '../targets/headings';
import { cleanText, foldWords } from '../text';
import { cellOf, isBlank, MOST_COLUMNS, type Layer, type Row } from './layer';
import { looksLikeWkt } from './wkt';

const ROWS_SEARCHED = 50;
const TOTAL =
  /^(?:(?:grand |sub ?)?totals?(?: general)?|totale|sum|summe|gesamt|toplam|jumlah|итого|всего|合计|المجموع)$/;

const filledCount = ({ cells }: Row): number => cells.filter(Boolean).length;
const isNumber = (cell: string): boolean => parseNumber(cell) !== undefined;

function holdsData({ cells }: Row): boolean {
  return cells.some((cell) => parseAngle(cell, 'lat') !== undefined || isPosition(cell));
}

/** Whether one cell holds a whole position: WKT, a GeoJSON geometry, MGRS or a pair of coordinates. */
export function isPosition(cell: string): boolean {
  return looksLikeWkt(cell) || /^\{.*"type"/.test(cell) || Boolean(parsePair(cell));
}

function isTagRow(row: Row | undefined): row is Row {
  const tags = row?.cells.filter(Boolean) ?? [];
  return tags.length > 1 && tags.every((cell) => /^#[a-z]\w*(?: *\+\w+)*$/i.test(cell));
}

/** The index of the row whose headings name a position or an orbit, or -1. */
export function findHeadingRow(rows: Row[]): number {
  const top = rows.slice(0, ROWS_SEARCHED).map((row) => ({ ...row, cells: row.cells.slice(0, MOST_COLUMNS) }));
  const has = ({ cells }: Row, role: Role): boolean => cells.some((cell) => headingScore(cell, role) > 0);
  const isOrbits = ({ cells }: Row): boolean => cells.some((cell) => foldWords(cell) === 'mean motion');

  const pairs = top.findIndex((row) => (has(row, 'lat') && has(row, 'lon')) || isOrbits(row));
  if (pairs >= 0) return pairs;
  // A title or a note may mention coordinates too, but is narrower than the table and has no positions under it.
  const isOverPositions = (row: Row, index: number): boolean =>
    row.cells.some(
      (heading, column) =>
        headingScore(heading, 'position') > 0 &&
        top
          .slice(index + 1)
          .some((below) => isPosition(cellOf(below, column)) && filledCount(row) > filledCount(below) / 2),
    );
  return top.findIndex((row, index) => isOverPositions(row, index) && !holdsData(row));
}

/** The first row as wide as the table, unless data comes first. */
function findUnknownHeadings(rows: Row[]): number {
  const top = rows.slice(0, ROWS_SEARCHED);
  const usualWidth = top.map(filledCount).sort((a, b) => a - b)[top.length >> 1];
  const first = top.findIndex((row) => filledCount(row) >= usualWidth || holdsData(row));
  return first < 0 || holdsData(top[first]) ? -1 : first;
}

/** Finds the headings among a sheet's filled rows, below any title, and with or without HXL hashtags. */
export function layerOfTable(name: string | undefined, rowNoun: string, rows: Row[]): Layer {
  const named = findHeadingRow(rows);
  const at = named >= 0 ? named : findUnknownHeadings(rows);
  const tagRow = [rows[at + 1], rows[at], rows[at - 1]].find(isTagRow);
  const body = rows.slice(at + 1).filter((row) => row !== tagRow);
  const headings = rows[at]?.cells ?? [];
  if (hasUnheadedRowNumbers(headings, body)) headings.unshift('');
  const width = body.slice(0, ROWS_SEARCHED).reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const columns = Array.from(
    { length: Math.min(width, MOST_COLUMNS) },
    (_, index) => cleanText(headings[index] ?? '') || `Column ${index + 1}`,
  );
  const last = body.at(-1);
  if (last && TOTAL.test(foldWords(last.cells.find(Boolean) ?? ''))) last.problem = 'a row of totals';
  if (at >= 0) markShiftedRows(body, headings.length);
  return { name, rowNoun, columns, tags: tagRow?.cells, headerless: at < 0, rows: body };
}

/** R writes row numbers without a heading for them. */
function hasUnheadedRowNumbers(headings: string[], body: Row[]): boolean {
  const isNumbered = ({ cells }: Row, index: number): boolean =>
    cells.length === headings.length + 1 &&
    cells[0] === String(index + 1) &&
    /^-?\d+\.\d+$/.test(cells[headings.length]);
  return headings.length > 0 && body.length > 1 && body.every(isNumbered);
}

/** A separator within an unquoted value moves the later values under the wrong headings. */
function markShiftedRows(body: Row[], width: number): void {
  const overflows = ({ cells }: Row): boolean => cells.length > width && cells.slice(width).some(Boolean);
  const model = body.find((row) => !overflows(row) && row.cells.some(isNumber))?.cells;
  for (const row of body) {
    if (!overflows(row)) continue;
    const keepsShape = (cell: string, index: number): boolean =>
      !model || isBlank(cell) || isBlank(model[index] ?? '') || isNumber(cell) === isNumber(model[index]);
    if (!isNumber(row.cells[width]) && row.cells.slice(0, width).every(keepsShape)) continue;
    row.problem = `has ${row.cells.length} values for ${width} headings: put quotes round any value that holds the separator`;
  }
}
