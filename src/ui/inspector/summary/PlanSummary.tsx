import { MapPin } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { Miss, Obstacle } from '../../../core/plan/explain/explanation';
import { formatCount } from '../../../core/scenario/limits';
import type { Target } from '../../../core/scenario/schema';
import { countOf, formatPercent } from '../../../io/presentation/wording';
import { findById } from '../../../state/scenario/lookup';
import { PLANNER_LABELS, useCurrentPlan, usePlan, type ShownPlan } from '../../../state/planning/plan';
import { explainMissesIn } from '../../../state/planning/plan-queries';
import { useTimeFormat } from '../../../state/view/preferences';
import { useScenario } from '../../../state/scenario/scenario';
import { selectTargets } from '../../../state/view/selection';
import { Button, EmptyState, Facts, Muted, Section, useLater } from '../../kit';
import { headlineOf } from '../../shell/plan-headline';
import { plainChartOf } from '../../timeline/shown-chart';
import { TargetLinks } from '../Links';
import { OrbitCaveat } from './OrbitCaveat';
import { Derived, Fold, Unanswered } from '../Parts';
import { Remarks } from './Remarks';
import { Steering } from '../Steering';
import { useAnswer } from '../use-answer';
import { OBSTACLE_LABELS } from '../words';

/** Explaining more misses than this would take time from a search that is still running, so it waits for the end. */
const MOST_MISSES_WHILE_IMPROVING = 60;

export function PlanSummary(): ReactElement {
  const hasTargets = useScenario(({ scenario }) => scenario.targets.length > 0);
  const shown = useLater(usePlan((state) => state.shown));
  if (!hasTargets) {
    return (
      <EmptyState icon={MapPin} title="Nothing to plan yet">
        Drop a target on the globe, or import a list. This panel then says what is captured, and why the rest is not.
      </EmptyState>
    );
  }
  return (
    <>
      {shown ? (
        <Derived from={shown.scenario}>
          <Overview plan={shown} />
        </Derived>
      ) : (
        <Section title="The plan">
          <Muted>There is no plan yet.</Muted>
        </Section>
      )}
      <Remarks />
      {shown && <Misses shown={shown} />}
      <OrbitCaveat />
      <Steering />
    </>
  );
}

function Overview({ plan }: { plan: ShownPlan }): ReactElement {
  const format = useTimeFormat();
  const { captured, total, partlyCaptured } = headlineOf(plan);
  const { bars, busyPasses } = plainChartOf(plan);
  const { firstTopPriorityMs, weightedCoverage, expectedCoverage } = plan.view;
  const lastDeliveryMs = bars.reduce((last, { deliveredMs = 0 }) => Math.max(last, deliveredMs), 0);
  const isDelayed = bars.some(({ deliveredMs, endMs }) => deliveredMs !== endMs);
  const timeOf = (timeMs: number | undefined): string | undefined =>
    timeMs === undefined ? undefined : format.dayTime(timeMs, 'minute');
  return (
    <Section title="The plan" aside={<Muted>{PLANNER_LABELS[plan.source]}</Muted>}>
      <Facts
        rows={[
          ['Targets captured', `${formatCount(captured)} of ${formatCount(total)}`],
          ['Areas covered in part', partlyCaptured || undefined],
          ['Priority captured', formatPercent(weightedCoverage)],
          ['Expected clear', plan.scenario.weather && formatPercent(expectedCoverage)],
          ['Images', `${formatCount(bars.length)} in ${countOf(busyPasses.length, 'pass', 'passes')}`],
          ['First top-priority image', timeOf(firstTopPriorityMs) ?? 'None'],
          ['Last image taken', timeOf(bars.at(-1)?.endMs)],
          ['Last delivery', isDelayed && lastDeliveryMs ? timeOf(lastDeliveryMs) : undefined],
        ]}
      />
    </Section>
  );
}

function Misses({ shown }: { shown: ShownPlan }): ReactElement {
  const { captured, total } = headlineOf(shown);
  const plan = useCurrentPlan();
  const waits = usePlan(({ status }) => status === 'improving') && total - captured > MOST_MISSES_WHILE_IMPROVING;
  const { question, answer, error } = useAnswer(waits ? undefined : plan, explainMissesIn) ?? {};
  return (
    <Section title="Missed, by reason">
      {plan && captured === total ? (
        <Muted>Nothing is missed.</Muted>
      ) : waits ? (
        <Muted>{countOf(total - captured, 'target')} so far. The reasons follow when the search ends.</Muted>
      ) : question && answer ? (
        <Derived from={question.scenario}>
          <Reasons plan={question} misses={answer} />
        </Derived>
      ) : (
        <Unanswered error={error} />
      )}
    </Section>
  );
}

/** The commonest first. */
function Reasons({ plan, misses }: { plan: ShownPlan; misses: Miss[] }): ReactElement {
  const groups = useMemo(() => {
    const targetsOf = new Map<Obstacle, Target[]>();
    for (const { obstacle, targetId } of misses) {
      const target = findById(plan.scenario.targets, targetId);
      if (target && !targetsOf.get(obstacle)?.push(target)) targetsOf.set(obstacle, [target]);
    }
    return [...targetsOf].sort(([, a], [, b]) => b.length - a.length);
  }, [plan, misses]);
  if (groups.length === 0) return <Muted>Nothing is missed.</Muted>;
  return (
    <>
      {groups.map(([obstacle, targets]) => (
        <Fold key={obstacle} title={OBSTACLE_LABELS[obstacle]} count={targets.length}>
          <TargetLinks label={OBSTACLE_LABELS[obstacle]} targets={targets} />
          {targets.length > 1 && (
            <Button variant="link" onPress={() => selectTargets(targets.map(({ id }) => id))}>
              Select all {formatCount(targets.length)}
            </Button>
          )}
        </Fold>
      ))}
    </>
  );
}
