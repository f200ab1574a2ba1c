import { most } from './numbers';

/** An angle that drifts away faster than the axis turns is never caught; this makes that take very long instead. */
const SLOWEST_GAIN_DEG_S = 0.001;

/** One axis of a satellite, turning from rest to rest. */
export class Axis {
  private readonly rampS: f64;
  /** Times a drift, when the reach begins to gain on it. */
  private readonly sPerDriftDegS: f64;

  constructor(
    private readonly rateDegS: f64,
    private readonly accelDegS2: f64,
  ) {
    this.rampS = rateDegS / accelDegS2;
    this.sPerDriftDegS = 2 / accelDegS2;
  }

  @inline reachDeg(timeS: f64): f64 {
    return timeS < 2 * this.rampS ? (this.accelDegS2 * timeS * timeS) / 4 : this.rateDegS * (timeS - this.rampS);
  }

  /** The time, from `leastS` up, to catch an angle that is `aheadDeg` away at first and drifts further. */
  @inline catchS(aheadDeg: f64, driftDegS: f64, leastS: f64): f64 {
    // A turn starts slowly, so an angle can be in reach for a moment and then slip away. That moment is too brief to plan on.
    const furthestS = most(leastS, driftDegS * this.sPerDriftDegS);
    if (aheadDeg + driftDegS * furthestS <= this.reachDeg(furthestS)) return leastS;
    const rampsDeg = this.rateDegS * this.rampS;
    const coasts = leastS > 2 * this.rampS || aheadDeg + 2 * this.rampS * driftDegS > rampsDeg;
    if (coasts) return most(leastS, (aheadDeg + rampsDeg) / most(SLOWEST_GAIN_DEG_S, this.rateDegS - driftDegS));
    return (2 * (driftDegS + Math.sqrt(driftDegS * driftDegS + this.accelDegS2 * aheadDeg))) / this.accelDegS2;
  }
}
