import { GOING_RATE } from './layout';
import { Lineup } from './lineup';
import { random, randomBelow } from './numbers';
import { Recut } from './recut';
import { Reorder } from './reorder';

/** The share of moves that may give sites up, and the least worth that they may, in seconds at the going rate. */
const DROP_CHANCE = 0.3;
const LEAST_ALLOWANCE_S = 1.1;
const WEAKEST_OF = 4;

/** Draws a move, and makes it on the lineup. */
export class Moves {
  /** Of the last move. */
  isReordering: boolean = false;
  private readonly reorder: Reorder;
  private readonly recut: Recut;

  constructor(private readonly lineup: Lineup) {
    const reorder = new Reorder(lineup);
    this.reorder = reorder;
    this.recut = new Recut(lineup, reorder);
  }

  /** False if the move is not worth weighing. With `mends`, some moves go for a strip that breaks a rule, at any cost. */
  make(mends: boolean): boolean {
    const percent = randomBelow(100);
    this.isReordering = percent < 46;
    if (percent < 5) return this.reorder.shiftOpening();
    if (percent < 22) return this.reorder.moveStrip();
    if (percent < 35) return this.reorder.moveRun();
    if (percent < 43) return this.reorder.reverseRun();
    if (percent < 46) return this.reorder.swapStrips();

    const recut = this.recut;
    const allowanceS: f64 = random() < DROP_CHANCE ? LEAST_ALLOWANCE_S / random() : 0;
    const allowance = allowanceS * this.lineup.model.settings[GOING_RATE];
    const faulty = mends && percent < 60 ? this.faultyStrip() : -1;
    if (faulty >= 0)
      return (
        (percent < 50 ? recut.dissolve(faulty) : recut.peel(faulty)) && recut.rehome(random() < 0.5 ? Infinity : 0)
      );
    if (percent < 54) return recut.dissolve(randomBelow(this.lineup.count)) && recut.rehome(allowance);
    if (percent < 79) return recut.peel(randomBelow(this.lineup.count)) && recut.rehome(allowance);
    if (percent < 94) return recut.pull(randomBelow(this.lineup.owners.length)) && recut.rehome(allowance);

    const site = this.uncapturedSite();
    if (site < 0) return false;
    if (percent < 95) return recut.pull(site) && recut.rehome(allowance);
    recut.open(site);
    return percent < 96 || (recut.dissolve(this.weakStrip()) && recut.rehome(Infinity));
  }

  /** The position of one, or -1. */
  private faultyStrip(): i32 {
    const count = this.lineup.count;
    const from = randomBelow(count);
    for (let offset = 0; offset < count; offset++) {
      const timing = this.lineup.strips[(from + offset) % count].accepted;
      if (timing.lateS > 0 || timing.tooWideDeg > 0 || timing.tooLongS > 0) return (from + offset) % count;
    }
    return -1;
  }

  /** -1 if there is none. */
  private uncapturedSite(): i32 {
    const owners = this.lineup.owners;
    const from = randomBelow(owners.length);
    for (let site = from; site < owners.length; site++) if (!owners[site]) return site;
    for (let site = 0; site < from; site++) if (!owners[site]) return site;
    return -1;
  }

  /** The position of the least valuable of a few strips. */
  private weakStrip(): i32 {
    let weakest = 0;
    let leastValue: f64 = Infinity;
    for (let draw = 0; draw < WEAKEST_OF; draw++) {
      const position = randomBelow(this.lineup.count);
      const strip = this.lineup.strips[position];
      if (strip.isNew || strip.accepted.value >= leastValue) continue;
      weakest = position;
      leastValue = strip.accepted.value;
    }
    return weakest;
  }
}
