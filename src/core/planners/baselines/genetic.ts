import type { Site } from '../../access/site';
import type { PlanningContext } from '../context';
import { Draft, valueOf, type Snapshot } from '../draft/draft';
import { appetiteFor, insertSite, promisingAccesses } from '../draft/insert-site';
import type { Random } from '../random';
import { byPriority, GREEDY_PRICE_SHARE, greedyDraft } from './greedy';

const POPULATION = 40;
const TOURNAMENT = 3;
const CROSSOVER_RATE = 0.9;
const MOST_MUTATIONS = 6;
/** It has converged after this many children without a better plan. */
const PATIENCE = 20_000;

/** A site, the pass that it tries first (by rank), and how readily its strip runs on for neighbours. */
interface Gene {
  site: Site;
  firstChoice: number;
  priceShare: number;
}

interface Individual {
  genes: Gene[];
  routes: Snapshot;
  fitness: number;
}

/**
 * A steady-state genetic algorithm on the order in which sites are inserted, with order crossover.
 * The greedy plan is in its first population, and it never loses its best.
 */
export async function planGenetic(context: PlanningContext): Promise<void> {
  const { problem, random } = context;
  const draft = await greedyDraft(context);
  const genes = byPriority(problem).map((site) => ({ site, firstChoice: 0, priceShare: GREEDY_PRICE_SHARE }));
  let best: Individual = { genes, routes: draft.snapshot(), fitness: draft.value };
  await context.offer(best.routes, 'genetic');
  const population = [best];
  const select = (): Individual =>
    Array.from({ length: TOURNAMENT }, () => random.pick(population)).reduce((a, b) => (b.fitness > a.fitness ? b : a));

  const patience = Math.min(PATIENCE, 200 * genes.length);
  for (let children = 0, improvedAt = 0; children - improvedAt < patience && !context.isSpent(children); children++) {
    const isFounder = population.length < POPULATION;
    const offspring = isFounder
      ? founder(genes, random)
      : mutate(cross(select().genes, select().genes, random), random);
    const child = await decode(offspring, draft, context, children);
    if (!child || population.some(({ fitness }) => fitness === child.fitness)) continue;
    if (isFounder) population.push(child);
    else {
      const weakest = population.reduce(
        (worst, { fitness }, index) => (fitness < population[worst].fitness ? index : worst),
        0,
      );
      if (child.fitness > population[weakest].fitness) population[weakest] = child;
    }
    if (child.fitness > best.fitness) [best, improvedAt] = [child, children];
    if (context.isReadyToStream) await context.offer(best.routes, 'genetic');
  }
  await context.offer(best.routes, 'genetic');
}

/** Undefined if time ran out part of the way through. */
async function decode(
  genes: Gene[],
  draft: Draft,
  context: PlanningContext,
  children: number,
): Promise<Individual | undefined> {
  draft.restore(context.problem.fixedRoutes);
  for (const { site, firstChoice, priceShare } of genes) {
    if (draft.owners[site.id]) continue;
    const accesses = promisingAccesses(draft, site);
    accesses.unshift(...accesses.splice(firstChoice % accesses.length, 1));
    insertSite(draft, accesses, appetiteFor(draft, site, priceShare));
    if (context.pacer.isDue()) await context.pauseImproving(children);
    if (context.remainingMs <= 0) return undefined;
  }
  const routes = draft.snapshot();
  return { genes, routes, fitness: valueOf(routes) };
}

function randomPriceShare(random: Random): number {
  return random.scaleBetween(0.1, 4);
}

/** The priority order, blurred by a random amount. */
function founder(ordered: Gene[], random: Random): Gene[] {
  const blur = random.scaleBetween(0.05, 2) * ordered.length;
  return ordered
    .map((gene, rank) => ({
      gene: { ...gene, priceShare: randomPriceShare(random) },
      key: rank + blur * random.next(),
    }))
    .sort((a, b) => a.key - b.key)
    .map(({ gene }) => gene);
}

/** A slice of one parent stays in place, and the other parent's order fills the rest. */
function cross(mother: Gene[], father: Gene[], random: Random): Gene[] {
  if (random.next() > CROSSOVER_RATE) return mother.slice();
  const [from, to] = [random.below(mother.length), random.below(mother.length)].sort((a, b) => a - b);
  const slice = mother.slice(from, to + 1);
  const inSlice = new Set(slice.map(({ site }) => site));
  const rest = father.filter(({ site }) => !inSlice.has(site));
  return [...rest.slice(0, from), ...slice, ...rest.slice(from)];
}

function mutate(genes: Gene[], random: Random): Gene[] {
  for (let left = 1 + random.below(MOST_MUTATIONS); left > 0; left--) {
    const index = random.below(genes.length);
    const kind = random.next();
    if (kind < 0.6) genes.splice(random.below(genes.length), 0, ...genes.splice(index, 1));
    else if (kind < 0.85) genes[index] = { ...genes[index], priceShare: randomPriceShare(random) };
    else genes[index] = { ...genes[index], firstChoice: random.below(3) };
  }
  return genes;
}
