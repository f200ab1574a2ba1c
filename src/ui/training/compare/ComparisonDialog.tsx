import { Square } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { Stage } from '../../../core/access/pacer';
import { toSpan } from '../../../core/scenario/instant';
import { memoise } from '../../../state/scenario/lookup';
import { PLANNER_LABELS, type ShownPlan } from '../../../state/planning/plan';
import { adoptPlan } from '../../../state/planning/planning';
import { useTimeFormat } from '../../../state/view/preferences';
import { useScenario } from '../../../state/scenario/scenario';
import {
  hasPlan,
  isOutdated,
  isUnderWay,
  stopComparing,
  type Comparison,
  type PlannedRun,
  type Run,
} from '../../../state/training/comparison';
import { differencesAmong } from '../../../state/training/differences';
import { priorityCapturedOverTime } from '../../../state/training/plan-figures';
import { TimeChart } from '../../charts/TimeChart';
import { Button, Dialog, Muted, Notice, ProgressBar } from '../../kit';
import { AlignedGantts } from './AlignedGantts';
import styles from './Compare.module.css';
import { DifferingTargets } from './DifferingTargets';
import { ResultsTable } from './ResultsTable';

const STAGES: Record<Stage, string> = {
  access: 'finding the passes',
  'first-plan': 'making a first plan',
  improving: 'improving its plan',
};

const curveOf = memoise((plan: ShownPlan) =>
  priorityCapturedOverTime(plan).map(({ timeMs: x, share: y }) => ({ x, y })),
);

export function RunProgress({ comparison: { runs } }: { comparison: Comparison }): ReactElement {
  const index = Math.max(
    0,
    runs.findIndex(({ status }) => status === 'running'),
  );
  const { name, progress } = runs[index];
  const fraction = progress?.stage === 'improving' ? progress.fraction : 0;
  return (
    <div className={styles.progress}>
      <div>
        <Muted>
          {name} ({index + 1} of {runs.length}) is {progress ? STAGES[progress.stage] : 'starting'}…
        </Muted>
        <ProgressBar label="Comparison" fraction={(index + fraction) / runs.length} />
      </div>
      <Button size="small" icon={Square} onPress={stopComparing}>
        Stop
      </Button>
    </div>
  );
}

export function ComparisonDialog({
  comparison,
  onClose,
}: {
  comparison: Comparison;
  onClose: () => void;
}): ReactElement {
  const { scenario, runs } = comparison;
  const format = useTimeFormat();
  const hasChanged = useScenario((state) => isOutdated(comparison, state.scenario));
  const planned = runs.filter(hasPlan);
  const isOver = !isUnderWay(comparison);
  const adopt = ({ name, plan }: PlannedRun): void => {
    onClose();
    adoptPlan(plan, `Adopt ${name}`);
  };
  const horizon = toSpan(scenario.horizon);
  return (
    <Dialog title={`Comparison on ${scenario.name}`} widthPx={1120} onClose={onClose}>
      {!isOver && <RunProgress comparison={comparison} />}
      {hasChanged && (
        <Notice tone="warning">
          The open scenario has changed since this comparison began. Run it again to adopt one of its plans.
        </Notice>
      )}
      <ResultsTable comparison={comparison} onAdopt={isOver && !hasChanged ? adopt : undefined} />
      <Remarks runs={runs} />
      {planned.length > 0 && (
        <section className={styles.block}>
          <h3>Priority captured against time ({format.label(horizon.startMs)})</h3>
          <TimeChart
            label="Priority captured against time"
            lines={planned.map(({ name, plan }) => ({ name, points: curveOf(plan) }))}
            range={horizon}
            heightPx={170}
          />
        </section>
      )}
      {isOver && planned.length > 1 && <Details comparison={comparison} onLeave={onClose} />}
    </Dialog>
  );
}

function Details({ comparison: { runs }, onLeave }: { comparison: Comparison; onLeave: () => void }): ReactElement {
  const planned = useMemo(() => runs.filter(hasPlan), [runs]);
  const differences = useMemo(() => differencesAmong(planned.map(({ plan }) => plan)), [planned]);
  return (
    <>
      <AlignedGantts runs={planned} marked={differences.contested} />
      <DifferingTargets runs={planned} differences={differences} onLeave={onLeave} />
    </>
  );
}

function Remarks({ runs }: { runs: Run[] }): ReactElement {
  const notes = runs.flatMap(({ name, planner, status, plan, error }) => {
    const source = status === 'running' ? planner : (plan?.source ?? planner);
    const fallback =
      source !== planner &&
      `It did not improve on the plan that it started from, which is ${PLANNER_LABELS[source]}’s.`;
    const text = [error, ...(plan?.view.plan.remarks ?? []), fallback].filter(Boolean).join(' ');
    return text ? [{ name, text: text.replace(`${name}: `, ''), hasFailed: error !== undefined }] : [];
  });
  return (
    <>
      {notes.map(({ name, text, hasFailed }) => (
        <Notice key={name} tone={hasFailed ? 'error' : 'neutral'}>
          <strong>{name}:</strong> {text}
        </Notice>
      ))}
    </>
  );
}
