import { LIST_SEPARATOR, type Fields, type Value } from './fields';

/** Without it Excel reads the file in the machine's legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';
/** Excel spills a cell of over 32,767 characters into the next row. */
const LONGEST_CELL = 32_000;
/** A formula can start a cell, and where the list separator is a semicolon Excel starts a cell at each one. */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function inert(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').replace(FORMULA_START, "$1'");
}

function textCell(parts: string[]): string {
  let text = parts.map(inert).join(LIST_SEPARATOR);
  if (text.length > LONGEST_CELL) text = `${text.slice(0, LONGEST_CELL)}… (cut short: the plan file has it all)`;
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function cell(value: Value): string {
  if (value === undefined) return '';
  return typeof value === 'number' ? String(value) : textCell([value].flat());
}

/** RFC 4180, in the dialect that Excel opens by double-click. No text in it can run as a formula. */
export function toCsv<Row>(columns: Fields<Row>, rows: Row[]): string {
  const readers = Object.values(columns);
  const lines = rows.map((row) => readers.map((read) => cell(read(row))).join(','));
  return `${BYTE_ORDER_MARK}${[Object.keys(columns).join(','), ...lines].join('\r\n')}\r\n`;
}
