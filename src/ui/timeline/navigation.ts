import { stepIndexAt } from '../../core/plan/describe/attitude';
import type { Pass } from '../../core/plan/describe/passes';
import { overlaps, type Span } from '../../core/scenario/instant';
import { isBusy, type Bar, type Chart, type Row } from './chart';
import { byStart, firstIndex, nearest, stepSpan } from './geometry/spans';
import { contains, fitRange, lengthMs, padded, panRange, rangeAround } from './geometry/time-scale';

export type Direction = 1 | -1;

/** Playback shows this much before a slew and after an image. */
const LEAD_MS = 2000;
/** A shorter wait is played through: skipping it would only make the satellites twitch. */
const SHORTEST_IDLE_MS = 20_000;
/** A range within this factor of a pass's length counts as looking at one pass. */
const PASS_ZOOM_FACTOR = 4;

/**
 * The next or previous item from the clock. Several satellites can start at the same instant, so the step is taken
 * from `current` while the clock is still on it.
 */
export function neighbour<Item extends Span>(
  items: Item[],
  timeMs: number,
  direction: Direction,
  current?: Item,
): Item | undefined {
  const index = current && contains(current, timeMs) ? items.indexOf(current) : -1;
  if (index >= 0) return items[index + direction];
  return direction > 0 ? items.find((item) => item.startMs > timeMs) : items.findLast((item) => item.endMs < timeMs);
}

/** The periods in which some satellite slews or images. */
export function activeSpans(bars: Bar[]): Span[] {
  const merged: Span[] = [];
  for (const span of bars.map((bar) => padded(stepSpan(bar), LEAD_MS)).sort(byStart)) {
    const last = merged.at(-1);
    if (last && span.startMs - last.endMs < SHORTEST_IDLE_MS) last.endMs = Math.max(last.endMs, span.endMs);
    else merged.push(span);
  }
  return merged;
}

/** Where the clock stands after `byMs` of playback that leaves out idle time; undefined once nothing is left. */
export function skipAhead(active: Span[], timeMs: number, byMs: number): number | undefined {
  const span: Span | undefined = active[firstIndex(active, ({ endMs }) => endMs > timeMs)];
  if (!span) return undefined;
  return timeMs < span.startMs ? span.startMs : Math.min(timeMs + byMs, span.endMs);
}

/** The part of a pass that is worth looking at: its observations and their slews, or all of an unused one. */
export function workOf(chart: Chart, pass: Pass): Span {
  const [first, last] = [0, -1].map((index) => chart.barsById.get(pass.observationIds.at(index) ?? ''));
  return first && last ? { startMs: Math.max(pass.startMs, first.slewStartMs), endMs: last.endMs } : pass;
}

export function rangeOfPass(chart: Chart, pass: Pass): Span {
  const work = workOf(chart, pass);
  return rangeAround(padded(work, Math.max(0, 30_000 - lengthMs(work)) / 2), chart.horizon);
}

export function nearestBusyPass(chart: Chart, timeMs: number, reachMs = Infinity): Pass | undefined {
  return nearest(chart.busyPasses, timeMs, reachMs);
}

/** The range that keeps the clock in view: pass by pass when zoomed to about one, otherwise page by page. */
export function rangeFollowing(chart: Chart, range: Span, timeMs: number): Span {
  if (contains(range, timeMs)) return range;
  const framed = chart.busyPasses
    .filter((pass) => contains(padded(pass, LEAD_MS), timeMs))
    .map((pass) => ({ pass, frame: rangeOfPass(chart, pass) }))
    .find(({ frame }) => contains(frame, timeMs));
  if (framed) {
    const zoom = lengthMs(range) / lengthMs(framed.frame);
    const isArriving = !overlaps(framed.pass, range);
    if (isArriving ? isPassZoom(range) : zoom > 1 / 1.5 && zoom < PASS_ZOOM_FACTOR) return framed.frame;
  }
  const isJustBefore = timeMs < range.startMs && range.startMs - timeMs < lengthMs(range);
  const startMs = timeMs - lengthMs(range) * (isJustBefore ? 0.9 : 0.1);
  return panRange(range, startMs - range.startMs, chart.horizon);
}

function isPassZoom(range: Span): boolean {
  return lengthMs(range) >= 30_000 && lengthMs(range) <= 20 * 60_000;
}

/** The range that shows an observation as more than a hairline, moving as little as it can. */
export function rangeShowing(chart: Chart, range: Span, bar: Bar, pass: Pass | undefined): Span {
  const isCloseUp = lengthMs(range) < 30_000;
  if (contains(range, bar.startMs) && (isCloseUp || (isPassZoom(range) && contains(range, bar.endMs)))) return range;
  if (pass && !isCloseUp) return rangeOfPass(chart, pass);
  const startMs = bar.startMs - lengthMs(range) * 0.4;
  return fitRange({ startMs, endMs: startMs + lengthMs(range) }, chart.horizon);
}

/** The bar that a satellite is slewing into or imaging. */
export function barAt({ bars }: Row, timeMs: number): Bar | undefined {
  const bar: Bar | undefined = bars[stepIndexAt(bars, timeMs)];
  return bar && timeMs <= bar.endMs ? bar : undefined;
}

/** Whose curves to show when nothing is selected: the satellite at work, changing as seldom as possible. */
export function rowAtWork(chart: Chart, timeMs: number, range: Span, isPlaying: boolean, shown?: Row): Row | undefined {
  const isImaging = (row: Row): boolean => (barAt(row, timeMs)?.startMs ?? Infinity) <= timeMs;
  const isMidPass = (row: Row): boolean =>
    row.passes.some((pass) => isBusy(pass) && contains(workOf(chart, pass), timeMs));
  const hasWorkInView = (row: Row): boolean => row.bars.some((bar) => overlaps(stepSpan(bar), range));
  if (shown && isPlaying && isMidPass(shown)) return shown;
  // With the clock out of view, the curves of the satellite at work then would be flat.
  for (const test of contains(range, timeMs) ? [isImaging, isMidPass, hasWorkInView] : [hasWorkInView]) {
    const row = shown && test(shown) ? shown : chart.rows.find(test);
    if (row) return row;
  }
  return shown ?? chart.rows[0];
}
