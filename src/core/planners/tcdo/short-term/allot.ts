import { clamp } from '../../../astro/vector';
import type { Block } from './block';
import type { PricedPass } from '../long-term/pass-price';
import { SHORT_TERM } from '../tuning';

/** Blocks that follow one another without a pause. */
interface Run {
  blocks: Block[];
  lengthS: number;
  weight: number;
  /** The mean, by weight, of the starts that its blocks would each choose for it. */
  fromS: number;
}

/** Lays the blocks that pay along their pass, each as near to abeam as its neighbours allow. They are in order of abeam. */
export function allot(blocks: Block[], priced: PricedPass): void {
  const { pass, cut, pricePerS, lossPerS2 } = priced;
  // Where angles cost nothing, or time is short, there is no reason to wait.
  const mayWait = priced.isShared && lossPerS2 > 0 && priced.scarcity !== 'time';
  const runs: Run[] = [];
  for (const block of blocks) {
    block.notBeforeS = mayWait ? (block.openS + block.abeamS) / 2 : 0;
    if (block.surplus <= pricePerS * cut.hopS) continue;
    block.allottedS = block.neededS + cut.hopS;
    let run = {
      blocks: [block],
      lengthS: block.allottedS,
      weight: block.weight,
      fromS: block.abeamS - block.neededS / 2,
    };
    for (let last = runs.at(-1); last && last.fromS + last.lengthS > run.fromS; last = runs.at(-1)) {
      run = joined(last, run);
      runs.pop();
    }
    runs.push(run);
  }
  for (const { blocks: own, lengthS, fromS } of runs) {
    let atS = Math.max(pass.fromS, Math.min(fromS, pass.toS - lengthS));
    const notBeforeS = mayWait ? atS - SHORT_TERM.earlyShare * lengthS : 0;
    const squeeze = clamp((pass.toS - atS) / lengthS, 0, 1) || 1;
    for (const block of own) {
      block.notBeforeS = notBeforeS;
      block.allottedFromS = atS;
      block.allottedS *= squeeze;
      atS += block.allottedS;
    }
  }
}

function joined(first: Run, second: Run): Run {
  const weight = first.weight + second.weight;
  const fromS = (first.weight * first.fromS + second.weight * (second.fromS - first.lengthS)) / weight;
  return { blocks: first.blocks.concat(second.blocks), lengthS: first.lengthS + second.lengthS, weight, fromS };
}
