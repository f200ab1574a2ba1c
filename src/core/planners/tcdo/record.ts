import type { Access } from '../../access/site';
import type { Clustering } from '../../clustering/cluster';
import type { Verification } from '../../plan/verify';
import type { Observation } from '../../scenario/schema';
import type { Draft } from '../draft/draft';
import type { Placement } from '../draft/placement';
import type { Problem } from '../draft/problem';
import type { Candidate } from '../draft/candidate';
import type { Backlog } from './short-term/backlog';
import type { Coordinator, State } from './coordinator';
import type { Decision, SharedPass, WeighedOption } from './decision';
import { byOutlook, type Link } from './short-term/link';

/** Beside the chosen one, if that is not among them. */
const MOST_OPTIONS = 3;

/** A decision, before its candidate has become an observation. */
export type Choice = Omit<Decision, 'observationId'> & { candidate: Candidate };

/** Starts float, and an exact footprint can take in more targets, so each decision is made to agree with the verified plan. */
export function decisionsOf(
  choices: Choice[],
  observationOf: Map<Candidate, Observation>,
  { schedules }: Verification,
): Decision[] {
  const stepOf = new Map(
    schedules.flatMap(({ steps }) =>
      steps.map((step, index) => [step.observation, { step, freeMs: steps[index - 1]?.endMs ?? 0 }]),
    ),
  );
  return choices.flatMap(({ candidate, ...decision }) => {
    const planned = observationOf.get(candidate);
    const found = planned && stepOf.get(planned);
    if (!found) return [];
    const { observation, slew, slewStartMs } = found.step;
    const { options, chosen } = decision;
    return {
      ...decision,
      timeMs: Math.min(Math.max(decision.timeMs, found.freeMs), slewStartMs),
      options: options.with(chosen, { ...options[chosen], targetIds: observation.targets, slewS: slew.durationS }),
      observationId: observation.id,
    };
  });
}

/** Keeps TCDO's record. Later steps can lengthen or shorten an observation, so a decision is found again by its sites. */
export class Recorder {
  private readonly made: Omit<Decision, 'observationId'>[] = [];
  /** An index into `made`. */
  private readonly decisionOf = new Map<Access, number>();

  constructor(
    private readonly problem: Problem,
    private readonly clustering: Clustering,
    private readonly coordinator: Coordinator,
  ) {}

  /** `links` run from the root of a search on. */
  addPass(links: Link[], backlog: Backlog): void {
    const pass = this.sharedPass(backlog);
    for (let depth = 1; depth < links.length; depth++) this.addStep(links[depth], links.length - depth, pass);
  }

  private addStep(link: Link, depth: number, pass: SharedPass): void {
    const { before, candidate } = link;
    if (!before?.state || !candidate) return;
    const { state } = before;
    const shown = before.options.toSorted(byOutlook).filter((option, rank) => rank < MOST_OPTIONS || option === link);
    const options = shown.map((option) => this.optionOf(option, state));
    const chosen = shown.indexOf(link);
    options[chosen].depth = depth;
    this.add(candidate, state, { options, chosen, pass });
  }

  addHandBack({ candidate, replaced, gain }: Placement, state: State): void {
    const host = replaced > 0 ? this.decisionOf.get(candidate.accesses[0]) : undefined;
    if (host !== undefined) return this.assign(candidate, host);
    const option = { ...this.subjectOf(candidate.accesses, gain, 0), urgency: state.metrics.priority };
    this.add(candidate, state, { options: [option], chosen: 0, isHandBack: true });
  }

  /** One for each observation of the finished draft, in the order in which they were made. */
  choices({ routes }: Draft): Choice[] {
    const candidates = routes.flatMap((route) => route.candidates.filter(({ fixed }) => !fixed));
    return candidates
      .map((candidate) => ({ candidate, index: this.decisionOf.get(candidate.accesses[0]) ?? -1 }))
      .filter(({ index }) => index >= 0)
      .sort((a, b) => a.index - b.index)
      .map(({ candidate, index }) => {
        const decision = this.made[index];
        decision.options[decision.chosen].clusterId = this.subjectOf(candidate.accesses, 0, 0).clusterId;
        return { ...decision, candidate };
      });
  }

  private add(
    candidate: Candidate,
    state: State,
    rest: Pick<Decision, 'options' | 'chosen' | 'pass' | 'isHandBack'>,
  ): void {
    const { timeS, mode, stateScore, threshold, metrics, weights } = state;
    const satelliteId = candidate.craft.satellite.id;
    this.assign(candidate, this.made.length);
    this.made.push({ satelliteId, timeMs: this.toMs(timeS), mode, stateScore, threshold, metrics, weights, ...rest });
  }

  private assign({ accesses }: Candidate, decision: number): void {
    for (const access of accesses) this.decisionOf.set(access, decision);
  }

  private optionOf({ candidate, wants, block, outlook, slewS }: Link, state: State): WeighedOption {
    const option: WeighedOption = this.subjectOf(candidate?.accesses ?? [], outlook, slewS);
    if (state.mode === 'coverage' && block)
      return Object.assign(option, this.coordinator.factorsOf(block), { allottedS: block.allottedS });
    option.urgency = wants.reduce((top, { urgency }) => Math.max(top, urgency), 0);
    return option;
  }

  private subjectOf(accesses: Access[], gain: number, slewS: number): WeighedOption {
    const { weight, targetIndex } = this.problem.valuation;
    const { clusters, clusterOf } = this.clustering;
    const targetIds: string[] = [];
    const weights: { cluster: number; weight: number }[] = [];
    for (const { site } of accesses) {
      const cluster = clusterOf[targetIndex[site.id]];
      const known = weights.find((other) => other.cluster === cluster);
      if (known) known.weight += weight[site.id];
      else weights.push({ cluster, weight: weight[site.id] });
      if (!site.isCell || !targetIds.includes(site.targetId)) targetIds.push(site.targetId);
    }
    const main = weights.reduce((a, b) => (b.weight > a.weight ? b : a));
    return { targetIds, clusterId: clusters[main.cluster].id, score: this.inPriority(gain), slewS };
  }

  private sharedPass({ priced, blocks, laterClusters }: Backlog): SharedPass {
    const { pass, cut, pricePerS, scarcity } = priced;
    const idOf = (cluster: number): string => this.clustering.clusters[cluster].id;
    const unpaid = blocks.filter(({ allottedS, cluster }) => allottedS === 0 && !laterClusters.includes(cluster));
    const allotments = blocks
      .filter(({ allottedS }) => allottedS > 0)
      .map((block) => {
        const { accessibility, compactness } = this.coordinator.factorsOf(block);
        return {
          startMs: this.toMs(block.allottedFromS),
          endMs: this.toMs(block.allottedFromS + block.allottedS),
          clusterId: idOf(block.cluster),
          accessibility,
          compactness,
          valuePerS: this.inPriority(block.valuePerS),
        };
      });
    return {
      startMs: this.toMs(pass.fromS),
      endMs: this.toMs(pass.toS),
      satelliteId: pass.agent.craft.satellite.id,
      wantedS: blocks.reduce((sum, { wantedS }) => sum + wantedS + cut.hopS, 0),
      pricePerS: this.inPriority(pricePerS),
      scarcity,
      allotments,
      laterClusterIds: laterClusters.map(idOf),
      unpaidClusterIds: unpaid.map(({ cluster }) => idOf(cluster)),
    };
  }

  /** The planners count in shares of the objective, and the record in priority x worth. */
  private inPriority(share: number): number {
    return share * this.problem.valuation.prioritySum;
  }

  private toMs(timeS: number): number {
    return this.problem.access.horizon.startMs + timeS * 1000;
  }
}
