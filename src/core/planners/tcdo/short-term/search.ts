import { COS_OFF_NADIR, DURATION, fieldAt } from '../../../access/start-table';
import { eigenaxisSlewS } from '../../../model/slew';
import type { Problem } from '../../draft/problem';
import type { Candidate } from '../../draft/candidate';
import type { Backlog } from './backlog';
import type { Block, Cut, Want } from './block';
import type { Coordinator, State } from '../coordinator';
import { Cutter } from './cutter';
import { bestDistinct, Link } from './link';
import { SHORT_TERM } from '../tuning';

/** The rank of a block that has nothing to offer. */
const CLOSED = -Infinity;

/** Where a search begins, and the flown or locked observation that it must leave time for. */
export interface Opening {
  previous: Candidate | undefined;
  previousStartS: number;
  nextFixed: Candidate | undefined;
}

/** The short-term timeline: it follows a few sequences of observations through a pass at once, a step at a time. */
export class ShortTermSearch {
  private readonly cutter: Cutter;

  constructor(
    private readonly problem: Problem,
    private readonly backlog: Backlog,
    private readonly coordinator: Coordinator,
    private readonly opening: Opening,
  ) {
    this.cutter = new Cutter(problem, backlog);
  }

  /** The links of the best sequence, from its root on. It yields between steps. */
  *run(sequences: number, leastOptions: number): Generator<void, Link[]> {
    const { previous, previousStartS: startS } = this.opening;
    const endS = Math.max(this.problem.freeFromS, previous ? startS + previous.shortestS : 0);
    const root = new Link(undefined, undefined, previous, [], startS, endS, 0, 0);
    let best = root;
    let taken = root;
    for (let beam = [root]; beam.length > 0;) {
      const options: Link[] = [];
      for (let index = 0; index < beam.length; index++) {
        this.switchSequence(taken, beam[index]);
        this.extend((taken = beam[index]), leastOptions);
        options.push(...taken.options);
      }
      best = options.reduce((a, b) => (this.finalGain(b) > this.finalGain(a) ? b : a), best);
      beam = bestDistinct(options, sequences);
      yield;
    }
    return best.sequence();
  }

  /** Time left over is worth nothing, but time taken from the next pass is. */
  private finalGain({ gain, endS }: Link): number {
    const { pass, pricePerS } = this.backlog.priced;
    return pass.next && endS > pass.next.fromS ? gain - pricePerS * (endS - pass.next.fromS) : gain;
  }

  /** Has the backlog count one sequence's wants as taken in place of another's. They mostly part only a few steps back. */
  private switchSequence(from: Link | undefined, to: Link | undefined): void {
    if (!from || !to || from === to) return;
    if (from.depth >= to.depth) {
      this.backlog.setTaken(from.wants, false);
      this.switchSequence(from.before, to);
    } else {
      this.switchSequence(from, to.before);
      this.backlog.setTaken(to.wants, true);
    }
  }

  /** The best-ranked clusters offer their next observations, until there are enough to weigh. */
  private extend(link: Link, leastOptions: number): void {
    const { blocks } = this.backlog;
    link.state = this.coordinator.stateAfter(link.before?.state, link.endS, link.workS, this.backlog);
    const ranks = this.ranksAfter(link, link.state);
    while (link.options.length < leastOptions) {
      let best = 0;
      for (let index = 1; index < ranks.length; index++) if (ranks[index] > ranks[best]) best = index;
      if (ranks[best] === CLOSED) return;
      ranks[best] = CLOSED;
      const startS = this.roughStartS(link, blocks[best]);
      this.offer(link, this.cutter.edgeOf(blocks[best], 'left', link.endS), startS);
      this.offer(link, this.cutter.edgeOf(blocks[best], 'right', link.endS), startS);
    }
  }

  /** For each block: its appeal, times its manoeuvrability weight. */
  private ranksAfter(link: Link, { mode, timeS }: State): number[] {
    const { manoeuvreScaleS } = SHORT_TERM;
    return this.backlog.blocks.map((block) => {
      if (block.count === 0 || block.closeS <= link.endS) return CLOSED;
      const manoeuvrability = manoeuvreScaleS / (manoeuvreScaleS + this.roughStartS(link, block) - timeS);
      return manoeuvrability * this.coordinator.appeal(block, mode);
    });
  }

  /** If a seed's strip cannot come next, one cut for a later moment may, or else the seed alone. */
  private offer(link: Link, seed: Want | undefined, startS: number): void {
    const { options } = link;
    if (!seed || options.at(-1)?.wants[0] === seed) return;
    for (let attempt = 0; attempt < 3; attempt++) {
      const cut = attempt < 2 ? this.cutter.cut(seed, startS + attempt * SHORT_TERM.cutStepS) : this.cutter.alone(seed);
      if (options.some(({ candidate }) => candidate === cut.candidate)) return;
      const option = this.follow(link, seed.block, cut);
      if (option) options.push(option);
      if (option || cut.wants.length === 1) return;
    }
  }

  /** From where the two lie when abeam, without their tables. */
  private roughStartS({ block: current, endS, candidate }: Link, block: Block): number {
    const { slewRates, driftDegS } = this.backlog.priced.pass.agent.craft;
    let turnDeg = 0;
    if (current && candidate) {
      const acrossDeg = Math.abs(block.rollDeg - (candidate.leastRollDeg + candidate.mostRollDeg) / 2);
      const alongDeg = Math.abs(block.abeamS - candidate.lastAbeamS - eigenaxisSlewS(slewRates, acrossDeg)) * driftDegS;
      turnDeg = Math.max(acrossDeg, alongDeg);
    }
    return Math.max(endS + eigenaxisSlewS(slewRates, turnDeg), block.firstS);
  }

  /** Undefined if the observation cannot come next, or gains nothing. */
  private follow(link: Link, block: Block, cut: Cut): Link | undefined {
    const { backlog } = this;
    const { pass, ledgerPricePerS } = backlog.priced;
    const { transitions } = pass.agent;
    const { candidate, wants } = cut;
    if (!candidate.isPossible) return undefined;
    const startS = transitions.earliestStartS(
      link.candidate,
      link.startS,
      candidate,
      Math.min(block.notBeforeS, candidate.lastS),
    );
    if (Number.isNaN(startS)) return undefined;
    const { slewS } = transitions;
    const { nextFixed } = this.opening;
    if (nextFixed && !(startS <= transitions.latestStartS(candidate, nextFixed, nextFixed.firstS))) return undefined;
    const durationS = fieldAt(candidate.knots, DURATION, startS);
    const endS = startS + durationS;
    const quality = this.problem.valuation.quality(fieldAt(candidate.knots, COS_OFF_NADIR, startS));
    const added = quality * (cut.base - cut.decayPerS * endS) + cut.extra - ledgerPricePerS * (slewS + durationS);
    if (added <= 0) return undefined;
    const option = new Link(link, block, candidate, wants, startS, endS, slewS, added);
    backlog.setTaken(wants, true);
    option.outlook = option.gain + backlog.promise(endS, block);
    backlog.setTaken(wants, false);
    return option;
  }
}
