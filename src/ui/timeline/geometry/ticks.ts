import { MS_PER_DAY } from '../../../core/scenario/instant';
import type { TimeFormat } from '../../../io/presentation/time-format';
import { contains, msPerPx, type TimeScale } from './time-scale';

const STEPS_MS = [
  ...[0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30].map((seconds) => seconds * 1000),
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * 60_000),
  ...[1, 2, 3, 6, 12, 24].map((hours) => hours * 3_600_000),
];
const LEAST_SPACING_PX = 76;

export interface Tick {
  timeMs: number;
  label: string;
  /** Midnight, which is labelled with its date. */
  startsDay: boolean;
}

/** Ticks at round times on the zone's own clocks, also where the range takes in a change of those clocks. */
export function ticksOf(scale: TimeScale, format: TimeFormat): Tick[] {
  const leastMs = LEAST_SPACING_PX * msPerPx(scale);
  const stepMs = STEPS_MS.find((each) => each >= leastMs) ?? Math.ceil(leastMs / MS_PER_DAY) * MS_PER_DAY;
  const precision = stepMs < 1000 ? 'tenth' : stepMs < 60_000 ? 'second' : 'minute';
  const ticks: Tick[] = [];
  for (const offsetMs of new Set([format.offsetMs(scale.startMs), format.offsetMs(scale.endMs)])) {
    const firstMs = Math.ceil((scale.startMs + offsetMs) / stepMs) * stepMs - offsetMs;
    for (let timeMs = firstMs; contains(scale, timeMs); timeMs += stepMs) {
      if (format.offsetMs(timeMs) !== offsetMs) continue;
      const startsDay = (timeMs + offsetMs) % MS_PER_DAY === 0;
      ticks.push({ timeMs, startsDay, label: startsDay ? format.day(timeMs) : format.clock(timeMs, precision) });
    }
  }
  return ticks;
}
