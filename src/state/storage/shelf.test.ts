import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scenarioOf } from '../../core/testing/scenarios';
import { Shelf, type Slot } from './shelf';

const base = scenarioOf();
const workWith = (marginKm: number) => ({ scenario: { ...base, marginKm } });

function browser() {
  const records = new Map<string, any>();
  const state = { refusal: undefined as Error | undefined, problem: undefined as string | undefined };
  const database = {
    read: async (id: string) => records.get(id),
    readAll: async () => [...records],
    remove: async (id: string) => void records.delete(id),
    change: async (id: string, next: (record: unknown) => unknown) => {
      if (state.refusal) throw state.refusal;
      records.set(id, next(records.get(id)));
    },
  };
  const openTab = () => new Shelf(database, { onFork: () => {}, onProblem: (problem) => (state.problem = problem) });
  const marginAt = ({ id }: Slot) => JSON.parse(records.get(id).scenario).marginKm;
  return { records, state, openTab, marginAt };
}

test('however two tabs take turns, each one’s last edit is stored', async () => {
  const turns = fc.array(fc.record({ tab: fc.nat(1), isEdit: fc.boolean(), flushes: fc.boolean() }));
  await fc.assert(
    fc.asyncProperty(turns, async (steps) => {
      const { openTab, marginAt } = browser();
      const first = { shelf: openTab(), slot: { id: 'shared' }, margin: 0 };
      first.shelf.put(first.slot, workWith(0), true);
      await first.shelf.flush();
      const tabs = [first, { shelf: openTab(), slot: { ...first.slot }, margin: 0 }];
      for (const [index, { tab, isEdit, flushes }] of steps.entries()) {
        if (isEdit) tabs[tab].margin = index + 1;
        tabs[tab].shelf.put(tabs[tab].slot, workWith(tabs[tab].margin), isEdit);
        if (flushes) await tabs[tab].shelf.flush();
      }
      await Promise.all(tabs.map(({ shelf }) => shelf.flush()));
      for (const { slot, margin } of tabs) if (margin > 0) expect(marginAt(slot)).toBe(margin);
    }),
    { seed: 1 },
  );
});

test('work that a full database refuses is held, and stored once there is room', async () => {
  const { openTab, marginAt, state } = browser();
  const [shelf, slot] = [openTab(), { id: 'a' }];
  state.refusal = new DOMException('', 'QuotaExceededError');
  shelf.put(slot, workWith(2), true);
  expect([await shelf.flush(), state.problem, shelf.unsavedEdits().length]).toEqual([false, 'full', 1]);
  state.refusal = undefined;
  expect([await shelf.flush(), state.problem, marginAt(slot)]).toEqual([true, undefined, 2]);
});

test('a record that cannot be read is never written over', async () => {
  const { openTab, marginAt, records } = browser();
  const [shelf, slot] = [openTab(), { id: 'a', revision: 'r1' }];
  records.set('a', { version: 2 });
  shelf.put(slot, workWith(3), true);
  await shelf.flush();
  expect([records.get('a'), marginAt(slot)]).toEqual([{ version: 2 }, 3]);
});
