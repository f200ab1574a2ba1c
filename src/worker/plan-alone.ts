import type { PlanOptions } from '../core/planners/planner';
import type { Scenario } from '../core/scenario/schema';
import { PlannerClient, type JobControl, type OnPlan } from './planner-client';

/** How long a stopped search has to hand over its best plan before its worker is terminated. */
const STOP_GRACE_MS = 500;

/** Plans in a worker of its own. HiGHS heeds no message while it solves, so this is how `milp` is stopped. */
export async function planAlone(
  scenario: Scenario,
  options: PlanOptions,
  onPlan: OnPlan,
  control: JobControl,
): Promise<void> {
  const client = new PlannerClient();
  let hasPlan = false;
  let isCutShort = false;
  const cutShortSoon = (): void => {
    if (options.planner !== 'milp' || !hasPlan || !control.stopSignal?.aborted) return;
    setTimeout(() => {
      isCutShort = true;
      client.handle.terminate();
    }, STOP_GRACE_MS);
  };
  const receive: OnPlan = async (planned) => {
    await onPlan(planned);
    hasPlan = true;
    cutShortSoon();
  };
  control.stopSignal?.addEventListener('abort', cutShortSoon);
  try {
    await client.plan(scenario, options, receive, control);
  } catch (error) {
    if (!isCutShort || control.signal?.aborted) throw error;
  } finally {
    client.handle.terminate();
  }
}
