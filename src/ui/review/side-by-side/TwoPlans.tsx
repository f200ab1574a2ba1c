import { useMemo, type ReactElement } from 'react';
import { peopleCovered } from '../../../core/plan/review/people';
import { comparePlans, type FirstCapture } from '../../../core/plan/steer/changes';
import { formatCount } from '../../../core/scenario/limits';
import { displayName } from '../../../core/scenario/names';
import type { Target } from '../../../core/scenario/schema';
import type { TimeFormat } from '../../../io/presentation/time-format';
import { countOf, formatPercent, formatScore } from '../../../io/presentation/wording';
import { scenarioChanges } from '../../../io/review/scenario-changes';
import { outcomeIn, type ShownPlan } from '../../../state/planning/plan';
import { findById } from '../../../state/scenario/lookup';
import { useTimeFormat } from '../../../state/view/preferences';
import { Muted, PriorityChip } from '../../kit';
import { headlineOf } from '../../shell/plan-headline';
import { AlignedGantts } from '../../training/compare/AlignedGantts';
import styles from './SideBySide.module.css';

const MOST_LISTED = 200;

interface NamedPlan {
  name: string;
  plan: ShownPlan;
}

/** A figure that neither plan has is left out. */
const FIGURES: Record<string, (plan: ShownPlan, format: TimeFormat) => string | undefined> = {
  Rules: ({ view }) => (view.valid ? 'All hold' : countOf(view.faults.length, 'fault')),
  'Targets captured': (plan) => `${formatCount(headlineOf(plan).captured)} of ${formatCount(headlineOf(plan).total)}`,
  'Priority captured': ({ view }) => formatPercent(view.weightedCoverage),
  'Expected clear': ({ scenario, view }) => scenario.weather && formatPercent(view.expectedCoverage),
  'People covered': ({ scenario, view }) => {
    const people = peopleCovered(scenario, view);
    return people && formatCount(people.covered);
  },
  'First top-priority image': ({ view: { firstTopPriorityMs } }, format) =>
    firstTopPriorityMs === undefined ? undefined : format.dayTime(firstTopPriorityMs, 'minute'),
  Images: ({ view }) => formatCount(view.plan.observations.length),
  Score: ({ view }) => formatScore(view.objective),
};

interface Change {
  kind: 'Gained' | 'Lost' | 'Moved';
  target: Target;
  captures: (FirstCapture | undefined)[];
}

/** Losses first, and within a kind the highest priority. A target that was deleted is no loss. */
function changesBetween(first: ShownPlan, second: ShownPlan): Change[] {
  const { lost, gained, moved } = comparePlans(...([first, second].map(verifiedClaims) as [Claims, Claims]));
  const rows = (
    kind: Change['kind'],
    changes: { targetId: string; before?: FirstCapture; after?: FirstCapture }[],
  ): Change[] =>
    changes
      .flatMap(({ targetId, before, after }) => {
        const target = findById(second.scenario.targets, targetId);
        return target ? [{ kind, target, captures: [before, after] }] : [];
      })
      .sort((a, b) => b.target.priority - a.target.priority);
  return [...rows('Lost', lost), ...rows('Gained', gained), ...rows('Moved', moved)];
}

type Claims = Pick<ShownPlan['view']['plan'], 'observations'>;

/** A file may list targets that its images do not capture. */
function verifiedClaims(plan: ShownPlan): Claims {
  const observations = plan.view.plan.observations.map((observation) => ({
    ...observation,
    targets: observation.targets.filter((id) =>
      outcomeIn(plan, id)?.captures.some(({ observationId }) => observationId === observation.id),
    ),
  }));
  return { observations };
}

export function TwoPlans({ first, second }: { first: NamedPlan; second: NamedPlan }): ReactElement {
  const format = useTimeFormat();
  const [before, after] = [first.plan, second.plan];
  const runs = useMemo(
    () => [
      { name: first.name, plan: before },
      { name: second.name, plan: after },
    ],
    [first.name, second.name, before, after],
  );
  const changes = useMemo(() => changesBetween(before, after), [before, after]);
  const edits = useMemo(() => scenarioChanges(before.scenario, after.scenario), [before, after]);
  const contested = useMemo(
    () => changes.filter(({ kind }) => kind !== 'Moved').map(({ target }) => target),
    [changes],
  );
  const headings = runs.map(({ name }) => (
    <th key={name} scope="col">
      {name}
    </th>
  ));
  const captureIn = ({ scenario }: ShownPlan, target: Target, capture: FirstCapture | undefined): string => {
    const satellite = capture && findById(scenario.satellites, capture.satelliteId);
    if (satellite) return `${format.dayTime(capture.endMs, 'minute')} · ${displayName(satellite)}`;
    return findById(scenario.targets, target.id) ? 'Missed' : 'Not a target';
  };
  const tally = (['Gained', 'Lost', 'Moved'] as const).map(
    (kind) => `${formatCount(changes.filter((change) => change.kind === kind).length)} ${kind.toLowerCase()}`,
  );
  return (
    <>
      <table className={styles.table} aria-label="Figures">
        <thead>
          <tr>
            <th scope="col">Figures</th>
            {headings}
          </tr>
        </thead>
        <tbody>
          {Object.entries(FIGURES).map(([name, figure]) => {
            const values = [figure(before, format), figure(after, format)];
            return (
              values.some(Boolean) && (
                <tr key={name} data-differs={values[0] !== values[1] || undefined}>
                  <th scope="row">{name}</th>
                  {values.map((value, index) => (
                    <td key={index}>{value ?? 'None'}</td>
                  ))}
                </tr>
              )
            );
          })}
        </tbody>
      </table>
      <Muted>{edits.length > 0 ? edits.join(' ') : 'Both are plans of the same scenario.'}</Muted>
      {changes.length === 0 ? (
        <Muted>They capture the same targets, in the same passes.</Muted>
      ) : (
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
        <div className={styles.scroller} tabIndex={0}>
          <table className={styles.table} aria-label="Changed targets">
            <thead>
              <tr>
                <th scope="col">{tally.join(' · ')}</th>
                {headings}
              </tr>
            </thead>
            <tbody>
              {changes.slice(0, MOST_LISTED).map(({ kind, target, captures }) => (
                <tr key={target.id}>
                  <th scope="row">
                    <span className={styles.target}>
                      <span data-kind={kind}>{kind}</span> <PriorityChip priority={target.priority} />{' '}
                      {displayName(target)}
                    </span>
                  </th>
                  <td>{captureIn(before, target, captures[0])}</td>
                  <td>{captureIn(after, target, captures[1])}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {changes.length > MOST_LISTED && <Muted>And {formatCount(changes.length - MOST_LISTED)} more.</Muted>}
        </div>
      )}
      <AlignedGantts runs={runs} marked={contested} />
    </>
  );
}
