import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPlan, readScenario } from './documents';
import { parseJson } from './json';
import { encodeLegacy, toBytes } from './testing/files';
import { decodeText, detectAndDecode } from './text';

const table = (names: string) =>
  `name,lat,lon\n${names
    .split(', ')
    .map((name) => `${name},1.5,2.5\n`)
    .join('')}`;

test('Unicode is read with or without a byte-order mark', () => {
  const text = table('Nurdağı, 北京');
  const utf16 = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const forms = [toBytes(`\ufeff${text}`), utf16, utf16.subarray(2), Buffer.from(utf16).swap16()];
  for (const bytes of forms) expect(detectAndDecode(bytes)).toEqual({ text });
});

test.each([
  ['windows-1252', 'São Tomé, Málaga, Côte d’Ivoire, 12°30 – 5 €'],
  ['windows-1252', 'Köln'],
  ['windows-1254', 'Kahramanmaraş, Nurdağı, İskenderun'],
  ['windows-1250', 'Łódź, Wrocław, Přerov'],
  ['windows-1251', 'Херсон, Нова Каховка, Київ'],
  ['windows-1256', 'حلب, دمشق, اللاذقية'],
  ['windows-1253', 'Αθήνα, Λάρισα, Βόλος'],
  ['windows-1255', 'ירושלים, חיפה, אשדוד'],
  ['windows-874', 'เชียงใหม่, ภูเก็ต'],
  ['gbk', '北京, 汶川, 成都'],
  ['euc-kr', '서울, 부산, 포항'],
  ['shift_jis', '東京, いわき, 輪島'],
  ['big5', '花蓮, 台北, 高雄'],
])('a few names in %s are enough to tell it: %s', (encoding, names) => {
  expect(detectAndDecode(encodeLegacy(table(names), encoding))).toEqual({
    text: table(names),
    guessedEncoding: encoding,
  });
});

test('a chosen or declared code page is used in place of a guess', () => {
  expect(detectAndDecode(Uint8Array.of(0x41, 0xf0), 'windows-1254')).toEqual({ text: 'Ağ' });
  expect(decodeText(encodeLegacy('<?xml version="1.0" encoding="windows-1251"?><a>Aд</a>', 'windows-1251'))).toContain(
    'Aд',
  );
});

test('a stray legacy byte does not spoil a UTF-8 file', () => {
  expect(decodeText(Uint8Array.of(...toBytes('Nurdağı, Bogot'), 0xe1))).toBe('Nurdağı, Bogotá');
});

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', 'line 3, column 3: expected a comma'],
  ['{"a": [1, 2,]}', 'line 1, column 13: a comma follows the last item'],
  ['{"a": "b\n}', 'line 1, column 9: a text has a bad escape, or lacks its closing quote'],
  ["{'a': 1}", 'line 1, column 2: expected a name in double quotes'],
  ['{"a": {"b": [], "c": {}}, "d": tru', 'line 1, column 32: expected a value'],
  ['{"a": [1,\n2', 'line 2, column 2: the file ends too early'],
  ['{} x', 'line 1, column 4: expected the end of the file'],
])('broken JSON names its place: %j', (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test('a fault after any valid JSON is found at its own place', () => {
  const property = fc.property(fc.json(), (json) => {
    expect(() => parseJson(`[${json},\n?]`)).toThrow('line 2, column 1: expected a value');
  });
  fc.assert(property, { seed: 1 });
});

test('documents are decoded, then checked', () => {
  const horizon = { start: '2026-03-01T00:00:00Z', end: '2026-03-02T00:00:00Z' };
  const json = JSON.stringify({
    format: 'tcdo-scenario',
    version: 1,
    name: 'Été',
    horizon,
    satellites: [],
    targets: [],
  });
  expect(readScenario(Buffer.from(`\ufeff${json}`, 'utf16le')).name).toBe('Été');
  expect(() => readPlan(toBytes(json))).toThrow('not a tcdo-plan file');
});
