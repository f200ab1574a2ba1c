import type { Decision, Triple, WeighedOption } from '../../core/planners/tcdo/decision';
import type { Scenario } from '../../core/scenario/schema';
import { formatDuration } from '../../io/presentation/time-format';
import { nameTargets, satelliteName } from '../inspector/words';

export const FACTORS: { key: keyof Triple; name: string; meaning: string }[] = [
  { key: 'priority', name: 'Priority', meaning: 'how urgent the targets in reach are' },
  { key: 'energy', name: 'Energy', meaning: 'how much battery there is to spend' },
  { key: 'visibility', name: 'Visibility', meaning: 'how much is about to go out of reach' },
];

export const MODE_LABELS: Record<Decision['mode'], string> = {
  priority: 'Priority mode, short term',
  coverage: 'Coverage mode, long term',
};

/** With as many decimals as it takes to show which of two figures is larger. */
function contrast(a: number, b: number): string[] {
  const digits = [2, 3].find((count) => a.toFixed(count) !== b.toFixed(count)) ?? (a === b ? 2 : 4);
  return [a.toFixed(digits), b.toFixed(digits)];
}

export function whyThisMode({ mode, stateScore, threshold, weights, metrics }: Decision): string {
  const [score, limit] = contrast(stateScore, threshold);
  if (mode === 'coverage') {
    return `The state score, ${score}, is not above ${limit}: nothing presses enough, so TCDO works through whole clusters.`;
  }
  const { meaning } = FACTORS.reduce((top, factor) =>
    weights[factor.key] * metrics[factor.key] > weights[top.key] * metrics[top.key] ? factor : top,
  );
  return `The state score, ${score}, is above ${limit}, so TCDO goes for the urgent targets. Its largest part is ${meaning}.`;
}

export function theChoice(scenario: Scenario, { satelliteId, mode, options, chosen }: Decision): string {
  const names = ({ targetIds }: WeighedOption): string => nameTargets(scenario, targetIds, 1);
  const choice = options[chosen];
  const action = `${satelliteName(scenario, satelliteId)} turns for ${formatDuration(choice.slewS * 1000)} and images ${names(choice)}.`;
  const rival = options.find((option) => option !== choice);
  if (!rival) return `${action} It has no other option.`;
  const [own, other] = contrast(choice.score, rival.score);
  if (chosen > 0) {
    return `${action} Turning to ${names(rival)} scores more, ${other} against ${own}, but it first finishes the time given to this cluster.`;
  }
  const margin = `${own}, against ${other} for ${names(rival)}`;
  if (mode === 'coverage') {
    return `${action} Its cluster has the best blend of being in reach, being compact and repaying the energy: ${margin}.`;
  }
  const depth = choice.depth ?? 1;
  const outlook =
    depth > 1 ? `Counting the ${depth > 2 ? `${depth - 1} images` : 'image'} that could follow, this` : 'This';
  return `${action} ${outlook} serves the most urgency for the time it takes: ${margin}.`;
}

/** The figures behind an option's score. */
export function optionDetail(mode: Decision['mode'], option: WeighedOption): string {
  const { urgency = 0, depth = 1, accessibility = 0, compactness = 0, energyEfficiency = 0, allottedS = 0 } = option;
  const parts =
    mode === 'priority'
      ? [`urgency ${urgency.toFixed(2)}`, `turn ${formatDuration(option.slewS * 1000)}`, `${depth} deep`]
      : [
          `in reach ${accessibility.toFixed(2)}`,
          `compact ${compactness.toFixed(2)}`,
          `efficient ${energyEfficiency.toFixed(2)}`,
          `earns ${formatDuration(allottedS * 1000)}`,
        ];
  return parts.join(' · ');
}

/** A, B, C... as on the globe. */
export function optionLetter(index: number): string {
  return String.fromCodePoint(65 + index);
}
