import type { Access } from '../../../access/site';
import type { Draft } from '../../draft/draft';
import { mix } from '../../random';
import { allot } from './allot';
import { Block, ROUNDING, type Want } from './block';
import type { LongTermTimeline } from '../long-term/timeline';
import type { PricedPass } from '../long-term/pass-price';
import { SHORT_TERM } from '../tuning';
import type { Urgency } from '../urgency';

/** What a pass is wanted for, once the earlier passes have taken what they could. */
export class Backlog {
  /** In order of `abeamS`. */
  readonly blocks: Block[] = [];
  /** In reach and still without a sure image, but better served by a later pass. */
  readonly laterClusters: number[] = [];
  readonly bestValuePerS: number = 0;
  /** What a second is worth if a full pass turns out to have time over: enough for what did not pay its price. */
  private readonly bargainPerS: number;

  /** `wants` is by access id. All the backlogs of a plan share it, to save making one for each. */
  constructor(
    draft: Draft,
    timeline: LongTermTimeline,
    readonly priced: PricedPass,
    urgencyOf: Urgency,
    private readonly wants: (Want | undefined)[],
  ) {
    const { valuation } = draft.problem;
    const { roughCut, forgone } = timeline;
    this.bargainPerS = priced.ledgerPricePerS + SHORT_TERM.bargainShare * priced.timePricePerS;
    const waiting: Block[] = [];
    for (const { cluster, accesses } of priced.cut.groups) {
      const block = new Block(this, cluster);
      let hasLaterPass = false;
      for (const access of accesses) {
        const { id, site } = access;
        if (draft.captures.isSure(site) || draft.captures.madeIn(access)) continue;
        hasLaterPass ||= forgone[id] > 0;
        // Under cloud, the earlier looks leave only a share of this one's worth to be had.
        const left = draft.gain(access) / valuation.potential(access);
        const gain = left * (valuation.potential(access) - forgone[id]);
        if (!(gain > 0)) continue;
        const stripS = roughCut.stripS[id];
        const netGain = gain - valuation.cost[id] * roughCut.share[id];
        const want: Want = {
          access,
          block,
          share: left * valuation.chance[id],
          loss: left * forgone[id],
          gain,
          surplus: Math.max(0, netGain - priced.pricePerS * stripS),
          bargainSurplus: Math.max(0, netGain - this.bargainPerS * stripS),
          stripS,
          weight: left * valuation.chance[id] * valuation.weight[site.id],
          urgency: urgencyOf(access),
          key: mix(id + 1) >>> 12,
          isTaken: false,
          near: undefined,
          alone: undefined,
        };
        block.wants.push((wants[id] = want));
      }
      if (hasLaterPass) waiting.push(block);
      if (block.wants.length === 0) continue;
      block.sumUp();
      this.blocks.push(block);
      this.bestValuePerS = Math.max(this.bestValuePerS, block.valuePerS);
    }
    this.blocks.sort((a, b) => a.abeamS - b.abeamS);
    allot(this.blocks, priced);
    for (const { allottedS, cluster } of waiting) if (allottedS === 0) this.laterClusters.push(cluster);
  }

  wantOf({ id }: Access): Want | undefined {
    const want = this.wants[id];
    return want && want.block.backlog === this ? want : undefined;
  }

  setTaken(wants: Want[], isTaken: boolean): void {
    for (let index = 0; index < wants.length; index++) {
      const want = wants[index];
      want.isTaken = isTaken;
      want.block.tally(want, isTaken ? -1 : 1);
    }
  }

  /**
   * What the rest of the pass may still give to a satellite on a block. At any price it is at most the worth of the
   * time left, with what the wants gain beyond that price. So the lesser of two such sums is the nearer.
   */
  promise(nowS: number, current: Block): number {
    const promise = this.promiseAt(false, nowS, current);
    return this.priced.scarcity === 'time' ? Math.min(promise, this.promiseAt(true, nowS, current)) : promise;
  }

  private promiseAt(isBargain: boolean, nowS: number, current: Block): number {
    const { blocks, priced } = this;
    const { pass, cut, lossPerS2, ledgerPricePerS } = priced;
    const { driftDegS, slewRates } = pass.agent.craft;
    const pricePerS = isBargain ? this.bargainPerS : priced.pricePerS;
    const turnBackPerS = (SHORT_TERM.turnBackFactor * pricePerS * driftDegS) / slewRates.rateDegS;
    let sum = 0;
    let hasTurnedBack = false;
    /** When the next block's turn may come. */
    let fromS = nowS;
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index];
      const surplus = isBargain ? block.bargainSurplus : block.surplus;
      if (surplus < ROUNDING || block.closeS <= nowS) continue;
      const hopS = block === current ? 0 : cut.hopS;
      const lateS = Math.max(0, fromS + hopS - block.abeamS);
      const leftS = Math.max(0, block.closeS - fromS);
      const reachable = leftS < block.neededS + hopS ? leftS / (block.neededS + hopS) : 1;
      let net = reachable * (surplus - block.weight * lossPerS2 * lateS * lateS) - pricePerS * hopS;
      // A block that was left behind costs a slew back and forward again. The farthest one pays for them all.
      if (!hasTurnedBack) net -= turnBackPerS * Math.max(0, current.abeamS - block.abeamS);
      if (net <= 0) continue;
      hasTurnedBack = true;
      sum += net;
      fromS += SHORT_TERM.queueShare * (reachable * block.neededS + hopS);
    }
    return SHORT_TERM.discount * sum + SHORT_TERM.timePriceShare * (pricePerS - ledgerPricePerS) * (pass.toS - nowS);
  }
}
