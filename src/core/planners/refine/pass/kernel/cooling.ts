import { clamp } from './numbers';

// Temperatures are in seconds at the pass's going rate, and prices are shares of that rate.

/** From here on the search works towards keeping every rule. */
const CLOSING_FROM = 0.75;
const HOT_S = 0.28;
const COLD_S = 0.011;
/** Below 1, so that more of the search is spent cool. */
const COOLING_POWER = 0.6;
/** Where time is dear, so is every move: the temperature follows the price, and is as above at this one. */
const USUAL_PRICE = 0.165;
const PRICE_POWER = 0.65;
const FIRST_PRICE = 0.11;
const LEAST_PRICE_HOT = 0.028;
const LEAST_PRICE_COLD = 0.09;
const MOST_PRICE = 1.6;
const MOST_PRICE_CLOSING = 1000;
/** The price rises while the fault is above what is allowed, and falls otherwise, at this rate of progress. */
const PRICE_SPEED = 12;
const PRICE_SPEED_CLOSING = 40;
const ALLOWED_FAULT_HOT_S = 15;
const ALLOWED_FAULT_LAST_S = 2;
/** While closing, any fault at all counts for this much more. */
const CLOSING_FAULT_S = 0.35;
/** At first a strip may be far too wide, so that towns can move to where the swath is narrower. */
const TOO_WIDE_HOT_S_PER_DEG = 5;
const TOO_WIDE_COLD_S_PER_DEG = 60;
/** Rewards finishing early while hot, which makes room for what is still missing. */
const TIME_PRICE_HOT = 0.033;

/** The temperature, and the prices of breaking the rules, as a search cools. */
export class Cooling {
  temperature: f64 = 0;
  timePricePerS: f64 = 0;
  tooWideSPerDeg: f64 = 0;
  isClosing: boolean = false;
  private price: f64 = FIRST_PRICE;
  private priceBeforeClosing: f64 = FIRST_PRICE;
  private progress: f64 = NaN;

  constructor(private readonly goingRatePerS: f64) {}

  /** `progress` runs from 0 to 1. Each further call at 1 doubles the price of a fault that remains. */
  advance(progress: f64, faultS: f64): void {
    const isClosing = progress > CLOSING_FROM;
    const allowedS = ALLOWED_FAULT_HOT_S + ((ALLOWED_FAULT_LAST_S - ALLOWED_FAULT_HOT_S) * progress) / CLOSING_FROM;
    const speed: f64 = isClosing ? PRICE_SPEED_CLOSING : PRICE_SPEED;
    const step: f64 = isNaN(this.progress) ? 0 : progress === 1 ? Math.LN2 : speed * (progress - this.progress);
    this.price = clamp(
      this.price * Math.exp(faultS > (isClosing ? 0 : allowedS) ? step : -step),
      between(LEAST_PRICE_HOT, LEAST_PRICE_COLD, progress),
      isClosing ? MOST_PRICE_CLOSING : MOST_PRICE,
    );
    if (!isClosing) this.priceBeforeClosing = this.price;
    const temperatureS = between(HOT_S, COLD_S, Math.pow(progress, COOLING_POWER));
    this.temperature = this.goingRatePerS * temperatureS * Math.pow(this.priceBeforeClosing / USUAL_PRICE, PRICE_POWER);
    this.timePricePerS = this.goingRatePerS * TIME_PRICE_HOT * (1 - progress);
    this.tooWideSPerDeg = between(TOO_WIDE_HOT_S_PER_DEG, TOO_WIDE_COLD_S_PER_DEG, progress);
    this.isClosing = isClosing;
    this.progress = progress;
  }

  penalty(faultS: f64): f64 {
    return faultS > 0 ? this.goingRatePerS * this.price * (faultS + (this.isClosing ? CLOSING_FAULT_S : 0)) : 0;
  }
}

/** On a logarithmic scale. */
function between(from: f64, to: f64, part: f64): f64 {
  return from * Math.pow(to / from, part);
}
