import { Footprints } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import type { Decision } from '../../core/planners/tcdo/decision';
import { formatScore } from '../../io/presentation/wording';
import { setPlaying, setTime, setVisible } from '../../state/clock';
import { useClustering } from '../../state/clustering';
import { setLit } from '../../state/highlights';
import { PLANNER_LABELS, setPlanner, useCurrentPlan, usePlan, type ShownPlan } from '../../state/plan';
import { planAfresh } from '../../state/planning';
import { useTimeFormat } from '../../state/preferences';
import { useScenario } from '../../state/scenario';
import { select } from '../../state/selection';
import { useIsOnScreen } from '../../state/training/detour';
import { startStepping, STEPPING_TITLE, stepTo, useStepping } from '../../state/training/stepping';
import { LineChart } from '../charts/LineChart';
import { Link } from '../inspector/Links';
import { Badge, Button, Muted, Notice, Row, Section } from '../kit';
import { passOf } from '../timeline/chart';
import { rangeOfPass } from '../timeline/navigation';
import { plainChartOf } from '../timeline/shown-chart';
import {
  FACTORS,
  formatOptionScore,
  MODE_LABELS,
  optionDetail,
  optionLetter,
  subjectsOf,
  theChoice,
  whyThisMode,
  type Subject,
} from './decision-story';
import { keepInView } from './keep-in-view';
import { Stepper } from './Stepper';
import styles from './Training.module.css';

const MARGIN_BEFORE_MS = 3000;

export function DecisionsPage(): ReactElement {
  return useIsOnScreen(STEPPING_TITLE) ? <Stepping /> : <Invitation />;
}

function Invitation(): ReactElement {
  const source = useCurrentPlan()?.source;
  const hasTargets = useScenario(({ scenario }) => scenario.targets.length > 0);
  return (
    <Section title="How TCDO decides">
      <p>
        TCDO builds a plan one image at a time. Each time a satellite is free it chooses a mode, weighs a few options
        and commits to one.
      </p>
      {source === 'tcdo' && <p>The plan on screen is TCDO’s own.</p>}
      {source && source !== 'tcdo' && (
        <p>
          The plan on screen is the “{PLANNER_LABELS[source]}” one. While you step, the globe and the Gantt show TCDO’s
          own; yours comes back unchanged afterwards.
        </p>
      )}
      <Row>
        <Button variant="primary" icon={Footprints} isDisabled={!hasTargets} onPress={startStepping}>
          Step through the decisions
        </Button>
      </Row>
    </Section>
  );
}

function Stepping(): ReactElement {
  const { index, setAside, goBack } = useStepping();
  const plan = useCurrentPlan();
  const planner = usePlan((state) => state.planner);
  const isPlanning = usePlan(({ status }) => status === 'planning');
  const finish = (
    <Button size="small" onPress={goBack}>
      Finish
    </Button>
  );
  const decisions = planner === 'tcdo' ? plan?.decisions : undefined;
  if (!plan || !decisions?.length) {
    return (
      <Section title="How TCDO decides" aside={finish}>
        {isPlanning ? (
          <Muted>TCDO is planning…</Muted>
        ) : decisions ? (
          <p>TCDO had nothing to decide: no target that is still wanted comes within reach.</p>
        ) : (
          <Row>
            <p>TCDO’s record is not on screen.</p>
            <Button onPress={() => (planner === 'tcdo' ? planAfresh() : setPlanner('tcdo'))}>Plan with TCDO</Button>
          </Row>
        )}
      </Section>
    );
  }
  const at = Math.min(index, decisions.length - 1);
  const isRival = setAside?.scenario === plan.scenario && setAside.source !== 'tcdo';
  return (
    <>
      <div className={styles.pinned}>
        <Notice actions={finish}>
          <strong>TCDO’s own plan</strong> scores {formatScore(plan.view.objective)}.
          {isRival && ` ${PLANNER_LABELS[setAside.source]}, set aside: ${formatScore(setAside.view.objective)}.`}
        </Notice>
        <Stepper
          noun="decision"
          position={at + 1}
          first={1}
          last={decisions.length}
          dwellMs={2500}
          onChange={stepToNumber}
        />
      </div>
      <Step plan={plan} decision={decisions[at]} />
      <Weights decisions={decisions} index={at} />
    </>
  );
}

function stepToNumber(number: number): void {
  stepTo(number - 1);
}

/** Sets every view to the moment of a decision. */
function show(plan: ShownPlan, { options, chosen, timeMs, observationId }: Decision, subjects: Subject[]): void {
  const chart = plainChartOf(plan);
  const bar = chart.barsById.get(observationId);
  const pass = bar && passOf(chart, bar);
  setLit(
    options.map(({ score }, index) => ({
      targetIds: subjects[index].targetIds,
      label: `${optionLetter(index)} ${formatOptionScore(score)}`,
      isChosen: index === chosen,
    })),
  );
  keepInView(subjects.flatMap(({ targetIds }) => targetIds));
  select({ kind: 'observation', id: observationId });
  setPlaying(false);
  setTime(timeMs);
  if (!pass) return;
  // A pass's first decision falls before its first slew.
  const firstMs = plan.decisions?.find((decision) => pass.observationIds.includes(decision.observationId))?.timeMs;
  const { startMs, endMs } = rangeOfPass(chart, pass);
  setVisible({
    startMs: Math.max(chart.horizon.startMs, Math.min(startMs, (firstMs ?? timeMs) - MARGIN_BEFORE_MS)),
    endMs,
  });
}

function Step({ plan, decision }: { plan: ShownPlan; decision: Decision }): ReactElement {
  const format = useTimeFormat();
  const clustering = useClustering();
  const subjects = useMemo(() => subjectsOf(clustering, decision), [clustering, decision]);
  useEffect(() => {
    show(plan, decision, subjects);
    return () => setLit([]);
  }, [plan, decision, subjects]);
  const { mode, options, chosen } = decision;
  return (
    <>
      <output className={styles.decision} aria-label="This decision">
        <span className={styles.spread}>
          <Badge tone={mode === 'priority' ? 'warning' : 'info'}>{MODE_LABELS[mode]}</Badge>{' '}
          <span className={styles.detail}>{format.time(decision.timeMs)}</span>
        </span>{' '}
        <span>{whyThisMode(decision)}</span>{' '}
        <span className={styles.detail}>
          Weights: {FACTORS.map(({ key }) => `${key} ${decision.weights[key].toFixed(2)}`).join(', ')}
        </span>{' '}
        <strong>{theChoice(plan.scenario, decision, subjects)}</strong>
      </output>
      <Section title="Options weighed">
        <ol className={styles.options} aria-label="Options weighed">
          {options.map((option, index) => (
            <li key={index} aria-current={index === chosen || undefined}>
              <b>{optionLetter(index)}</b>{' '}
              <Link
                to={{ kind: 'targets', ids: subjects[index].targetIds }}
                onPress={() => select({ kind: 'targets', ids: subjects[index].targetIds })}
              >
                {subjects[index].name}
              </Link>{' '}
              <strong>
                {index === chosen && '✓ '}
                {formatOptionScore(option.score)}
              </strong>{' '}
              <span className={styles.detail}>{optionDetail(mode, option)}</span>
            </li>
          ))}
        </ol>
      </Section>
    </>
  );
}

function Weights({ decisions, index }: { decisions: Decision[]; index: number }): ReactElement {
  const { metrics, weights, stateScore } = decisions[index];
  const lines = useMemo(
    () =>
      FACTORS.map(({ key, name }) => ({
        name,
        points: decisions.map((decision, at) => ({ x: at + 1, y: decision.weights[key] })),
      })),
    [decisions],
  );
  const largest = lines.flatMap(({ points }) => points).reduce((top, { y }) => Math.max(top, y), 0);
  const ticks = [...new Set([1, Math.ceil(decisions.length / 2), decisions.length])].map((x) => ({
    x,
    label: String(x),
  }));
  return (
    <Section title="Adaptive weights">
      <table className={styles.table} aria-label="State score">
        <thead>
          <tr>
            <th scope="col">Factor</th>
            <th scope="col">Reading</th>
            <th scope="col">× Weight</th>
            <th scope="col">= Part</th>
          </tr>
        </thead>
        <tbody>
          {FACTORS.map(({ key, name, meaning }) => (
            <tr key={key}>
              <th scope="row" title={meaning}>
                {name}
              </th>
              <td>{metrics[key].toFixed(2)}</td>
              <td>{weights[key].toFixed(3)}</td>
              <td>{(metrics[key] * weights[key]).toFixed(2)}</td>
            </tr>
          ))}
          <tr>
            <th scope="row" colSpan={3}>
              State score
            </th>
            <td>
              <strong>{stateScore.toFixed(2)}</strong>
            </td>
          </tr>
        </tbody>
      </table>
      <LineChart
        label="The weights, decision by decision"
        lines={lines}
        domain={[1, decisions.length]}
        ticksFor={() => ticks}
        cursor={index + 1}
        ceiling={Math.ceil(5 * largest) / 5}
      />
      <Muted>
        After each decision, weight moves to whatever the plan has been short of: urgent targets missed, battery spent,
        or targets that left reach unseen. The three always add up to 1.
      </Muted>
    </Section>
  );
}
