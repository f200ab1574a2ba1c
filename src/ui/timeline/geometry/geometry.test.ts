import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TimeFormat } from '../../../io/presentation/time-format';
import { nearest } from './spans';
import { thin } from './thinning';
import { ticksOf } from './ticks';
import { extentOf, lengthMs, panRange, timeAt, xAt, zoomRange } from './time-scale';

const DAY = { startMs: Date.UTC(2026, 2, 1), endMs: Date.UTC(2026, 2, 2) };
const scaleOf = (start: string, end: string, widthPx = 1000) => ({
  startMs: Date.parse(start),
  endMs: Date.parse(end),
  widthPx,
});

describe('the time scale', () => {
  it('stays within the horizon and a second, whatever the zooms and pans', () => {
    const move = fc.record({
      factor: fc.double({ min: 1e-4, max: 1e4, noNaN: true }),
      anchor: fc.double({ min: 0, max: 1, noNaN: true }),
      panMs: fc.integer({ min: -2e8, max: 2e8 }),
    });
    const property = fc.property(fc.array(move), (moves) => {
      let range = DAY;
      for (const { factor, anchor, panMs } of moves) {
        range = panRange(zoomRange(range, factor, range.startMs + anchor * lengthMs(range), DAY), panMs, DAY);
        expect(range.startMs).toBeGreaterThanOrEqual(DAY.startMs);
        expect(range.endMs).toBeLessThanOrEqual(DAY.endMs + 0.001);
        expect(lengthMs(range)).toBeGreaterThanOrEqual(999.999);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it('keeps the time under the pointer in place from a day down to one second', () => {
    let scale = { ...DAY, widthPx: 800 };
    const anchorMs = timeAt(scale, 200);
    for (let turn = 0; turn < 20; turn++) scale = { ...scale, ...zoomRange(scale, 0.5, anchorMs, DAY) };
    expect(lengthMs(scale)).toBeCloseTo(1000, 2);
    expect(xAt(scale, anchorMs)).toBeCloseTo(200, 1);
  });

  it('draws a bar that starts before the view and ends after it', () => {
    const { leftPx, widthPx } = extentOf({ startMs: 5e6, endMs: 5e6 + 1000, widthPx: 800 }, { startMs: 0, endMs: 1e7 });
    expect([leftPx, widthPx]).toEqual([-8, 816]);
  });

  it('widens a hairline about its middle', () => {
    const extent = extentOf({ startMs: 0, endMs: 1e6, widthPx: 100 }, { startMs: 499_000, endMs: 501_000 }, 2);
    expect(extent).toEqual({ leftPx: 49, widthPx: 2 });
  });
});

describe('ticks', () => {
  const labels = (zone: string, ...scale: Parameters<typeof scaleOf>) =>
    ticksOf(scaleOf(...scale), new TimeFormat(zone))
      .sort((a, b) => a.timeMs - b.timeMs)
      .map(({ label }) => label);

  it('fall on round hours of a zone that is 5:45 ahead, and name the day at its midnight', () => {
    expect(labels('Asia/Kathmandu', '2026-03-01T12:00Z', '2026-03-02T00:00Z', 400)).toEqual([
      '18:00',
      '21:00',
      '2 Mar',
      '03:00',
    ]);
  });

  it('skip the hour that the clocks skip, and repeat the one that they repeat', () => {
    expect(labels('Europe/Berlin', '2026-03-29T00:00Z', '2026-03-29T02:00Z', 200)).toEqual(['01:00', '03:00', '04:00']);
    expect(labels('Europe/Berlin', '2026-10-25T00:00Z', '2026-10-25T02:00Z', 200)).toEqual(['02:00', '02:00', '03:00']);
  });

  it('stay on midnight through a change of the clocks', () => {
    const days = labels('America/New_York', '2026-03-06T05:00Z', '2026-03-10T05:00Z', 400);
    expect(days).toEqual(['6 Mar', '7 Mar', '8 Mar', '9 Mar', '10 Mar']);
  });

  it('show tenths within a second', () => {
    expect(labels('UTC', '2026-03-01T08:00:05Z', '2026-03-01T08:00:06Z', 200)).toEqual([
      '08:00:05.0',
      '08:00:05.5',
      '08:00:06.0',
    ]);
  });
});

describe('thinning', () => {
  it('keeps the lowest and highest value of every pixel, in order, with at most four points to each', () => {
    const scale = { startMs: 0, endMs: 2000, widthPx: 20 };
    const property = fc.property(fc.array(fc.integer(), { maxLength: 2000, size: 'max' }), (values) => {
      const kept = thin(
        values.map((value, timeMs) => ({ timeMs: timeMs + 0.5, value })),
        scale,
      );
      expect(kept).toEqual(kept.toSorted((a, b) => a.timeMs - b.timeMs));
      for (let fromMs = 0; fromMs < values.length; fromMs += 100) {
        const all = values.slice(fromMs, fromMs + 100);
        const own = kept.filter(({ timeMs }) => timeMs > fromMs && timeMs < fromMs + 100).map(({ value }) => value);
        expect(own.length).toBeLessThanOrEqual(4);
        expect([Math.min(...own), Math.max(...own)]).toEqual([Math.min(...all), Math.max(...all)]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

it('finds the span under a time before a near one, and none out of reach', () => {
  const spans = [
    { startMs: 0, endMs: 10 },
    { startMs: 12, endMs: 13 },
  ];
  expect([9, 11.5, 15, 17].map((timeMs) => nearest(spans, timeMs, 3))).toEqual([
    spans[0],
    spans[1],
    spans[1],
    undefined,
  ]);
});
