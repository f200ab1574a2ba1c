import { DURATION, fieldAt } from '../../access/candidate';
import type { Draft } from '../draft/draft';
import { distinctMoves, type Move, type Weighed } from './moves';
import { topBy, type Outlook } from './outlook';
import type { TcdoSettings } from './settings';

const SEEDS_CONSIDERED = 40;
const MOVES_SEARCHED = 6;

/** The priority-driven timeline: each urgent move, scored by the best short sequence that begins with it. Best first. */
export function weighShortTerm(draft: Draft, outlook: Outlook, settings: TcdoSettings): Weighed[] {
  const { transitions } = outlook.agent;
  const manoeuvrability = (delayS: number): number => settings.manoeuvreScaleS / (settings.manoeuvreScaleS + delayS);
  const seeds = topBy(
    outlook.prospects,
    SEEDS_CONSIDERED,
    ({ urgency, access }) => urgency * Math.sqrt(manoeuvrability(outlook.delayS(access))),
  );
  const moves = distinctMoves(draft, outlook, seeds, MOVES_SEARCHED);
  const urgencies = urgenciesOf(moves, outlook);
  const isUsed = moves.map(() => false);

  /** A move's urgency and the discounted best of what can follow it, both weighted down by the time that it takes. */
  const search = (
    index: number,
    freeS: number,
    startS: number,
    depthLeft: number,
  ): { score: number; depth: number } => {
    const { visit } = moves[index];
    const endS = startS + fieldAt(visit.knots, DURATION, startS);
    let best = { score: 0, depth: 0 };
    isUsed[index] = true;
    for (const [next, move] of moves.entries()) {
      if (depthLeft === 1 || isUsed[next]) continue;
      const nextS = transitions.earliestStartS(visit, startS, move.visit);
      const rest = nextS <= move.latestS ? search(next, endS, nextS, depthLeft - 1) : best;
      if (rest.score > best.score) best = rest;
    }
    isUsed[index] = false;
    return {
      score: manoeuvrability(endS - freeS) * (urgencies[index] + settings.discount * best.score),
      depth: best.depth + 1,
    };
  };
  return moves
    .map((move, index) => ({
      move,
      figures: { ...search(index, outlook.clockS, move.earliestS, settings.searchDepth), urgency: urgencies[index] },
    }))
    .sort((a, b) => b.figures.score - a.figures.score);
}

/** For each move, the sum of its targets' urgencies; an area counts by the share that the move takes. */
function urgenciesOf(moves: Move[], { prospects }: Outlook): number[] {
  const moveOf = new Map(moves.flatMap(({ visit }, index) => visit.accesses.map((access) => [access, index] as const)));
  const sums = moves.map(() => 0);
  for (const { access, urgency } of prospects) {
    const index = moveOf.get(access);
    if (index !== undefined) sums[index] += urgency * access.site.share;
  }
  return sums;
}
