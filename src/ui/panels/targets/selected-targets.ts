import { useMemo } from 'react';
import type { Target } from '../../../core/scenario/schema';
import { findById } from '../../../state/lookup';
import { useScenario } from '../../../state/scenario';
import { targetIdsOf, useSelection } from '../../../state/selection';

export function useSelectedTargets(): { ids: string[]; targets: Target[] } {
  const ids = useSelection(({ selection }) => targetIdsOf(selection));
  const all = useScenario(({ scenario }) => scenario.targets);
  return useMemo(() => ({ ids, targets: ids.flatMap((id) => findById(all, id) ?? []) }), [ids, all]);
}

export function isMixed(targets: Target[], field: keyof Target): boolean {
  return targets.some((target) => target[field] !== targets[0][field]);
}

/** The value that all of some targets have, if they agree. */
export function sharedValue<Field extends keyof Target>(targets: Target[], field: Field): Target[Field] | undefined {
  return isMixed(targets, field) ? undefined : targets[0][field];
}
