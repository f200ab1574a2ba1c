import type { ReactElement } from 'react';
import type { Opportunity, TargetExplanation } from '../../core/plan/explanation';
import { toMs } from '../../core/scenario/instant';
import { formatDuration } from '../../io/presentation/time-format';
import { findById } from '../../state/lookup';
import type { ShownPlan } from '../../state/plan';
import { useTimeFormat } from '../../state/preferences';
import { Badge, Muted, SatelliteSwatch, Section, type Tone } from '../kit';
import { goToPeriod } from './go-to';
import styles from './Inspector.module.css';
import { ObservationLinks } from './Links';
import { ShortList } from './Parts';
import { formatDegrees, formatResolution, OBSTACLE_LABELS, satelliteName } from './words';

/** Passes that the planner could have used stand out from those that the rules exclude. */
const TONES: Partial<Record<Opportunity['status'], Tone>> = {
  taken: 'success',
  'not-chosen': 'info',
  'crowded-out': 'warning',
  battery: 'warning',
  failed: 'error',
  forbidden: 'error',
};

interface Props {
  plan: ShownPlan;
  explanation: TargetExplanation;
}

function figuresOf({
  offNadirDeg,
  resolutionM,
  sunElevationDeg,
}: Omit<Opportunity, 'status' | 'observationIds'>): string {
  return [
    `${formatDegrees(offNadirDeg)} off-nadir`,
    formatResolution(resolutionM),
    `sun ${formatDegrees(sunElevationDeg)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export function WhyNot({ plan, explanation: { miss, nextChance } }: Props): ReactElement | null {
  const format = useTimeFormat();
  if (!miss) return null;
  const isPartial = plan.view.outcomes[plan.scenario.targets.findIndex(({ id }) => id === miss.targetId)].share > 0;
  const blockers = miss.obstacle === 'failed' ? 'Failed images' : 'In its way';
  return (
    <Section title={isPartial ? 'Why not the rest?' : 'Why not?'}>
      <p>
        <strong>{OBSTACLE_LABELS[miss.obstacle]}.</strong> {miss.reason}
      </p>
      {miss.observationIds.length > 0 && <ObservationLinks label={blockers} plan={plan} ids={miss.observationIds} />}
      <p>
        <strong>What would help:</strong> {miss.remedy}
      </p>
      {nextChance ? (
        <div>
          <strong>First chance after the horizon:</strong> {satelliteName(plan.scenario, nextChance.satelliteId)},{' '}
          {format.dayTime(nextChance.bestMs, 'minute')},{' '}
          {formatDuration(nextChance.bestMs - toMs(plan.scenario.horizon.end))} past its end.
          <Muted>{figuresOf(nextChance)}</Muted>
        </div>
      ) : (
        <Muted>It has no chance in the week after the horizon either.</Muted>
      )}
    </Section>
  );
}

export function Opportunities({ plan, explanation, isArea }: Props & { isArea: boolean }): ReactElement {
  const { opportunities } = explanation;
  return (
    <Section title="Opportunities">
      {opportunities.length === 0 ? (
        <Muted>No satellite passes within reach.</Muted>
      ) : (
        <>
          <ShortList label="Opportunities" items={opportunities} firstCount={6}>
            {(opportunity) => <OpportunityButton plan={plan} opportunity={opportunity} />}
          </ShortList>
          <Muted>Each pass at its least oblique moment{isArea && ', for one place in the area'}.</Muted>
        </>
      )}
    </Section>
  );
}

function OpportunityButton({ plan, opportunity }: { plan: ShownPlan; opportunity: Opportunity }): ReactElement {
  const format = useTimeFormat();
  const { satelliteId, bestMs, status, observationIds } = opportunity;
  const image = status === 'taken' ? findById(plan.view.plan.observations, observationIds[0]) : undefined;
  const timeMs = image ? (toMs(image.start) + toMs(image.end)) / 2 : bestMs;
  return (
    <button type="button" className={styles.card} onClick={() => goToPeriod(opportunity, timeMs)}>
      <span className={styles.line}>
        <SatelliteSwatch id={satelliteId} />
        <strong className={styles.grow}>{satelliteName(plan.scenario, satelliteId)}</strong>{' '}
        <Badge tone={TONES[status]}>{status === 'taken' ? 'Taken' : OBSTACLE_LABELS[status]}</Badge>
      </span>{' '}
      <span>{format.dayTime(bestMs)}</span> <span className={styles.detail}>{figuresOf(opportunity)}</span>
    </button>
  );
}
