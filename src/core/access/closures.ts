import { nowMs } from '../model/orders';
import { toIso, toMs } from '../scenario/instant';
import type { Scenario } from '../scenario/schema';

/** The cloud that spoilt an image is still there for the rest of the pass. */
const RETAKE_AFTER_MS = 5 * 60_000;

/** A period in which one satellite is not to image a target. */
export interface Closure {
  cause: 'forbidden' | 'failed';
  satellite: string;
  start: string;
  end: string;
}

/** By target id. */
export function closuresOf({ forbidden = [], replan }: Scenario): Map<string, Closure[]> {
  const closures = new Map<string, Closure[]>();
  const close = (targetIds: string[], closure: Closure): void => {
    for (const id of targetIds) closures.set(id, [...(closures.get(id) ?? []), closure]);
  };
  for (const { targets, ...ban } of forbidden) close(targets, { cause: 'forbidden', ...ban });
  for (const { failed, targets, satellite, start, end } of replan?.flown ?? []) {
    if (failed) close(targets, { cause: 'failed', satellite, start, end: toIso(toMs(end) + RETAKE_AFTER_MS) });
  }
  return closures;
}

/** When a replan lets new slews begin, in seconds from the start of the horizon. */
export function replanFromS(scenario: Scenario): number {
  return Math.max(0, (nowMs(scenario) - toMs(scenario.horizon.start)) / 1000);
}
