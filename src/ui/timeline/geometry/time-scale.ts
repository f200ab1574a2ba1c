import { clamp } from '../../../core/astro/vector';
import type { Span } from '../../../core/scenario/instant';

const SHORTEST_RANGE_MS = 1000;

/** Maps a period onto a width. */
export interface TimeScale extends Span {
  widthPx: number;
}

export function lengthMs({ startMs, endMs }: Span): number {
  return endMs - startMs;
}

export function contains({ startMs, endMs }: Span, timeMs: number): boolean {
  return startMs <= timeMs && timeMs <= endMs;
}

export function xAt(scale: TimeScale, timeMs: number): number {
  return ((timeMs - scale.startMs) / lengthMs(scale)) * scale.widthPx;
}

export function timeAt(scale: TimeScale, xPx: number): number {
  return scale.startMs + xPx * msPerPx(scale);
}

export function msPerPx(scale: TimeScale): number {
  return lengthMs(scale) / scale.widthPx;
}

export interface Extent {
  leftPx: number;
  widthPx: number;
}

/** Far enough outside the view to hide a rounded corner. Canvases lose precision on shapes that run much further. */
const OVERHANG_PX = 8;

/** Where a period is drawn: cut just outside the view, and never thinner than `leastPx`. */
export function extentOf(scale: TimeScale, span: Span, leastPx = 0): Extent {
  const [leftPx, rightPx] = [span.startMs, span.endMs].map((timeMs) =>
    clamp(xAt(scale, timeMs), -OVERHANG_PX, scale.widthPx + OVERHANG_PX),
  );
  const widthPx = Math.max(leastPx, rightPx - leftPx);
  return { leftPx: (leftPx + rightPx - widthPx) / 2, widthPx };
}

/** The nearest range that lies in the horizon and is no shorter than a second. */
export function fitRange(range: Span, horizon: Span): Span {
  const fittedMs = Math.min(lengthMs(horizon), Math.max(SHORTEST_RANGE_MS, lengthMs(range)));
  const startMs = clamp(range.startMs - (fittedMs - lengthMs(range)) / 2, horizon.startMs, horizon.endMs - fittedMs);
  return { startMs, endMs: startMs + fittedMs };
}

/** Stretches a range by `factor`, keeping `anchorMs` where it is on screen. */
export function zoomRange(range: Span, factor: number, anchorMs: number, horizon: Span): Span {
  const zoomedMs = Math.max(SHORTEST_RANGE_MS, lengthMs(range) * factor);
  const startMs = anchorMs - ((anchorMs - range.startMs) / lengthMs(range)) * zoomedMs;
  return fitRange({ startMs, endMs: startMs + zoomedMs }, horizon);
}

export function panRange({ startMs, endMs }: Span, byMs: number, horizon: Span): Span {
  return fitRange({ startMs: startMs + byMs, endMs: endMs + byMs }, horizon);
}

export function padded({ startMs, endMs }: Span, byMs: number): Span {
  return { startMs: startMs - byMs, endMs: endMs + byMs };
}

/** A range that shows a period with a little room on both sides. */
export function rangeAround(span: Span, horizon: Span): Span {
  return fitRange(padded(span, Math.max(2000, lengthMs(span) * 0.05)), horizon);
}
