import { groundPoint } from '../../core/astro/earth';
import { distance } from '../../core/astro/vector';
import type { Merge } from '../../core/clustering/cluster';
import { DisjointSets } from '../../core/clustering/disjoint-sets';
import { WIDEST_GYRATION_KM } from '../../core/clustering/measures';
import { targetCentre } from '../../core/scenario/area';
import { formatCount } from '../../core/scenario/limits';
import { displayName } from '../../core/scenario/names';
import type { Target } from '../../core/scenario/schema';
import { countOf } from '../../io/presentation/wording';

export interface MergeStory {
  outcome: Merge['outcome'];
  ends: Target[];
  sentence: string;
  /** Once this link is weighed. */
  groupCount: number;
}

/** What happened at one link of the clustering's record. */
export function mergeStory(targets: Target[], merges: Merge[], index: number): MergeStory {
  const sets = new DisjointSets(targets.length);
  for (const { from, to, outcome } of merges.slice(0, index)) if (outcome === 'merged') sets.join(from, to);
  const groups = sets.groups();
  const { from, to, outcome, threshold, gyrationKm, distance: apart } = merges[index];
  const [fromSize, toSize] = [from, to].map((end) => groups.find((members) => members.includes(end))?.length ?? 1);
  const [a, b] = [targets[from], targets[to]];
  const [aKm, bKm] = [a, b].map(targetCentre).map(({ lat, lon }) => groundPoint(lat, lon).positionKm);
  const gapKm = distance(aKm, bKm);
  const side = (target: Target, size: number): string =>
    displayName(target) + (size > 1 ? ` (already with ${countOf(size - 1, 'other')})` : '');
  const priorities = a.priority === b.priority ? 'equal priorities' : `priorities ${a.priority} and ${b.priority}`;
  const pair = `${side(a, fromSize)} and ${side(b, toSize)} are ${gapKm.toFixed(gapKm < 10 ? 1 : 0)} km apart, with ${priorities}.`;
  const measured = `That makes a distance of ${apart.toFixed(2)}, ${outcome === 'too-far' ? 'over' : 'within'} the threshold of ${threshold.toFixed(2)}`;
  const verdicts: Record<Merge['outcome'], string> = {
    merged: `, so they merge into a group of ${formatCount(fromSize + toSize)}.`,
    'too-far': ', so they stay apart.',
    'too-wide': `. But together they would spread over a radius of ${gyrationKm.toFixed(1)} km, past the limit of ${WIDEST_GYRATION_KM} km, so they stay apart.`,
  };
  return {
    outcome,
    ends: [a, b],
    sentence: `${pair} ${measured}${verdicts[outcome]}`,
    groupCount: groups.length - Number(outcome === 'merged'),
  };
}
