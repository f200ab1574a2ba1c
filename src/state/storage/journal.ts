import type { Shelf, Slot } from './shelf';
import { fromStored } from './stored-work';
import { keysStartingWith, readItem, writeItem } from './web-storage';

// A database write may not outlive a closing tab, but one to localStorage does. The next visit files it properly.

const PREFIX = 'tcdo-unsaved-';

/** False if some edit could not be put by. */
export function writeJournal(shelf: Shelf): boolean {
  return shelf
    .unsavedEdits()
    .map((entry) => writeItem('localStorage', PREFIX + entry.record.revision, JSON.stringify(entry)))
    .every(Boolean);
}

/** Puts on the shelf what closed tabs left behind. */
export async function replayJournal(shelf: Shelf): Promise<void> {
  const replayed = keysStartingWith('localStorage', PREFIX).filter((key) => {
    try {
      const { slot, record } = JSON.parse(readItem('localStorage', key) ?? '') as { slot: Slot; record: unknown };
      const { work, revision } = fromStored(record);
      shelf.put(slot, work, true, revision);
      return true;
    } catch {
      return false;
    }
  });
  if (replayed.length === 0) return;
  await shelf.flush();
  // What the database refused is on the shelf, and is journalled again when this tab closes.
  for (const key of replayed) writeItem('localStorage', key, undefined);
}
