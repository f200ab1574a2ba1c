import { Cooling } from './cooling';
import { GOING_RATE, LEAN, MOST_STRIPS, RESULT, SITE, START, STRIP } from './layout';
import { Lineup } from './lineup';
import { Model } from './model';
import { Moves } from './moves';
import { clamp, most, random } from './numbers';
import { Scales } from './scales';

/** The order of towns settles at a higher temperature than the cut of their strips, so it is kept this much hotter. */
const REORDERING_HEAT = 2.5;
/** A move that adds more fault than this is not weighed to the end. */
const MOST_ADDED_FAULT_S = 25;
/** Estimates of shifts up to this are good enough to accept a move on. */
const TRUSTED_SHIFT_S = 1.5;
/** In seconds at the going rate. */
const LEAST_GAIN_S = 1e-4;

/** Simulated annealing over the strips of a pass. A strip may be late, too wide or too long, at a price. */
export class Search {
  /** Of the best lineup that keeps every rule. Its strips' sites are marked in the model. */
  bestCount: i32 = 0;
  readonly results: StaticArray<f64> = new StaticArray<f64>(MOST_STRIPS * RESULT);
  private bestValue: f64 = -Infinity;
  /** Of the accepted lineup. */
  private score: f64 = 0;
  private faultS: f64 = 0;
  private readonly lineup: Lineup;
  private readonly scales: Scales;
  private readonly moves: Moves;
  private readonly cooling: Cooling;

  constructor(private readonly model: Model) {
    const lineup = new Lineup(model);
    this.lineup = lineup;
    this.scales = new Scales(lineup);
    this.moves = new Moves(lineup);
    this.cooling = new Cooling(model.settings[GOING_RATE]);
  }

  /** Takes its first strips from the model. False if the sites of one share no pitch. */
  begin(stripCount: i32, openingS: f64): boolean {
    for (let position = 0; position < stripCount; position++) {
      const strip = this.lineup.newStrip();
      for (let site = 0; site < this.model.siteCount; site++) {
        if (this.model.sites[site * SITE + STRIP] !== f64(position)) continue;
        if (strip.size === 0) strip.startWith(site, 0);
        else strip.add(site);
      }
      this.lineup.insert(position, strip);
    }
    this.lineup.openingS = openingS;
    return this.lineup.seal();
  }

  run(moveCount: i32, progress: f64): void {
    this.cooling.advance(progress, this.faultS);
    this.scales.tooWideSPerDeg = this.cooling.tooWideSPerDeg;
    this.reweigh();
    for (let move = 0; move < moveCount; move++) {
      if (this.isAcceptable()) {
        this.accept();
        if (this.isBest()) this.reweigh();
      } else this.lineup.reject();
    }
  }

  /** Makes a move, and weighs it. */
  private isAcceptable(): boolean {
    if (!this.moves.make(this.cooling.isClosing && this.faultS > 0) || !this.lineup.seal()) return false;
    const temperature = this.cooling.temperature * (this.moves.isReordering ? REORDERING_HEAT : 1);
    const leastScore = this.score + temperature * Math.log(1 - random());
    if (!this.reaches(leastScore, false)) return false;
    return this.scales.longestShiftS <= TRUSTED_SHIFT_S || this.reaches(leastScore, true);
  }

  private reaches(leastScore: f64, isExact: boolean): boolean {
    const mostFaultS = this.faultS + MOST_ADDED_FAULT_S;
    this.scales.weigh(isExact, mostFaultS);
    return this.scales.faultS <= mostFaultS && this.weighedScore() >= leastScore;
  }

  private weighedScore(): f64 {
    return this.scales.value - this.cooling.penalty(this.scales.faultS) - this.cooling.timePricePerS * this.scales.endS;
  }

  private accept(): void {
    this.lineup.accept();
    this.score = this.weighedScore();
    this.faultS = this.scales.faultS;
  }

  /** Times the whole lineup afresh, which clears the errors of estimates. Only then may it become the best. */
  private reweigh(): void {
    this.lineup.firstChanged = 0;
    this.scales.weigh(true, Infinity);
    this.accept();
    if (this.isBest()) this.keepBest();
  }

  private isBest(): boolean {
    const leastGain = LEAST_GAIN_S * this.model.settings[GOING_RATE];
    return this.cooling.isClosing && this.faultS === 0 && this.scales.value > this.bestValue + leastGain;
  }

  private keepBest(): void {
    const lineup = this.lineup;
    this.bestValue = this.scales.value;
    this.bestCount = lineup.count;
    for (let site = 0; site < this.model.siteCount; site++) {
      const owner = lineup.owners[site];
      this.model.sites[site * SITE + STRIP] = owner ? f64(owner.position) : -1;
    }
    // From the last strip back, each keeps as near to the middle of its rolls as the slew out of it allows.
    let rollDeg: f64 = 0;
    let reachDeg: f64 = Infinity;
    for (let position = lineup.count - 1; position >= 0; position--) {
      const timing = lineup.strips[position].accepted;
      const roomDeg = most(1e-9, -timing.tooWideDeg / 2);
      const wantedDeg = clamp(timing.middleDeg, rollDeg - reachDeg, rollDeg + reachDeg);
      rollDeg = clamp(wantedDeg, timing.rollLowDeg, timing.rollHighDeg);
      reachDeg = timing.reachDeg;
      this.results[position * RESULT + START] = timing.startS;
      this.results[position * RESULT + LEAN] = clamp((rollDeg - timing.middleDeg) / roomDeg, -1, 1);
    }
  }
}
