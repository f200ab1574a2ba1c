import { create } from 'zustand';
import type { Plan } from '../core/plan/plan';
import type { PlannerName } from '../core/planners/planner';
import { toMs, type Span } from '../core/scenario/instant';
import type { Scenario } from '../core/scenario/schema';
import { flyTo, type CameraPose } from './camera';
import { useClock } from './clock';
import { useHighlights } from './highlights';
import { usePlan, type ShownPlan } from './plan';
import { loadScenario } from './scenario';
import { useSelection, type Selection } from './selection';

/** Where someone was looking. */
export interface Viewpoint {
  timeMs?: number;
  visible?: Span;
  selection?: Selection;
  pose?: CameraPose;
}

export interface Staging extends Viewpoint {
  scenario: Scenario;
  /** Verified and shown as it is. Planning starts only at the first edit. */
  plan?: Plan;
  /** Where `plan` comes from. Default: opened. */
  source?: ShownPlan['source'];
  /** `plan` is only a starting point: it predates the scenario's last edit, or its search was cut short. */
  isUnfinished?: boolean;
  /** Default: refined. */
  planner?: PlannerName;
}

/** What was last put on screen. */
export const useStage = create<{ staging?: Staging }>(() => ({}));

/** Puts a scenario on screen in place of the last one, and sets every view to it. */
export function stage(staging: Staging): void {
  const { scenario, plan, planner = 'refined', timeMs, visible, selection, pose } = staging;
  useStage.setState({ staging });
  useHighlights.setState({ lit: [], replayedMerges: undefined });
  usePlan.setState({ shown: undefined, status: 'planning', progress: undefined, planner, notes: plan?.notes ?? [] });
  loadScenario(scenario);
  useClock.setState({ timeMs: timeMs ?? toMs(scenario.horizon.start), visible, playing: false });
  useSelection.setState({ selection, hover: undefined });
  flyTo(pose ? { kind: 'pose', pose } : { kind: 'targets' });
}
