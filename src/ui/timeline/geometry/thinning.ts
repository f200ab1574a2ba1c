import { xAt, type TimeScale } from './time-scale';

export interface CurvePoint {
  timeMs: number;
  value: number;
}

/** Keeps the first, lowest, highest and last point of each pixel column, which draw the same line as all of them. */
export function thin(points: CurvePoint[], scale: TimeScale): CurvePoint[] {
  const columnOf = (index: number): number => Math.floor(xAt(scale, points[index].timeMs));
  const kept: CurvePoint[] = [];
  for (let first = 0; first < points.length;) {
    const column = columnOf(first);
    let [lowest, highest, last] = [first, first, first];
    while (last + 1 < points.length && columnOf(last + 1) === column) {
      last++;
      if (points[last].value < points[lowest].value) lowest = last;
      if (points[last].value > points[highest].value) highest = last;
    }
    for (const index of new Set([first, Math.min(lowest, highest), Math.max(lowest, highest), last])) {
      kept.push(points[index]);
    }
    first = last + 1;
  }
  return kept;
}
