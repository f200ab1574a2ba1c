import { expose } from 'comlink';
import type { Scenario } from '../core/scenario/schema';
import { exportPlan } from '../io/export/export-plan';
import type { ExportFormat } from '../io/export/formats';
import { loadMapFile } from '../io/map/map-files';
import { joinView, type ViewPart } from './view-parts';
import { holdLock } from './worker-handle';

const parts: ViewPart[] = [];

const service = {
  holdLock,
  addViewPart(part: ViewPart): void {
    parts.push(part);
  },
  /** A Blob reaches the page without being copied. */
  async write(format: ExportFormat, scenario: Scenario, timeZone: string, baseUrl: string): Promise<Blob> {
    return new Blob([
      await exportPlan(format, scenario, joinView(parts), {
        timeZone,
        loadMapFile: (name) => loadMapFile(baseUrl, name),
      }),
    ]);
  },
};

export type ExportService = typeof service;

expose(service);
