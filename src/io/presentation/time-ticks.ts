import { MS_PER_DAY, type Span } from '../../core/scenario/instant';
import type { TimeFormat } from './time-format';

const STEPS_MS = [
  ...[0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30].map((seconds) => seconds * 1000),
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * 60_000),
  ...[1, 2, 3, 6, 12, 24].map((hours) => hours * 3_600_000),
];

export interface Tick {
  timeMs: number;
  label: string;
  /** Midnight, which is labelled with its date. */
  startsDay: boolean;
}

/** Ticks at round times on the zone's own clocks, also where the range takes in a change of those clocks. */
export function roundTicks({ startMs, endMs }: Span, leastMs: number, format: TimeFormat): Tick[] {
  const stepMs = STEPS_MS.find((each) => each >= leastMs) ?? Math.ceil(leastMs / MS_PER_DAY) * MS_PER_DAY;
  const precision = stepMs < 1000 ? 'tenth' : stepMs < 60_000 ? 'second' : 'minute';
  const ticks: Tick[] = [];
  for (const offsetMs of new Set([format.offsetMs(startMs), format.offsetMs(endMs)])) {
    const firstMs = Math.ceil((startMs + offsetMs) / stepMs) * stepMs - offsetMs;
    for (let timeMs = firstMs; timeMs <= endMs; timeMs += stepMs) {
      if (format.offsetMs(timeMs) !== offsetMs) continue;
      const startsDay = (timeMs + offsetMs) % MS_PER_DAY === 0;
      ticks.push({ timeMs, startsDay, label: startsDay ? format.day(timeMs) : format.clock(timeMs, precision) });
    }
  }
  return ticks;
}
