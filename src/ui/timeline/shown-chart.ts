import { useLayout } from '../../state/layout';
import { memoise } from '../../state/lookup';
import { usePlan, type ShownPlan } from '../../state/plan';
import { chartOf, type Chart } from './chart';

export const plainChartOf = memoise(({ scenario, view }: ShownPlan) => chartOf(scenario, view));
const lanedChartOf = memoise(({ scenario, view, decisions }: ShownPlan) => chartOf(scenario, view, decisions));

/** The chart of the plan on screen, which may be stale. */
export function shownChart(): Chart | undefined {
  const { shown, planner } = usePlan.getState();
  if (!shown) return undefined;
  // The refined planner starts from TCDO's plan, whose lanes would otherwise flash up at every edit.
  const wantsLanes = planner === 'tcdo' || useLayout.getState().rightTab === 'learn';
  return shown.decisions && wantsLanes ? lanedChartOf(shown) : plainChartOf(shown);
}

export function useShownChart(): Chart | undefined {
  useLayout(shownChart);
  return usePlan(shownChart);
}
