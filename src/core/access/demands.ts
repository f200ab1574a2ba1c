import type { Craft } from './craft';
import type { Access } from './site';

/** What one observation must meet to serve several accesses: the strictest of each of their limits. */
export interface Demands {
  firstStartS: number;
  firstEndS: number;
  lastEndS: number;
  durationS: number;
}

export function demandsOf(craft: Craft, accesses: Access[]): Demands {
  const demands = { firstStartS: 0, firstEndS: 0, lastEndS: Infinity, durationS: craft.minDurationS };
  for (const access of accesses) {
    demands.firstStartS = Math.max(demands.firstStartS, access.firstStartS);
    demands.firstEndS = Math.max(demands.firstEndS, access.firstEndS);
    demands.lastEndS = Math.min(demands.lastEndS, access.lastEndS);
    demands.durationS = Math.max(demands.durationS, access.site.durationS);
  }
  return demands;
}
