import { displayName } from '../../core/scenario/names';
import { listOf } from '../../io/presentation/list-of';
import { countOf, formatScore } from '../../io/presentation/wording';
import type { Caveat } from '../../io/review/caveats';
import { usePlan, type ShownPlan } from '../../state/planning/plan';
import { lossToSlowerSlews } from '../../state/review/slower-slews';
import { useAnswer } from '../inspector/use-answer';

/** What slower slews would cost a plan with any images. Unlike the other caveats, it takes a while to work out. */
export function useSlewCaveat(plan: ShownPlan): (Caveat & { hasLoss?: boolean }) | undefined {
  const isImproving = usePlan(({ status }) => status === 'improving');
  const answered = useAnswer(isImproving ? undefined : plan, lossToSlowerSlews);
  if (plan.view.plan.observations.length === 0) return undefined;
  const { answer: loss, error } =
    answered?.question.view === plan.view ? answered : { answer: undefined, error: undefined };
  const title = 'If slews are a fifth slower';
  if (!loss?.imageCount) {
    const pending = error ?? (isImproving ? 'This follows when the search ends.' : 'Working it out…');
    return { title, text: loss ? 'Nothing is lost.' : pending, gravity: 'note' };
  }
  const { imageCount, targets, objective } = loss;
  const lost =
    targets.length > 0 ? `, and with ${imageCount > 1 ? 'them' : 'it'} ${listOf(targets.map(displayName), 2)}` : '';
  const [before, after] = [plan.view.objective, objective].map(formatScore);
  return {
    title: targets.length > 0 ? `${countOf(targets.length, 'target')} lost if slews are a fifth slower` : title,
    text: `Flown as it stands, the plan loses ${countOf(imageCount, 'image')}${lost}. Its score falls from ${before} to ${after}.`,
    gravity: targets.length > 0 ? 'warning' : 'note',
    hasLoss: true,
  };
}
