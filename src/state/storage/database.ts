import { createStore, del, entries, get, promisifyRequest, type UseStore } from 'idb-keyval';

/** A database that is blocked by a policy or by a hung tab may never answer. */
const PATIENCE_MS = 8000;

export interface Database {
  read(id: string): Promise<unknown>;
  readAll(): Promise<[id: string, record: unknown][]>;
  /** Reads and writes in one transaction, so that two tabs cannot interleave. */
  change(id: string, next: (record: unknown) => unknown): Promise<void>;
  remove(id: string): Promise<void>;
}

let store: UseStore | undefined;

async function withStore<Result>(work: (store: UseStore) => Promise<Result>): Promise<Result> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await Promise.race([
      work((store ??= createStore('tcdo-planner', 'work'))),
      new Promise<never>((_, reject) => {
        timer = setTimeout(() => reject(new Error('The browser’s storage does not answer.')), PATIENCE_MS);
      }),
    ]);
  } catch (error) {
    store = undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

async function change(records: IDBObjectStore, id: string, next: (record: unknown) => unknown): Promise<void> {
  const record = next(await promisifyRequest<unknown>(records.get(id)));
  // Reading a large record and writing one each take a while. A request in between gives each a task of its own.
  await promisifyRequest(records.getKey(id));
  records.put(record, id);
  await promisifyRequest(records.transaction);
}

export const browserDatabase: Database = {
  read: (id) => withStore((store) => get(id, store)),
  readAll: () => withStore((store) => entries<string, unknown>(store)),
  change: (id, next) => withStore((store) => store('readwrite', (records) => change(records, id, next))),
  remove: (id) => withStore((store) => del(id, store)),
};
