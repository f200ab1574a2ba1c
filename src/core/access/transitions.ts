import { DEGREES } from '../astro/vector';
import { turnTimeS } from '../spacecraft/slew';
import {
  blend,
  DURATION,
  FIRST_ATTITUDE,
  JOINED,
  KNOT,
  knotAt,
  LAST_ATTITUDE,
  partPast,
  type Candidate,
} from './candidate';
import type { Craft } from './craft';

const PRECISION_S = 0.002;

/** Times the slews of one satellite between candidates, whose attitudes change with their starts. */
export class Transitions {
  /** Of the slew that was timed last, settling included. */
  slewS = 0.5;
  angleDeg = 0.5;
  /** The fixed side of the slew: when it is free or due, and its attitude. */
  private anchorS = 0.5;
  private a = 0.5;
  private b = 0.5;
  private c = 0.5;
  private isFromNadir = false;

  /** No slew starts before `freeFromS`. */
  constructor(
    private readonly craft: Craft,
    readonly freeFromS = 0,
  ) {}

  /** The first start of `next`, from `notBeforeS` on, that leaves time to slew from `previous` or from nadir. NaN if none. */
  earliestStartS(previous: Candidate | undefined, previousStartS: number, next: Candidate, notBeforeS = 0): number {
    this.anchorAfter(previous, previousStartS);
    return this.search(next.knots, 1, Math.max(notBeforeS, this.anchorS + this.craft.settleS));
  }

  /** The last start of `previous` that leaves time to slew to `next`. NaN if none. */
  latestStartS(previous: Candidate, next: Candidate, nextStartS: number): number {
    this.anchorOn(next.knots, nextStartS, FIRST_ATTITUDE);
    // A little early, so that searching forward from the answer does not overshoot by rounding.
    this.anchorS = nextStartS - (this.craft.gridS ? 0 : 3 * PRECISION_S);
    return this.search(previous.knots, -1, this.anchorS - this.craft.settleS - this.craft.minDurationS);
  }

  /** The time to spare between two observations at given starts; it also sets `slewS` and `angleDeg`. */
  spareS(previous: Candidate | undefined, previousStartS: number, next: Candidate, nextStartS: number): number {
    this.anchorAfter(previous, previousStartS);
    return this.spareAt(next.knots, knotAt(next.knots, nextStartS), nextStartS, 1);
  }

  private anchorAfter(previous: Candidate | undefined, startS: number): void {
    if (previous) {
      this.anchorS = Math.max(this.freeFromS, startS + this.anchorOn(previous.knots, startS, LAST_ATTITUDE));
    } else {
      this.anchorS = this.freeFromS;
      this.a = this.b = this.c = 0;
      this.isFromNadir = true;
    }
  }

  /** Returns the observation's duration. */
  private anchorOn(knots: number[], startS: number, attitude: number): number {
    const at = knotAt(knots, startS);
    const part = partPast(knots, at, startS);
    this.a = blend(knots, at + attitude, part);
    this.b = blend(knots, at + attitude + 1, part);
    this.c = blend(knots, at + attitude + 2, part);
    this.isFromNadir = false;
    return blend(knots, at + DURATION, part);
  }

  /** Walks the knots away from `boundS`, forward (1) or backward (-1), to the first start with time to spare. */
  private search(knots: number[], direction: number, boundS: number): number {
    if (knots.length === 0) return NaN;
    let at = knotAt(knots, boundS);
    let shortS = NaN;
    let shortSpareS = 0;
    const offS = boundS - knots[at];
    if (offS > 1e-7 && knots[at + JOINED] === 1) {
      shortSpareS = this.spareAt(knots, at, boundS, direction);
      if (shortSpareS >= 0) return boundS;
      shortS = boundS;
    }
    if (offS * direction > 1e-7) at += direction * KNOT;
    for (; at >= 0 && at < knots.length; at += direction * KNOT) {
      const spareS = this.spareAt(knots, at, knots[at], direction);
      if (spareS >= 0) {
        const segment = direction > 0 ? at - KNOT : at;
        const isJoined = !Number.isNaN(shortS) && knots[segment + JOINED] === 1;
        return isJoined ? this.root(knots, segment, direction, shortS, shortSpareS, knots[at], spareS) : knots[at];
      }
      shortS = knots[at];
      shortSpareS = spareS;
    }
    return NaN;
  }

  /** False position between a start that is short of time and one that has enough. */
  private root(
    knots: number[],
    at: number,
    direction: number,
    shortS: number,
    shortSpareS: number,
    enoughS: number,
    enoughSpareS: number,
  ): number {
    for (let round = 0; round < 8; round++) {
      const startS = shortS + ((enoughS - shortS) * shortSpareS) / (shortSpareS - enoughSpareS);
      const spareS = this.spareAt(knots, at, startS, direction);
      if (Math.abs(spareS) < PRECISION_S) return startS;
      if (spareS > 0) {
        enoughS = startS;
        enoughSpareS = spareS;
      } else {
        shortS = startS;
        shortSpareS = spareS;
      }
    }
    this.spareAt(knots, at, enoughS, direction);
    return enoughS;
  }

  private spareAt(knots: number[], at: number, startS: number, direction: number): number {
    const { craft } = this;
    const part = partPast(knots, at, startS);
    const attitude = at + (direction > 0 ? FIRST_ATTITUDE : LAST_ATTITUDE);
    if (this.isFromNadir && !craft.isPerAxis) [this.a, this.b, this.c] = craft.track.toInertial(startS, 0, 0, 1);
    const first = Math.abs(blend(knots, attitude, part) - this.a);
    const second = Math.abs(blend(knots, attitude + 1, part) - this.b);
    let turnS: number;
    if (craft.isPerAxis) {
      this.angleDeg = first + second;
      turnS = Math.max(
        turnTimeS(first + craft.turnPadDeg, craft.rateDegS, craft.rollAccelDegS2),
        turnTimeS(second + craft.turnPadDeg, craft.rateDegS, craft.pitchAccelDegS2),
      );
    } else {
      const third = blend(knots, attitude + 2, part) - this.c;
      const chord = Math.sqrt(first * first + second * second + third * third);
      this.angleDeg = 2 * Math.asin(Math.min(1, chord / 2)) * DEGREES;
      turnS = turnTimeS(this.angleDeg + craft.turnPadDeg, craft.rateDegS, craft.eigenAccelDegS2);
    }
    this.slewS = turnS + craft.settleS;
    const gapS = direction > 0 ? startS - this.anchorS : this.anchorS - startS - blend(knots, at + DURATION, part);
    return gapS - this.slewS;
  }
}
