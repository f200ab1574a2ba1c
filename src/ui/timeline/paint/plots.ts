import { clamp } from '../../../core/astro/vector';
import { satelliteColour } from '../../../io/presentation/palette';
import type { Tick } from '../../../io/presentation/time-ticks';
import type { Chart, Row } from '../chart';
import { attitudeCurves, axisLimitDeg, batteryCurve, type Curve } from '../geometry/curves';
import { within } from '../geometry/spans';
import { extentOf, xAt, type TimeScale } from '../geometry/time-scale';
import type { Band, Brush, Point } from './brush';
import { paintEclipses, paintFlown, paintGrid } from './rows';

const PADDING_PX = 4;

/** One quantity against time. Its scale is the same at every zoom. */
export interface Plot {
  curve: Curve;
  low: number;
  high: number;
  /** The level from which the curve is shaded. */
  base: number;
  limits: number[];
}

/** Roll, pitch and, for a satellite with a power model, battery. */
export function plotsOf({ satellite, steps, battery }: Row, scale: TimeScale): Plot[] {
  const curves = attitudeCurves(satellite, steps, scale);
  const plots = (['roll', 'pitch'] as const).map((axis): Plot => {
    const limitDeg = axisLimitDeg(satellite, axis);
    const statedDeg = steps.map(({ observation }) => Math.abs(observation[`${axis}Deg`]));
    const high = statedDeg.reduce((most, each) => Math.max(most, each), Math.max(5, limitDeg ?? 75));
    const limits = limitDeg === undefined ? [] : [-limitDeg, limitDeg];
    return { curve: curves[axis], low: -high, high, base: 0, limits };
  });
  const { power } = satellite;
  if (!battery || !power) return plots;
  const low = battery.chargesWh.reduce((least, each) => Math.min(least, each), power.reserveWh);
  const limits = [power.reserveWh, power.capacityWh];
  return [
    ...plots,
    { curve: batteryCurve(battery, scale), low, high: power.capacityWh, base: power.reserveWh, limits },
  ];
}

const PLOT_COUNT = 3;

export function plotBand(index: number, allPx: number): Band {
  return { topPx: (index * allPx) / PLOT_COUNT, heightPx: allPx / PLOT_COUNT };
}

/** An eigenaxis slew can swing past the scale; it is then held at the edge of its own plot. */
export function yAt({ low, high }: Plot, { topPx, heightPx }: Band, value: number): number {
  const downPx = PADDING_PX + ((high - value) / (high - low || 1)) * (heightPx - 2 * PADDING_PX - 1);
  return topPx + clamp(downPx, 1, heightPx - 1);
}

export interface PlotsScene {
  chart: Chart;
  row: Row;
  plots: Plot[];
  scale: TimeScale;
  ticks: Tick[];
}

export function paintPlots(brush: Brush, { chart, row, plots, scale, ticks }: PlotsScene): void {
  const { palette, heightPx } = brush;
  const colour = satelliteColour(row.index);
  paintGrid(brush, scale, ticks);
  paintEclipses(brush, scale, row, plotBand(2, heightPx));
  for (const bar of within(row.bars, scale)) brush.box(extentOf(scale, bar), brush.whole, colour, 0.1);
  for (const [index, plot] of plots.entries()) {
    const band = plotBand(index, heightPx);
    const basePx = yAt(plot, band, plot.base);
    if (index > 0) brush.horizontal(band.topPx, palette.line);
    for (const limit of plot.limits) brush.horizontal(yAt(plot, band, limit), palette.danger, 0.45, [3, 3]);
    for (const run of plot.curve.filter(({ length }) => length > 0)) {
      const points = run.map(({ timeMs, value }): Point => [xAt(scale, timeMs), yAt(plot, band, value)]);
      brush.polygon([[points[0][0], basePx], ...points, [points[points.length - 1][0], basePx]], colour, 0.14);
      brush.line(points, colour, 1.5);
    }
  }
  paintFlown(brush, scale, chart);
}
