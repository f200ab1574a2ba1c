import type { Access } from '../../../access/site';
import { clamp } from '../../../astro/vector';
import { allowsTime } from '../../draft/gather';
import type { Problem } from '../../draft/problem';
import type { Backlog } from './backlog';
import type { Block, Cut, Want } from './block';
import { SHORT_TERM } from '../tuning';

/** Cuts clusters into observations from their edges inwards, so that no sliver is left between two. Each is cut once. */
export class Cutter {
  private readonly cuts = new Map<number, Cut>();
  private readonly gainOf = (access: Access): number => this.backlog.wantOf(access)?.gain ?? 0;

  constructor(
    private readonly problem: Problem,
    private readonly backlog: Backlog,
  ) {}

  /** The outermost want of a block that is still in reach: of those that pay for their time, if any does. */
  edgeOf({ wants, pays }: Block, side: 'left' | 'right', nowS: number): Want | undefined {
    for (let inwards = 0; inwards < wants.length; inwards++) {
      const want = wants[side === 'left' ? inwards : wants.length - 1 - inwards];
      if (!want.isTaken && want.access.closeS > nowS && (want.surplus > 0 || !pays)) return want;
    }
    return undefined;
  }

  /** The best observation of a seed, and of the wants round it that are not taken, to start at about a time. */
  cut(seed: Want, timeS: number): Cut {
    const near = (seed.near ??= this.around(seed));
    let key = 0;
    for (let index = 0; index < near.length; index++) if (!near[index].isTaken) key += near[index].key;
    if (key === 0) return this.alone(seed);
    const step = Math.floor((timeS - seed.access.abeamS) / SHORT_TERM.cutStepS + 0.5);
    key = (Math.imul(key + step, 31) + seed.key * 7) & 0x3fffffff;
    let cut = this.cuts.get(key);
    if (!cut || cut.wants[0] !== seed || cut.wants.some(isTaken))
      this.cuts.set(key, (cut = this.cutAt(seed, near, step)));
    return cut;
  }

  alone(seed: Want): Cut {
    return (seed.alone ??= this.cutOf([seed.access]));
  }

  private cutAt({ access: seed }: Want, near: Want[], step: number): Cut {
    const timeS = clamp(seed.abeamS + step * SHORT_TERM.cutStepS, seed.openS, seed.closeS);
    const others: Access[] = [];
    for (const want of near) if (!want.isTaken && allowsTime(want.access, timeS)) others.push(want.access);
    const { gainOf, backlog } = this;
    const { pricePerS } = backlog.priced;
    return this.cutOf(seed.craft.mode.gather({ seed, others, timeS, longestS: Infinity, gainOf, pricePerS }));
  }

  private around(seed: Want): Want[] {
    const near: Want[] = [];
    const { pass, cut } = this.backlog.priced;
    for (const access of pass.agent.neighbours.around(seed.access)) {
      const want = this.backlog.wantOf(access);
      if (!want || access.site === seed.access.site) continue;
      // Running on to another cluster is no quicker than slewing to it, unless it is near.
      const isNear = Math.abs(access.abeamS - seed.access.abeamS) < cut.runOnS;
      if (isNear || want.block === seed.block) near.push(want);
    }
    return near;
  }

  private cutOf(members: Access[]): Cut {
    const { valuation, candidates } = this.problem;
    const candidate = candidates.candidateOf(members);
    const wants: Want[] = [];
    let base = 0;
    let decayPerS = 0;
    let extra = -candidate.cost;
    for (const access of members) {
      const want = this.backlog.wantOf(access);
      if (!want) continue;
      wants.push(want);
      base += want.share * valuation.base[access.id];
      decayPerS += want.share * valuation.decayPerS[access.id];
      extra += want.share * valuation.bonus[access.site.id] - want.loss;
    }
    return { candidate, wants, base, decayPerS, extra };
  }
}

function isTaken(want: Want): boolean {
  return want.isTaken;
}
