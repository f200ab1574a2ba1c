import type { Candidate } from '../../draft/candidate';
import type { State } from '../coordinator';
import type { Block, Want } from './block';

/** The last observation of a sequence. The root stands for what the satellite did before the pass. */
export class Link {
  /** Of the whole sequence: how many observations it has, its gain, its imaging and slewing, and the sum of its wants' keys. */
  readonly depth: number;
  readonly gain: number;
  readonly workS: number;
  readonly key: number;
  /** Its gain, with what the rest of the pass still promises. */
  outlook = NaN;
  /** Filled in if the sequence is carried on: the state that it left, and the observations weighed next. */
  state: State | undefined;
  readonly options: Link[] = [];

  constructor(
    readonly before: Link | undefined,
    readonly block: Block | undefined,
    readonly candidate: Candidate | undefined,
    readonly wants: Want[],
    readonly startS: number,
    readonly endS: number,
    readonly slewS: number,
    added: number,
  ) {
    this.depth = before ? before.depth + 1 : 0;
    this.gain = before ? before.gain + added : 0;
    this.workS = before ? before.workS + slewS + endS - startS : 0;
    this.key = wants.reduce((sum, { key }) => sum + key, before?.key ?? 0);
  }

  /** The sequence that it ends, from the root on. */
  sequence(): Link[] {
    const links = this.before?.sequence() ?? [];
    links.push(this);
    return links;
  }
}

/** Two sequences that have taken the same sites, and end in the same cluster, have much the same future. */
export function bestDistinct(links: Link[], count: number): Link[] {
  const kept: Link[] = [];
  links.sort(byOutlook);
  for (let index = 0; index < links.length && kept.length < count; index++) {
    const { key, block } = links[index];
    if (!kept.some((other) => other.key === key && other.block === block)) kept.push(links[index]);
  }
  return kept;
}

export function byOutlook(a: Link, b: Link): number {
  return b.outlook - a.outlook;
}
