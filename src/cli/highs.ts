import type { Highs } from 'highs';

/** On demand: only the milp planner needs it. */
export async function loadHighs(): Promise<Highs> {
  const { default: load } = await import('highs');
  return load();
}
