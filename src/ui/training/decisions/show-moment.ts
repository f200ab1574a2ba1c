import type { ShownPlan } from '../../../state/planning/plan';
import { setPlaying, setTime, setVisible } from '../../../state/view/clock';
import { setLit, type LitGroup } from '../../../state/view/highlights';
import { passOf } from '../../timeline/chart';
import { rangeOfPass } from '../../timeline/navigation';
import { plainChartOf } from '../../timeline/shown-chart';
import { keepInView } from '../keep-in-view';

/** At the very start of a slew the views would still show the image before it. */
const INTO_SLEW_MS = 100;

/** Sets every view to the start of the slew into an observation, with some targets lit. Returns what puts them out. */
export function showMoment(plan: ShownPlan, observationId: string, lit: LitGroup[]): () => void {
  const chart = plainChartOf(plan);
  const bar = chart.barsById.get(observationId);
  const pass = bar && passOf(chart, bar);
  setLit(lit);
  keepInView(lit.flatMap(({ targetIds }) => targetIds));
  setPlaying(false);
  if (bar) setTime(bar.slewStartMs + INTO_SLEW_MS);
  if (pass) setVisible(rangeOfPass(chart, pass));
  return () => setLit([]);
}
