import { satelliteColour } from '../../../io/presentation/palette';
import { isBusy, type Chart } from '../chart';
import type { Tick } from '../geometry/ticks';
import { extentOf, xAt, type TimeScale } from '../geometry/time-scale';
import type { Brush } from './brush';
import { paintFlown } from './rows';

const LABELS_PX = 12;
/** With more satellites than this, passes are stacked by satellite so that they do not hide each other. */
const MOST_UNSTACKED = 8;

export function paintAxis(brush: Brush, scale: TimeScale, ticks: Tick[]): void {
  const { palette, heightPx } = brush;
  for (const { timeMs, label, startsDay } of ticks) {
    const [xPx, widthPx] = [xAt(scale, timeMs), brush.widthOf(label)];
    brush.vertical(xPx, { topPx: heightPx - 4, heightPx: 4 }, palette.muted, 0.6);
    const fits = xPx >= widthPx / 2 && xPx + widthPx / 2 <= scale.widthPx;
    if (fits) brush.text(label, [xPx - widthPx / 2, heightPx / 2 - 1], startsDay ? palette.text : palette.muted);
  }
}

/** The whole horizon, with a mark for each pass: strong where it has observations. */
export function paintOverview(brush: Brush, chart: Chart, scale: TimeScale, ticks: Tick[]): void {
  const { palette } = brush;
  for (const { timeMs, label, startsDay } of ticks) {
    const xPx = xAt(scale, timeMs);
    brush.vertical(xPx, brush.whole, palette.line);
    if (xPx + brush.widthOf(label) + 4 > scale.widthPx) continue;
    brush.text(label, [xPx + 4, LABELS_PX / 2 + 1], startsDay ? palette.text : palette.muted);
  }
  const roomPx = brush.heightPx - LABELS_PX - 3;
  const heightPx = chart.rows.length > MOST_UNSTACKED ? 2 : roomPx;
  for (const showsBusy of [false, true]) {
    for (const { passes, index } of chart.rows) {
      const topPx = LABELS_PX + 1 + Math.round(((roomPx - heightPx) * index) / Math.max(1, chart.rows.length - 1));
      for (const pass of passes.filter((each) => isBusy(each) === showsBusy)) {
        const extent = extentOf(scale, pass, showsBusy ? 4 : 2);
        brush.box(extent, { topPx, heightPx }, satelliteColour(index), showsBusy ? 1 : 0.3, 1);
      }
    }
  }
  paintFlown(brush, scale, chart);
  for (const { timeMs } of chart.rows.flatMap(({ faults }) => faults)) {
    brush.disc([xAt(scale, timeMs), LABELS_PX / 2], 3.5, palette.danger);
  }
}
