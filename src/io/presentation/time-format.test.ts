import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatBriefTime, formatDuration, TimeFormat } from './time-format';

test.each([
  ['UTC', '2026-07-01T22:30:05Z', '1 Jul 22:30:05 UTC'],
  ['Asia/Kathmandu', '2026-07-01T22:30:05Z', '2 Jul 04:15:05 UTC+5:45'],
  ['America/St_Johns', '2026-01-01T02:00:00Z', '31 Dec 22:30:00 UTC-3:30'],
  ['Europe/Paris', '2026-03-29T00:59:59Z', '29 Mar 01:59:59 UTC+1'],
  ['Europe/Paris', '2026-03-29T01:00:00Z', '29 Mar 03:00:00 UTC+2'],
])('in %s, %s reads %s', (zone, iso, text) => {
  expect(new TimeFormat(zone).dayTime(Date.parse(iso))).toBe(text);
});

test.each([
  ['2026-07-01 8:00', '2026-07-01T06:00:00Z'],
  ['2026-07-01', '2026-06-30T22:00:00Z'],
  ['2026-07-01 08:00 UTC', '2026-07-01T08:00:00Z'],
  ['2026-07-01T08:00-05:00', '2026-07-01T13:00:00Z'],
  ['2026-03-29 02:30', 'a time that the clocks skip'],
  ['01/07/2026', 'ambiguous'],
])('typed in Paris, %s is %s', (text, iso) => {
  expect(new TimeFormat('Europe/Paris').parse(text)).toBe(Date.parse(iso));
});

test('a time that is shown for editing reads back as the same wall clock', () => {
  const zones = fc.constantFrom('UTC', 'Europe/London', 'Australia/Lord_Howe', 'Pacific/Kiritimati');
  fc.assert(
    fc.property(zones, fc.integer({ min: 1.6e12, max: 1.9e12 }), (zone, timeMs) => {
      const format = new TimeFormat(zone);
      expect(format.editable(format.parse(format.editable(timeMs)))).toBe(format.editable(timeMs));
    }),
    { seed: 1 },
  );
});

test.each([
  [4240, '4.2 s'],
  [59_990, '1 min'],
  [185_000, '3 min 5 s'],
  [3_590_000, '1 h'],
  [86_400_000, '24 h'],
  [273_600_000, '3 d 4 h'],
])('%d ms is %s', (durationMs, text) => {
  expect(formatDuration(durationMs)).toBe(text);
});

test('a brief time names its day unless that is today, in the chosen zone', () => {
  const [todayMs, laterMs] = ['2026-02-06T06:00Z', '2026-02-06T22:14Z'].map(Date.parse);
  expect(formatBriefTime(new TimeFormat('UTC'), laterMs, todayMs)).toBe('22:14 UTC');
  expect(formatBriefTime(new TimeFormat('Europe/Istanbul'), laterMs, todayMs)).toBe('7 Feb 01:14');
});
