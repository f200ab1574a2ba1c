import type { TimeFormat } from '../../../io/presentation/time-format';
import { roundTicks, type Tick } from '../../../io/presentation/time-ticks';
import { msPerPx, type TimeScale } from './time-scale';

const LEAST_SPACING_PX = 76;

export function ticksOf(scale: TimeScale, format: TimeFormat): Tick[] {
  return roundTicks(scale, LEAST_SPACING_PX * msPerPx(scale), format);
}
