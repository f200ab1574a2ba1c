import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError } from '../../../core/scenario/input-error';
import { toIso } from '../../../core/scenario/instant';
import { formatCount } from '../../../core/scenario/limits';
import { cleanText } from '../text';
import type { Layer } from './layer';
import { layerOfTable } from './table';
import type { NamedBytes } from './zip';

/** The library fills in every cell between a sheet's corners. */
const MOST_CELLS = 30_000_000;
const MOST_ROWS = 2 ** 20;

export function isWorkbook(members: NamedBytes[]): boolean {
  return members.some(({ name }) => name === 'xl/workbook.xml');
}

/** One layer for each sheet that has anything in it. */
export async function readXlsx(members: NamedBytes[]): Promise<Layer[]> {
  const parts = members.filter(({ name }) => /\.(?:xml|rels)$/.test(name));
  parts.filter(({ name }) => name.includes('worksheets/')).forEach(assertCompact);
  let sheets;
  try {
    // Given deflated parts, the library starts workers from blob URLs, which the Content-Security-Policy forbids.
    const stored = zipSync(Object.fromEntries(parts.map(({ name, bytes }) => [name, bytes])), { level: 0 });
    sheets = await readWorkbook(stored.buffer as ArrayBuffer);
  } catch (error) {
    throw new InputError(`The workbook is damaged: ${cleanText((error as Error).message).slice(0, 120)}`);
  }
  return sheets.flatMap(({ sheet, data }) => {
    const rows = data
      .map((cells, index) => ({ number: index + 1, cells: cells.map(cellText) }))
      .filter(({ cells }) => cells.some(Boolean));
    return rows.length > 0 ? [layerOfTable(sheet, 'row', rows)] : [];
  });
}

function cellText(value: unknown): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '' : toIso(Math.round(value.getTime() / 1000) * 1000);
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value).trim()
    : '';
}

function assertCompact({ bytes }: NamedBytes): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits, end] of new TextDecoder()
    .decode(bytes)
    .matchAll(/\sr=["']([A-Z]*)([^"'<>]*)[^<>]*?(\/?)>/g)) {
    if (!(Number(digits) <= MOST_ROWS))
      throw new InputError('The workbook is damaged: a cell has an impossible address.');
    if (end || !letters) continue;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      letters.split('').reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows * columns <= MOST_CELLS) return;
  throw new InputError(
    `A sheet spans ${formatCount(rows)} rows and ${formatCount(columns)} columns, which is too many cells. Copy the table to a new workbook.`,
  );
}
