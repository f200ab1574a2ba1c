import type { PlanView } from '../core/plan/plan-view';
import type { Scenario } from '../core/scenario/schema';
import type { ExportFormat } from '../io/export/formats';
import type { ExportService } from './export.worker';
import { splitView } from './view-parts';
import { WorkerHandle } from './worker-handle';

/** Each export has a worker of its own, so that it holds up neither the page nor the planner. */
export async function exportInWorker(
  format: ExportFormat,
  { scenario, view }: { scenario: Scenario; view: PlanView },
  timeZone: string,
): Promise<Blob> {
  const handle = new WorkerHandle<ExportService>(
    new Worker(new URL('./export.worker.ts', import.meta.url), { type: 'module', name: 'export' }),
  );
  try {
    for (const part of splitView(view)) await handle.call((remote) => remote.addViewPart(part));
    return await handle.call((remote) => remote.write(format, scenario, timeZone, document.baseURI));
  } finally {
    handle.terminate();
  }
}
