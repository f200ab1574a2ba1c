import { wrap, type Remote } from 'comlink';
import type { MapService } from './map.worker';

let service: Remote<MapService> | undefined;

/** The worker that draws the offline map and searches its towns, started on first use. */
export function mapService(): Remote<MapService> {
  service ??= wrap<MapService>(new Worker(new URL('./map.worker.ts', import.meta.url), { type: 'module' }));
  return service;
}
