import type { PlanView } from '../core/plan/plan-view';

/** How many items of each list go in one message: about 10 ms of unpacking. */
const ITEMS_PER_PART = { outcomes: 4000, footprints: 500, flights: 4 };

type ListName = keyof typeof ITEMS_PER_PART;

export type ViewPart = { head: Omit<PlanView, ListName> } | { list: ListName; items: unknown[] };

/** Unpacking a message blocks the page, so a large view travels as several. */
export function* splitView({ outcomes, footprints, flights, ...head }: PlanView): Generator<ViewPart> {
  yield { head };
  for (const [list, all] of Object.entries({ outcomes, footprints, flights }) as [ListName, unknown[]][]) {
    const size = ITEMS_PER_PART[list];
    for (let start = 0; start < all.length; start += size) yield { list, items: all.slice(start, start + size) };
  }
}

export function joinView(parts: ViewPart[]): PlanView {
  const lists: Record<ListName, unknown[]> = { outcomes: [], footprints: [], flights: [] };
  for (const part of parts) {
    if ('head' in part) Object.assign(lists, part.head);
    else lists[part.list].push(...part.items);
  }
  return lists as PlanView;
}
