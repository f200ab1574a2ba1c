import type { Scenario, Target } from '../core/scenario/schema';

/** What differs from the scenario sent before. A number stands for the target that was at that index. */
export interface ScenarioPatch {
  fields: Partial<Omit<Scenario, 'targets'>>;
  targets?: (Target | number)[];
}

/**
 * One at each end of a worker's channel. Unchanged parts are not copied again, and keep their identity in the
 * worker, where geometry is cached against it. Every patch must be applied, in the order in which they were made.
 */
export class ScenarioMirror {
  private last: Scenario | undefined;

  patchFor(scenario: Scenario): ScenarioPatch {
    const { last } = this;
    this.last = scenario;
    const keys = Object.keys({ ...last, ...scenario }) as (keyof Scenario)[];
    const changed = keys.filter((key) => key !== 'targets' && scenario[key] !== last?.[key]);
    const fields = Object.fromEntries(changed.map((key) => [key, scenario[key]]));
    if (scenario.targets === last?.targets) return { fields };
    const known = last?.targets ?? [];
    // Most edits leave most targets in their places.
    const displaced = new Map<Target, number>();
    known.forEach((target, index) => target === scenario.targets[index] || displaced.set(target, index));
    const targets = scenario.targets.map((target, index) =>
      target === known[index] ? index : (displaced.get(target) ?? target),
    );
    return { fields, targets };
  }

  apply({ fields, targets }: ScenarioPatch): Scenario {
    const { last } = this;
    if (last && !targets && Object.keys(fields).length === 0) return last;
    const known = last?.targets ?? [];
    const rebuilt = targets?.map((entry) => (typeof entry === 'number' ? known[entry] : entry)) ?? known;
    this.last = { ...last, ...fields, targets: rebuilt } as Scenario;
    return this.last;
  }
}
