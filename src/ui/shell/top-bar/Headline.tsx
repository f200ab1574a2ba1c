import { memo, type ReactElement, type ReactNode } from 'react';
import { formatCount } from '../../../core/scenario/limits';
import { priorityColour } from '../../../io/presentation/palette';
import { formatDuration } from '../../../io/presentation/time-format';
import { countOf, formatBound, formatPercent, formatScore } from '../../../io/presentation/wording';
import { useShownPlan, type ShownPlan } from '../../../state/planning/plan';
import { useIsReadOnly } from '../../../state/review/read-only';
import { runCommand } from '../../../state/view/commands';
import { useTimeFormat } from '../../../state/view/preferences';
import { Badge, Button, Facts, Muted, Notice, Popover, useIsPhone } from '../../kit';
import styles from './Headline.module.css';
import { headlineOf, type PlanHeadline } from '../plan-headline';
import { PlannerControl } from './PlannerControl';

const ROUND_COUNT = new Intl.NumberFormat('en-US', { notation: 'compact' });

/** The plan in a few figures. Each opens to say more. */
export function Headline(): ReactElement {
  const { shown, isStale } = useShownPlan();
  const [isPhone, isReadOnly] = [useIsPhone(), useIsReadOnly()];
  return (
    <section className={styles.headline} aria-label="Plan">
      <div className={styles.figures} data-stale={isStale || undefined} aria-busy={isStale}>
        {shown && shown.scenario.targets.length > 0 && <Figures shown={shown} />}
      </div>
      {!(isPhone && isReadOnly) && <PlannerControl />}
    </section>
  );
}

const Figures = memo(function Figures({ shown }: { shown: ShownPlan }): ReactElement {
  const isPhone = useIsPhone();
  // Cloud adds a figure, for which the others make room.
  const hasCloud = shown.scenario.weather !== undefined;
  return (
    <>
      <Captured headline={headlineOf(shown)} hasBars={!hasCloud} isBrief={isPhone} />
      {hasCloud && <Clear shown={shown} />}
      <FirstImage shown={shown} />
      <Score shown={shown} isBrief={hasCloud || isPhone} />
    </>
  );
});

interface FigureProps {
  value: ReactNode;
  caption: ReactNode;
  label: string;
  beside?: ReactNode;
  children: ReactNode;
}

function Figure({ value, caption, label, beside, children }: FigureProps): ReactElement {
  const trigger = (
    <Button variant="ghost" className={styles.figure}>
      <span className={styles.lines}>
        <strong>{value}</strong> <span>{caption}</span>
      </span>
      {beside}
    </Button>
  );
  return (
    <Popover label={label} trigger={trigger}>
      <div className={styles.detail}>
        <h2>{label}</h2>
        {children}
      </div>
    </Popover>
  );
}

function Captured({
  headline: { captured, total, partlyCaptured, byLevel, people },
  hasBars,
  isBrief,
}: {
  headline: PlanHeadline;
  hasBars: boolean;
  isBrief: boolean;
}): ReactElement {
  const levels = byLevel.filter((tally) => tally.total > 0);
  const bars = (
    <span className={styles.bars} aria-hidden>
      {levels.map(({ level, captured, total }) => (
        <span key={level} title={`Priority ${level}: ${captured} of ${total}`}>
          <span style={{ height: `${(100 * captured) / total}%`, background: priorityColour(level) }} />
        </span>
      ))}
    </span>
  );
  return (
    <Figure
      label="Captured, by priority"
      value={`${formatCount(captured)} of ${formatCount(total)}`}
      caption={people && !isBrief ? `captured · ${ROUND_COUNT.format(people.covered)} people` : 'captured'}
      beside={hasBars && bars}
    >
      <table className={styles.levels}>
        <tbody>
          {levels.map(({ level, captured, total }) => (
            <tr key={level}>
              <th scope="row">Priority {level}</th>
              <td aria-hidden>
                <div>
                  <div style={{ width: `${(100 * captured) / total}%`, background: priorityColour(level) }} />
                </div>
              </td>
              <td>
                {formatCount(captured)} of {formatCount(total)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {people && (
        <p>
          The captured targets are home to {formatCount(people.covered)} people, of {formatCount(people.total)} in all
          the targets whose population is known.
        </p>
      )}
      {partlyCaptured > 0 && <Muted>Not counted: {countOf(partlyCaptured, 'area')} covered only in part.</Muted>}
    </Figure>
  );
}

function Clear({ shown: { view } }: { shown: ShownPlan }): ReactElement {
  const [clear, captured] = [view.expectedCoverage, view.weightedCoverage].map((share) => formatPercent(share));
  return (
    <Figure label="Expected clear images" value={`${clear} clear`} caption={`expected; ${captured} captured`}>
      <p>
        Counted by priority, the plan captures {captured} of the targets. Under the cloud that is forecast, expect a
        clear image of {clear}.
      </p>
      <Muted>A radar sees through cloud, and a look on another day is another chance.</Muted>
    </Figure>
  );
}

function FirstImage({ shown }: { shown: ShownPlan }): ReactElement {
  const format = useTimeFormat();
  const { firstTopPriorityAfterMs: afterMs, isIllustrative } = headlineOf(shown);
  const timeMs = shown.view.firstTopPriorityMs;
  const value = (
    <>
      {afterMs === undefined ? 'None' : formatDuration(afterMs)}{' '}
      {isIllustrative && <Badge tone="warning">illustrative</Badge>}
    </>
  );
  const hasDelivery = shown.scenario.satellites.some(({ downlink, processingS }) => downlink ?? processingS);
  return (
    <Figure
      label="First top-priority image"
      value={value}
      caption={afterMs === undefined ? 'of top priority delivered' : 'to first top-priority image'}
    >
      <p>
        {timeMs === undefined
          ? 'No image of a target of the highest priority is delivered. Select one to see why.'
          : `The first image of a target of the highest priority is delivered at ${format.dayTime(timeMs)}. The wait counts from the start of the horizon.`}
      </p>
      {!hasDelivery && (
        <Muted>
          These satellites have no downlink or processing time, so an image counts as delivered once it is taken.
        </Muted>
      )}
      {isIllustrative && (
        <Notice tone="warning">
          The plan uses nominal orbits, so its times are illustrative: they are not those of real passes.{' '}
          <Button variant="link" slot="close" onPress={() => runCommand('live.update')}>
            Get real orbits
          </Button>
        </Notice>
      )}
    </Figure>
  );
}

function Score({ shown: { view }, isBrief }: { shown: ShownPlan; isBrief: boolean }): ReactElement {
  const bound = formatBound(view.plan.metrics.upperBound);
  return (
    <Figure
      label="Score"
      value={`Score ${formatScore(view.objective)}`}
      caption={isBrief ? `at most ${bound}` : `no plan can score above ${bound}`}
    >
      <p>
        100 would mean every target delivered at once, clear and from straight above. A late or oblique image counts for
        less, and a higher priority for more.
      </p>
      <Facts
        rows={[
          ['This plan', formatScore(view.objective)],
          ['Proven ceiling', bound],
          ['Priority captured', formatPercent(view.weightedCoverage)],
          ['Images', formatCount(view.plan.observations.length)],
        ]}
      />
      <Muted>No plan can score above the ceiling. It is generous: the best possible plan may lie well below it.</Muted>
    </Figure>
  );
}
