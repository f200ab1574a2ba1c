import { highestPriority } from '../core/scenario/priority';
import type { Target } from '../core/scenario/schema';

/** Remembers a result for as long as its immutable argument lives. */
export function memoise<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Where each id is in a list of targets, satellites, clusters or observations. */
export const indexById = memoise(
  (items: readonly { id: string }[]) => new Map(items.map(({ id }, index) => [id, index])),
);

export function findById<Item extends { id: string }>(items: readonly Item[], id: string): Item | undefined {
  const index = indexById(items).get(id);
  return index === undefined ? undefined : items[index];
}

export const topPriorityOf = memoise((targets: readonly Target[]) => highestPriority(targets));
