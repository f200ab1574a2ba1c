import { GitCompareArrows, History } from 'lucide-react';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { comparePlans } from '../../core/plan/steer/changes';
import { toMs } from '../../core/scenario/instant';
import { formatCount } from '../../core/scenario/limits';
import { displayName } from '../../core/scenario/names';
import type { Target } from '../../core/scenario/schema';
import { formatScore } from '../../io/presentation/wording';
import { useBaseline } from '../../state/planning/changes';
import { useIsReadOnly } from '../../state/review/read-only';
import { replanFromClock } from '../../state/scenario/horizon-edits';
import { findById } from '../../state/scenario/lookup';
import { outcomeIn, useCurrentPlan, type ShownPlan } from '../../state/planning/plan';
import { useTimeFormat } from '../../state/view/preferences';
import { selectTargets } from '../../state/view/selection';
import { Button, Muted, Popover, PriorityChip, Tip } from '../kit';
import styles from './Panels.module.css';

const MOST_LISTED = 30;
const KINDS = ['gained', 'lost', 'moved'] as const;

type Changes = Record<(typeof KINDS)[number], Target[]>;

/** Highest priority first. A target that the user deleted is no loss. */
function changesBetween(before: ShownPlan, after: ShownPlan): Changes {
  const { gained, lost, moved } = comparePlans(before.view.plan, after.view.plan);
  const toTargets = (changes: { targetId: string }[]): Target[] =>
    changes
      .flatMap(({ targetId }) => findById(after.scenario.targets, targetId) ?? [])
      .sort((a, b) => b.priority - a.priority);
  return { gained: toTargets(gained), lost: toTargets(lost), moved: toTargets(moved) };
}

/** Starts a replan, and shows what the last edit did to the plan. */
export function ReplanBar(): ReactElement | null {
  const current = useCurrentPlan();
  // Two large plans take a while to compare, and the new one should not wait for that.
  const after = useDeferredValue(current);
  const baseline = useBaseline((state) => state.baseline);
  if (useIsReadOnly()) return null;
  const hasChanges = current && after && baseline && baseline.before.view !== after.view;
  // The button stays small while a plan is made, so that it does not jump at every edit.
  const hasRoom = !baseline || baseline.before.view === current?.view;
  return (
    <div className={styles.footer}>
      {hasChanges ? <ChangesButton {...baseline} after={after} /> : <span className={styles.grow} />}
      <Tip text="Keep what is flown or already ordered by the clock’s time, and plan the rest again" keys="Shift+r">
        <Button
          size="small"
          icon={History}
          aria-label="Replan from here"
          isDisabled={!current?.scenario.targets.length}
          onPress={replanFromClock}
        >
          {hasRoom ? 'Replan from here' : undefined}
        </Button>
      </Tip>
    </div>
  );
}

function ChangesButton({ label, before, after }: { label: string; before: ShownPlan; after: ShownPlan }): ReactElement {
  const changes = useMemo(() => changesBetween(before, after), [before, after]);
  const format = useTimeFormat();
  const days = [before, after].flatMap(({ scenario: { horizon } }) => [toMs(horizon.start), toMs(horizon.end) - 1]);
  const isOneDay = new Set(days.map((timeMs) => format.day(timeMs))).size === 1;
  const timeIn = (shown: ShownPlan, id: string): string | undefined => {
    const endMs = outcomeIn(shown, id)?.captures[0]?.endMs;
    if (endMs === undefined) return undefined;
    return isOneDay ? format.clock(endMs) : `${format.day(endMs)} ${format.clock(endMs, 'minute')}`;
  };
  const trigger = (
    <Button variant="ghost" size="small" icon={GitCompareArrows} className={styles.changes}>
      {KINDS.map((kind) => `${formatCount(changes[kind].length)} ${kind}`).join(' · ')}
    </Button>
  );
  return (
    <Popover label="What changed" trigger={trigger} placement="right bottom">
      <div className={styles.changeList}>
        <div>
          <h2>After “{label}”</h2>
          <Muted>
            Score {formatScore(before.view.objective)} → {formatScore(after.view.objective)}. Times are in{' '}
            {format.label(after.view.footprints[0]?.startMs ?? 0)}.
          </Muted>
        </div>
        {KINDS.filter((kind) => changes[kind].length > 0).map((kind) => (
          <section key={kind} aria-label={kind}>
            <h3>
              {formatCount(changes[kind].length)} {kind}
            </h3>
            <ul>
              {changes[kind].slice(0, MOST_LISTED).map((target) => (
                <li key={target.id}>
                  <PriorityChip priority={target.priority} />
                  <Button variant="link" onPress={() => selectTargets([target.id])}>
                    {displayName(target)}
                  </Button>
                  <Muted>
                    {kind !== 'gained' && `${timeIn(before, target.id)} → `}
                    {timeIn(after, target.id) ?? 'missed'}
                  </Muted>
                </li>
              ))}
            </ul>
            {changes[kind].length > MOST_LISTED && (
              <Button variant="link" onPress={() => selectTargets(changes[kind].map(({ id }) => id))}>
                Select all {formatCount(changes[kind].length)}
              </Button>
            )}
          </section>
        ))}
      </div>
    </Popover>
  );
}
