import type { ImportService } from './import-service';
import { WorkerHandle, type Mortal } from './worker-handle';

export type ImportWorker = WorkerHandle<ImportService & Mortal>;

/** Each import has a worker of its own, so that ending it cancels the reading and frees the files' memory. */
export function startImportWorker(): ImportWorker {
  return new WorkerHandle(
    new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module', name: 'import' }),
  );
}
