import { clamp } from '../../../astro/vector';
import type { Draft } from '../../draft/draft';
import type { Stretch } from './crowded-passes';
import type { FoundStrip } from './pass-search';

/** Puts strips in place of a stretch, if the routes and the batteries bear them and the draft gains. */
export function replaceIfBetter(draft: Draft, { route, from, to }: Stretch, strips: FoundStrip[]): boolean {
  if (strips.length === 0) return false;
  const { index: craft } = route.agent.craft;
  const valueBefore = plainValue(draft);
  draft.remove(craft, from, to - from);
  let last = route.visits[from - 1];
  for (const { accesses, startS, lean } of strips) {
    if (draft.isBroken) break;
    const visit = draft.problem.visits.visitOf(accesses).leaning(lean);
    const edited = draft.routes[craft];
    // Taking a site from another pass of the same satellite can remove a visit, so positions do not last.
    const index = edited.visits.includes(last) ? edited.visits.indexOf(last) + 1 : edited.indexAfter(startS);
    if (!visit.isPossible || !edited.fits(visit, index)) continue;
    draft.insert(visit, index, clamp(startS, edited.fitFromS, edited.fitToS));
    last = visit;
  }
  return draft.commitIf(draft.settleShedding() && plainValue(draft) > valueBefore);
}

/** Without the favour shown to an earlier plan, which the pass search knows nothing of. */
function plainValue({ routes, value }: Draft): number {
  return routes.reduce((rest, { visits }) => visits.reduce((left, { favour }) => left - favour, rest), value);
}
