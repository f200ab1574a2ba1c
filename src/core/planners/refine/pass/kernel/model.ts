import { ABEAM, ENTER, LEAVE, SCAN, SETTINGS, SITE, TOP_PITCH } from './layout';
import { RADIANS } from './numbers';

/** One pass of a push-broom. The caller fills in the tables, with times that count from about the pass's start. */
export class Model {
  readonly settings: StaticArray<f64> = new StaticArray<f64>(SETTINGS);
  readonly sites: StaticArray<f64>;
  /** By site, then by pitch level. The times count from the site's ABEAM until `prepare` has run. */
  readonly scans: StaticArray<f32>;
  readonly cosPitches: StaticArray<f64>;
  /** By site: the levels at which it has a scan. */
  readonly firstLevels: StaticArray<i32>;
  readonly lastLevels: StaticArray<i32>;
  /** From one level to the next, which looks further back. */
  pitchStepDeg: f64 = 0;

  constructor(
    readonly siteCount: i32,
    readonly levelCount: i32,
  ) {
    this.sites = new StaticArray<f64>(siteCount * SITE);
    this.scans = new StaticArray<f32>(siteCount * levelCount * SCAN);
    this.cosPitches = new StaticArray<f64>(levelCount);
    this.firstLevels = new StaticArray<i32>(siteCount);
    this.lastLevels = new StaticArray<i32>(siteCount);
  }

  prepare(): void {
    this.pitchStepDeg = (-2 * this.settings[TOP_PITCH]) / f64(this.levelCount - 1);
    for (let level = 0; level < this.levelCount; level++) {
      this.cosPitches[level] = Math.cos(this.pitchDeg(f64(level)) * RADIANS);
    }
    for (let site = 0; site < this.siteCount; site++) {
      const abeamS = f32(this.sites[site * SITE + ABEAM]);
      this.firstLevels[site] = this.levelCount - 1;
      for (let level = 0; level < this.levelCount; level++) {
        const at = this.scanAt(site, level);
        if (isNaN(this.scans[at + ENTER])) continue;
        this.scans[at + ENTER] += abeamS;
        this.scans[at + LEAVE] += abeamS;
        this.firstLevels[site] = min(this.firstLevels[site], level);
        this.lastLevels[site] = level;
      }
    }
  }

  pitchDeg(level: f64): f64 {
    return this.settings[TOP_PITCH] + level * this.pitchStepDeg;
  }

  scanAt(site: i32, level: i32): i32 {
    return (site * this.levelCount + level) * SCAN;
  }
}
