import { MS_PER_DAY, toMs } from '../../core/scenario/instant';
import { LONGEST_VALUE, parseSmallNumber, toAsciiDigits } from './numbers';
import { foldWords } from './text';

export type DateOrder = 'day-first' | 'month-first';

/** How month names start in English, French, Spanish, Portuguese, German, Italian, Turkish, Indonesian and Russian. */
const MONTHS = [
  'jan|ene|gen|oca|янв',
  'feb|fev|sub|фев',
  'mar|mrz|мар',
  'apr|avr|abr|nis|апр',
  'may|mai|mag|mei|ма[ия]',
  'jun|juin|giu|haz|июн',
  'jul|juil|lug|tem|июл',
  'aug|aou|ago|agu|авг',
  'sep|set|eyl|сен',
  'oct|okt|out|ott|eki|окт',
  'nov|kas|ноя',
  'dec|dic|dez|des|ara|дек',
].map((starts) => new RegExp(`^(?:${starts})`));

const CLOCK =
  /(?:^|[ T,]+)(\d{1,2})[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)? ?\(?(?:Z|UTC?|GMT)?(?:([+-])(\d{1,2}):?(\d\d)?)?\)?$/i;
const YEAR_LAST = /^(\d{1,2})([./-]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const EXCEL_DAY_ZERO_MS = Date.UTC(1899, 11, 30);

const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

/** Milliseconds since 1970 for a date as people and spreadsheets write it. Without a zone it is UTC. */
export function parseDate(text: string, order: DateOrder): number | undefined {
  if (text.length > LONGEST_VALUE) return undefined;
  const isoMs = toMs(text);
  if (Number.isFinite(isoMs)) return isoMs;
  const plain = toAsciiDigits(text)
    .replace(/\s+/g, ' ')
    .replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/, '$1-$2-$3T$4:$5:$6');
  const day = isoDay(dayPart(plain), order);
  const timeMs = day ? toMs(`${day}T${isoClock(plain)}`) : serialMs(plain);
  return Number.isFinite(timeMs) ? timeMs : undefined;
}

function dayPart(text: string): string {
  return text.replace(CLOCK, '').replace(/ (?:UTC|GMT|at|à)$/i, '');
}

function isoClock(text: string): string {
  const [, hour = '0', minute = '00', second = '00', half, sign, zoneHour, zoneMinute = '00'] = CLOCK.exec(text) ?? [];
  const hour24 = half && Number(hour) <= 12 ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  const zone = sign ? `${sign}${twoDigits(zoneHour)}:${zoneMinute}` : 'Z';
  return `${twoDigits(hour24)}:${minute}:${second.replace(',', '.')}${zone}`;
}

function isoDay(text: string, order: DateOrder): string | undefined {
  const join = (year: string, month: number | string, day: string): string =>
    `${year.padStart(4, '20')}-${twoDigits(month)}-${twoDigits(day)}`;
  const yearFirst = /^(\d{4})[./年-](\d{1,2})[./月-](\d{1,2})日?$/.exec(text) ?? /^(20\d\d)(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return join(yearFirst[1], yearFirst[2], yearFirst[3]);
  const ordinal = /^(\d{4})-(\d{3})$/.exec(text);
  if (ordinal) {
    const day = new Date(Date.UTC(Number(ordinal[1]), 0, Number(ordinal[2]))).toISOString().slice(0, 10);
    return day.startsWith(ordinal[1]) ? day : undefined;
  }
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) return separator === '.' || order === 'day-first' ? join(year, second, first) : join(year, first, second);
  // The last such word is the month, since "mar" may also be a Tuesday.
  const month = (foldWords(text).match(/\p{L}{3,}/gu) ?? [])
    .map((word) => MONTHS.findIndex((start) => start.test(word)) + 1)
    .findLast(Boolean);
  const numbers = text.match(/\d+/g) ?? [];
  if (!month || numbers.length !== 2) return undefined;
  const [day, namedYear] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
  return namedYear.length % 2 === 0 ? join(namedYear, month, day) : undefined;
}

/** A spreadsheet's day number, or Unix seconds or milliseconds, in this century. */
function serialMs(text: string): number {
  const value = parseSmallNumber(text) ?? NaN;
  if (value > 36_526 && value < 73_051) return Math.round(EXCEL_DAY_ZERO_MS + value * MS_PER_DAY);
  if (value > 1e9 && value < 4e9) return value * 1000;
  return value > 1e12 && value < 4e12 ? value : NaN;
}

/** The order that some date such as 25/03/2026 shows, or else the first date that can be read both ways. */
export function findDateOrder(texts: Iterable<string>): { order: DateOrder; ambiguous?: string } {
  let ambiguous: string | undefined;
  for (const text of texts) {
    const [, first, separator, second] = YEAR_LAST.exec(dayPart(toAsciiDigits(text.slice(0, LONGEST_VALUE)))) ?? [];
    if (!first || separator === '.' || Number(first) === Number(second)) continue;
    if (Number(first) > 12) return { order: 'day-first' };
    if (Number(second) > 12) return { order: 'month-first' };
    ambiguous ??= text;
  }
  return { order: 'day-first', ambiguous };
}
