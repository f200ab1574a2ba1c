import type { Access, Site } from '../../access/site';
import { visitCount, type Draft } from '../draft/draft';
import type { Visit } from '../draft/visit';
import type { Random } from '../random';

const CHANCES = { wantedFocus: 0.4, trim: 0.25, longerString: 0.35, secondString: 0.4, rivals: 0.5 };
const MOST_IN_A_STRING = 8;
const FOCUS_TRIES = 20;
/** Visits further apart than this seldom compete for a satellite's time. */
export const RIVALRY_S = 120;

/** Where one step of the search works, and the sites that it has let go. */
export interface Clearing {
  focus: Access;
  timeS: number;
  /** The focus is a site that could gain, and room was made for it. */
  isWanted: boolean;
  freed: Access[];
}

/** Takes a few related visits out of a draft: to make room for `wanted`, or anywhere. */
export function ruin(draft: Draft, random: Random, wanted?: Access): Clearing {
  const clearing = wanted ? clearingFor(wanted, random) : chooseFocus(draft, random);
  const { focus, timeS } = clearing;
  const owner = draft.owners[focus.site.id];
  if (!clearing.isWanted && owner && owner.accesses.length > 1 && random.next() < CHANCES.trim)
    trimStrip(draft, owner, clearing, random);
  else removeString(draft, focus.craft.index, timeS, clearing, random);
  if (random.next() < CHANCES.secondString)
    removeString(draft, focus.craft.index, timeS + random.between(-RIVALRY_S, RIVALRY_S), clearing, random);
  if (random.next() < CHANCES.rivals) removeRivals(draft, clearing, random);
  return clearing;
}

function chooseFocus(draft: Draft, random: Random): Clearing {
  const { sites, freeFromS, valuation } = draft.problem;
  const wantsGain = random.next() < CHANCES.wantedFocus;
  if (!wantsGain) {
    let index = random.below(visitCount(draft.routes));
    for (const { visits, startS } of draft.routes) {
      if (index < visits.length && !visits[index].fixed) {
        return { focus: random.pick(visits[index].accesses), timeS: startS[index], isWanted: false, freed: [] };
      }
      if ((index -= visits.length) < 0) break;
    }
  }
  let focus = sites[0].accesses[sites[0].accesses.length - 1];
  for (let tries = 0; tries < FOCUS_TRIES || focus.closeS <= freeFromS; tries++) {
    focus = random.pick(random.pick(sites).accesses);
    if (focus.closeS > freeFromS && draft.gain(focus) > random.next() * 0.3 * valuation.weight[focus.site.id]) break;
  }
  return clearingFor(focus, random);
}

function clearingFor(focus: Access, random: Random): Clearing {
  return { focus, timeS: random.between(focus.openS, focus.closeS), isWanted: true, freed: [] };
}

/** Consecutive visits of one satellite, around a time. */
function removeString(draft: Draft, craftIndex: number, timeS: number, { freed }: Clearing, random: Random): void {
  const { visits, startS } = draft.routes[craftIndex];
  const isLoose = (index: number): boolean =>
    index >= 0 && index < visits.length && !visits[index].fixed && Math.abs(startS[index] - timeS) < RIVALRY_S;
  let from = Math.min(visits.length - 1, draft.routes[craftIndex].indexAfter(timeS));
  while (from + 1 < visits.length && startS[from + 1] <= timeS) from++;
  while (from > 0 && Math.abs(startS[from - 1] - timeS) < Math.abs(startS[from] - timeS)) from--;
  if (from + 1 < visits.length && Math.abs(startS[from + 1] - timeS) < Math.abs(startS[from] - timeS)) from++;
  if (draft.isBroken || !isLoose(from)) return;
  let to = from + 1;
  while (to - from < MOST_IN_A_STRING && random.next() < CHANCES.longerString) {
    if (random.next() < 0.5 && isLoose(from - 1)) from--;
    else if (isLoose(to)) to++;
  }
  for (let index = from; index < to; index++) for (const access of visits[index].accesses) freed.push(access);
  draft.remove(craftIndex, from, to - from);
}

/** Visits, of any satellite, that hold sites near the focus. */
function removeRivals(draft: Draft, clearing: Clearing, random: Random): void {
  const { focus } = clearing;
  const near = draft.problem.agents[focus.craft.index].neighbours.around(focus);
  const { accesses } = draft.problem.agents[focus.craft.index];
  for (let left = 1 + random.below(2); left > 0 && !draft.isBroken; left--) {
    let owner: Visit | undefined;
    for (let tries = 0; tries < 4 && !owner; tries++)
      owner = draft.owners[random.pick(near.length > 0 ? near : accesses).site.id];
    if (!owner) continue;
    for (const access of owner.accesses) clearing.freed.push(access);
    draft.remove(owner.craft.index, draft.routes[owner.craft.index].visits.indexOf(owner));
  }
}

/** Cuts one end or one side off a strip. */
function trimStrip(draft: Draft, visit: Visit, { focus, freed }: Clearing, random: Random): void {
  const key = random.next() < 0.7 ? 'abeamS' : 'abeamRollDeg';
  const side = random.next() < 0.5 ? 1 : -1;
  const cut: Site[] = [];
  for (const access of visit.accesses) {
    if (side * (access[key] - focus[key]) < 0) continue;
    cut.push(access.site);
    freed.push(access);
  }
  draft.drop(visit, cut);
}
