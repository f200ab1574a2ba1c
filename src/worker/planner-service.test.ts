import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verify } from '../core/plan/verify';
import { scatteredTargets, scenarioOf } from '../core/testing/scenarios';
import { PlannerService, type JobEvent } from './planner-service';
import { ScenarioMirror } from './scenario-mirror';
import { joinView, type ViewPart } from './view-parts';

const scenario = scenarioOf({ targets: scatteredTargets(150, 250) });

function startPlanning(onView: (service: PlannerService) => void) {
  const service = new PlannerService();
  const parts: ViewPart[] = [];
  const views: ReturnType<typeof joinView>[] = [];
  const report = (event: JobEvent) => {
    if (event.kind === 'part') parts.push(structuredClone(event.part));
    if (event.kind !== 'view') return;
    views.push(joinView(parts.splice(0)));
    onView(service);
  };
  return { views, done: service.plan(1, new ScenarioMirror().patchFor(scenario), report, { iterations: 1e9 }) };
}

test('a stopped search ends with its best plan, whole and valid', async () => {
  const { views, done } = startPlanning((service) => service.stop(1));
  await done;
  const best = views.at(-1)!;
  expect(verify(scenario, best.plan)).toMatchObject({ faults: [], outcomes: best.outcomes });
  expect(best.footprints).toHaveLength(best.plan.observations.length);
  expect(best.objective).toBeGreaterThanOrEqual(views[0].objective);
});

test('a cancelled search reports nothing more', async () => {
  const { views, done } = startPlanning((service) => service.cancel(1));
  await expect(done).rejects.toThrow('Cancelled');
  expect(views).toHaveLength(1);
});

test('the worker’s copy of the scenario follows any run of edits', () => {
  const edit = fc.record({ targets: fc.shuffledSubarray(scenario.targets.slice(0, 8)), hasGrid: fc.boolean() });
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      const [page, worker] = [new ScenarioMirror(), new ScenarioMirror()];
      for (const { targets, hasGrid } of edits) {
        const edited = { ...scenario, targets, ...(hasGrid && { timeStepS: 5 }) };
        const copy = worker.apply(structuredClone(page.patchFor(edited)));
        expect(copy).toEqual(edited);
        expect(worker.apply(structuredClone(page.patchFor(edited)))).toBe(copy);
      }
    }),
    { seed: 1 },
  );
});
