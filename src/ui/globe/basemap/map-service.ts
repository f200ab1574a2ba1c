import type { Town } from '../../../io/map/places';
import { WorkerHandle } from '../../../worker/worker-handle';
import type { MapStyle, TileAddress } from './draw-tile';
import type { MapService } from './map.worker';

let handle: WorkerHandle<MapService> | undefined;

/** Started on first use, and again if it has died. */
function mapWorker(): WorkerHandle<MapService> {
  if (!handle?.isAlive)
    handle = new WorkerHandle(new Worker(new URL('./map.worker.ts', import.meta.url), { type: 'module' }));
  return handle;
}

/** Reads the outlines while Cesium loads, so that its first tiles need not wait. A failure shows when a tile is asked for. */
export function prepareMap(): void {
  mapWorker()
    .call((service) => service.loadOutlines(document.baseURI))
    .catch(() => undefined);
}

export function requestTile(address: TileAddress, style: MapStyle): Promise<ImageBitmap> {
  return mapWorker().call((service) => service.drawTile(document.baseURI, address, style));
}

export function findTowns(query: string): Promise<Town[]> {
  return mapWorker().call((service) => service.findTowns(document.baseURI, query));
}
